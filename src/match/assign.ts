// Gives each pattern a line of its own, for `! output sort`.
import { wholeWordsOf, wordsOf } from '../text/pattern.js';
import type { PatternLine } from './clean.js';
import type { LineTester } from './line-tester.js';
import { STEP_TESTS, type Work } from '../text/work.js';

// With fewer patterns, trying each on every line costs less than an index.
const INDEXED_FROM = 32;

/** The lines that a pattern may match. Those before `firstFree` are all taken. */
interface Bucket {
  readonly indexes: number[];
  firstFree: number;
}

/** The state of the search, shared by all the patterns that have the same text. */
interface SamePatterns {
  readonly bucket: Bucket;
  /** No free line before this place in the bucket matches. A taken line never becomes free. */
  next: number;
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
  const stateOf = indexLines(lines, patterns);
  let tests = 0;

  function* freeLineFor(pattern: PatternLine): Work<number | undefined> {
    const state = stateOf(pattern);
    const { bucket } = state;
    while (holders.has(bucket.indexes[bucket.firstFree] ?? -1)) bucket.firstFree++;
    state.next = Math.max(state.next, bucket.firstFree);
    for (; state.next < bucket.indexes.length; state.next++) {
      const index = bucket.indexes[state.next] as number;
      if (++tests % STEP_TESTS === 0) yield;
      if (!holders.has(index) && tester.match(pattern, lines[index])) return index;
    }
    return undefined;
  }

  function* findLineFor(unassigned: PatternLine): Work<void> {
    // Breadth first: each pattern reached maps to the one that wants its line.
    const wantedBy = new Map<PatternLine, PatternLine | undefined>([[unassigned, undefined]]);
    const reached = new Set([stateOf(unassigned)]);
    for (const pattern of wantedBy.keys()) {
      let index = yield* freeLineFor(pattern);
      if (index !== undefined) {
        for (let mover: PatternLine | undefined = pattern; mover; mover = wantedBy.get(mover)) {
          const released = taken.get(mover);
          taken.set(mover, index as number);
          holders.set(index as number, mover);
          index = released;
        }
        return;
      }
      for (const held of stateOf(pattern).bucket.indexes) {
        if (++tests % STEP_TESTS === 0) yield;
        const holder = holders.get(held);
        const state = holder && stateOf(holder);
        if (!state || state.isExhausted || reached.has(state)) continue;
        if (!tester.match(pattern, lines[held])) continue;
        reached.add(state);
        wantedBy.set(holder, pattern);
      }
    }
    for (const state of reached) state.isExhausted = true;
  }

  for (const pattern of patterns) if (!stateOf(pattern).isExhausted) yield* findLineFor(pattern);
  return taken;
}

/** With many patterns, each is tried only on the lines that hold the rarest of its words. */
function indexLines(
  lines: readonly string[],
  patterns: readonly PatternLine[],
): (pattern: PatternLine) => SamePatterns {
  const states = new Map<string, SamePatterns>();
  const all: Bucket = { indexes: [...lines.keys()], firstFree: 0 };
  const byWord = new Map<string, Bucket>();
  if (patterns.length >= INDEXED_FROM) {
    for (const { pattern } of patterns) {
      for (const word of wholeWordsOf(pattern)) byWord.set(word, { indexes: [], firstFree: 0 });
    }
    for (const [at, line] of lines.entries()) {
      for (const word of wordsOf(line)) byWord.get(word)?.indexes.push(at);
    }
  }
  const bucketFor = ({ pattern }: PatternLine): Bucket =>
    wholeWordsOf(pattern)
      .map((word) => byWord.get(word) ?? all)
      .reduce((least, each) => (each.indexes.length < least.indexes.length ? each : least), all);

  return (line) => {
    let state = states.get(line.pattern.source);
    if (!state) {
      states.set(
        line.pattern.source,
        (state = { bucket: bucketFor(line), next: 0, isExhausted: false }),
      );
    }
    return state;
  };
}
