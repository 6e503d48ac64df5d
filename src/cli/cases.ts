// `tesh cases GLOB -- CMD...`
import path from 'node:path';
import { statOf } from '../files/stat.js';
import { withConfig } from '../options/config.js';
import { givenFlags, type RunFlags, withRunFlags } from '../options/flags.js';
import { caseCommand } from '../plan/cases/command-line.js';
import { UsageError } from '../text/errors.js';
import { cliCommand } from './common/command.js';
import { runAndReport } from './run-and-report.js';
import type { Exit } from './common/subcommand.js';

export function cases(args: readonly string[]): Promise<Exit> {
  const divider = args.includes('--') ? args.indexOf('--') : args.length;
  const command = cliCommand('tesh cases')
    .usage('[options] GLOB... -- CMD...')
    .description(
      'Runs CMD on each input file, and compares what it prints with its answer, such as the .out file beside it.',
    )
    .argument(
      '<glob...>',
      'input files, such as "tests/*.in", their folder, or an ICPC problem package',
    );
  return runAndReport(['cases', ...args], {
    parse: () => givenFlags(withRunFlags(command).parse(args.slice(0, divider), { from: 'user' })),
    async complete(given) {
      const flags = await withConfig(given, 'cases');
      const line = commandLine(args.slice(divider + 1), flags);
      return { flags, what: { cases: { globs: command.args, command: line, rules: flags.rule } } };
    },
  });
}

function commandLine(words: readonly string[], flags: RunFlags): string {
  if (words.length === 0) {
    throw new UsageError("a command is missing, as in: tesh cases 'tests/*.in' -- ./program");
  }
  const [first = ''] = words;
  // One word that names no file is a whole `$` line, which may hold a pipeline.
  const isLine = words.length === 1 && !statOf(path.resolve(flags.cd ?? '.', first));
  return isLine ? first : caseCommand(words);
}
