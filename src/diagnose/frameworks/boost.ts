// Boost.Test.
import { escapeRegex } from '../../text/regex.js';
import {
  type CaseFailure,
  type Framework,
  linesAfter,
  macroFrames,
  matchingLines,
} from './framework.js';

// On macOS it prints `file:line:` for Xcode.
const ERROR = /^(.+?)(?:\((\d+)\)|:(\d+)): (?:fatal )?error: in "(.*?)": (.*)/;
const END = /^(?! |Failure occurred|Mismatch|Collections|Dynamic exception|std::exception::)/;
const SIGNALS: readonly (readonly [words: RegExp, signal: string])[] = [
  [/^memory access violation.*(?:alignment|physical|hardware)/, 'SIGBUS'],
  [/^memory access violation/, 'SIGSEGV'],
  [/^signal: SIGABRT/, 'SIGABRT'],
  [/^signal: (?:integer|floating point|invalid floating|subscript|SIGFPE)/, 'SIGFPE'],
  [/^signal: (?:illegal|privileged|SIGILL)/, 'SIGILL'],
];

export const BOOST_TEST: Framework = {
  name: 'Boost.Test',
  mark: /error: in "/,
  coreSwitch: { BOOST_TEST_CATCH_SYSTEM_ERRORS: 'no' },
  *read(lines) {
    const counts = new Map<string | undefined, number>();
    for (const [outputLine, match] of matchingLines(lines, ERROR)) {
      const failure = failureAt(lines, outputLine, match);
      const { case: name = '', frames = [] } = failure;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      yield {
        ...failure,
        // This runs after all of the output has been read, so the count is complete.
        async locate(find) {
          const located = await find(frames);
          const allowed = located ? expectedFailures(located.source, name) : 0;
          return (counts.get(name) ?? 0) <= allowed ? 'notAFailure' : located;
        },
      };
    }
  },
};

function failureAt(
  lines: readonly string[],
  outputLine: number,
  [, file = '', line, macLine, name, message = '']: RegExpExecArray,
): CaseFailure {
  const details = [message, ...linesAfter(lines, outputLine, END)];
  const common = { case: name, message, details, outputLine };
  if (/^signal: SIGALRM|^Test \w+ timed out|^Timeout for the test/.test(message)) {
    return { ...common, kind: 'timeout', message: 'stopped by its Boost.Test timeout' };
  }
  if (file.endsWith('unknown location')) {
    const signal = SIGNALS.find(([words]) => words.test(message))?.[1];
    return { ...common, kind: signal ? 'signal' : 'exception', signal };
  }
  const frames = macroFrames(file, line ?? macLine, name);
  if (!message.includes(': Throw in function ')) return { ...common, kind: 'assertion', frames };
  // For BOOST_THROW_EXCEPTION it gives the place of the throw, and names the function as the case.
  const what = /^std::exception::what: (.*)/m.exec(details.join('\n'))?.[1] ?? 'with no message';
  return { ...common, kind: 'exception', message: `C++ exception: ${what}`, frames };
}

/** How many failures a case's declaration allows. They are printed exactly as any other is. */
function expectedFailures(source: readonly string[], casePath: string): number {
  const name = escapeRegex(casePath.slice(casePath.lastIndexOf('/') + 1));
  const declaration = new RegExp(
    String.raw`_EXPECTED_FAILURES\s*\(\s*${name}\s*,\s*(\d+)|_TEST_CASE\s*\(\s*${name}\s*,[^{;]*\bexpected_failures\s*\(\s*(\d+)`,
  );
  return Number(declaration.exec(source.join('\n'))?.findLast(Boolean) ?? 0);
}
