// A program that did not start, where a shell went on from that and ended with any code.
import type { Ending } from '../process/execution.js';
import { SHELL_NAME } from '../process/program-header.js';
import type { Trial } from './trial.js';
import { STARTER_NAMES } from './vague-ending.js';

const REASONS = 'not found|No such file|Permission denied|cannot execute|bad interpreter';
const HAS_REASON = new RegExp(`${REASONS}|shared libraries`);
// Under a script's name, or an unknown shell's, it may be the program under test that speaks. Half a
// line of output may come first.
const SHELL = String.raw`(?<![\w-]|\w\.)${SHELL_NAME}: (?:line )?(?:\d+: )?|(?<!\w\.)sh: (?:line )?\d+: `;
const SPEAKER = String.raw`(?:${SHELL})(?:exec: )?|(?<![\w -])(?:${STARTER_NAMES}): `;
// A message of `cd` has one part more.
const MESSAGE = new RegExp(
  `(?:${SPEAKER})([^:]+: (?:command |[^:]+: (?=bad))?(?:${REASONS}))|: error while loading (shared libraries: [^:]*)`,
);
// "* not found" may well be a message of the program.
const IN_PATTERN = new RegExp(String.raw`(?:: |: command |\}\}|\*)(${REASONS})|(shared libraries)`);
const LONGEST_LINE = 1024;

/**
 * Those that the block does not expect, each as "NAME: REASON". All that was captured is searched:
 * a diff shows only some lines, and `! ignore` hides others.
 */
export function failedStartsOf({ stdout, stderr, unwrapped }: Ending, trial: Trial): string[] {
  const expectations = [...trial.stdout, ...trial.block.stderr];
  const expected = new Set(
    expectations.flatMap((each) => (each.kind === 'text' ? messagesIn(each.text) : [])),
  );
  const reasons = new Set(
    expectations.flatMap((each) =>
      each.kind === 'pattern' ? partOf(IN_PATTERN, each.pattern.source) : [],
    ),
  );
  return [unwrapped ?? stdout, stderr]
    .flatMap(({ head, tail }) => [head, tail])
    .flatMap((bytes) => messagesIn(bytes.toString()))
    .filter((said) => !expected.has(said) && ![...reasons].some((each) => said.includes(each)));
}

function messagesIn(text: string): string[] {
  if (!HAS_REASON.test(text)) return [];
  return text
    .split('\n')
    .flatMap((line) => (HAS_REASON.test(line) ? partOf(MESSAGE, line.slice(-LONGEST_LINE)) : []));
}

function partOf(regex: RegExp, text: string): string | [] {
  const [, first, second] = regex.exec(text) ?? [];
  return first ?? second ?? [];
}
