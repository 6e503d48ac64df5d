// Finds a shell's message that a program could not start. The shell may have gone on, and returned 0.
import type { Ending } from '../process/execution.js';
import { SHELL_NAME } from '../process/program-header.js';
import type { Trial } from './trial.js';

// These start another program, and return what a shell would.
export const STARTER_NAMES =
  'env|timeout|nice|ionice|nohup|setsid|stdbuf|time|xargs|sudo|chroot|taskset|flock|valgrind';
const NOT_FOUND = 'not found';
// A shell gives the last four for a redirection too.
const REASONS = `${NOT_FOUND}|No such file|Permission denied|cannot execute|bad interpreter`;
const NO_LIBRARY = 'shared librar';
const HAS_REASON = new RegExp(`${REASONS}|${NO_LIBRARY}`);
const IS_MISSING = new RegExp(`${NOT_FOUND}|${NO_LIBRARY}`);
// A shell's prefix is the same in any language. The last two are the dynamic loader's.
const ANY_SIGN = new RegExp(
  String.raw`^\S*(sh|env): |${HAS_REASON.source}|symbol lookup error|Error relocating`,
  'm',
);
// Only a message that starts with a known shell's name counts: any other may be the tested
// program's own. It may follow output that has no newline.
const SHELL = String.raw`(?<![\w-]|\w\.)${SHELL_NAME}: (?:line )?(?:\d+: )?|(?<!\w\.)sh: (?:line )?\d+: |^main: line \d+: `;
const PREFIX = String.raw`(?:${SHELL})(?:exec: )?|(?<![\w -])(?:${STARTER_NAMES}): `;
// zsh puts the name last, and signs with that of the function that it is in.
const ZSH_MESSAGE = String.raw`(?:^|\s)[\w-]+(?::\d+)?: (command not found: \S+)$`;
// A message of `cd`, such as "sh: 1: cd: x: No such file", has one more colon and must not match.
const MESSAGE = new RegExp(
  `(?:${PREFIX})([^:]+: (?:command |[^:]+: (?=bad))?(?:${REASONS}))|: error while loading (shared libraries: [^:]*)|${ZSH_MESSAGE}`,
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

/** Whether the output tells of a missing program or library that the block does not expect. */
export function lacksProgram(ending: Ending, trial: Trial): boolean {
  return failedStartsOf(ending, trial).some((message) => IS_MISSING.test(message));
}

/** A loose test, for output that came with the code 126 or 127. */
export function suggestsFailedStart(output: string): boolean {
  return ANY_SIGN.test(output);
}

function messagesIn(text: string): string[] {
  if (!HAS_REASON.test(text)) return [];
  return text
    .split('\n')
    .flatMap((line) => (HAS_REASON.test(line) ? partOf(MESSAGE, line.slice(-LONGEST_LINE)) : []));
}

function partOf(regex: RegExp, text: string): string | [] {
  const [, first, second, third] = regex.exec(text) ?? [];
  return first ?? second ?? third ?? [];
}
