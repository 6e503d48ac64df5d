// The one layout of a failure, which the console, annotations and JUnit all show.
import type { Failure, TestResult } from '../run/result.js';
import { formatCount, plural } from '../text/quantities.js';
import type { Totals } from '../run/totals.js';

/** "tests/parse.tesh:12  ./parse broken.json" */
export function testHeading(test: TestResult): string {
  return `${test.place.file}:${test.line}  ${test.name}`;
}

/** The cause first, since some readers show no more than a line or two. */
export function failureLines(failure: Failure, earlier: readonly Failure[] = []): string[] {
  const excerpt = failure.excerpt.length > 0 ? ['', ...failure.excerpt] : [];
  return [failure.headline, ...failure.notes, ...attemptLines(earlier), ...excerpt];
}

export function flakyLines(earlier: readonly Failure[]): string[] {
  return [`passed after ${plural(earlier.length, 'failed attempt')}`, ...attemptLines(earlier)];
}

/** "1 failed, 12 passed, 3 skipped" */
export function totalsText(totals: Totals): string {
  const kinds = ['failed', 'unfinished', 'flaky', 'passed', 'skipped'] as const;
  const parts = kinds.filter((kind) => totals[kind] > 0);
  return parts.map((kind) => `${formatCount(totals[kind])} ${kind}`).join(', ') || 'no tests';
}

function attemptLines(earlier: readonly Failure[]): string[] {
  return earlier.map((failure, index) => `attempt ${index + 1}: ${failure.headline}`);
}
