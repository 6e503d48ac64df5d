// The files that a run is given to read, which no report may replace.
import path from 'node:path';
import { filesOf } from '../files/glob.js';
import { statOf } from '../files/stat.js';
import type { ReportFlags } from './flags.js';
import { checkReportFiles, REPORT_KINDS } from './report-guard.js';
import type { RunOptions } from './run-options.js';

/** Throws a UsageError, before anything has run. */
export function checkReportsOfRun(
  flags: ReportFlags,
  { suites = [], cases, cwd = '.' }: RunOptions,
): Promise<void> {
  return checkReportFiles(flags, async () => {
    if (!cases) return suites.map((suite) => path.resolve(cwd, suite));
    const found = await Promise.all(
      cases.globs.map((glob) => filesOf(glob, '*.in', path.resolve(cwd)).catch(() => [])),
    );
    const named = cases.globs.map((glob) => path.resolve(cwd, glob));
    const isLikeNamed = (file: string): boolean => named.some((each) => couldShareGlob(each, file));
    return [
      ...found.flat(),
      ...REPORT_KINDS.flatMap((kind) => flags[kind] ?? []).filter(isLikeNamed),
    ];
  });
}

/** Whether one shell glob could have given `first` and then `other`, as in `--json *.json`. */
export function couldShareGlob(other: string, first: string): boolean {
  const [one, two] = [path.parse(path.resolve(first)), path.parse(path.resolve(other))];
  return (
    one.dir === two.dir &&
    one.ext === two.ext &&
    one.base < two.base &&
    statOf(other)?.isFile() === true
  );
}
