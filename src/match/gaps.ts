// The ranges in which a failed comparison differs. Lines between two `...` that match nowhere are
// shown against the part of the output that is most like them.
import { commonPrefixLength } from '../text/excerpt.js';
import { gapsWithin, type Span } from './align.js';
import type { Mismatch } from './compare.js';
import { type Group, groupsOf, placesOf } from './groups.js';
import { isOptional } from './optional-lines.js';

// A bound on the search for the likeliest place of a group that fits nowhere.
const MAX_TRIALS = 2_000_000;

/** Never empty: a mismatch always shows something. */
export function* gapsOf(mismatch: Mismatch): Generator<Span> {
  let isEmpty = true;
  for (const span of placeGroups(mismatch)) {
    for (const gap of gapsWithin(mismatch, span)) {
      for (const part of withoutOptional(mismatch, gap)) {
        isEmpty = false;
        yield part;
      }
    }
  }
  // Every line fits, but not with the same captured values.
  if (isEmpty) {
    yield spanOf({ start: 0, end: mismatch.expected.lines.length }, 0, mismatch.obtained.length);
  }
}

/** Splits a gap at its optional lines, which are no difference whether they were printed or not. */
function* withoutOptional({ expected, obtained, tester }: Mismatch, gap: Span): Generator<Span> {
  let { expectedStart, obtainedStart } = gap;
  for (let index = expectedStart; index <= gap.expectedEnd; index++) {
    const isEnd = index === gap.expectedEnd;
    if (!isEnd && !isOptional(expected.lines[index])) continue;
    let at = isEnd ? gap.obtainedEnd : obtainedStart;
    while (at < gap.obtainedEnd && !tester.match(expected.lines[index], obtained[at])) at++;
    const wasPrinted = at < gap.obtainedEnd;
    // Beside an absent line, each wrong line goes with the expected line in its place.
    const obtainedEnd =
      isEnd || wasPrinted ? at : Math.min(at, obtainedStart + index - expectedStart);
    if (expectedStart < index || obtainedStart < obtainedEnd) {
      yield { expectedStart, expectedEnd: index, obtainedStart, obtainedEnd };
    }
    [expectedStart, obtainedStart] = [index + 1, obtainedEnd + Number(wasPrinted)];
  }
}

function* placeGroups(mismatch: Mismatch): Generator<Span> {
  const total = mismatch.obtained.length;
  const groups = groupsOf(mismatch.expected.lines);
  let from = 0;
  for (const [number, group] of groups.entries()) {
    const length = group.end - group.start;
    const [isFirst, isLast] = [number === 0, number === groups.length - 1];
    let start = isFirst ? 0 : Math.max(from, total - length);
    let limit = total;
    if (!isLast) {
      // Leave the next group its place, if it has one.
      const own = isFirst
        ? fitsAtTop(mismatch, group)
          ? 0
          : undefined
        : fitOf(mismatch, group, from);
      const next = own === undefined ? fitOf(mismatch, groups[number + 1], from) : undefined;
      limit = next ?? total;
      if (!isFirst) start = own ?? likeliestStart(mismatch, group, from, limit);
    }
    from = isLast ? total : Math.min(limit, start + length);
    yield spanOf(group, start, from);
  }
}

function spanOf({ start, end }: Group, obtainedStart: number, obtainedEnd: number): Span {
  return { expectedStart: start, expectedEnd: end, obtainedStart, obtainedEnd };
}

/** The first start, from `first` on, at which every line of the group matches. */
function fitOf(
  { expected, obtained, matches }: Mismatch,
  group: Group | undefined,
  first: number,
): number | undefined {
  if (!group || group.start === group.end) return undefined;
  for (const at of placesOf({ expected: expected.lines, obtained, matches }, group, first)) {
    if (at !== undefined) return at;
  }
  return undefined;
}

function fitsAtTop({ expected, obtained, matches }: Mismatch, { end }: Group): boolean {
  return expected.lines.slice(0, end).every((line, at) => matches(line, obtained[at]));
}

/** Where the most lines match; among equals, where the first line begins most alike. */
function likeliestStart(
  { expected, obtained, matches }: Mismatch,
  group: Group,
  from: number,
  limit: number,
): number {
  const lines = expected.lines.slice(group.start, group.end);
  const [first = ''] = lines;
  const opening = typeof first === 'object' ? first.pattern.source : String(first);
  const last = Math.min(limit - 1, from + MAX_TRIALS / Math.max(1, lines.length));
  let best = { at: from, score: 0 };
  for (let at = from; at <= last; at++) {
    const matched = lines.filter((line, offset) => matches(line, obtained[at + offset])).length;
    const score = matched + commonPrefixLength(opening, obtained[at] ?? '') / (opening.length + 1);
    if (score > best.score) best = { at, score };
  }
  return best.at;
}
