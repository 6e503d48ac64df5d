// Reads the reports of AddressSanitizer, UBSan and the other sanitizers.
import { CHECKER_MARKS } from '../../text/checker-marks.js';
import type { SourceCheck, Frame, FaultKind } from '../frame.js';
import { fails, firstRun, isSilent, type CrashReader, takeWhile } from './reader.js';

const FRAME = /^\s*#\d+ (?:0x[\da-f]+ +(?:in )?)?(.*)/;
const END = /^SUMMARY: |: runtime error: |(?:ERROR|WARNING): \w+Sanitizer/;

// What the line must hold for each kind of undefined behaviour, and the signal that it may bring.
const BEHAVIOURS: readonly (readonly [message: RegExp, code: RegExp, signal?: string])[] = [
  [/^division/, /[/%]/, 'SIGFPE'],
  [/null pointer/, /[*[(.]|->/, 'SIGSEGV'],
  [/^(un)?signed integer overflow: .* \+ /, /\+/],
  [/^(un)?signed integer overflow: .* - /, /-/],
  [/^(un)?signed integer overflow: .* \* /, /\*/],
  [/shift/, /<<|>>/],
  [/^index /, /\[/],
];

export const SANITIZER: CrashReader = {
  name: 'a sanitizer’s report',
  kind: 'sanitizer',
  mark: CHECKER_MARKS.sanitizer,
  read({ line, after }) {
    const [, tool = '', what = ''] = this.mark.exec(line) ?? [];
    const body = takeWhile(after, (each) => !END.test(each));
    // LeakSanitizer and ThreadSanitizer do not stop the program.
    const isFatal = !tool.startsWith('Leak') && !/WARNING: Thread/.test(line);
    return {
      cause: `${tool}: ${what.split(/ on (?:unknown )?(?:address|0x)| \(pid=|: memory ranges/)[0]}`,
      frames: tool === 'LeakSanitizer' ? framesIn(body) : framesIn(firstRun(body, FRAME)),
      explains: (termination) => isFatal && fails(termination),
      isAlwaysFault: true,
      faultKind: faultKindOf(tool, what, body),
    };
  },
};

export const UBSAN: CrashReader = {
  name: 'undefined behaviour',
  kind: 'sanitizer',
  mark: /: runtime error: /,
  read({ line: text, after }) {
    const stack = takeWhile(after, (each) => FRAME.test(each));
    const hasSummary = after
      .slice(stack.length, stack.length + 2)
      .some((each) => CHECKER_MARKS.undefinedBehaviourSummary.test(each));
    if (!hasSummary && !CHECKER_MARKS.undefinedBehaviour.test(text)) return undefined;
    const [, file, number, column, what = ''] =
      /^(.+?):(\d+)(?::(\d+))?: runtime error: (.*)/.exec(text) ?? [];
    if (file === undefined) return undefined;
    const line = Number(number);
    const [, code = /\S/, brings] = BEHAVIOURS.find(([message]) => message.test(what)) ?? [];
    const rest = after.slice(stack.length).filter((each) => !each.startsWith('SUMMARY: '));
    const frames = framesIn(stack);
    const fits = holdsAt(line, Number(column ?? 1), code);
    return {
      cause: `UndefinedBehaviorSanitizer: ${what}`,
      frames: frames[0]?.line === line ? frames : [{ file, line, fits, mayFollowPrompt: true }],
      explains: (termination) =>
        termination.signal
          ? termination.signal === brings && isSilent(rest)
          : termination.code === 1 && isSilent(rest),
      isAlwaysFault: true,
    };
  },
};

function faultKindOf(tool: string, what: string, body: readonly string[]): FaultKind | undefined {
  if (tool === 'LeakSanitizer') return 'leak';
  if (what.startsWith('stack-overflow')) return 'stackOverflow';
  const isNull = body.some((line) => line.includes('points to the zero page'));
  // For a general protection fault the kernel reports address 0, which is then no null pointer.
  return isNull && !body.some((line) => line.includes('high value')) ? 'nullPointer' : undefined;
}

/** The operator may be inside a macro, whose name is then at the column. */
function holdsAt(line: number, column: number, code: RegExp): SourceCheck {
  return (source) => {
    const text = source[line - 1] ?? '';
    const rest = Buffer.from(text)
      .subarray(column - 1)
      .toString();
    return /^\S/.test(rest) && (code.test(text) || /^[A-Z_][A-Z\d_]+\b/.test(rest));
  };
}

/** `#0 0x4f5a in main /src/a.c:5:3`, or ThreadSanitizer's `#0 main /src/a.c:5 (a.out+0x12)`. */
function framesIn(lines: readonly string[]): Frame[] {
  return lines.flatMap((text): Frame | [] => {
    const rest = FRAME.exec(text)?.[1]?.replace(/ \(BuildId: \w+\)$/, '');
    if (rest === undefined) return [];
    const [suffix = '', path, offset] = / ?\(([^()]*)\+(0x[\da-f]+)\)$/.exec(rest) ?? [];
    const located = rest.slice(0, rest.length - suffix.length);
    // Both a C++ name and a path may hold spaces; a leading `/` or `../` shows where the name ends.
    const [, name, file, line] =
      /^(.*?) (\.{0,2}\/.*?):(\d+)(?::\d+)?$/.exec(located) ??
      /^(.*) (\S+?):(\d+)(?::\d+)?$/.exec(located) ??
      [];
    if (file) return { function: name, file, line: Number(line) };
    // Without a symbolizer of its own, it leaves the address for us.
    const module = path?.startsWith('/') && offset ? { path, offset: BigInt(offset) } : undefined;
    return { function: located || undefined, module };
  });
}
