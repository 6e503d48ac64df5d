// Joins stored results, so that shards look like one run.
import { compareNumbered, comparePaths } from '../files/paths.js';
import { visible } from '../text/visible.js';
import { missingShards, newestAttempts, mergeProblems } from './merge-checks.js';
import { groupBy } from './group-by.js';
import { fromTop, originOf } from './origin.js';
import type { StoredResult } from './read-result.js';
import { RESULT_VERSION, type RunResult, type SuiteResult } from './result.js';
import { scoreOf } from './score.js';
import { countTests, exitCodeOf, isRealFile, NOTHING_RAN, skipWarnings } from './totals.js';

const WHY_MISSING =
  "a missing shard did not run, or could not upload its result, though its job may be green; that job's log has the cause";

/**
 * A string among the inputs says why a file could not be read. It becomes an error of the merged
 * result, as does a missing or repeated shard. The merged paths start from the top of the
 * repository, unless every result was made in the folder `here`.
 */
export function mergeResults(inputs: readonly (StoredResult | string)[], here?: string): RunResult {
  const read = inputs.filter((input) => typeof input !== 'string');
  const isHere = ({ result }: StoredResult): boolean =>
    here !== undefined && result.directory === originOf(result, here).directory;
  const [madeHere] = read.every(isHere) ? read : [];
  const all = madeHere ? read : read.map((each) => ({ ...each, result: fromTop(each.result) }));
  const stored = newestAttempts(all);
  const results = stored.map(({ result }) => result);
  const problems = [
    ...inputs.filter((input) => typeof input === 'string'),
    ...mergeProblems(stored),
  ];
  const suites = mergeSuites(results);
  const outcome = {
    exitRule: results.find((result) => result.suites.length > 0)?.exitRule ?? 'first',
    interrupted: results.some(({ interrupted }) => interrupted),
    errors: [...new Set([...problems.map(visible), ...results.flatMap(({ errors }) => errors)])],
    suites,
  };
  const warnings = results.flatMap((result) => result.warnings.filter((w) => w !== NOTHING_RAN));
  const notes = [
    ...all
      .filter((each) => !stored.includes(each))
      .map(({ name }) => `${visible(name)} is left out: a later attempt ran it again`),
    ...(missingShards(stored).length > 0 ? [WHY_MISSING] : []),
    ...new Set(results.flatMap((result) => result.notes ?? [])),
  ];
  return {
    version: RESULT_VERSION,
    startedAt: results.map(({ startedAt }) => startedAt).sort()[0] ?? new Date().toISOString(),
    // Shards run side by side.
    durationMs: results.reduce((longest, { durationMs }) => Math.max(longest, durationMs), 0),
    exitCode:
      exitCodeOf(outcome, results.find(({ interrupted }) => interrupted)?.exitCode || undefined) ||
      (results.find(({ exitCode }) => exitCode !== 0)?.exitCode ?? 0),
    runAttempt:
      results.reduce((last, each) => Math.max(last, each.runAttempt ?? 0), 0) || undefined,
    partial: results.some(({ partial }) => partial) || undefined,
    commits: commonCommits(results),
    baseCommit: results.find(({ baseCommit }) => baseCommit)?.baseCommit,
    failOn: results.some(({ failOn }) => failOn === 'flaky') ? 'flaky' : undefined,
    comparison: results.length === 1 ? results[0]?.comparison : undefined,
    directory: madeHere?.result.directory,
    top: madeHere?.result.top,
    score: scoreOf(outcome),
    warnings: [...new Set(warnings), ...skipWarnings(suites)],
    notes: notes.length > 0 ? notes : undefined,
    ...outcome,
  };
}

/** The commits that were tested by all the results that name any. */
function commonCommits(results: readonly RunResult[]): string[] | undefined {
  const [first, ...others] = results.flatMap(({ commits }) => (commits ? [commits] : []));
  return first?.filter((commit) => others.every((other) => other.includes(commit)));
}

function mergeSuites(results: readonly RunResult[]): SuiteResult[] {
  const sharded = results.flatMap(({ shard, suites }) =>
    shard ? suites.map((suite, index) => ({ suite, position: shard.positions?.[index] })) : [],
  );
  const parts = groupBy(sharded, ({ suite, position }) =>
    JSON.stringify([suite.file, suite.name, position]),
  );
  const all = [
    ...[...parts.values()].map(([first, ...others]) => ({
      suite: joinParts([first.suite, ...others.map(({ suite }) => suite)]),
      position: first.position ?? -1,
    })),
    ...results.flatMap(({ shard, suites }) =>
      shard ? [] : suites.map((suite) => ({ suite, position: -1 })),
    ),
  ];
  // In the order of a single run, since the first failure gives the exit code.
  return all
    .sort((a, b) => a.position - b.position || comparePaths(a.suite.file, b.suite.file))
    .map(({ suite }) => suite);
}

/**
 * One suite that several shards report. Cases were split among them, and are put together again.
 * A fixture ran whole in each, and counts once, with its worst verdict.
 */
function joinParts(parts: readonly [SuiteResult, ...SuiteResult[]]): SuiteResult {
  const [first] = parts;
  if (parts.length === 1) return first;
  const tests = parts.flatMap((part) => part.tests);
  if (isRealFile(first.file) || tests.every((test) => test.case === undefined)) {
    const having = (kind: 'failed' | 'unfinished' | 'flaky'): SuiteResult | undefined =>
      parts.find((part) => countTests([part])[kind] > 0);
    return having('failed') ?? having('unfinished') ?? having('flaky') ?? first;
  }
  const warnings = groupBy(
    parts.flatMap((part) => part.warnings),
    ({ message }) => message,
  );
  return {
    ...first,
    durationMs: parts.reduce((total, { durationMs }) => total + durationMs, 0),
    warnings: [...warnings.values()].map(([warning]) => warning),
    tests: tests.sort((a, b) => compareNumbered(a.case ?? '', b.case ?? '')),
  };
}
