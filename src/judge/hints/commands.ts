// Hints for a command that was written for a shell, or for another folder.
import path from 'node:path';
import { expandWord } from '../../suite/expand.js';
import {
  type LiteralWord,
  notExpanded,
  unexpectedLiteralWords,
} from '../../suite/tesh/literal-words.js';
import { quoteWords } from '../../text/shell-quote.js';
import { spellRule } from '../spell-rule.js';
import type { FailedAttempt } from './hint.js';

const SHELL_WORDS =
  /^(?:source|\.|alias|set|eval|exec|exit|read|type|command|ulimit|trap|wait|for|if|while|until|case|\[\[|\{|\(.*|:|!)$/;
// Each of these has a metacommand, which takes the same arguments.
const METACOMMANDS = new Map([
  ['export', 'setenv'],
  ['unset', 'unsetenv'],
  ['umask', 'umask'],
]);

export function unsetProgram({ trial, ending, lookUp }: FailedAttempt): string | undefined {
  const [, name] = /^\S*?\$\{?([A-Za-z_]\w*)\b(?!:)/.exec(trial.block.text) ?? [];
  const isUnset = name !== undefined && name !== 'EXEEXT' && !lookUp(name);
  return ending.status.kind === 'notStarted' && isUnset
    ? `$${name} is not set; give it with --setenv`
    : undefined;
}

export function unsetArgument({
  trial: { block },
  ending,
  lookUp,
}: FailedAttempt): string | undefined {
  if (ending.status.kind !== 'exited' || block.ruleSyntax === 'none') return undefined;
  // Only a word that is nothing else vanishes; `$EXEEXT` and the like are empty on purpose.
  for (const word of block.stages?.flatMap(({ words }) => words) ?? []) {
    const [part, other] = word.filter((each) => each.kind === 'variable' || each.text !== '');
    if (part?.kind === 'variable' && !other && !part.fallback && lookUp(part.name) === undefined) {
      const missing = `$${part.name} is not set, so the command got nothing in its place`;
      return block.ruleSyntax
        ? missing
        : `${missing}; a shell's variables end with its line, so use "! setenv", or capture it with "~ {{(?<${part.name}>.+)}}"`;
    }
  }
  return undefined;
}

/** `{{id}}` for a captured variable, and `$?`. */
export function variableMisspelt({ trial: { block }, lookUp }: FailedAttempt): string | undefined {
  if (block.ruleSyntax) return undefined;
  const [braced, name = ''] = /\{\{ ?(\w+) ?\}\}/.exec(block.text) ?? [];
  if (braced && lookUp(name) !== undefined) {
    return `"${braced}" is plain text in a command; write $${name}`;
  }
  return /^echo "?\$\?"?$/.test(block.text)
    ? 'no shell lasts from one command to the next, so "$?" has no code to give; put "! expect return N" above the command that returns it'
    : undefined;
}

export function commandBuiltIntoShell(failed: FailedAttempt): string | undefined {
  const { block } = failed.trial;
  const program = missingProgram(failed) ?? '';
  const metacommand = METACOMMANDS.get(program);
  const reason = `"${program}" is part of a shell, and tesh starts programs without one`;
  if (metacommand && !block.ruleSyntax) {
    const [, argument] = /^\w+ +([^\s=]+(?:=(?:\S*|"[^"]*"|'[^']*'))?)$/.exec(block.text) ?? [];
    const isWhole = argument !== undefined && (program !== 'export' || argument.includes('='));
    const rule = isWhole ? `${metacommand} ${argument}` : metacommand;
    return `${reason}; write ${spellRule(block, rule)} instead`;
  }
  const rule = SHELL_WORDS.test(program) && spellRule(block, 'shell');
  return rule ? `${reason}; add ${rule} to run this one line in a shell` : undefined;
}

/** `./prog` after `! tmpdir`, or a program that lies beside the suite. */
export function programElsewhere(failed: FailedAttempt): string | undefined {
  const program = missingProgram(failed);
  const found = program && elsewhere(program, failed);
  if (!found || failed.kindOfFile(found.file) !== 'file') return undefined;
  const folder = path.relative(failed.folders.start, path.dirname(found.file)) || '.';
  const name = path.basename(program);
  return `${program} is ${found.where}, but the command runs in another folder; start tesh with --path ${quoteWords([folder])} and call it as "${name}"`;
}

/** The program's own message names an argument that is a file in another folder. */
export function fileLeftBehind(failed: FailedAttempt): string | undefined {
  const { trial, output, lookUp, folders } = failed;
  const complaints = output
    .split('\n')
    .filter((line) => /no such file|not found|(?:not|n't) (?:open|exist|read)/i.test(line));
  if (complaints.length === 0 || trial.block.ruleSyntax) return undefined;
  const words = trial.block.stages?.flatMap((stage) => stage.words.slice(1)) ?? [];
  for (const name of words.flatMap((word) => expandWord(word, lookUp))) {
    const found = complaints.some((line) => line.includes(name)) && elsewhere(name, failed);
    if (!found) continue;
    const fromSuite = path.relative(folders.suite, found.file);
    return `${name} is ${found.where}, but the command runs in another folder; name it as "$TESH_SUITE_DIR/${fromSuite}"${folders.current === folders.start ? '' : `, or bring it here with "! copy"`}`;
  }
  return undefined;
}

/** The output shows that the program got the word as it was written. */
export function echoedLiteralWord(failed: FailedAttempt): string | undefined {
  const lines = failed.output.split('\n');
  const isEchoed = ({ text, mayBeMeant }: LiteralWord): boolean =>
    lines.some((line) => line.includes(text) && (!mayBeMeant || /no such file/i.test(line)));
  return adviceOn(literalWords(failed).find(isEchoed), failed);
}

export function literalWord(failed: FailedAttempt): string | undefined {
  return adviceOn(
    literalWords(failed).find(({ mayBeMeant }) => !mayBeMeant),
    failed,
  );
}

function literalWords({ trial, ending }: FailedAttempt): LiteralWord[] {
  return ending.status.kind === 'exited' ? unexpectedLiteralWords(trial.block, trial.stdout) : [];
}

function adviceOn(word: LiteralWord | undefined, { trial }: FailedAttempt): string | undefined {
  const rule = spellRule(trial.block, 'shell');
  if (!word || !rule) return undefined;
  return word.kind === 'comment'
    ? '"#" starts no comment after a command, so the program got it as an argument; put the comment on a line of its own'
    : notExpanded(word, rule);
}

function missingProgram({
  ending: { status, stage },
  programs,
}: FailedAttempt): string | undefined {
  return status.kind === 'notStarted' && status.code === 127 ? programs[stage] : undefined;
}

/** Where a relative path that is missing from the command's folder does exist. */
function elsewhere(
  name: string,
  { folders, kindOfFile }: FailedAttempt,
): { file: string; where: string } | undefined {
  if (name === '' || kindOfFile(path.resolve(folders.current, name))) return undefined;
  return [
    { file: path.resolve(folders.start, name), where: 'in the folder where tesh was started' },
    { file: path.resolve(folders.suite, name), where: "in the suite's folder" },
  ].find(({ file }) => kindOfFile(file));
}
