// Finds the program of a test's command, behind what merely starts it.
import path from 'node:path';
import { type Environment, withoutVariable } from '../../process/environment.js';
import { withAssignment, withModification } from './environment.js';

export interface Command {
  readonly argv: readonly string[];
  readonly env: Environment;
  readonly cwd: string;
  readonly interpreter?: string;
}

/** Is given the words after the program, and gives what that starts, if it does nothing else. */
type Unwrap = (args: readonly string[], outer: Command) => Command | undefined;

/** Its own names, and what a failed `find_program` leaves in the usual variables. */
export const TESH_NAMES = ['', '_COMMAND', '_EXECUTABLE', '_PROGRAM', '_BIN', '_EXE']
  .map((suffix) => `TESH${suffix}-NOTFOUND`)
  .concat('tesh', 'tesh.pl', 'tesh.py');
const CMAKE = /^cmake3?$/;

const STARTERS: readonly [program: RegExp, unwrap: Unwrap][] = [
  [/^(?:python[\d.]*|pypy3?|py)$/, interpreter('python', /^-(?:[3bBEIOqsSu]+|[WX].+)$/, /^-[WX]$/)],
  [/^perl[\d.]*$/, interpreter('perl', /^-(?:[wWX]+|I.+)$/, /^-I$/)],
  [/^node(?:js)?$/, interpreter('node', /^--no-warnings$/, /^--title$/)],
  [CMAKE, cmakeTool],
  [/^env$/, behindVariables],
];

/** The command whose program is the tesh itself. */
export function unwrapTesh(command: Command): Command | undefined {
  const [program = '', ...args] = command.argv;
  const name = nameOf(program);
  if (TESH_NAMES.includes(name)) return command;
  const inner = STARTERS.find(([pattern]) => pattern.test(name))?.[1](args, command);
  return inner && unwrapTesh(inner);
}

/** `cmake -E env` turns a crash into a code, which hides the signal. */
export function withoutCmakeEnv(command: Command): Command {
  const [program = '', mode, tool, ...args] = command.argv;
  const isWrapped = CMAKE.test(nameOf(program)) && mode === '-E' && tool === 'env';
  return (isWrapped && behindVariables(args, command)) || command;
}

function nameOf(program: string): string {
  return path.basename(program).replace(/\.(?:exe|cmd|bat)$/i, '');
}

/** `withValue` is an option whose value is the next word. */
function interpreter(name: string, harmless: RegExp, withValue: RegExp): Unwrap {
  return (args, outer) => {
    let at = 0;
    for (let word = args[at]; word?.startsWith('-'); word = args[++at]) {
      if (withValue.test(word)) at++;
      else if (word !== '--' && !harmless.test(word)) return undefined;
    }
    return { ...outer, argv: args.slice(at), interpreter: name };
  };
}

function cmakeTool([mode, tool, ...args]: readonly string[], outer: Command): Command | undefined {
  if (mode !== '-E') return undefined;
  if (tool === 'env') return behindVariables(args, outer);
  const [folder = '', ...argv] = args;
  return tool === 'chdir' ? { ...outer, argv, cwd: path.resolve(outer.cwd, folder) } : undefined;
}

function behindVariables(args: readonly string[], outer: Command): Command | undefined {
  let env: Environment | undefined = outer.env;
  for (let at = 0; env && at < args.length; at++) {
    const word = args[at] ?? '';
    if (word === '--') return { ...outer, env, argv: args.slice(at + 1) };
    if (word === '--modify') env = withModification(env, args[++at] ?? '', outer.env);
    else if (word.startsWith('--unset=')) env = withoutVariable(env, word.slice('--unset='.length));
    else if (word.startsWith('-')) return undefined;
    else if (word.includes('=')) env = withAssignment(env, word);
    else return { ...outer, env, argv: args.slice(at) };
  }
  return undefined;
}
