// Which failures fail the run: any, only new ones, or flaky tests as well.
import type { FailOn, RunResult, TestResult } from '../result/result.js';
import {
  decidingFailure,
  exitCodeOf,
  failedTests,
  isNew,
  NOT_RUN_FAIL_FAST,
} from '../result/totals.js';

// The reasons that the engine gives, in this release and in stored results of earlier ones.
const AFTER_A_FAILURE = /^the command at .* failed$|^never ran: |^the shell did not start$/;
const NO_FIXTURE = /^not run: it needs .*, which failed$/;
const FAIL_FAST_NOTE =
  '--fail-fast left tests unrun that may have new failures, so the old failures fail this run';

/** The result with the exit code that `failOn` gives it. */
export function withFailOn(result: RunResult, failOn: FailOn = 'any'): RunResult {
  if (failOn === 'any') return result;
  const decided = { ...result, failOn };
  const hasFailures = failedTests(result.suites).length > 0;
  // Its exit code then has a reason that no choice of failures can take away.
  if (result.interrupted || (result.exitCode !== 0 && !hasFailures)) return decided;
  const exitCode = exitCodeOf(decided);
  if (exitCode === 0 && hasFailures && wasStoppedEarly(result)) {
    return { ...result, notes: [...(result.notes ?? []), FAIL_FAST_NOTE] };
  }
  return { ...decided, exitCode };
}

/** Tests failed, and the run passes only because they had failed on the base too. */
export function hasOnlyExcusedFailures(result: RunResult): boolean {
  return result.exitCode === 0 && !decidingFailure(result) && failedTests(result.suites).length > 0;
}

export function countNewFailures({ suites }: Pick<RunResult, 'suites'>): number {
  return failedTests(suites).filter(({ test }) => isNew(test)).length;
}

/** The tests that did not run because an old failure stopped their suite, or broke their fixture. */
export function countKeptFromRunning({ suites }: Pick<RunResult, 'suites'>): number {
  let count = 0;
  for (const { tests } of suites) {
    let isStoppedByOld = false;
    for (const test of tests) {
      const { verdict } = test;
      if (verdict.kind === 'failed') isStoppedByOld = !isNew(test);
      const lacksFixture = verdict.kind === 'failed' && NO_FIXTURE.test(verdict.failure.headline);
      if (isStoppedByOld && (lacksFixture || isSkippedByFailure(test))) count++;
    }
  }
  return count;
}

export function isSkippedByFailure({ verdict }: TestResult): boolean {
  return verdict.kind === 'skipped' && AFTER_A_FAILURE.test(verdict.reason);
}

function wasStoppedEarly({ suites }: RunResult): boolean {
  return suites.some(({ tests }) =>
    tests.some(({ verdict }) => verdict.kind === 'skipped' && verdict.reason === NOT_RUN_FAIL_FAST),
  );
}
