// Ruby's uncaught exceptions, syntax errors and faults of the interpreter.
import type { Frame } from '../frame.js';
import { firstRun, type CrashReader, type CrashReport, returns, takeWhile } from './reader.js';

const EXCEPTION = /^(.+?):(\d+):in [`'](.+?)': (.*\([A-Z][\w:]*\)|unhandled exception)$/;
const OTHER = /^(.+?):(\d+): (syntax errors?\b.*|\[BUG\] .*|.* \(SyntaxError\))$/;
const CALLER = /^\t(?:from | \.\.\. \d+ levels)/;

export const RUBY: CrashReader = {
  name: 'Ruby exception',
  kind: 'exception',
  mark: /:\d+:in [`']|:\d+: (?:syntax error|\[BUG\])|\(SyntaxError\)$/,
  read({ line, before, after }) {
    if (CALLER.test(line)) return undefined;
    const [, file, number, name, cause] = EXCEPTION.exec(line) ?? [];
    if (cause === undefined) return readOther(line, before, after);
    // The causes of an exception follow it at once, and the last one raised is the one that killed.
    const previous = before.at(-1) ?? '';
    if (CALLER.test(previous) || EXCEPTION.test(previous)) return undefined;
    // A syntax error in a required file has its place in the message.
    const inner = cause.endsWith('(SyntaxError)') ? readOther(cause, [], after)?.frames : undefined;
    const callers = firstRun(
      takeWhile(after, (each) => !EXCEPTION.test(each)),
      CALLER,
    );
    return {
      cause: cause.replace(/^(.*) \(([A-Z][\w:]*)\)$/, '$2: $1'),
      frames: [...(inner ?? []), frameAt(file, number, name), ...callers.flatMap(callerOf)],
      explains: returns(after, 1),
      faultKind: cause.endsWith('(SystemStackError)') ? 'stackOverflow' : undefined,
    };
  },
};

function readOther(
  line: string,
  before: readonly string[],
  after: readonly string[],
): CrashReport | undefined {
  const [, file = '', number, cause] = OTHER.exec(line) ?? [];
  // Compilers of other languages word a syntax error in the same way.
  if (cause === undefined || !(file.endsWith('.rb') || /SyntaxError|BUG|unexpected/.test(cause))) {
    return undefined;
  }
  if (before.some((each) => OTHER.test(each))) return undefined;
  const frame = frameAt(file, number);
  const isRuby = ([first = '']: readonly string[]): boolean =>
    file.endsWith('.rb') || /^#!.*ruby/.test(first);
  return {
    cause,
    frames: [frame],
    explains: cause.startsWith('[BUG]') ? ({ signal }) => signal !== undefined : returns(after, 1),
    sourceCondition: { frame, holds: isRuby },
  };
}

function callerOf(text: string): Frame[] {
  const [, file, line, name] = /^\tfrom (.+?):(\d+)(?::in [`'](.+)')?$/.exec(text) ?? [];
  return file ? [{ ...frameAt(file, line, name), mayFollowPrompt: false }] : [];
}

function frameAt(file?: string, line?: string, name?: string): Frame {
  // "block in Cart#add" is in `add`; "<main>" is in no method.
  const method = /([\w?!=]+)$/.exec(name ?? '')?.[1] ?? '';
  const fits = (source: readonly string[]): boolean =>
    source.slice(0, Number(line)).some((text) => text.includes(method));
  return { function: name, file, line: Number(line), fits, isFromCwd: true, mayFollowPrompt: true };
}
