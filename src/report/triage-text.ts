// The words for groups and labels, which every report shares.
import type { Failure, NamedTest, OnBase, RunResult } from '../result/result.js';
import { countTests, type FailedTest } from '../result/totals.js';
import { formatCount, plural } from '../text/quantities.js';
import { findingsOf } from '../triage/evidence.js';
import {
  countKeptFromRunning,
  countNewFailures,
  hasOnlyExcusedFailures,
} from '../triage/fail-on.js';
import { groupsOf } from '../triage/groups.js';

/** "new", "also on the base", or "flaky on the base: failed in 2 of its last 5 runs" */
export function onBaseText(onBase: OnBase): string {
  if (onBase.kind !== 'flaky') return onBase.kind === 'new' ? 'new' : 'also on the base';
  return `flaky on the base: failed in ${onBase.failedRuns} of ${plural(onBase.runs, 'run')}`;
}

/** "300 failed, from 3 causes, 2 new". Causes are counted only where some failures share one. */
export function failedText(result: RunResult): string {
  const { failed } = countTests(result.suites);
  const { causeCount } = groupsOf(result);
  const newCount = countNewFailures(result);
  return [
    `${formatCount(failed)} failed`,
    causeCount < failed && `from ${plural(causeCount, 'cause')}`,
    result.comparison?.base && `${newCount === 0 ? 'none' : formatCount(newCount)} new`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** One line for what the failures of a group share. It has no line number of the example's own. */
export function causeText({ failure }: FailedTest): string {
  const [first] = findingsOf(failure);
  const headline = failure.headline.replace(
    /^(output|standard error) differs at .*?: /,
    '$1 differs: ',
  );
  return first?.file === undefined
    ? headline
    : `${shortCause(failure)} at ${first.file}:${first.line}`;
}

/** Sentences about the comparison as a whole, and about what `failOn` made of it. */
export function comparisonLines(result: RunResult): string[] {
  const { base, problem } = result.comparison ?? {};
  const keptCount = countKeptFromRunning(result);
  const { failed, flaky } = countTests(result.suites);
  return [
    base !== undefined && `compared with ${base}${problem ? `; ${problem}` : ''}`,
    base === undefined && problem && `no baseline, so every failure counts as new: ${problem}`,
    hasOnlyExcusedFailures(result) && 'no failure is new, so the run passes (fail-on: new)',
    keptCount > 0 &&
      `${plural(keptCount, 'test')} did not run because of an old failure; keep-going runs them`,
    result.failOn === 'flaky' &&
      failed === 0 &&
      flaky > 0 &&
      'a flaky test fails the run (fail-on: flaky)',
  ].filter((line) => typeof line === 'string');
}

/** The lists of tests that changed since the base, each with its title; none is empty. */
export function changedTests({ comparison }: RunResult): [string, readonly NamedTest[]][] {
  const { mended = [], removed = [], newlySkipped = [] } = comparison ?? {};
  return Object.entries({ mended, removed, 'newly skipped': newlySkipped }).filter(
    ([, tests]) => tests.length > 0,
  );
}

function shortCause({ label, headline, kind }: Failure): string {
  return kind === 'signal' || kind === 'timeout' ? label : headline;
}
