// The runs of expected lines between ellipses, and the places where one fits.
import { ELLIPSIS, type ExpectedLine } from './clean.js';
import { STEP_TESTS } from '../text/work.js';

/** A range of expected lines; `end` is excluded. */
export interface Group {
  readonly start: number;
  readonly end: number;
}

/** An expected item that is a string matches that very string alone. */
export interface Search<Item> {
  readonly expected: readonly Item[];
  readonly obtained: readonly string[];
  readonly matches: (expected: Item | undefined, obtained: string | undefined) => boolean;
}

/** Yields each index at which a group matches, in order, and undefined where the work may pause. */
export type Places = Generator<number | undefined, void, undefined>;

const STEP_LINES = 65_536;

export function groupsOf(
  expected: readonly ExpectedLine[],
  within: Group = { start: 0, end: expected.length },
): Group[] {
  const groups: Group[] = [];
  let { start } = within;
  for (let end = start; end < within.end; end++) {
    if (expected[end] !== ELLIPSIS) continue;
    groups.push({ start, end });
    start = end + 1;
  }
  groups.push({ start, end: within.end });
  return groups;
}

/**
 * Every start, from `first` on, at which each line of the group matches. Its longest literal run
 * gives the candidates, in linear time. At each candidate, the two lines that failed the previous
 * one are tried first, so that repetitive output is not read again and again.
 */
export function* placesOf<Item>(search: Search<Item>, group: Group, first: number): Places {
  const { expected, obtained, matches } = search;
  const length = group.end - group.start;
  const run = longestLiteralRun(expected, group);
  const lead = run.start - group.start;
  const end = obtained.length - (group.end - run.end);
  const fits = (offset: number, at: number): boolean =>
    matches(expected[group.start + offset], obtained[at + offset]);
  let lastMiss = { offset: -1, index: -1 };
  let tests = 0;

  for (const found of occurrences(
    expected.slice(run.start, run.end),
    obtained,
    first + lead,
    end,
  )) {
    if (found === undefined || ++tests % STEP_TESTS === 0) yield;
    if (found === undefined) continue;
    const at = found - lead;
    if (lastMiss.offset >= 0 && !fits(lastMiss.offset, at)) continue;
    if (lastMiss.index >= at && !fits(lastMiss.index - at, at)) continue;
    let offset = 0;
    for (; offset < length; offset++) {
      if (offset === lead) offset += run.end - run.start;
      if (offset === length || !fits(offset, at)) break;
      if (++tests % STEP_TESTS === 0) yield;
    }
    if (offset === length) yield at;
    else lastMiss = { offset, index: at + offset };
  }
}

function longestLiteralRun(expected: readonly unknown[], group: Group): Group {
  let longest = { start: group.start, end: group.start };
  for (let start = group.start, end = start + 1; end <= group.end; end++) {
    if (typeof expected[end - 1] !== 'string') start = end;
    else if (end - start > longest.end - longest.start) longest = { start, end };
  }
  return longest;
}

/** Knuth, Morris and Pratt's search, by lines. An occurrence lies between `first` and `end`. */
function* occurrences(
  run: readonly unknown[],
  obtained: readonly string[],
  first: number,
  end: number,
): Places {
  if (run.length === 0) {
    for (let at = first; at <= end; at++) yield at;
    return;
  }
  const borders = new Int32Array(run.length + 1);
  const extend = (matched: number, line: unknown): number => {
    while (matched > 0 && run[matched] !== line) matched = borders[matched] ?? 0;
    return run[matched] === line ? matched + 1 : 0;
  };
  for (let at = 1; at < run.length; at++) borders[at + 1] = extend(borders[at] ?? 0, run[at]);
  for (let at = first, matched = 0; at < end; at++) {
    matched = extend(matched, obtained[at]);
    if (matched === run.length) yield at + 1 - matched;
    else if (at % STEP_LINES === 0) yield;
  }
}
