// A command's text to its stages, words and redirections, by POSIX's rules.
import type { Fault } from './fault.js';
import { ScanFault, Scanner, type Word } from './words.js';

export interface CommandStage {
  readonly assignments: readonly { readonly name: string; readonly value: Word }[];
  readonly words: readonly Word[];
  readonly redirections: readonly CommandRedirection[];
  /** The file to run, where the format has settled it; the first word is then only its name. */
  readonly program?: string;
}

type Stream = 0 | 1 | 2;

export type CommandRedirection =
  | { readonly stream: Stream; readonly mode: 'read' | 'write' | 'append'; readonly path: Word }
  | { readonly stream: Stream; readonly mode: 'copy'; readonly from: Stream };

const SHELL_ONLY = /&&|\|\||\|&|;|<<<?|<>|[<>]\(|&>|&(?=[ \t]|$)/y;
const REDIRECTION = /(\d*)(<|>>|>)(&\S?)?/y;
const ASSIGNMENT = /([A-Za-z_]\w*)=/y;
const HERE_DOCUMENT =
  'a command is one line, so "<<" cannot work; put its input on "<" lines above it, and use "$ mkfile PATH" to write them to a file';
const MODES = { '<': 'read', '>': 'write', '>>': 'append' } as const;

export function parseCommand(text: string): CommandStage[] | Fault {
  const scanner = new Scanner(text);
  try {
    const stages = [readStage(scanner)];
    while (scanner.take(/\|/y)) stages.push(readStage(scanner));
    return stages;
  } catch (error) {
    if (error instanceof ScanFault) return { problem: error.message, offset: error.offset };
    throw error;
  }
}

function readStage(scanner: Scanner): CommandStage {
  const assignments = [];
  const words = [];
  const redirections = [];
  for (scanner.skipBlanks(); !scanner.atEnd; scanner.skipBlanks()) {
    const start = scanner.at;
    const shellOnly = scanner.take(SHELL_ONLY);
    if (shellOnly?.[0] === '<<') throw new ScanFault(HERE_DOCUMENT, start);
    if (shellOnly) throw ScanFault.needsShell(shellOnly[0], start);
    if (scanner.current === '|') break;

    const redirection = scanner.take(REDIRECTION);
    const name = redirection || words.length > 0 ? undefined : scanner.take(ASSIGNMENT)?.[1];
    if (redirection) redirections.push(readRedirection(scanner, redirection, start));
    else if (name === undefined) words.push(scanner.readWord());
    else assignments.push({ name, value: scanner.readWord() });
  }
  if (words.length === 0) {
    const advice = assignments.length > 0 ? '; "! setenv" sets a variable' : '';
    throw new ScanFault(`a program to run is missing here${advice}`, scanner.at);
  }
  return { assignments, words, redirections };
}

function readRedirection(
  scanner: Scanner,
  [whole, digits, operator, copy]: RegExpExecArray,
  start: number,
): CommandRedirection {
  const mode = MODES[operator as keyof typeof MODES];
  const stream = digits ? Number(digits) : mode === 'read' ? 0 : 1;
  if (stream !== 0 && stream !== 1 && stream !== 2) throw ScanFault.needsShell(whole, start);
  if ((mode === 'read') !== (stream === 0)) throw ScanFault.needsShell(whole, start);
  if (copy !== undefined) {
    const isWhole = scanner.atEnd || ' \t|<>'.includes(scanner.current);
    if (mode !== 'write' || !isWhole || (copy !== '&1' && copy !== '&2')) {
      throw ScanFault.needsShell(whole, start);
    }
    return { stream, mode: 'copy', from: copy === '&1' ? 1 : 2 };
  }
  scanner.skipBlanks();
  const path = scanner.readWord();
  if (path.length === 0) throw new ScanFault(`"${whole}" needs a file name after it`, start);
  return { stream, mode, path };
}
