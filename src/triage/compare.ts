// Compares a run with its base: which failures are new, and which tests are mended or gone.
import { groupBy } from '../result/group-by.js';
import type { Origin } from '../result/origin.js';
import type {
  Comparison,
  Failure,
  NamedTest,
  OnBase,
  RunResult,
  TestResult,
} from '../result/result.js';
import { visible } from '../text/visible.js';
import {
  type Baseline,
  hasHad,
  hasRun,
  type History,
  isPartial,
  mayBeOf,
  positionsOf,
  testId,
} from './baseline.js';
import { type Cause, causeOf, hashOf, isExplainedBy } from './cause.js';
import { isSkippedByFailure } from './fail-on.js';
import { type IdentifiedSuite, identify, suiteOfKey } from './identity.js';
import { possibleOlderEvidence } from './older-results.js';

/** A baseline with the name to show for it, or why there is none. */
export type Base = FoundBase | { readonly problem: string };

interface FoundBase {
  readonly name: string;
  readonly baseline: Baseline;
  /** Whether a path from the top of the repository exists. Without it, a suite not run is removed. */
  readonly hasFile?: (file: string) => boolean;
}

const NEW: OnBase = { kind: 'new' };
const DROPPED = {
  suites: 'the base has too many tests to store, so some that are removed or skipped may be missed',
  histories: 'the base has too many failures to store, so some old ones count as new',
};

/** The result with a `comparison`. If there is a baseline, each failed test gets an `onBase`. */
export function compareWithBase(result: RunResult, base: Base): RunResult {
  if ('problem' in base) return withLabels(result, () => undefined, base);
  const { name, baseline } = base;
  const suites = identify(result);
  const { labels, mended } = matchHistories(suites, baseline, result);
  const isWhole = !baseline.partial && !isPartial(result) && !leavesSuitesOut(suites, base);
  return withLabels(result, (test) => labels.get(test) ?? NEW, {
    base: name,
    problem: baseline.dropped && DROPPED[baseline.dropped],
    ...(isWhole && { mended, ...testsGone(suites, baseline) }),
  });
}

/** As `tesh a.tesh` does, compared with a run of the whole folder. */
function leavesSuitesOut(suites: readonly IdentifiedSuite[], base: FoundBase): boolean {
  const names = new Set(suites.map(({ key }) => suiteOfKey(key).suite));
  return base.baseline.suites.some(({ key }) => !names.has(key) && base.hasFile?.(key));
}

function withLabels(
  result: RunResult,
  labelOf: (test: TestResult) => OnBase | undefined,
  comparison: Comparison,
): RunResult {
  const labelled = (test: TestResult): TestResult =>
    test.verdict.kind === 'failed' ? { ...test, onBase: labelOf(test) } : test;
  const suites = result.suites.map((suite) => ({ ...suite, tests: suite.tests.map(labelled) }));
  return { ...result, comparison, suites };
}

function matchHistories(
  suites: readonly IdentifiedSuite[],
  { histories }: Baseline,
  result: RunResult,
): { labels: Map<TestResult, OnBase>; mended: NamedTest[] } {
  const byId = groupBy(histories, ({ test }) => test);
  const labels = new Map<TestResult, OnBase>();
  const mended: NamedTest[] = [];
  for (const { key, namesakes } of byId.size > 0 ? suites : []) {
    for (const [name, tests] of namesakes) {
      // Each history explains one failure at most, so a second block that fails alike is new.
      const free = new Set(byId.get(testId(key, name)));
      for (const test of free.size > 0 ? tests : []) {
        if (test.verdict.kind !== 'failed') continue;
        const labelFrom = labeller(test, test.verdict.failure, result);
        const history = take(free, (each) => mayBeOf(each, test) && labelFrom(each) !== NEW);
        if (history) labels.set(test, labelFrom(history));
      }
      for (const test of free.size > 0 ? mendedAmong(tests, free, labels) : []) {
        mended.push({ ...suiteOfKey(key), name: test.name });
      }
    }
  }
  return { labels, mended };
}

