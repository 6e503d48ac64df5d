// Boost.Test.
import { type Framework, linesAfter, macroFrames, matchingLines } from './framework.js';

// On macOS it prints `file:line:` for Xcode.
const ERROR = /^(.+?)(?:\((\d+)\)|:(\d+)): (?:fatal )?error: in "(.*?)": (.*)/;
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
    for (const [outputLine, [, file = '', line, macLine, name, message = '']] of matchingLines(
      lines,
      ERROR,
    )) {
      const details = [
        message,
        ...linesAfter(lines, outputLine, /^(?! |Failure occurred|Mismatch|Collections)/),
      ];
      const common = { case: name, message, details, outputLine };
      const signal = SIGNALS.find(([words]) => words.test(message))?.[1];
      if (/^signal: SIGALRM|^Test \w+ timed out|^Timeout for the test/.test(message)) {
        yield { ...common, kind: 'timeout', message: 'stopped by its Boost.Test timeout' };
      } else if (!file.endsWith('unknown location')) {
        yield { ...common, kind: 'assertion', frames: macroFrames(file, line ?? macLine, name) };
      } else yield { ...common, kind: signal ? 'signal' : 'exception', signal };
    }
  },
};
