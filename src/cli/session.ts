// A run at the command line: its log, its files, and how it ends.
import { chooseReporter, reporterName } from '../options/choose-reporter.js';
import type { RunFlags } from '../options/flags.js';
import { runOptionsOf } from '../options/from-flags.js';
import { catchInterruption } from '../options/interruption.js';
import { modeOf } from '../options/modes.js';
import type { RunOptions } from '../options/run-options.js';
import type { FileRevised, RunEvent } from '../result/events.js';
import { runSuites } from '../run/entries/run-suites.js';
import { Answered, UsageError } from '../text/errors.js';
import { Progress } from './progress.js';
import { asksForFiles, finishReports, loadTriageOfRun } from './reports.js';
import type { ResultsFolder } from './results-folder.js';
import { type Exit, exitBySignal } from './common/subcommand.js';
import { complain, isTerminal, printLines } from './common/terminal.js';

export { finishReports };

/** How a subcommand learns what to run. */
export interface Reading {
  /** Looks at the command line alone. */
  parse(): RunFlags;
  /** May read files, and wait for standard input. */
  complete(given: RunFlags): Promise<{ flags: RunFlags; what: RunOptions }>;
}

export async function runAndReport(args: readonly string[], reading: Reading): Promise<Exit> {
  const { TESH_RESULTS_DIR: folder } = process.env;
  const results = folder
    ? new (await import('./results-folder.js')).ResultsFolder(folder, args)
    : undefined;
  try {
    const given = reading.parse();
    results?.leaveUnfinished();
    const { flags, what } = await reading.complete(given);
    return await runUntilDone(flags, what, results);
  } catch (error) {
    if (!(error instanceof Answered)) results?.leaveError(error);
    throw error;
  }
}

async function runUntilDone(
  flags: RunFlags,
  what: RunOptions,
  results?: ResultsFolder,
): Promise<Exit> {
  const listeners = { note: complain, warn: complain, onBadTimings: refuse };
  const asked: RunOptions = { ...(await runOptionsOf(flags, listeners)), ...what };
  if (asksForFiles(flags)) {
    await (await import('../options/named-files.js')).checkReportsOfRun(flags, asked);
  }
  // Until now a signal has simply ended us, even in a read that blocks.
  const { signal, received } = catchInterruption();
  const run = (options: RunOptions): Promise<number> => runOnce(flags, options, results);
  const exitCode = flags.watch
    ? await (await import('./watch/watch.js')).watch({ ...asked, signal }, run)
    : await run({ ...asked, signal });
  const name = received();
  return name ? (modeOf(asked.compat).exitCodes.interrupted ?? exitBySignal(name)) : exitCode;
}

async function runOnce(
  flags: RunFlags,
  options: RunOptions,
  results?: ResultsFolder,
): Promise<number> {
  const reporter = chooseReporter(flags, options, isTerminal(1));
  const progress =
    isTerminal(1) && reporterName(flags, options) === 'pretty' ? new Progress() : undefined;
  const triage = await loadTriageOfRun(flags);
  const proposals: FileRevised[] = [];
  const onEvent = (event: RunEvent): void => {
    options.onEvent?.(event);
    if (event.type === 'runFinished') return;
    if (event.type === 'fileRevised' && !event.written) proposals.push(event);
    if (progress) progress.show(event, reporter(event));
    else printLines(reporter(event));
  };
  const update = options.update ?? (flags.difftool ? 'propose' : undefined);
  const ran = await runSuites({ ...options, update, onEvent }).finally(() => progress?.stop());
  const result = triage(ran);
  printLines(reporter({ type: 'runFinished', result }));
  const exitCode = await finishReports(result, flags, results?.leave(ran));
  if (flags.difftool && !result.interrupted) {
    await (await import('./difftool.js')).showInDifftool(flags.difftool, proposals);
  }
  return exitCode;
}

function refuse(message: string): never {
  throw new UsageError(message);
}
