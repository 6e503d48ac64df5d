// Gives each pattern a line of its own, for `! output sort`.
import { STEP_TESTS, type Work } from '../text/work.js';
import type { PatternLine } from './clean.js';
import { SearchLimit } from './guard.js';
import { indexLines } from './line-index.js';
import type { LineTester } from './line-tester.js';

// With fewer different patterns, trying each on every line costs less than an index.
const INDEXED_FROM = 32;

/** The lines that a pattern may match. Those before `firstFree` are all taken. */
interface Bucket {
  readonly indexes: readonly number[];
  firstFree: number;
}

/** The state of the search, shared by all the patterns that have the same text. */
interface SearchState {
  readonly bucket: Bucket;
  /** No free line before this place in the bucket matches. A taken line never becomes free. */
  nextFree: number;
  /** Where the last search among taken lines stopped. The next one goes on from there. */
  nextTaken: number;
  /** No reassignment of other patterns can free a line for one more of these. */
  isExhausted: boolean;
}

/** A maximum matching: a broad pattern gives up a line that a narrow one needs. */
export function* assign(
  patterns: readonly PatternLine[],
  lines: readonly string[],
  tester: LineTester,
): Work<Map<PatternLine, number>> {
  const taken = new Map<PatternLine, number>();
  const holders = new Map<number, PatternLine>();
  const stateOf = yield* searchStates(patterns, lines);
  const limit = new SearchLimit('sortedPatterns', patterns.length + lines.length);

  function* freeLineFor(pattern: PatternLine): Work<number | undefined> {
    const state = stateOf(pattern);
    const { bucket } = state;
    while (holders.has(bucket.indexes[bucket.firstFree] ?? -1)) bucket.firstFree++;
    state.nextFree = Math.max(state.nextFree, bucket.firstFree);
    for (; state.nextFree < bucket.indexes.length; state.nextFree++) {
      const index = bucket.indexes[state.nextFree] as number;
      if (limit.count(pattern.line) % STEP_TESTS === 0) yield;
      if (!holders.has(index) && tester.match(pattern, lines[index])) return index;
    }
    return undefined;
  }

  /** Breadth first, for a chain of patterns that can each move on, the last one to a free line. */
  function* findLineFor(unassigned: PatternLine): Work<void> {
    const wantedBy = new Map<PatternLine, PatternLine | undefined>();
    const reached = new Set<SearchState>();
    function* endsChain(pattern: PatternLine, wanting?: PatternLine): Work<boolean> {
      wantedBy.set(pattern, wanting);
      reached.add(stateOf(pattern));
      let index = yield* freeLineFor(pattern);
      if (index === undefined) return false;
      for (let mover: PatternLine | undefined = pattern; mover; mover = wantedBy.get(mover)) {
        const released = taken.get(mover);
        taken.set(mover, index as number);
        holders.set(index as number, mover);
        index = released;
      }
      return true;
    }

    if (yield* endsChain(unassigned)) return;
    for (const pattern of wantedBy.keys()) {
      const state = stateOf(pattern);
      const { indexes } = state.bucket;
      for (let left = indexes.length; left > 0; left--) {
        if (limit.count(pattern.line) % STEP_TESTS === 0) yield;
        const index = indexes[state.nextTaken++ % indexes.length] as number;
        const holder = holders.get(index);
        if (!holder || stateOf(holder).isExhausted || reached.has(stateOf(holder))) continue;
        if (tester.match(pattern, lines[index]) && (yield* endsChain(holder, pattern))) return;
      }
    }
    for (const state of reached) state.isExhausted = true;
  }

  for (const pattern of patterns) if (!stateOf(pattern).isExhausted) yield* findLineFor(pattern);
  return taken;
}

function* searchStates(
  patterns: readonly PatternLine[],
  lines: readonly string[],
): Work<(pattern: PatternLine) => SearchState> {
  const different = [...new Map(patterns.map(({ pattern }) => [pattern.source, pattern])).values()];
  const linesFor =
    different.length < INDEXED_FROM ? undefined : yield* indexLines(lines, different);
  const all = [...lines.keys()];
  const buckets = new Map<readonly number[], Bucket>();
  const states = new Map<string, SearchState>();
  for (const pattern of different) {
    const indexes = linesFor?.(pattern) ?? all;
    const bucket = buckets.get(indexes) ?? { indexes, firstFree: 0 };
    buckets.set(indexes, bucket);
    states.set(pattern.source, { bucket, nextFree: 0, nextTaken: 0, isExhausted: false });
  }
  return ({ pattern }) => states.get(pattern.source) as SearchState;
}
