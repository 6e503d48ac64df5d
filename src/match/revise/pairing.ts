// Pairs as many expected lines as it can with obtained lines that they match, in order.
import { gapsWithin, type Span } from '../align.js';
import { ELLIPSIS } from '../clean.js';
import type { Mismatch } from '../compare.js';
import { groupsOf, placesOf } from '../groups.js';
import { likenessTo } from './likeness.js';

/** For each expected line the index of its obtained line, or UNPAIRED. */
export type Partners = Int32Array;
export const UNPAIRED = -1;

// Relative costs: keeping one expected line is worth writing 200 new ones.
const COST = { written: 1, dropped: 200, replaced: 199, reworded: 100 };
const MAX_CELLS = { free: 4_000_000, fixed: 40_000 };
const [PAIR, REPLACE, NEXT_EXPECTED, NEXT_OBTAINED] = [0, 1, 2, 3];

type Splitter = (mismatch: Mismatch, span: Span) => [expected: number, obtained: number][];

export function pairLines(mismatch: Mismatch): Partners {
  const { expected, obtained } = mismatch;
  const partners = new Int32Array(expected.lines.length).fill(UNPAIRED);
  const whole = {
    expectedStart: 0,
    expectedEnd: expected.lines.length,
    obtainedStart: 0,
    obtainedEnd: obtained.length,
  };
  pairWithin(mismatch, whole, partners, [uniqueLines, wholeGroups]);
  return partners;
}

/** The parts of `span` that lie between these pairs. */
export function* spansBetween(
  pairs: Iterable<readonly [expected: number, obtained: number]>,
  span: Span,
): Generator<Span> {
  let { expectedStart, obtainedStart } = span;
  for (const [expectedEnd, obtainedEnd] of pairs) {
    if (expectedStart < expectedEnd || obtainedStart < obtainedEnd) {
      yield { expectedStart, expectedEnd, obtainedStart, obtainedEnd };
    }
    [expectedStart, obtainedStart] = [expectedEnd + 1, obtainedEnd + 1];
  }
  if (expectedStart < span.expectedEnd || obtainedStart < span.obtainedEnd) {
    yield { ...span, expectedStart, obtainedStart };
  }
}

/** The best pairing takes quadratic time, so a large span is first cut at certain pairs. */
function pairWithin(mismatch: Mismatch, whole: Span, partners: Partners, cuts: Splitter[]): void {
  const span = withoutCommonEnds(mismatch, whole, partners);
  const lines = mismatch.expected.lines.slice(span.expectedStart, span.expectedEnd);
  const cells = lines.length * (span.obtainedEnd - span.obtainedStart);
  if (cells === 0 || lines.every((line) => line === ELLIPSIS)) return;
  const [cut, ...rest] = cuts;
  if (cells <= (lines.includes(ELLIPSIS) ? MAX_CELLS.free : MAX_CELLS.fixed)) {
    pairCheapest(mismatch, span, partners);
  } else if (cut) {
    const pairs = cut(mismatch, span);
    for (const [expected, obtained] of pairs) partners[expected] = obtained;
    for (const part of spansBetween(pairs, span)) pairWithin(mismatch, part, partners, rest);
  } else {
    pairByWindows(mismatch, span, partners);
  }
}

function withoutCommonEnds(mismatch: Mismatch, span: Span, partners: Partners): Span {
  const { expected, obtained, matches } = mismatch;
  let { expectedStart, expectedEnd, obtainedStart, obtainedEnd } = span;
  const fit = (line: number, text: number): boolean =>
    expectedStart < expectedEnd &&
    obtainedStart < obtainedEnd &&
    matches(expected.lines[line], obtained[text]);
  while (fit(expectedStart, obtainedStart)) partners[expectedStart++] = obtainedStart++;
  while (fit(expectedEnd - 1, obtainedEnd - 1)) partners[--expectedEnd] = --obtainedEnd;
  return { expectedStart, expectedEnd, obtainedStart, obtainedEnd };
}

