// Questions that every report asks of a result.
import { EXIT_INTERRUPTED, EXIT_INVALID } from './exit-codes.js';
import type { Failure, RunResult, SuiteResult, Verdict } from './result.js';

export type Totals = Record<Verdict['kind'] | 'total', number>;

/** Each test counts once, under its verdict: a flaky one is not also a passed one. */
export function countTests(suites: readonly SuiteResult[]): Totals {
  const totals: Totals = { total: 0, passed: 0, failed: 0, flaky: 0, skipped: 0, unfinished: 0 };
  for (const suite of suites) {
    for (const test of suite.tests) totals[test.verdict.kind]++;
    totals.total += suite.tests.length;
  }
  return totals;
}

/** The failure that gives the exit code. */
export function decidingFailure({
  suites,
  exitRule,
}: Pick<RunResult, 'suites' | 'exitRule'>): Failure | undefined {
  let deciding: Failure | undefined;
  for (const suite of suites) {
    for (const { verdict } of suite.tests) {
      if (verdict.kind !== 'failed') continue;
      if (exitRule === 'first') return verdict.failure;
      if (verdict.failure.exitCode > (deciding?.exitCode ?? 0)) deciding = verdict.failure;
    }
  }
  return deciding;
}

/** Never 0 unless everything that was to run has run and passed. */
export function exitCodeOf(result: Pick<RunResult, 'suites' | 'exitRule' | 'errors' | 'interrupted'>): number {
  if (result.errors.length > 0) return EXIT_INVALID;
  const isIncomplete = result.interrupted || countTests(result.suites).unfinished > 0;
  return decidingFailure(result)?.exitCode ?? (isIncomplete ? EXIT_INTERRUPTED : 0);
}

/** A suite that has no file of its own has a name in parentheses, such as `(stdin)`. */
export function isRealFile(file: string): boolean {
  return !/^\(\w+\)$/.test(file);
}
