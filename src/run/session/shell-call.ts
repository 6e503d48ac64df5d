// How the shell is given its script. cram pipes it in, so a command that reads its input eats the
// script. Ours is a file, and the shell's messages are then made to read as they do under cram.
import path from 'node:path';
import type { Session } from '../../suite/suite.js';
import { escapeRegex } from '../../text/regex.js';
import { quoteWords } from '../../text/shell-quote.js';

const TRACES = /\bset(?: +[-+]?\w+)* +(?:-[a-zA-Z]*[xv]|-o +verbose)|\bxtrace\b/;

/** The arguments and the standard input with which the shell runs the script. */
export function shellCallOf(
  { shellArguments, blocks }: Session,
  shell: string,
  scriptPath: string,
): { args: string[]; input: string } {
  // BASH_SOURCE is empty only where bash reads no file itself. `eval` would double the "+" of `set -x`.
  const isEvaluated =
    path.basename(shell).startsWith('bash') &&
    ![`set ${shellArguments.join(' ')}`, ...blocks.map(({ text }) => text)].some((text) =>
      TRACES.test(text),
    );
  return isEvaluated
    ? { args: [...shellArguments], input: `eval "$(<${quoteWords([scriptPath])})"$'\\nexit'\n` }
    : { args: [...shellArguments, scriptPath], input: '' };
}

/** A shell starts its messages with the name of its script; under cram, with its own. */
export function withShellsName(output: string, shell: string, scriptPath: string): string {
  const ofZsh = new RegExp(`${escapeRegex(scriptPath)}:(?:([^:\\s]+):)?\\d+: `, 'g');
  const text = path.basename(shell).startsWith('zsh')
    ? output.replace(ofZsh, (_, builtin: string = 'zsh') => `${builtin}: `)
    : output;
  return text.replaceAll(scriptPath, () => shell);
}
