// Questions that every report asks of a result.
import { EXIT_INTERRUPTED, EXIT_INVALID } from './exit-codes.js';
import type { Failure, Place, RunResult, SuiteResult, TestResult, Verdict } from './result.js';

export const NOTHING_RAN = 'nothing ran: every test was skipped';
export const NOT_RUN_FAIL_FAST = 'not run: --fail-fast stopped the run';

/** The name of the one test that a suite has when its own tests could not be read or started. */
export const PLACEHOLDER_NAMES = {
  invalid: '(invalid suite)',
  unreadable: '(unreadable suite)',
  notStarted: '(not started)',
} as const;

export function isNotStarted({ name }: TestResult): boolean {
  return name === PLACEHOLDER_NAMES.notStarted;
}

/** In the order in which reports count them. */
export const VERDICT_KINDS = [
  'failed',
  'unfinished',
  'flaky',
  'passed',
  'xfailed',
  'skipped',
] as const;

export type Totals = Record<Verdict['kind'] | 'total', number>;

/** Each test counts once, under its verdict: a flaky one is not also a passed one. */
export function countTests(suites: readonly Pick<SuiteResult, 'tests'>[]): Totals {
  const totals: Totals = {
    total: 0,
    passed: 0,
    failed: 0,
    flaky: 0,
    skipped: 0,
    xfailed: 0,
    unfinished: 0,
  };
  for (const suite of suites) {
    for (const test of suite.tests) totals[test.verdict.kind]++;
    totals.total += suite.tests.length;
  }
  return totals;
}

/** A run in which every test was skipped passes, so it warns that it has checked nothing. */
export function skipWarnings(suites: readonly Pick<SuiteResult, 'tests'>[]): string[] {
  const { total, skipped } = countTests(suites);
  return total > 0 && skipped === total ? [NOTHING_RAN] : [];
}

export interface FailedTest {
  readonly suite: SuiteResult;
  readonly test: TestResult;
  readonly failure: Failure;
  readonly earlier: readonly Failure[];
}

export function failedTests(suites: readonly SuiteResult[]): FailedTest[] {
  return suites.flatMap((suite) =>
    suite.tests.flatMap((test) => {
      const { verdict } = test;
      return verdict.kind === 'failed'
        ? { suite, test, failure: verdict.failure, earlier: verdict.earlier }
        : [];
    }),
  );
}

/** A failure is new unless a comparison found it on the base. */
export function isNew({ onBase }: TestResult): boolean {
  return onBase === undefined || onBase.kind === 'new';
}

/** Whether `failOn: 'new'` lets this failure pass. A suite that did not run at all never passes. */
export function isExcused({ test, failure }: FailedTest, failOn: RunResult['failOn']): boolean {
  if (failOn !== 'new' || isNew(test)) return false;
  const isPlaceholder = Object.values<string>(PLACEHOLDER_NAMES).includes(test.name);
  return !isPlaceholder && !['invalid', 'notFound'].includes(failure.kind);
}

/** The failure that gives the exit code. */
export function decidingFailure({
  suites,
  exitRule,
  failOn,
}: Pick<RunResult, 'suites' | 'exitRule' | 'failOn'>): Failure | undefined {
  const failed = failedTests(suites).filter((each) => !isExcused(each, failOn));
  const failures = failed.map(({ failure }) => failure);
  if (failures.length === 0 && failOn === 'flaky') {
    for (const { verdict } of suites.flatMap(({ tests }) => tests)) {
      if (verdict.kind === 'flaky') failures.push(...verdict.earlier);
    }
  }
  return (exitRule === 'first' ? failures : failures.sort((a, b) => b.exitCode - a.exitCode))[0];
}

/** Never 0 unless everything that was to run has run, and has passed or is excused by `failOn`. */
export function exitCodeOf(
  result: Pick<RunResult, 'suites' | 'exitRule' | 'errors' | 'interrupted' | 'failOn'>,
  interruptedCode = EXIT_INTERRUPTED,
): number {
  if (result.errors.length > 0) return EXIT_INVALID;
  const isIncomplete = result.interrupted || countTests(result.suites).unfinished > 0;
  return decidingFailure(result)?.exitCode ?? (isIncomplete ? interruptedCode : 0);
}

/** A suite that has no file of its own has a name in parentheses, such as `(stdin)`. */
export function isRealFile(file: string): boolean {
  return !/^\(\w+\)$/.test(file);
}

export function suiteName({ name, file }: Pick<SuiteResult, 'name' | 'file'>): string {
  return name ?? file;
}

export function placeAtLine(file: string, line = 1): Place {
  return { file, firstLine: line, lastLine: line };
}
