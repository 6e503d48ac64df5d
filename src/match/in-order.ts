// Matches lines in order, where `...` stands for any number of them.
import type { Captures } from '../text/pattern.js';
import { ELLIPSIS, type ExpectedLine } from './clean.js';
import type { LineTester } from './line-tester.js';

/** The expected lines between two ellipses; `end` is excluded. */
export interface Group {
  readonly start: number;
  readonly end: number;
}

export interface OrderedMatch {
  readonly matched: boolean;
  /** After a failure, those of the attempt that got furthest. */
  readonly captures: Captures;
}

export function groupsOf(expected: readonly ExpectedLine[]): Group[] {
  const groups: Group[] = [];
  let start = 0;
  for (let end = expected.indexOf(ELLIPSIS); end >= 0; end = expected.indexOf(ELLIPSIS, start)) {
    groups.push({ start, end });
    start = end + 1;
  }
  return [...groups, { start, end: expected.length }];
}

/**
 * The first place where a group fits leaves the most room for the rest, so no later place need be
 * tried, unless the group captures a value that a later one reads. Each such value is tried once.
 */
export function matchInOrder(
  expected: readonly ExpectedLine[],
  obtained: readonly string[],
  tester: LineTester,
): OrderedMatch {
  const groups = groupsOf(expected);
  const read = [
    ...new Set(expected.flatMap((line) => (typeof line === 'object' ? line.pattern.reads : []))),
  ];
  const setsWhatIsRead = ({ start, end }: Group): boolean =>
    read.length > 0 &&
    expected
      .slice(start, end)
      .some(
        (line) => typeof line === 'object' && line.pattern.sets.some((name) => read.includes(name)),
      );
  const failedFrom = new Map<string, number>();
  let furthest = { index: -1, captures: {} as Captures };

  const fit = ({ start, end }: Group, at: number, known: Captures): Captures | undefined => {
    let captures: Captures | undefined = known;
    for (let index = start; captures && index < end; index++) {
      captures = tester.match(expected[index], obtained[at + index - start], captures);
      if (captures && index > furthest.index) furthest = { index, captures };
    }
    return captures;
  };

  const search = (firstGroup: number, from: number, known: Captures): Captures | undefined => {
    for (let number = firstGroup; number < groups.length; number++) {
      const group = groups[number] as Group;
      const length = group.end - group.start;
      const latest = obtained.length - length;
      const first = number === groups.length - 1 && number > 0 ? Math.max(from, latest) : from;
      const last = number === 0 ? 0 : latest;
      const branches = setsWhatIsRead(group);
      let found: Captures | undefined;
      let at = first;
      for (; !found && at <= last; at++) {
        found = fit(group, at, known);
        if (!found || !branches) continue;
        const state = JSON.stringify([number, ...read.map((name) => found?.[name])]);
        const isNew = at < (failedFrom.get(state) ?? Infinity);
        const rest = isNew ? search(number + 1, at + length, found) : undefined;
        if (rest) return rest;
        if (isNew) failedFrom.set(state, at);
        found = undefined;
      }
      if (!found) return undefined;
      [from, known] = [at - 1 + length, found];
    }
    return from === obtained.length ? known : undefined;
  };

  const captures = search(0, 0, {});
  return captures ? { matched: true, captures } : { matched: false, captures: furthest.captures };
}
