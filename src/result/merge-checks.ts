// Checks that stored results make one whole run: no shard is missing, and nothing counts twice.
import { shorten } from '../text/visible.js';
import { groupBy } from './group-by.js';
import type { StoredResult } from './read-result.js';
import type { RunResult, SuiteResult } from './result.js';
import { isRealFile, suiteName } from './totals.js';

/** After "Re-run failed jobs" the earlier attempt's artifacts remain; only a job's newest counts. */
export function newestAttempts(stored: readonly StoredResult[]): StoredResult[] {
  const attemptOf = ({ result }: StoredResult): number => result.runAttempt ?? 1;
  const jobs = groupBy(stored, ({ result }, index) => jobKey(result) ?? index);
  const outdated = [...jobs.values()].flatMap((runs) => {
    // Two results of one attempt come from two jobs, and we cannot tell which of them ran again.
    if (new Set(runs.map(attemptOf)).size < runs.length) return [];
    return runs.toSorted((a, b) => attemptOf(b) - attemptOf(a)).slice(1);
  });
  return stored.filter((each) => !outdated.includes(each));
}

export function mergeProblems(stored: readonly StoredResult[]): string[] {
  return [...shardProblems(stored), ...repeatedSuites(stored).slice(0, 1)];
}

export function missingShards(stored: readonly StoredResult[]): number[] {
  const shards = stored.flatMap(({ result }) => result.shard ?? []);
  const present = new Set(shards.map(({ index }) => index));
  const all = Array.from({ length: shards[0]?.count ?? 0 }, (_, index) => index + 1);
  return all.filter((index) => !present.has(index));
}

/** Equal for two attempts of one job. Undefined when the result does not show which job made it. */
function jobKey({ shard, suites, runId, job }: RunResult): string | undefined {
  if (shard) return `${shard.index}/${shard.count}`;
  const isKnown = job !== undefined || (suites.length > 0 && suites.every(hasVisibleSettings));
  return isKnown && runId === undefined ? [job, ...suites.map(suiteKey)].join('\n') : undefined;
}

function shardProblems(stored: readonly StoredResult[]): string[] {
  const shards = stored.flatMap(({ name, result: { shard } }) => (shard ? { name, ...shard } : []));
  const [first] = shards;
  if (first === undefined) return [];
  const other = shards.find(({ count, plan }) => count !== first.count || plan !== first.plan);
  if (other) {
    return [
      `${first.name} and ${other.name} shared the suites out differently, or ran them differently; give every shard the same suites, rules, command, options, count and timings`,
    ];
  }
  const missing = missingShards(stored);
  const repeated = [...groupBy(shards, ({ index }) => index)].flatMap(([index, runs]) => {
    const names = runs.map(({ name }) => name);
    return names.length > 1
      ? `shard ${index}/${first.count} is repeated, in ${names.join(' and ')}`
      : [];
  });
  const list = shorten(missing.map((index) => `${index}/${first.count}`).join(', '), 200);
  return [
    ...(missing.length > 0
      ? [missing.length > 1 ? `shards ${list} are missing` : `shard ${list} is missing`]
      : []),
    ...repeated,
  ];
}

/** A suite may run with several settings, but not twice with the same. */
function repeatedSuites(stored: readonly StoredResult[]): string[] {
  const problems = [];
  const owners = new Map<string, StoredResult>();
  for (const each of stored) {
    for (const [key, what] of uniqueParts(each.result)) {
      const owner = owners.get(key) ?? each;
      if (owner !== each && !(owner.result.shard && each.result.shard)) {
        problems.push(`${what} is repeated, in ${owner.name} and ${each.name}`);
      }
      owners.set(key, each);
    }
  }
  return problems;
}

/** What may be in only one of the results, each with a key and with its words for the error. */
function uniqueParts({ runId, suites, job }: RunResult): [key: string, what: string][] {
  const what = (suite?: SuiteResult): string =>
    suite ? `the suite ${suiteName(suite)}` : 'an unfinished run';
  // A build tool's tests may differ in their environments alone, which no result shows.
  if (runId !== undefined) return [[runId, what(suites[0])]];
  return suites
    .filter(({ file }) => file !== '(stdin)')
    .map((suite) => [
      [job, suiteKey(suite), hasVisibleSettings(suite) || suite.startedAt].join('\n'),
      what(suite),
    ]);
}

function suiteKey({ file, name, reproduce }: SuiteResult): string {
  return JSON.stringify([file, name, reproduce]);
}

/** Whether its command line shows all of its settings, none of them redacted. */
function hasVisibleSettings({ file, reproduce }: SuiteResult): boolean {
  return isRealFile(file) && !reproduce.includes('***');
}
