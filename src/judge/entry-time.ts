// The time limit of a whole entry, which no expectation and no property of a build's test can excuse.
import { EXIT_TIMEOUT } from '../result/exit-codes.js';
import type { Place, TestResult } from '../result/result.js';
import { formatDuration } from '../text/quantities.js';
import { bareAttempt, toTest } from './verdict.js';

/** A timer may fire a moment early. */
export const TIMER_SLACK_MS = 5;

/** The tests of a pass that ran out of time; undefined for one that did not. */
export function asOverdue(
  tests: readonly TestResult[],
  { limitMs, leftMs, place }: { limitMs: number; leftMs: number; place: Place },
): readonly TestResult[] | undefined {
  const hasTimeout = tests.some(
    ({ verdict }) => verdict.kind === 'failed' && verdict.failure.kind === 'timeout',
  );
  if (hasTimeout && leftMs <= TIMER_SLACK_MS) return tests;
  if (leftMs >= 0) return undefined;
  const failure = {
    kind: 'timeout',
    exitCode: EXIT_TIMEOUT,
    label: 'timeout',
    headline: `timed out: the suite took more than its ${formatDuration(limitMs)}`,
    notes: [],
    excerpt: [],
    place,
  } as const;
  const identity = { name: '(time limit)', line: place.firstLine, place };
  return [...tests, toTest(identity, bareAttempt({ kind: 'failed', failure }))];
}
