// doctest, the C++ framework.
import { type CaseFailure, type Framework, linesAfter, macroFrames, oneLine } from './framework.js';

// A scenario's name has no "TEST CASE:" before it.
const HEADING = /^(?:TEST CASE: {2}(.*)| {2}(Scenario: .*))/;
const ERROR = /^(.+?)(?::(\d+)|\((\d+)\)): (?:FATAL )?ERROR: (.*)/;
const TIMEOUT = /^Test case exceeded time limit of ([\d.]+)!/;
const EXCUSED = /so marking it as not failed/;

export const DOCTEST: Framework = {
  name: 'doctest',
  mark: /TEST CASE: {2}|\[doctest\] /,
  *read(lines) {
    let name: string | undefined;
    let pending: number[] = [];
    for (const [index, line] of lines.entries()) {
      const [, plain, scenario] = HEADING.exec(line) ?? [];
      const next = plain ?? scenario;
      // The heading is repeated for each subcase, and an excuse comes after the last of them.
      if (next !== undefined && next !== name) {
        for (const at of pending) yield failureAt(lines, at, name);
        [name, pending] = [next, []];
      } else if (EXCUSED.test(line)) pending = [];
      else if (name !== undefined && (ERROR.test(line) || TIMEOUT.test(line))) pending.push(index);
    }
    for (const at of pending) yield failureAt(lines, at, name);
  },
};

function failureAt(lines: readonly string[], outputLine: number, name?: string): CaseFailure {
  const text = lines[outputLine] ?? '';
  const common = { case: name, outputLine };
  const [, file, line, msvcLine, first] = ERROR.exec(text) ?? [];
  if (first === undefined) {
    return {
      ...common,
      kind: 'timeout',
      message: `took longer than its doctest timeout of ${Number(TIMEOUT.exec(text)?.[1])} s`,
    };
  }
  // These two are placed on the TEST_CASE, which is not where they happened.
  const [, crashed, thrown] =
    /^test case (?:CRASHED: (\w+)|THREW exception: (.*))/.exec(first) ?? [];
  if (crashed) return { ...common, kind: 'signal', signal: crashed, message: crashed };
  if (thrown) return { ...common, kind: 'exception', message: `C++ exception: ${thrown}` };
  const details = [first, ...linesAfter(lines, outputLine, /^$|: (?:FATAL )?ERROR: /)];
  return {
    ...common,
    kind: 'assertion',
    message: oneLine(details),
    details,
    frames: macroFrames(file, line ?? msvcLine, name),
  };
}