/** `free` are the histories of these namesakes that explain no failure. */
function mendedAmong(
  tests: readonly TestResult[],
  free: Set<History>,
  labels: ReadonlyMap<TestResult, OnBase>,
): TestResult[] {
  const positions = positionsOf(tests);
  const isPassed = ({ verdict }: TestResult): boolean => verdict.kind === 'passed';
  // A test that now fails in another way, or did not run, takes its history before a namesake can.
  const unmatched = new Set([
    ...tests.filter((test) => !isPassed(test) && !labels.has(test)),
    ...tests.filter(isPassed),
  ]);
  // Mending a block's expected lines changes its hash, and then only its position tells.
  const isInPlaceOf = ({ position }: History, test: TestResult): boolean =>
    position !== undefined && position === positions.get(test);
  const mended: TestResult[] = [];
  for (const belongs of [mayBeOf, isInPlaceOf]) {
    for (const test of unmatched) {
      const history = take(free, (each) => isFailing(each) && belongs(each, test));
      if (history) unmatched.delete(test);
      if (history && isPassed(test) && !isFlaky(history)) mended.push(test);
    }
  }
  return mended;
}

/** Removes and returns the first that fits. */
function take(histories: Set<History>, fits: (history: History) => boolean): History | undefined {
  for (const each of histories) if (fits(each) && histories.delete(each)) return each;
  return undefined;
}

function labeller(test: TestResult, failure: Failure, origin: Origin): (of: History) => OnBase {
  const cause = causeOf(test, failure, origin);
  const isLikeOlder = ({ older }: Cause): boolean =>
    older !== undefined && possibleOlderEvidence(test, failure, origin).map(hashOf).includes(older);
  return (history) => {
    if (isFlaky(history) && hasHad(history, cause)) {
      const runs = history.outcomes.replaceAll('-', '');
      return { kind: 'flaky', failedRuns: runs.replaceAll('p', '').length, runs: runs.length };
    }
    const [latest] = history.causes;
    const isSame = latest && (isExplainedBy(cause, latest) || isLikeOlder(latest));
    return isFailing(history) && isSame ? { kind: 'old' } : NEW;
  };
}

function isFailing({ outcomes }: History): boolean {
  return outcomes.endsWith('f');
}

/** A test that broke once and was mended is not flaky: breaking it again is a new failure. */
function isFlaky({ outcomes }: History): boolean {
  return /r|f-*p[p-]*f/.test(outcomes);
}

function testsGone(
  suites: readonly IdentifiedSuite[],
  baseline: Baseline,
): Pick<Comparison, 'removed' | 'newlySkipped'> {
  const byKey = new Map(suites.map((each) => [each.key, each]));
  const removed: NamedTest[] = [];
  const newlySkipped: NamedTest[] = [];
  for (const { key, tests: names } of baseline.suites) {
    const now = byKey.get(key);
    const suite = suiteOfKey(key);
    // A suite that is invalid or disabled has one test in place of its own, which are not removed.
    const all = now?.suite.tests ?? [];
    const isUnread = all.length > 0 && !all.some(hasRun);
    if (isUnread && !all.every(isSkipped)) continue;
    for (const [name, { length: ranCount }] of groupBy(names, (each) => each)) {
      // So has a skipped `! cases` block, whose cases are named "BLOCK < CASE".
      const block = now?.namesakes.get(name.slice(0, Math.max(0, name.lastIndexOf(' < '))));
      const tests = now?.namesakes.get(name) ?? block?.filter(isSkipped) ?? (isUnread ? all : []);
      const skipped = tests.filter((test) => isSkipped(test) && !isSkippedByFailure(test));
      const lostCount = ranCount - (tests.length - skipped.length);
      for (let index = 0; index < lostCount; index++) {
        (index < skipped.length ? newlySkipped : removed).push({ ...suite, name: visible(name) });
      }
    }
  }
  return { removed, newlySkipped };
}

function isSkipped({ verdict }: TestResult): boolean {
  return verdict.kind === 'skipped';
}
