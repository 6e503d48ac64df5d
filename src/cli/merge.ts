// `tesh merge RESULT.json...`
import { statOf } from '../files/stat.js';
import { chooseReporter } from '../options/choose-reporter.js';
import { type ReportFlags, withReportFlags } from '../options/flags.js';
import { couldShareGlob } from '../options/named-files.js';
import { checkReportFiles, refusal } from '../options/report-guard.js';
import { readResult } from '../result/read-result.js';
import type { RunResult } from '../result/result.js';
import { findResults, mergeStoredResults } from '../result/merge-files.js';
import { suiteName } from '../result/totals.js';
import { eventsOf } from '../report/reporter.js';
import { cliCommand } from './common/command.js';
import { finishReports, loadTriage } from './reports.js';
import { isTerminal, printLines } from './common/terminal.js';

export async function merge(args: readonly string[]): Promise<number> {
  const command = cliCommand('tesh merge')
    .description('Joins the results of shards into one, and exits with the code of the whole.')
    .argument('<results...>', 'files written by --json, or folders or globs of them');
  const flags = withReportFlags(command).parse(args, { from: 'user' }).opts<ReportFlags>();
  const triage = await loadTriage(flags);
  const result = triage(
    await mergeStoredResults(command.args, process.cwd(), { keepComparison: true }),
  );
  await checkReportFiles(flags, async () => {
    const found = await Promise.all(command.args.map((each) => findResults(each, process.cwd())));
    return found.flat();
  });
  if (flags.json && isForgottenInput(flags.json, command.args, result)) {
    throw refusal('json', flags.json, 'it looks like one of the results to merge');
  }
  const reporter = chooseReporter(flags, {}, isTerminal(1));
  for (const event of eventsOf(result)) printLines(reporter(event));
  return finishReports(result, flags);
}

/**
 * In `tesh merge --json *.json` the first input becomes the output. An earlier merge may be
 * overwritten, and is told from an input by being no shard and sharing suites with this merge.
 */
function isForgottenInput(file: string, inputs: readonly string[], merged: RunResult): boolean {
  const stored = statOf(file)?.isFile() ? readResult(file) : '';
  if (typeof stored === 'string') return false;
  const { shard, runId, suites } = stored.result;
  const names = new Set(merged.suites.map(suiteName));
  const isOfOthers = suites.length > 0 && !suites.some((suite) => names.has(suiteName(suite)));
  const isNamedAlike = inputs.every((input) => couldShareGlob(input, file));
  return shard !== undefined || runId !== undefined || (isOfOthers && isNamedAlike);
}
