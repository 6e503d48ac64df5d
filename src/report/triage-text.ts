// The words for groups and labels, which every report shares.
import type { NamedTest, OnBase, RunResult } from '../result/result.js';
import {
  countTests,
  type FailedTest,
  failedTests,
  isExcused,
  isNew,
  isRealFile,
  suiteName,
} from '../result/totals.js';
import { formatCount, plural } from '../text/quantities.js';
import { visible } from '../text/visible.js';
import { findingsOf } from '../triage/evidence.js';
import { countKeptFromRunning, hasOnlyExcusedFailures } from '../triage/fail-on.js';
import { groupsOf } from '../triage/groups.js';
import { findingText } from './finding-text.js';

/** With no more causes than this, their diffs are unfolded. */
export const MOST_OPEN_CAUSES = 5;

/** "new", "also on the base", or "flaky on the base: failed in 2 of its last 5 runs" */
export function onBaseText(onBase: OnBase): string {
  if (onBase.kind !== 'flaky') return onBase.kind === 'new' ? 'new' : 'also on the base';
  return `flaky on the base: failed in ${onBase.failedRuns} of ${plural(onBase.runs, 'run')}`;
}

/** "300 failed, from 3 causes" */
export function failedText(result: RunResult): string {
  const { failed } = countTests(result.suites);
  const causes = failed > 1 ? `, from ${plural(groupsOf(result).causeCount, 'cause')}` : '';
  return `${formatCount(failed)} failed${causes}`;
}

/** One line for what the failures of a group share, without the place of any one test. */
export function causeText({ failure }: FailedTest): string {
  const { kind, label, signal, headline, notes } = failure;
  const [first] = findingsOf(failure);
  if (first?.file === undefined) {
    // Two causes with one ending differ in their output, so that is named too.
    const also = notes.find((note) => note.startsWith('also: output differs'))?.slice(6);
    const cause = also ? `${label}, and ${also}` : headline;
    return cause.replace(/(?<=(?:output|standard error) differs) at .*?(?=: )/, '');
  }
  const where = `${first.file}:${first.line}`;
  if (first.kind === 'hang') return `${where}: ${label}`;
  // The message of a plain crash only spells its signal out.
  if (signal && first.message.startsWith('killed by')) return `${where}: ${signal}`;
  const ending = signal ?? (kind === 'timeout' ? kind : undefined);
  return `${where}: ${findingText(first)}${ending ? ` (${ending})` : ''}`;
}

/** Sentences about the comparison as a whole, and about what `failOn` made of it. */
export function comparisonLines(result: RunResult): string[] {
  const { base, problem } = result.comparison ?? {};
  const keptCount = countKeptFromRunning(result);
  const { failed, flaky } = countTests(result.suites);
  return [
    base !== undefined && `compared with ${base}${problem ? `; ${problem}` : ''}`,
    base === undefined && problem && `no baseline, so every failure counts as new: ${problem}`,
    hasOnlyExcusedFailures(result) && 'the run passes, since fail-on is new and no failure is new',
    result.failOn === 'new' &&
      failedTests(result.suites).some((each) => !isNew(each.test) && !isExcused(each, 'new')) &&
      'an invalid or missing suite fails the run, even if it did on the base',
    keptCount > 0 && `${plural(keptCount, 'test')} did not run because of an old failure`,
    result.failOn === 'flaky' &&
      failed === 0 &&
      flaky > 0 &&
      'the run fails, since fail-on is flaky and a test is flaky',
  ].filter((line) => typeof line === 'string');
}

/** "[tests/a.tesh] ./app -v", or the name alone where the suite's adds nothing. */
export function namedTestText({ suite, name }: NamedTest): string {
  return suite === name || !isRealFile(suite) ? name : `[${suite}] ${name}`;
}

/** The lists of tests that changed since the base, each with its title; none is empty. */
export function changedTests({ comparison }: RunResult): [string, readonly NamedTest[]][] {
  const { mended = [], removed = [], newlySkipped = [] } = comparison ?? {};
  return Object.entries({ mended, removed, 'newly skipped': newlySkipped }).filter(
    ([, tests]) => tests.length > 0,
  );
}

/** The whole comparison in plain lines, for the logs that have no recap. Empty without one. */
export function comparisonText(result: RunResult): string[] {
  const labels = failedTests(result.suites).flatMap(({ suite, test }) =>
    test.onBase
      ? `${onBaseText(test.onBase)}: ${namedTestText({ suite: suiteName(suite), name: test.name })}`
      : [],
  );
  const changes = changedTests(result).flatMap(([title, tests]) =>
    tests.map((test) => `${title}: ${namedTestText(test)}`),
  );
  return [...labels, ...changes, ...comparisonLines(result)].map(visible);
}
