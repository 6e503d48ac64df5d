// A run at the command line: its log, its files, and how it ends.
import { chooseReporter, reporterName } from '../options/choose-reporter.js';
import type { RunFlags } from '../options/flags.js';
import { runOptionsOf } from '../options/from-flags.js';
import { catchInterruption } from '../options/interruption.js';
import { modeOf } from '../options/modes.js';
import type { RunOptions } from '../options/run-options.js';
import type { FileRevised, RunEvent } from '../result/events.js';
import type { RunResult } from '../result/result.js';
import { runSuites } from '../run/entries/run-suites.js';
import { Answered, reasonOf, UsageError } from '../text/errors.js';
import { updateRecord } from './failed/record.js';
import { Progress } from './progress.js';
import { asksForFiles, finishReports, loadTriageOfRun } from './reports.js';
import type { ResultsFolder } from './results-folder.js';
import type { Watching } from './watch/watch.js';
import { type Exit, exitBySignal } from './common/subcommand.js';
import { printError, isTerminal, printLines } from './common/terminal.js';

/** How a subcommand learns what to run. */
export interface ArgumentReader {
  /** Looks at the command line alone. */
  parse(): RunFlags;
  /** May read files, and wait for standard input. */
  complete(given: RunFlags): Promise<{ flags: RunFlags; what: RunOptions }>;
}

export async function runAndReport(args: readonly string[], reader: ArgumentReader): Promise<Exit> {
  const { TESH_RESULTS_DIR: folder } = process.env;
  const results = folder
    ? new (await import('./results-folder.js')).ResultsFolder(folder, args)
    : undefined;
  try {
    const given = reader.parse();
    if (!given.list) results?.leaveUnfinished();
    const { flags, what } = await reader.complete(given);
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
  const listeners = { note: printError, warn: printError, onBadTimings: refuse };
  // `onlyFailed` reads those files, since here they also say which suites to look for.
  const all = { ...(await runOptionsOf({ ...flags, failedFrom: undefined }, listeners)), ...what };
  const asked =
    (flags.failed ?? flags.failedFrom)
      ? (await import('./failed/choose-failed.js')).onlyFailed(flags, all)
      : all;
  if (flags.list) return (await import('./list.js')).listTests(asked);
  if (asksForFiles(flags)) {
    await (await import('../options/named-files.js')).checkReportsOfRun(flags, asked);
  }
  // Not earlier: with a handler, a signal could not end a read of standard input that blocks.
  const { signal, received } = catchInterruption();
  const run: Watching['run'] = (options, complete) => runOnce(flags, options, results, complete);
  const options = { ...asked, signal };
  const watcher = flags.watch && (await import('./watch/watch.js'));
  const exitCode = watcher
    ? await watcher.watch({ options, namedSuites: all.suites, paths: flags.watchPath ?? [], run })
    : await run(options);
  const name = received();
  return name ? (modeOf(asked.compat).exitCodes.interrupted ?? exitBySignal(name)) : exitCode;
}

async function runOnce(
  flags: RunFlags,
  options: RunOptions,
  results?: ResultsFolder,
  complete = (result: RunResult): RunResult => result,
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
  const tracksProgress = progress !== undefined;
  const ran = await runSuites({ ...options, update, onEvent, tracksProgress }).finally(() =>
    progress?.stop(),
  );
  recordFailures(ran, options, flags);
  const whole = complete(ran);
  const result = triage(whole);
  printLines(reporter({ type: 'runFinished', result }));
  const exitCode = await finishReports(result, flags, results?.leave(whole));
  if (flags.difftool && !result.interrupted) {
    await (await import('./difftool.js')).showInDifftool(flags.difftool, proposals);
  }
  return exitCode;
}

/** A cache folder that cannot be written matters only to someone who uses `--failed`. */
function recordFailures(result: RunResult, options: RunOptions, { failed }: RunFlags): void {
  try {
    updateRecord(result, options);
  } catch (error) {
    if (failed) printError(`cannot keep the record for --failed: ${reasonOf(error)}`);
  }
}

function refuse(message: string): never {
  throw new UsageError(message);
}
