// Criterion.
import { type CaseFailure, type Framework, linesAfter, macroFrames, oneLine } from './framework.js';

const PREFIX = '[----] ';
const ASSERTION = /\[----\] (.+?):(\d+): Assertion [Ff]ailed:? ?(.*)/;
const FAIL = /\[FAIL\] (\w+)::(\w+)(?:: (.*))?/;
const END = /^(?!\[----\] )|:\d+: (?:Assertion [Ff]ailed|Unexpected signal)/;

export const CRITERION: Framework = {
  name: 'Criterion',
  mark: /\[----\] |\[====\] Synthesis: /,
  forks: { summary: /\[====\] Synthesis: /, caseFunction: /_impl$/ },
  *read(lines) {
    let pending: number[] = [];
    for (const [outputLine, line] of lines.entries()) {
      if (ASSERTION.test(line)) pending.push(outputLine);
      const [, suite, test, ending = ''] = FAIL.exec(line) ?? [];
      if (suite === undefined) continue;
      const name = `${suite}::${test}`;
      for (const at of pending) yield assertionAt(lines, at, name);
      const common = { case: name, outputLine, functions: [`${suite}_${test}_impl`] };
      if (ending.startsWith('CRASH')) {
        yield {
          ...common,
          kind: 'signal',
          message: 'killed by a signal that Criterion does not name',
        };
      } else if (ending.startsWith('Timed out')) {
        yield { ...common, kind: 'timeout', message: 'stopped by its Criterion timeout' };
      } else if (pending.length === 0) {
        yield { ...common, kind: 'exit', message: 'failed with no assertion' };
      }
      pending = [];
    }
    for (const at of pending) yield assertionAt(lines, at);
  },
};

function assertionAt(lines: readonly string[], outputLine: number, name?: string): CaseFailure {
  const [, file, line, first = ''] = ASSERTION.exec(lines[outputLine] ?? '') ?? [];
  const rest = linesAfter(lines, outputLine, END).map((text) => text.slice(PREFIX.length));
  const details = [first, ...rest].filter((text) => text.trim() !== '');
  const message = oneLine(details);
  return {
    kind: 'assertion',
    case: name,
    message,
    details,
    outputLine,
    frames: macroFrames(file, line, name),
  };
}
