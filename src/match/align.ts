// Finds where two sides differ, a window at a time: `diff` is quadratic in the differences.
import { diffArrays } from 'diff/lib/diff/array.js';
import type { ExpectedLine } from './clean.js';
import type { Mismatch } from './compare.js';

/** A range of each side; the ends are excluded. */
export interface Span {
  readonly expectedStart: number;
  readonly expectedEnd: number;
  readonly obtainedStart: number;
  readonly obtainedEnd: number;
}

const WINDOW_LINES = 400;
// Tried first where changes are many: the cost of a line grows with the window.
const SMALL_WINDOW_LINES = 32;
// Each search beyond the window may read a whole side.
const MAX_FAR_SEARCHES = 8;

/** The parts of `span` that differ, in order. An ellipsis in it matches nothing. */
export function* gapsWithin(
  mismatch: Mismatch,
  span: Span,
  hasManyChanges = false,
): Generator<Span> {
  const { obtained, matches } = mismatch;
  const { lines } = mismatch.expected;
  let { expectedStart, expectedEnd, obtainedStart, obtainedEnd } = span;
  const bothRemain = (): boolean => expectedStart < expectedEnd && obtainedStart < obtainedEnd;
  const skipCommonStart = (): void => {
    while (bothRemain() && matches(lines[expectedStart], obtained[obtainedStart])) {
      expectedStart++;
      obtainedStart++;
    }
  };

  skipCommonStart();
  while (bothRemain() && matches(lines[expectedEnd - 1], obtained[obtainedEnd - 1])) {
    expectedEnd--;
    obtainedEnd--;
  }
  for (let farSearches = 0; bothRemain(); skipCommonStart()) {
    const rest = { expectedStart, expectedEnd, obtainedStart, obtainedEnd };
    const window = windowOf(rest, WINDOW_LINES);
    let gaps = hasManyChanges ? closedGaps(mismatch, rest, SMALL_WINDOW_LINES) : [];
    if (gaps.length === 0) gaps = closedGaps(mismatch, rest, WINDOW_LINES);
    if (gaps.length === 0) {
      gaps = [(farSearches++ < MAX_FAR_SEARCHES && gapToFarLine(mismatch, rest)) || window];
    }
    for (const gap of gaps) {
      yield gap;
      ({ expectedEnd: expectedStart, obtainedEnd: obtainedStart } = gap);
    }
  }
  if (expectedStart < expectedEnd || obtainedStart < obtainedEnd) {
    yield { expectedStart, expectedEnd, obtainedStart, obtainedEnd };
  }
}

function windowOf(rest: Span, size: number): Span {
  return {
    ...rest,
    expectedEnd: Math.min(rest.expectedEnd, rest.expectedStart + size),
    obtainedEnd: Math.min(rest.obtainedEnd, rest.obtainedStart + size),
  };
}

/** The gaps that a common line follows within a window; none if less than half is common. */
function closedGaps({ expected, obtained, matches }: Mismatch, rest: Span, size: number): Span[] {
  const window = windowOf(rest, size);
  const left = expected.lines.slice(window.expectedStart, window.expectedEnd);
  const right = obtained.slice(window.obtainedStart, window.obtainedEnd);
  const present = new Set<ExpectedLine>(right);
  if (left.every((line) => typeof line === 'string' && !present.has(line))) return [];

  const changes = diffArrays<ExpectedLine>(left, right, {
    comparator: (a, b) => matches(a, b as string),
    maxEditLength: size,
  });
  const gaps: Span[] = [];
  let gap = { ...window, expectedEnd: window.expectedStart, obtainedEnd: window.obtainedStart };
  for (const { added, removed, count } of changes ?? []) {
    if (added) gap.obtainedEnd += count;
    else if (removed) gap.expectedEnd += count;
    else {
      gaps.push(gap);
      const [expectedStart, obtainedStart] = [gap.expectedEnd + count, gap.obtainedEnd + count];
      gap = {
        expectedStart,
        expectedEnd: expectedStart,
        obtainedStart,
        obtainedEnd: obtainedStart,
      };
    }
  }
  return gaps;
}

/** A long insertion or removal: one side's next line is further down the other. */
function gapToFarLine({ expected: { lines }, obtained }: Mismatch, rest: Span): Span | undefined {
  const { expectedStart, obtainedStart } = rest;
  const inObtained = obtained.indexOf(lines[expectedStart] as string, obtainedStart);
  if (inObtained > obtainedStart && inObtained < rest.obtainedEnd) {
    return { ...rest, expectedEnd: expectedStart, obtainedEnd: inObtained };
  }
  const inExpected = lines.indexOf(obtained[obtainedStart] ?? '', expectedStart);
  if (inExpected > expectedStart && inExpected < rest.expectedEnd) {
    return { ...rest, expectedEnd: inExpected, obtainedEnd: obtainedStart };
  }
  return undefined;
}
