// From a mismatch to the lines that go and the lines that come.
import type { Span } from '../align.js';
import { ELLIPSIS, type ExpectedLine } from '../clean.js';
import type { Mismatch } from '../compare.js';
import { type Group, groupsOf } from '../groups.js';
import { Tally } from '../tally.js';
import type { Pair } from './kept.js';
import { spansBetween } from './pairing.js';
import { type Moved, movedLines, reachOf, successorsOf } from './successors.js';

/** These lines take the place of a range of expected lines, which may be empty. */
export interface Change extends Group {
  readonly lines: readonly (string | typeof ELLIPSIS)[];
}

/** The expected line that is gone, and whose successor cannot be told. */
export interface Lost {
  readonly lost: number;
}

/** A gap with `...` in it. The obtained lines from `start` to `end` are not bound to either end. */
interface OpenGap extends Group {
  readonly groups: readonly Group[];
}

export function changesInOrder(mismatch: Mismatch, pairs: readonly Pair[]): Change[] | Lost {
  const { expected, obtained } = mismatch;
  const changes: Change[] = [];
  const open: OpenGap[] = [];
  const written: number[] = [];
  const replace = (group: Group, start: number, end: number): void => {
    changes.push({ ...group, lines: obtained.slice(start, end) });
    for (let at = start; at < end; at++) written.push(at);
  };

  for (const gap of gapsAround(pairs, mismatch)) {
    const { obtainedStart, obtainedEnd } = gap;
    const groups = groupsOf(expected.lines, { start: gap.expectedStart, end: gap.expectedEnd });
    const [head, tail] = [groups[0], groups.at(-1)] as [Group, Group];
    if (head === tail) {
      replace(head, obtainedStart, obtainedEnd);
      continue;
    }
    const texts = obtained.slice(obtainedStart, obtainedEnd);
    const ahead = reachOf(expectedLinesIn(head, mismatch), (n) => texts[n]);
    const behind = reachOf(expectedLinesIn(tail, mismatch).reverse(), (n) => texts.at(-1 - n));
    const start = Math.min(obtainedEnd, obtainedStart + ahead);
    const end = Math.max(start, obtainedEnd - behind);
    replace(head, obtainedStart, start);
    replace(tail, end, obtainedEnd);
    open.push({ start, end, groups });
  }
  if (open.length === 0) return changes;

  const gone = [...changes, ...open.flatMap(({ groups }) => groups.slice(1, -1))].flatMap(
    indexesOf,
  );
  const moved = movedLines(mismatch, gone, [...written, ...open.flatMap(indexesOf)]);
  for (const gap of open) {
    const within = changesWithin(gap, moved, mismatch);
    if ('lost' in within) return within;
    for (const change of within) changes.push(change);
  }
  return changes;
}

export function changesSorted(mismatch: Mismatch, pairs: readonly Pair[]): Change[] | Lost {
  const { expected, obtained, absorbed = [] } = mismatch;
  const changes = Array.from(gapsAround(pairs, mismatch), (gap) => ({
    start: gap.expectedStart,
    end: gap.expectedEnd,
    lines: obtained.slice(gap.obtainedStart, gap.obtainedEnd),
  }));
  if (absorbed.length === 0) return changes;

  const written = new Tally(changes.flatMap(({ lines }) => lines));
  const gone = changes.flatMap(indexesOf).filter((index) => {
    const line = expected.lines[index];
    return typeof line !== 'string' || !written.take(line);
  });
  const [first] = gone;
  if (first === undefined) return changes;
  const successors = successorsOf(
    gone.map((index) => [expected.lines[index] as ExpectedLine]),
    absorbed,
  );
  if (successors === undefined) return { lost: first };
  const lines = absorbed.filter((_, at) => successors.has(at));
  return [...changes, { start: first, end: first + 1, lines }];
}

/** What is written between the first and the last `...` of a gap. */
function changesWithin(gap: OpenGap, moved: Moved, mismatch: Mismatch): Change[] | Lost {
  const floating = gap.groups.slice(1, -1).filter(({ start, end }) => start < end);
  const texts = mismatch.obtained.slice(gap.start, gap.end);
  const chosen = new Set(indexesOf(gap).filter((at) => moved.places.has(at)));
  const isLost = (index: number): boolean => !moved.lines.has(index);
  const lost = floating.filter((group) => indexesOf(group).some(isLost));
  const successors = successorsOf(
    lost.map((group) => expectedLinesIn(group, mismatch)),
    texts,
  );
  if (successors === undefined) return { lost: lost.flatMap(indexesOf).find(isLost) as number };
  for (const at of successors) chosen.add(gap.start + at);

  // Each run of lines takes the place of one group; those left over bring their own `...`.
  const afterFirst = (gap.groups[0] as Group).end + 1;
  const places = floating.length > 0 ? floating : [{ start: afterFirst, end: afterFirst }];
  const changes = places.map((place) => ({ ...place, lines: [] as (string | typeof ELLIPSIS)[] }));
  let number = -1;
  for (const at of [...chosen].sort((a, b) => a - b)) {
    const isNewRun = !chosen.has(at - 1);
    if (isNewRun && number < changes.length - 1) number++;
    else if (isNewRun) changes[number]?.lines.push(ELLIPSIS);
    changes[number]?.lines.push(mismatch.obtained[at] as string);
  }
  if (floating.length === 0 && chosen.size > 0) changes[0]?.lines.push(ELLIPSIS);
  return changes;
}

function gapsAround(pairs: readonly Pair[], { expected, obtained }: Mismatch): Iterable<Span> {
  return spansBetween(pairs, {
    expectedStart: 0,
    expectedEnd: expected.lines.length,
    obtainedStart: 0,
    obtainedEnd: obtained.length,
  });
}

function expectedLinesIn({ start, end }: Group, { expected }: Mismatch): ExpectedLine[] {
  return expected.lines.slice(start, end);
}

function indexesOf({ start, end }: Group): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
