// Check, the C framework.
import { signalByNumber } from '../../process/signals.js';
import { type Framework, macroFrames, matchingLines } from './framework.js';

const RESULT = /^(.+?):(\d+):([FES]):(.*?):(\w+):\d+: (\(after this point\) )?(.*)/;

export const CHECK: Framework = {
  name: 'Check',
  mark: /%: Checks: |\d:[FES]:/,
  forks: { summary: /%: Checks: /, caseFunction: /_fn$/ },
  *read(lines) {
    for (const [
      outputLine,
      [, file, line, , group, test = '', isAfter, message = ''],
    ] of matchingLines(lines, RESULT)) {
      const common = {
        case: `${group}:${test}`,
        message,
        outputLine,
        functions: [`${test}_fn`, test],
      };
      const number = /^Received signal (\d+)/.exec(message)?.[1];
      // For these three, the place is only the last line that passed.
      if (number) yield { ...common, kind: 'signal', signal: signalByNumber(Number(number)).name };
      else if (message.startsWith('Test timeout expired')) {
        yield { ...common, kind: 'timeout', message: 'stopped by its Check timeout' };
      } else if (isAfter || message.startsWith('Early exit')) yield { ...common, kind: 'exit' };
      else yield { ...common, kind: 'assertion', frames: macroFrames(file, line, test) };
    }
  },
};
