// Starts entries that depend on others, share a lock or take several jobs.
import { failedTest } from '../../judge/run-problems.js';
import type { Entry } from '../../plan/entry.js';
import type { SuiteResult } from '../../result/result.js';
import { countTests, placeAtLine } from '../../result/totals.js';
import type { RunContext } from '../context.js';
import type { EntryTask } from './run-entry.js';

export type RunOne = (entry: Entry, changes?: Changes) => Promise<SuiteResult>;

/** What its needs change about an entry's run. */
export type Changes = Pick<EntryTask, 'entry' | 'outlast'>;

/** Starts each entry as soon as its needs allow, in the given order where there is a choice. */
export async function runByNeeds(
  entries: readonly Entry[],
  run: RunContext,
  runOne: RunOne,
): Promise<void> {
  const { jobs = 1 } = run.options;
  const waiting = new Set(entries);
  const running = new Map<Entry, Promise<void>>();
  const unended = new Set(entries.map(({ name }) => name));
  const failed = new Set<string>();
  const held = new Set<string>();
  const cleanUps: (() => void | Promise<void>)[] = [];
  let freeJobs = jobs;

  const jobsOf = ({ needs }: Entry): number => Math.min(jobs, needs?.jobs ?? 1);
  const mayStart = (entry: Entry): boolean =>
    jobsOf(entry) <= freeJobs &&
    !entry.needs?.locks?.some((lock) => held.has(lock)) &&
    !entry.needs?.after?.some((name) => unended.has(name));
  const take = async (entry: Entry): Promise<void> => {
    const { locks = [], passed = [], outlasts } = entry.needs ?? {};
    freeJobs -= jobsOf(entry);
    for (const lock of locks) held.add(lock);
    const unmet = passed.filter((name) => failed.has(name));
    const result = await runOne(entry, {
      entry: unmet.length > 0 ? notRun(entry, unmet) : entry,
      outlast: outlasts ? (cleanUp) => cleanUps.push(cleanUp) : undefined,
    });
    if (countTests([result]).failed > 0) failed.add(entry.name);
    unended.delete(entry.name);
    for (const lock of locks) held.delete(lock);
    freeJobs += jobsOf(entry);
    running.delete(entry);
  };

  try {
    while (waiting.size + running.size > 0) {
      for (const entry of waiting) {
        if (freeJobs === 0) break;
        if (!mayStart(entry)) continue;
        waiting.delete(entry);
        running.set(entry, take(entry));
      }
      if (running.size === 0) throw new Error(`${[...unended].join(', ')} wait for each other`);
      await Promise.race(running.values());
    }
  } finally {
    // If one throws, the others must still stop their processes.
    await Promise.allSettled(running.values());
    for (const cleanUp of cleanUps.reverse()) await quietly(cleanUp);
  }
}

/** Its entry's result has been reported already, so there is no place for an error. */
async function quietly(cleanUp: () => void | Promise<void>): Promise<void> {
  try {
    await cleanUp();
  } catch {
    // The other clean-ups must still run.
  }
}

function notRun(entry: Entry, names: readonly string[]): Entry {
  const place = entry.place ?? placeAtLine(entry.file);
  const test = failedTest(entry.name, place, { kind: 'needsFailed', names });
  return { ...entry, atItsTurn: undefined, source: { kind: 'decided', tests: [test] } };
}
