// `tesh [options] [SUITE | FOLDER | GLOB]...`
import { withConfig } from '../options/config.js';
import type { RunFlags } from '../options/flags.js';
import { modeOf } from '../options/modes.js';
import type { RunOptions } from '../options/run-options.js';
import { UsageError } from '../text/errors.js';
import { runAndReport } from './run-and-report.js';
import { parseArguments } from './run-arguments.js';
import type { Exit } from './common/subcommand.js';
import { printError, isTerminal, kindOfInput, readStandardInput } from './common/terminal.js';

export function run(args: readonly string[]): Promise<Exit> {
  let suites = args;
  return runAndReport(args, {
    parse() {
      const parsed = parseArguments(args);
      suites = parsed.suites;
      return parsed.flags;
    },
    async complete(given) {
      // In `tesh <a.tesh` the suite is named too, and wins over a --ctest in .teshrc.
      const input =
        suites.length > 0 || given.ctest || isOnFiles(given) ? undefined : kindOfInput();
      const isNamed = suites.length > 0 || input === 'file';
      const flags = await withConfig(given, isNamed ? 'suites' : undefined);
      // Many a CI job inherits a pipe that never ends, so we cannot check whether it holds a suite.
      if (input === 'pipe' && flags.ctest !== undefined) {
        printError('.teshrc gives --ctest, so standard input is not read; "tesh -" reads it');
      }
      return { flags, what: await whatToRun(suites, flags) };
    },
  });
}

async function whatToRun(suites: readonly string[], flags: RunFlags): Promise<RunOptions> {
  const { compat, ctest } = flags;
  if (ctest !== undefined) return {};
  const isPiped =
    suites.length === 0
      ? !isOnFiles(flags) && !isTerminal(0)
      : suites.length === 1 && suites[0] === '-';
  if (!isPiped) return { suites };
  if (isOnFiles(flags)) {
    const flag = flags.watch ? '--watch' : '--failed';
    throw new UsageError(`${flag} needs suite files; this suite comes from standard input`);
  }
  const source = await readStandardInput();
  if (source.length === 0 && suites.length === 0 && flags.list) return { suites };
  if (source.length === 0 && !modeOf(compat || undefined).dialect.acceptIdleChecks) {
    throw new UsageError(
      'no suite found: standard input is empty; "tesh ." runs the suites in this folder',
    );
  }
  return { source };
}

/** These flags make sense only for suites that can be found again. */
function isOnFiles({ watch, failed, failedFrom }: RunFlags): boolean {
  return (watch ?? failed ?? failedFrom) !== undefined;
}
