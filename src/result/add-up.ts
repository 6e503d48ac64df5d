// Whether stored results add up: none missing, and none counted twice.
import { shorten } from '../text/visible.js';
import { groupBy } from './group-by.js';
import type { StoredResult } from './read-result.js';
import type { RunResult, SuiteResult } from './result.js';
import { isRealFile, suiteName } from './totals.js';

/** "Re-run failed jobs" leaves the artifacts of the attempt before. */
export function newestAttempts(stored: readonly StoredResult[]): StoredResult[] {
  const attemptOf = ({ result }: StoredResult): number => result.runAttempt ?? 1;
  const jobs = groupBy(stored, ({ result }, index) => jobOf(result) ?? index);
  const outdated = [...jobs.values()].flatMap((runs) => {
    // Two of one attempt are two jobs, and which of them ran again cannot be told.
    if (new Set(runs.map(attemptOf)).size < runs.length) return [];
    return runs.toSorted((a, b) => attemptOf(b) - attemptOf(a)).slice(1);
  });
  return stored.filter((each) => !outdated.includes(each));
}

export function problemsOf(stored: readonly StoredResult[]): string[] {
  return [...shardProblems(stored), ...repeats(stored).slice(0, 1)];
}

export function missingShards(stored: readonly StoredResult[]): number[] {
  const shards = stored.flatMap(({ result }) => result.shard ?? []);
  const present = new Set(shards.map(({ index }) => index));
  const all = Array.from({ length: shards[0]?.count ?? 0 }, (_, index) => index + 1);
  return all.filter((index) => !present.has(index));
}

/** What only a second run of the same job would give again, if there is such a thing. */
function jobOf({ shard, suites, runId, job }: RunResult): string | undefined {
  if (shard) return `${shard.index}/${shard.count}`;
  const isKnown = job !== undefined || (suites.length > 0 && suites.every(showsItsSettings));
  return isKnown && runId === undefined ? [job, ...suites.map(identityOf)].join('\n') : undefined;
}

function shardProblems(stored: readonly StoredResult[]): string[] {
  const shards = stored.flatMap(({ name, result: { shard } }) => (shard ? { name, ...shard } : []));
  const [first] = shards;
  if (first === undefined) return [];
  const other = shards.find(({ count, plan }) => count !== first.count || plan !== first.plan);
  if (other) {
    return [
      `${first.name} and ${other.name} shared the suites out differently, or ran them differently; give every shard the same suites, command, rules, options, count and timings`,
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
function repeats(stored: readonly StoredResult[]): string[] {
  const problems = [];
  const owners = new Map<string, StoredResult>();
  for (const each of stored) {
    for (const [key, what] of partsOf(each.result)) {
      const owner = owners.get(key) ?? each;
      if (owner !== each && !(owner.result.shard && each.result.shard)) {
        problems.push(`${what} is repeated, in ${owner.name} and ${each.name}`);
      }
      owners.set(key, each);
    }
  }
  return problems;
}

function partsOf({ runId, suites, job }: RunResult): [key: string, what: string][] {
  const what = (suite?: SuiteResult): string =>
    suite ? `the suite ${suiteName(suite)}` : 'an unfinished run';
  // A build tool's tests may differ in their environments alone, which no result shows.
  if (runId !== undefined) return [[runId, what(suites[0])]];
  return suites
    .filter(({ file }) => file !== '(stdin)')
    .map((suite) => [
      [job, identityOf(suite), showsItsSettings(suite) || suite.startedAt].join('\n'),
      what(suite),
    ]);
}

function identityOf({ file, name, reproduce }: SuiteResult): string {
  return JSON.stringify([file, name, reproduce]);
}

function showsItsSettings({ file, reproduce }: SuiteResult): boolean {
  return isRealFile(file) && !reproduce.includes('***');
}
