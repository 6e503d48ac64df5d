// The points of a graded run.
import { groupBy } from './group-by.js';
import type { RunResult, Score, SuiteResult, TestResult } from './result.js';
import { isRealFile, PLACEHOLDER_NAMES } from './totals.js';

const PLACEHOLDERS = new Set<string>(Object.values(PLACEHOLDER_NAMES));

/**
 * Undefined when no test has points. A block is always worth its whole total, so a filter or a
 * lost shard cannot make full marks of a part.
 */
export function scoreOf({
  suites,
  errors,
}: Pick<RunResult, 'suites' | 'errors'>): Score | undefined {
  const groups = suites.flatMap(({ tests }) => sharingGroups(tests));
  if (groups.length === 0) return undefined;
  // A case carries the total of its block, so a lost shard hides no points. A lost suite does.
  const mayLackSuites = errors.length > 0 && suites.some(({ file }) => isRealFile(file));
  const isPartial =
    mayLackSuites || suites.some(({ tests }) => PLACEHOLDERS.has(tests[0]?.name ?? ''));
  return {
    earned: sum(groups.flatMap(earnedBy)),
    max: sum(groups.map(([first]) => first?.points?.total ?? 0)),
    ...(isPartial && { isPartial }),
  };
}

/** What each test that has points earned, and could have. */
export function testScores(tests: readonly TestResult[]): Map<TestResult, Score> {
  return new Map(
    sharingGroups(tests).flatMap((group) => {
      const earned = earnedBy(group);
      return group.map((test, index) => [
        test,
        { earned: earned[index] ?? 0, max: shareOf(test, group) },
      ]);
    }),
  );
}

/** How many tests share points with these and are not among them. */
export function countAbsent(suites: readonly Pick<SuiteResult, 'tests'>[]): number {
  const groups = suites.flatMap(({ tests }) => sharingGroups(tests));
  return sum(groups.map((group) => Math.max(0, (group[0]?.points?.count ?? 0) - group.length)));
}

function sharingGroups(tests: readonly TestResult[]): TestResult[][] {
  const graded = tests.filter(({ points }) => points);
  return [
    ...groupBy(
      graded,
      ({ line, place, points }) => `${points?.total} ${points?.block ?? `${line} ${place.file}`}`,
    ).values(),
  ];
}

function earnedBy(group: readonly TestResult[]): number[] {
  const { all, count = 0 } = group[0]?.points ?? {};
  if (!all) return group.map((test) => shareOf(test, group) * earnedFraction(test));
  const isWhole = group.length >= count && group.every(hasPassed);
  const least = isWhole ? group.reduce((part, test) => Math.min(part, earnedFraction(test)), 1) : 0;
  return group.map((test) => shareOf(test, group) * least);
}

function shareOf({ points }: TestResult, group: readonly TestResult[]): number {
  return points ? points.total / Math.max(points.count, group.length) : 0;
}

function earnedFraction(test: TestResult): number {
  const fraction = test.points?.fraction;
  if (hasPassed(test)) return fraction ?? 1;
  return test.verdict.kind === 'failed' ? (fraction ?? 0) : 0;
}

function hasPassed({ verdict }: TestResult): boolean {
  return verdict.kind === 'passed' || verdict.kind === 'flaky';
}

/** Rounded, so that ten shares of 0.1 make 1. */
function sum(values: readonly number[]): number {
  return Number(values.reduce((total, value) => total + value, 0).toPrecision(10));
}
