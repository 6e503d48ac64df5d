// Reads what the C and C++ libraries print before they abort.
import { encloses, plainName } from '../sources/functions.js';
import type { SourceCheck } from '../frame.js';
import { aborts, type CrashReader } from './reader.js';

// Of glibc, musl and macOS. A program's name or a prompt may come before the first.
const ASSERTIONS = [
  /(?:^|: )(?<file>(?:[A-Z]:)?[^:]+):(?<line>\d+): (?<name>.+?): Assertion [`'‘](?<condition>.*)['’] failed\.$/,
  /Assertion failed: (?<condition>.*) \((?<file>[^:]+): (?<name>.+): (?<line>\d+)\)$/,
  /Assertion failed: \((?<condition>.*)\), function (?<name>.+), file (?<file>.+), line (?<line>\d+)\.$/,
];
const MAX_ASSERTION_LINES = 8;
// The compiler drops these from the condition. One with a quote after it may be within a string.
const COMMENT = /\/\*[^"]*?\*\/|\/\/[^"]*$/g;

export const ASSERTION: CrashReader = {
  name: 'assertion failed',
  kind: 'assertion',
  mark: /Assertion (?:[`'‘]|failed: )/,
  read({ line: text }) {
    const groups = ASSERTIONS.map((form) => form.exec(text)?.groups).find(Boolean);
    if (groups === undefined) return undefined;
    const { file, name = '', condition = '' } = groups;
    const line = Number(groups.line);
    return {
      cause: `assertion failed: ${condition}`,
      frames: [{ function: name, file, line, fits: asserts(line, name, condition) }],
      explains: aborts,
      isAlwaysFault: true,
    };
  },
};

export const GLIBC: CrashReader = {
  name: 'glibc found memory corrupted',
  kind: 'crash',
  mark: /((?:free|malloc|realloc|munmap_chunk|malloc_consolidate)\(\): (?:invalid|double|corrupt|unaligned|unsorted|mismatch|memory|too many|smallbin|largebin).*|double free or corruption \(.*\)|corrupted (?:size vs\. prev_size|double-linked list).*)$|\*\*\* ((?:stack smashing|buffer overflow) detected) \*\*\*/,
  read({ line }) {
    const [, heap, stack] = this.mark.exec(line) ?? [];
    return { cause: `glibc: ${heap ?? stack}`, frames: [], explains: aborts, isAlwaysFault: true };
  },
};

export const CPP_EXCEPTION: CrashReader = {
  name: 'uncaught C++ exception',
  kind: 'exception',
  mark: /terminate called after throwing an instance of '(.*)'$|terminating (?:with|due to) uncaught exception of type (.*)/,
  read({ line, after: [next = ''] }) {
    const [, gnuType, llvmType] = this.mark.exec(line) ?? [];
    const what = /^ +what\(\): +(.*)/.exec(next)?.[1];
    return {
      cause: [this.name, gnuType ?? llvmType, what].filter(Boolean).join(': '),
      frames: [],
      explains: aborts,
      isAlwaysFault: true,
    };
  },
};

/** Checks that `assert(condition)` is written at that line, or else that a macro is called there. */
function asserts(line: number, name: string, condition: string): SourceCheck {
  const squeeze = (lines: readonly string[]): string =>
    lines
      .map((text) => text.replace(COMMENT, ''))
      .join('')
      .replace(/\s/g, '');
  return (source) => {
    const before = squeeze(source.slice(Math.max(0, line - MAX_ASSERTION_LINES), line - 1));
    const own = squeeze(source.slice(line - 1, line));
    const around = before + own + squeeze(source.slice(line, line + MAX_ASSERTION_LINES));
    const call = `assert(${squeeze([condition])})`;
    const at = around.indexOf(call, before.length - call.length + 1);
    if (at >= 0 && at < before.length + own.length) {
      const word = plainName(name) ?? '';
      // A macro, as of a test framework, may make the name from its arguments.
      return (
        (/^Test|_/.test(word) && /^[A-Z_]\w*\(/m.test(source.join('\n'))) ||
        source.some((text) => text.includes(word))
      );
    }
    const isMacro = /\b(?:[A-Z_][A-Z\d_]+|\w+assert\w*|assert\w+|\w*check\w*) *\(/;
    return isMacro.test(source[line - 1] ?? '') && encloses(source, name, line);
  };
}
