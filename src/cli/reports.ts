// What a run and `tesh merge` do with their result: compare it with a base, and write its files.
import type { ReportFlags } from '../options/flags.js';
import { EXIT_SYSTEM } from '../result/exit-codes.js';
import { withOrigin } from '../result/origin.js';
import type { RunResult } from '../result/result.js';
import { withFailOn } from '../triage/fail-on.js';
import { printError } from './common/terminal.js';

const NO_BASELINE = { problem: '--fail-on new needs --baseline FILE' };

/** Gives the function that applies `--baseline` and `--fail-on` to a finished run. */
export async function loadTriage({
  baseline,
  failOn,
}: ReportFlags): Promise<(result: RunResult) => RunResult> {
  if (baseline === undefined && failOn !== 'new') return (result) => withFailOn(result, failOn);
  const { compareWithBase } = await import('../triage/compare.js');
  const { readBaselineFile } = await import('../options/baseline-file.js');
  const base = baseline === undefined ? NO_BASELINE : readBaselineFile(baseline);
  return (result) => withFailOn(compareWithBase(result, base), failOn);
}

/** A run's own result also says where it was made, since its base may come from another folder. */
export async function loadTriageOfRun(
  flags: ReportFlags,
): Promise<(result: RunResult) => RunResult> {
  const triage = await loadTriage(flags);
  if ((flags.json ?? flags.baseline) === undefined) return triage;
  return (result) => triage(withOrigin(result, '.'));
}

export function asksForFiles({ json, junit, html, summary }: ReportFlags): boolean {
  return (json ?? junit ?? html ?? summary) !== undefined;
}

/** Writes the files, and gives the exit code. A file that is lost must not look like a success. */
export async function finishReports(
  result: RunResult,
  flags: ReportFlags,
  earlierProblems: readonly string[] = [],
): Promise<number> {
  const problems = [...earlierProblems];
  if (asksForFiles(flags)) {
    const { writeReportFiles } = await import('../options/report-files.js');
    problems.push(...(await writeReportFiles(result, flags)).problems);
  }
  problems.forEach(printError);
  return result.exitCode || (problems.length > 0 ? EXIT_SYSTEM : 0);
}
