// Expected lines that may be absent, as cram's " (?)" marks them.
import { STEP_TESTS, type Work } from '../text/work.js';
import { ELLIPSIS, type ExpectedLine } from './clean.js';
import type { LineTester } from './line-tester.js';

export function isOptional(line: ExpectedLine | undefined): boolean {
  return typeof line === 'object' && line.isOptional === true;
}

/**
 * Reads the output once, and keeps every index of `expected` that could come next. Nothing is
 * captured, since no format has both captures and optional lines.
 */
export function* matchesWithOptional(
  expected: readonly ExpectedLine[],
  obtained: readonly string[],
  tester: LineTester,
): Work<boolean> {
  /** Adds an index, and those behind the lines that can be skipped. The list stays sorted. */
  const reach = (indexes: number[], first: number): void => {
    if (first <= (indexes.at(-1) ?? -1)) return;
    for (let index = first; ; index++) {
      indexes.push(index);
      if (expected[index] !== ELLIPSIS && !isOptional(expected[index])) break;
    }
  };
  let current: number[] = [];
  let tests = 0;
  reach(current, 0);
  for (const text of obtained) {
    const next: number[] = [];
    for (const index of current) {
      if (expected[index] === ELLIPSIS) reach(next, index);
      else if (tester.match(expected[index], text)) reach(next, index + 1);
      if (++tests % STEP_TESTS === 0) yield;
    }
    if (next.length === 0) return false;
    current = next;
  }
  return current.at(-1) === expected.length;
}
