// Python's tracebacks, syntax errors and faulthandler.
import type { Frame } from '../frame.js';
import {
  firstRun,
  isSilent,
  lineIs,
  type CrashReader,
  type CrashReport,
  returns,
  takeWhile,
} from './reader.js';

const TRACEBACK = /Traceback \(most recent call last\):$/;
const FRAME = /File "(.+)", line (\d+)(?:,? in (.+))?$/;
// The margin of an exception group's own traceback. Those of its members are indented further.
const GROUP_MARGIN = /^ {2}\| /;
const CHAINED = /^(?:During handling of the above|The above exception was the direct cause)/;

export const PYTHON: CrashReader = {
  name: 'Python exception',
  kind: 'exception',
  mark: TRACEBACK,
  read({ line, before, after }) {
    const isIgnored = before.at(-1)?.includes('Exception ignored');
    if (isIgnored || /^ {4,}[|+] /.test(line)) return undefined;
    const isGroup = line.includes('Exception Group Traceback');
    const lines = isGroup
      ? takeWhile(after, (each) => /^ {2,}[|+]/.test(each)).map((each) =>
          each.replace(GROUP_MARGIN, ''),
        )
      : after;
    const body = takeWhile(lines, (each) => each.startsWith('  '));
    const cause = lines[body.length];
    if (!cause) return undefined;
    const rest = after.slice(isGroup ? lines.length : body.length + 1);
    const frames = tracebackFrames(body).reverse();
    const isChained = takeWhile(rest, (each) => !TRACEBACK.test(each)).some((each) =>
      CHAINED.test(each),
    );
    const outermost = frames.findLast(({ file }) => !/^<|\brunpy\.py$/.test(file ?? ''));
    const isWhole = outermost?.function === '<module>';
    return {
      cause,
      frames,
      // The traceback of a caught exception starts at the function that caught it, not at <module>.
      explains: (termination) =>
        !isChained && (isWhole || isSilent(rest)) && returns(after, 1)(termination),
      faultKind: cause.startsWith('RecursionError') ? 'stackOverflow' : undefined,
      sourceCondition: outermost && !isSilent(rest) ? outsideTry(outermost) : undefined,
    };
  },
};

/** In the main file, it comes with no traceback. */
export const PYTHON_SYNTAX: CrashReader = {
  name: 'Python syntax error',
  kind: 'exception',
  mark: /^(?:Syntax|Indentation|Tab)Error: /,
  read({ line, before, after }) {
    const frames = tracebackFrames(before.slice(-3)).slice(-1);
    if (frames.length === 0 || !isSilent(after)) return undefined;
    const start = before.findLast((each) => !each.startsWith('  ')) ?? '';
    return TRACEBACK.test(start) ? undefined : { cause: line, frames, explains: returns(after, 1) };
  },
};

export const FAULTHANDLER: CrashReader = {
  name: 'fatal Python error',
  kind: 'crash',
  mark: /Fatal Python error: .*/,
  read({ line, after }) {
    const current = after.findIndex((each) => /^(?:Current thread|Stack) .*first\):$/.test(each));
    const frames = current < 0 ? [] : tracebackFrames(firstRun(after.slice(current), FRAME));
    const cause = this.mark.exec(line)?.[0] ?? this.name;
    return { cause, frames, explains: ({ signal }) => signal !== undefined };
  },
};

/** Outermost first, as Python prints them. */
export function tracebackFrames(lines: readonly string[]): Frame[] {
  return lines.flatMap((text, index) => {
    const [, file, number, name] = FRAME.exec(text) ?? [];
    if (file === undefined) return [];
    const line = Number(number);
    const quoted = /^ {4}(.*)/.exec(lines[index + 1] ?? '')?.[1];
    const fits = quoted === undefined ? undefined : lineIs(line, quoted);
    return { function: name, file, line, fits, isFromCwd: quoted === undefined };
  });
}

/** Outside any `try`, the exception was not caught, so the lines after it are its own message. */
function outsideTry(frame: Frame): CrashReport['sourceCondition'] {
  const holds = (source: readonly string[]): boolean => {
    let depth = Infinity;
    for (const text of source.slice(0, frame.line).reverse()) {
      const indent = text.search(/[^\s]/);
      if (indent < 0 || indent >= depth || text[indent] === '#') continue;
      if (/^\s*try *:/.test(text)) return false;
      depth = indent;
    }
    return true;
  };
  return { frame, holds };
}