/** The cheapest way from the start of both sides to their end. `...` takes lines for nothing. */
function pairCheapest(mismatch: Mismatch, span: Span, partners: Partners): void {
  const lines = mismatch.expected.lines.slice(span.expectedStart, span.expectedEnd);
  const texts = mismatch.obtained.slice(span.obtainedStart, span.obtainedEnd);
  const width = texts.length;
  const moves = new Uint8Array(lines.length * width);
  let below = Int32Array.from({ length: width + 1 }, (_, at) => (width - at) * COST.written);
  let row = new Int32Array(width + 1);

  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index];
    const isFree = line === ELLIPSIS;
    const isLike = likenessTo(line);
    const [dropped, written] = isFree ? [0, 0] : [COST.dropped, COST.written];
    row[width] = (below[width] as number) + dropped;
    for (let at = width - 1; at >= 0; at--) {
      const text = texts[at] as string;
      const isPair = mismatch.matches(line, text);
      const own = isFree ? Infinity : isPair ? 0 : isLike(text) ? COST.reworded : COST.replaced;
      const both = (below[at + 1] as number) + own;
      const down = (below[at] as number) + dropped;
      const cost = Math.min(both, down, (row[at + 1] as number) + written);
      row[at] = cost;
      moves[index * width + at] =
        cost === both ? (isPair ? PAIR : REPLACE) : cost === down ? NEXT_EXPECTED : NEXT_OBTAINED;
    }
    [below, row] = [row, below];
  }
  for (let index = 0, at = 0; index < lines.length && at < width;) {
    const move = moves[index * width + at];
    if (move === PAIR) partners[span.expectedStart + index] = span.obtainedStart + at;
    if (move !== NEXT_OBTAINED) index++;
    if (move !== NEXT_EXPECTED) at++;
  }
}

function pairByWindows(mismatch: Mismatch, span: Span, partners: Partners): void {
  let { expectedStart: index, obtainedStart: at } = span;
  for (const gap of gapsWithin(mismatch, span, true)) {
    while (index < gap.expectedStart) partners[index++] = at++;
    ({ expectedEnd: index, obtainedEnd: at } = gap);
  }
  while (index < span.expectedEnd) partners[index++] = at++;
}

/** The longest chain of lines that each side has once, as in a patience diff. */
function uniqueLines({ expected, obtained }: Mismatch, span: Span): [number, number][] {
  const once = <Line>(side: readonly Line[], start: number, end: number): Map<Line, number> => {
    const places = new Map<Line, number>();
    for (let at = start; at < end; at++) {
      places.set(side[at] as Line, places.has(side[at] as Line) ? UNPAIRED : at);
    }
    return places;
  };
  const texts: Map<unknown, number> = once(obtained, span.obtainedStart, span.obtainedEnd);
  interface Link {
    readonly pair: [number, number];
    readonly earlier: Link | undefined;
  }
  // For each length, the chain that ends earliest.
  const chains: Link[] = [];
  for (const [line, index] of once(expected.lines, span.expectedStart, span.expectedEnd)) {
    const at = texts.get(line) ?? UNPAIRED;
    if (index === UNPAIRED || at === UNPAIRED) continue;
    let low = 0;
    for (let high = chains.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((chains[middle] as Link).pair[1] < at) low = middle + 1;
      else high = middle;
    }
    chains[low] = { pair: [index, at], earlier: chains[low - 1] };
  }
  const pairs = [];
  for (let link = chains.at(-1); link; link = link.earlier) pairs.push(link.pair);
  return pairs.reverse();
}

/** The groups between ellipses that still fit whole, each at its first place. */
function wholeGroups({ expected, obtained, matches }: Mismatch, span: Span): [number, number][] {
  const texts = obtained.slice(span.obtainedStart, span.obtainedEnd);
  const search = { expected: expected.lines, obtained: texts, matches };
  const groups = groupsOf(expected.lines, { start: span.expectedStart, end: span.expectedEnd });
  const pairs: [number, number][] = [];
  let from = 0;
  // A group that fits nowhere costs a reading of all the rest.
  let linesLeft = MAX_CELLS.free + texts.length;
  for (const group of groups.slice(1, -1)) {
    let place: number | undefined;
    for (place of placesOf(search, group, from)) if (place !== undefined) break;
    if (place === undefined) {
      if ((linesLeft -= texts.length - from) < 0) break;
      continue;
    }
    from = place;
    for (let index = group.start; index < group.end; index++) {
      pairs.push([index, span.obtainedStart + from++]);
    }
  }
  return pairs;
}
