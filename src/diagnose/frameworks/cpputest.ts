// CppUTest.
import {
  expectedAndWas,
  type Framework,
  linesAfter,
  macroFrames,
  matchingLines,
  oneLine,
} from './framework.js';

const FAILURE = /^(.+?)(?::(\d+)|\((\d+)\)): error: Failure in TEST\((\w+), (\w+)\)/;
// For an assertion outside the test's body, the first place is the TEST, and this one follows.
const OWN_PLACE = /^(.+?)(?::(\d+)|\((\d+)\)): error:$/;

export const CPPUTEST: Framework = {
  name: 'CppUTest',
  mark: /: error: Failure in TEST\(/,
  *read(lines) {
    for (const [outputLine, match] of matchingLines(lines, FAILURE)) {
      const name = `${match[4]}.${match[5]}`;
      const ownPlace = OWN_PLACE.exec(lines[outputLine + 1] ?? '');
      const [, file, line, msvcLine] = ownPlace ?? match;
      const details = linesAfter(lines, outputLine + (ownPlace ? 1 : 0), /^$|: error: Failure in /);
      const text = details.join('\n');
      const common = { case: name, details, outputLine };
      // These are placed on the TEST, which is not where they happened.
      if (text.startsWith('\tMemory leak(s) found')) {
        const [, allocatedIn, allocatedAt] = /Allocated at: (.+) and line: (\d+)/.exec(text) ?? [];
        const frames = allocatedIn ? macroFrames(allocatedIn, allocatedAt, name) : [];
        yield { ...common, kind: 'leak', message: 'CppUTest found a memory leak', frames };
      } else if (
        /^\t(?:Unexpected exception|Failed in separate process|Mock Failure|Deallocating|Allocation\/|Memory corruption)/.test(
          text,
        )
      ) {
        yield {
          ...common,
          kind: text.includes('exception') ? 'exception' : 'assertion',
          message: oneLine(details),
        };
      } else {
        const [, expected, obtained] = /^\texpected <(.*)>\n\tbut was +<(.*)>/m.exec(text) ?? [];
        const message =
          expected === undefined
            ? oneLine(details)
            : expectedAndWas(`<${expected}>`, `<${obtained}>`);
        yield {
          ...common,
          kind: 'assertion',
          message,
          frames: macroFrames(file, line ?? msvcLine, name),
        };
      }
    }
  },
};
