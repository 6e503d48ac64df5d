// What earlier durations say of an entry.
import type { Entry } from './entry.js';

type Timings = ReadonlyMap<string, number> | undefined;

/** An entry with no timing yet is taken to be of the average length. */
export function durationEstimator(
  entries: readonly Entry[],
  timings: Timings,
): (entry: Entry) => number {
  const known = entries.flatMap(({ name }) => timings?.get(name) ?? []);
  const average = known.reduce((sum, ms) => sum + ms, 0) / Math.max(1, known.length);
  return ({ name }) => 1 + (timings?.get(name) ?? average);
}

export function longestFirst(entries: readonly Entry[], timings: Timings): Entry[] {
  const weightOf = durationEstimator(entries, timings);
  return entries.toSorted((a, b) => weightOf(b) - weightOf(a));
}
