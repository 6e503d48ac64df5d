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

/** What the patterns with the same text share. */
interface Kind {
  readonly bucket: Bucket;
  /** No free line before this place in the bucket matches. A line once taken stays so. */
  next: number;
  /** No exchange can win it another line. */
  isSpent: boolean;
}

/** A maximum matching: a broad pattern gives up a line that a narrow one needs. */
export function* assign(
  patterns: readonly PatternLine[],
  lines: readonly string[],
  tester: LineTester,
): Work<Map<PatternLine, number>> {
  const taken = new Map<PatternLine, number>();
  const holders = new Map<number, PatternLine>();
  const kindOf = kindsOver(lines, patterns);
  let tests = 0;

  function* freeLineFor(pattern: PatternLine): Work<number | undefined> {
    const kind = kindOf(pattern);
    const { bucket } = kind;
    while (holders.has(bucket.indexes[bucket.firstFree] ?? -1)) bucket.firstFree++;
    kind.next = Math.max(kind.next, bucket.firstFree);
    for (; kind.next < bucket.indexes.length; kind.next++) {
      const index = bucket.indexes[kind.next] as number;
      if (++tests % STEP_TESTS === 0) yield;
      if (!holders.has(index) && tester.match(pattern, lines[index])) return index;
    }
    return undefined;
  }

  function* seat(newcomer: PatternLine): Work<void> {
    // Breadth first: each pattern reached maps to the one that wants its line.
    const wantedBy = new Map<PatternLine, PatternLine | undefined>([[newcomer, undefined]]);
    const reached = new Set([kindOf(newcomer)]);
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
      for (const held of kindOf(pattern).bucket.indexes) {
        if (++tests % STEP_TESTS === 0) yield;
        const holder = holders.get(held);
        const kind = holder && kindOf(holder);
        if (!kind || kind.isSpent || reached.has(kind)) continue;
        if (!tester.match(pattern, lines[held])) continue;
        reached.add(kind);
        wantedBy.set(holder, pattern);
      }
    }
    for (const kind of reached) kind.isSpent = true;
  }

  for (const pattern of patterns) if (!kindOf(pattern).isSpent) yield* seat(pattern);
  return taken;
}

/** Where patterns are many, each meets only the lines that hold the rarest of its words. */
function kindsOver(
  lines: readonly string[],
  patterns: readonly PatternLine[],
): (pattern: PatternLine) => Kind {
  const kinds = new Map<string, Kind>();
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
    let kind = kinds.get(line.pattern.source);
    if (!kind) {
      kinds.set(line.pattern.source, (kind = { bucket: bucketFor(line), next: 0, isSpent: false }));
    }
    return kind;
  };
}
