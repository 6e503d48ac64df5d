// A program that did not start, where a shell went on from that and ended with any code.
import type { Ending } from '../process/execution.js';
import { textOf } from '../text/expectation.js';
import type { Trial } from './trial.js';
import { STARTER_NAMES } from './vague-ending.js';

const REASON =
  /not found|No such file or directory|Permission denied|cannot execute|bad interpreter|loading shared libraries/;
// Under a script's name, or an unknown shell's, it may be the program under test that speaks. Half a
// line of output may come first.
const SHELL = String.raw`(?<![\w-]|\w\.)(?:ba|da|a|k|z)?sh: (?:line )?(?:\d+: )?|(?<!\w\.)sh: (?:line )?\d+: `;
// Those of `cd` and of dash's redirections have more words before the name.
const SHELL_MESSAGE = new RegExp(
  `(?:${SHELL})(?:exec: )?(?!cannot )([^:]+): (?:command |[^:]+: (?=bad))?(${REASON.source})`,
);
const OTHER_MESSAGE = new RegExp(
  String.raw`(?<![\w-])(?:${STARTER_NAMES}): [^:]+: (?:command )?(?:${REASON.source})|: error while loading shared libraries: `,
);
const LONGEST_MESSAGE = 1024;

/** In all that was captured: a diff shows only some lines, and `! ignore` hides others. */
export function hasFailedStart({ stdout, stderr, unwrapped }: Ending, trial: Trial): boolean {
  const expected = textOf([...trial.stdout, ...trial.block.stderr]);
  const captured = [unwrapped ?? stdout, stderr].flatMap(({ head, tail }) => [head, tail]);
  return captured.some((bytes) =>
    bytes
      .toString()
      .split('\n')
      .some((line) => {
        const [reason] = REASON.exec(line) ?? [];
        if (reason === undefined || expected.includes(reason)) return false;
        return tellsOfFailedStart(line.slice(-LONGEST_MESSAGE), trial.block.text);
      }),
  );
}

function tellsOfFailedStart(line: string, command: string): boolean {
  const [, name, reason] = SHELL_MESSAGE.exec(line) ?? [];
  if (name === undefined) return OTHER_MESSAGE.test(line);
  if (reason === 'not found') return true;
  // Bash has the same words for a file that it cannot redirect.
  const isRedirected = command
    .split(name)
    .slice(0, -1)
    .some((before) => /[<>]\s*["']?$/.test(before));
  return !isRedirected && (name.includes('/') || reason !== 'No such file or directory');
}
