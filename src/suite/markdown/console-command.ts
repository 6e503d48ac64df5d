// Splits a command of a `console` fence into words. No shell reads it, and it has no variables.
import type { CommandRedirection, CommandStage } from '../command.js';
import type { Fault } from '../fault.js';
import { quotedWord, type Word } from '../words.js';

export interface ConsoleCommand {
  readonly stages: readonly ConsoleStage[];
  /** The first thing in it that only a shell could do, such as `&&`. */
  readonly shellSyntax?: string;
  /** Why it cannot be read to its end. */
  readonly fault?: Fault;
}

export interface ConsoleStage extends CommandStage {
  /** The program's name as it is written; empty if the stage has none. */
  readonly name: string;
}

const GAP = /(?:[ \t\n]|\\(?:\n|$))+|#[^\n]*/y;
// Nothing here writes a file: a page may well show `app completions > ~/.bashrc`.
const REDIRECTION = /(?:(?<copy>2>&1)|(?<stream>[12]?)> *\/dev\/null)(?![^\s|])|<(?![<>(&]) */y;
const SHELL_SYNTAX = /\|[|&]|&&?|;|<[<>(&]|\d?>[>&]?|\$\(|`/y;
const ASSIGNMENT = /([A-Za-z_]\w*)=/y;
const PIECE =
  /'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^\n])|((?:[^\s'"\\|&;<>`$]|[^\S \t\n]|\$(?!\())+)/y;

export function parseConsoleCommand(text: string): ConsoleCommand {
  const stages = [newStage()];
  let at = 0;
  const take = (regex: RegExp): RegExpExecArray | null => {
    regex.lastIndex = at;
    const match = regex.exec(text);
    at += match?.[0].length ?? 0;
    return match;
  };
  const takeWord = (): string => {
    let word = '';
    for (let piece = take(PIECE); piece; piece = take(PIECE)) {
      const [, single, double, escaped, plain] = piece;
      word += single ?? double?.replace(/\\([$`"\\])|\\\n/g, '$1') ?? escaped ?? plain;
    }
    return word;
  };

  for (let stage = stages[0] as StageInProgress; at < text.length;) {
    if (take(GAP)) continue;
    const start = at;
    const redirection = take(REDIRECTION);
    if (redirection) {
      stage.redirections.push(redirectionOf(redirection, takeWord));
      continue;
    }
    const shellSyntax = take(SHELL_SYNTAX)?.[0];
    if (shellSyntax) return { stages, shellSyntax };
    if (take(/\|/y)) {
      stages.push((stage = newStage()));
      continue;
    }
    const name = stage.words.length === 0 ? take(ASSIGNMENT)?.[1] : undefined;
    const word = takeWord();
    if (at === start) {
      return { stages, fault: { problem: `this ${text.charAt(at)} is never closed`, offset: at } };
    }
    if (name !== undefined) stage.assignments.push({ name, value: quotedWord(word) });
    else if (stage.words.push(quotedWord(word)) === 1) stage.name = word;
  }
  return { stages };
}

interface StageInProgress {
  name: string;
  readonly assignments: CommandStage['assignments'][number][];
  readonly words: Word[];
  readonly redirections: CommandRedirection[];
}

function newStage(): StageInProgress {
  return { name: '', assignments: [], words: [], redirections: [] };
}

function redirectionOf({ groups }: RegExpExecArray, takeWord: () => string): CommandRedirection {
  if (groups?.copy) return { stream: 2, mode: 'copy', from: 1 };
  if (groups?.stream === undefined) {
    return { stream: 0, mode: 'read', path: quotedWord(takeWord()) };
  }
  return { stream: groups.stream === '2' ? 2 : 1, mode: 'write', path: quotedWord('/dev/null') };
}
