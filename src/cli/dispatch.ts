// Picks the subcommand, and ends the process as it asks.
import path from 'node:path';
import { statOf } from '../files/stat.js';
import { isSubcommand, type SubcommandName, SUBCOMMANDS } from '../options/subcommands.js';
import { dieOf } from '../process/die.js';
import { EXIT_SYSTEM, exitCodeOfError } from '../result/exit-codes.js';
import { Answered, reasonOf, UsageError } from '../text/errors.js';
import { didYouMean } from '../text/suggest.js';
import { LANGUAGE_HELP } from './language-help.js';
import { run } from './run.js';
import { printError, flush, outputFault, print } from './common/terminal.js';
import type { Exit, Subcommand } from './common/subcommand.js';

const LOADERS: Record<SubcommandName, () => Promise<Subcommand>> = {
  cases: async () => (await import('./cases.js')).cases,
  check: async () => (await import('./check.js')).check,
  exec: async () => (await import('./exec.js')).exec,
  explain: async () => (await import('./explain.js')).explain,
  help: () => Promise.resolve(help),
  init: async () => (await import('./init/init.js')).init,
  merge: async () => (await import('./merge.js')).merge,
  record: async () => (await import('./record/record.js')).record,
};
/** A file or folder of such a name runs as a suite, as it did before these were subcommands. */
const SUITE_WINS_OVER = ['help', 'init'];

export async function runCli(args: readonly string[]): Promise<void> {
  const exit = await exitOf(args);
  await flush();
  const fault = outputFault();
  if (fault) printError(`cannot write to standard output: ${reasonOf(fault)}`);
  await flush();
  if (typeof exit === 'number') process.exitCode = exit || (fault ? EXIT_SYSTEM : 0);
  else dieOf(exit);
}

async function exitOf(args: readonly string[]): Promise<Exit> {
  try {
    const [first = ''] = args;
    const isSuite = SUITE_WINS_OVER.includes(first) && startsWithFile(args);
    if (!isSuite && isSubcommand(first)) return await (await LOADERS[first]())(args.slice(1));
    const exit = await run(args);
    if (exit !== 0) suggestSubcommand(args);
    return exit;
  } catch (error) {
    if (error instanceof Answered) return 0;
    printError(reasonOf(error));
    return exitCodeOfError(error);
  }
}

function startsWithFile([first = '', ...rest]: readonly string[]): boolean {
  const words = rest.flatMap((word) => (word.startsWith('--cd=') ? ['--cd', word.slice(5)] : word));
  const folder = words.findLast((_, index) => words[index - 1] === '--cd') ?? '.';
  return statOf(path.resolve(folder, first)) !== undefined;
}

/** A mistyped subcommand is taken for a suite, and has just failed as a missing one. */
function suggestSubcommand(args: readonly string[]): void {
  const [first = ''] = args;
  if (first.startsWith('-') && args.includes('cases') && args.includes('--')) {
    return printError('a subcommand comes first, as in: tesh cases [options] GLOB -- CMD');
  }
  if (!/^[a-z]{4,}$/.test(first) || startsWithFile(args)) return;
  const near = didYouMean(first, [...SUBCOMMANDS, '--ctest']);
  if (near) printError(`there is no suite or subcommand "${first}"${near}`);
}

async function help([name = 'help']: readonly string[]): Promise<Exit> {
  if (['help', 'run', '-h', '--help'].includes(name)) return run(['--help']);
  if (isSubcommand(name)) return (await LOADERS[name]())(['--help']);
  if (name === 'language') {
    print(LANGUAGE_HELP);
    return 0;
  }
  const topics = ['language', ...SUBCOMMANDS];
  const advice = didYouMean(name, topics) || `; the topics are ${topics.join(', ')}`;
  throw new UsageError(`there is no help on "${name}"${advice}`);
}
