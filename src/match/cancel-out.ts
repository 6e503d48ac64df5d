// For a huge sorted comparison: counts lines instead of listing them, since a list of short lines
// takes 30 times the size of their text.
import type { Expectation } from '../text/expectation.js';
import { sortKey } from './any-order.js';
import { eachExpected, eachObtained, ExpectedSideBuilder, type Sides } from './clean.js';
import type { Cursor } from './guard.js';
import type { Rules } from './rules.js';
import { Tally } from './tally.js';
import type { Work } from '../text/work.js';

// More than any diff shows.
const SHOWN_LINES = 1000;
// Beyond this, counting costs as much as listing.
const MAX_DIFFERENT_LINES = 1_000_000;

/**
 * Drops the lines that both sides have, and the extra lines that cannot change the verdict. Returns
 * undefined if different lines have the same sort key, since their order then counts.
 */
export function* cancelOut(
  expectations: readonly Expectation[],
  text: string,
  rules: Rules,
  cursor: Cursor,
  maxDifferent = MAX_DIFFERENT_LINES,
): Work<Sides | undefined> {
  const wanted = new Tally();
  const wildcards = new ExpectedSideBuilder();
  let literalCount = 0;
  yield* eachExpected(expectations, rules, cursor, (line, origin) => {
    if (typeof line !== 'string') return wildcards.add(line, origin);
    literalCount++;
    if (wanted.size <= maxDifferent) wanted.add(line);
  });
  if (wanted.size > maxDifferent) return undefined;
  const keys = new Set(Array.from(wanted.lines(), (line) => sortKey(line, rules)));
  if (keys.size < wanted.size) return undefined;

  const patternCount = wildcards.lines.filter((line) => typeof line === 'object').length;
  const printed: string[] = [];
  const copies = new Tally();
  // Each pattern takes one line, so more copies of a line than there are patterns change nothing.
  const isNeeded = (line: string): boolean =>
    printed.length < SHOWN_LINES + patternCount ||
    (patternCount > 0 && (copies.size > maxDifferent || copies.add(line) <= patternCount));
  let [metCount, obtainedCount] = [0, 0];
  yield* eachObtained(text, rules, cursor, (line) => {
    obtainedCount++;
    if (wanted.take(line)) metCount++;
    else if (isNeeded(line)) printed.push(line);
  });

  const missing = new ExpectedSideBuilder();
  if (metCount < literalCount) {
    yield* eachExpected(expectations, rules, cursor, (line, origin) => {
      const isShown = typeof line === 'string' && missing.lines.length < SHOWN_LINES;
      if (isShown && wanted.take(line)) missing.add(line, origin);
    });
  }
  return {
    written: {
      lines: missing.lines.concat(wildcards.lines),
      origins: missing.origins.concat(wildcards.origins),
    },
    printed,
    omitted: {
      expected: literalCount - missing.lines.length,
      obtained: obtainedCount - printed.length,
    },
  };
}
