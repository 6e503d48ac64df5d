// The one layout of a failure, which the console, annotations and JUnit all show.
import type { Failure, RunResult, Score, SuiteResult, TestResult } from '../result/result.js';
import { countAbsent } from '../result/score.js';
import {
  countTests,
  isRealFile,
  skipWarnings,
  suiteName,
  type Totals,
  VERDICT_KINDS,
} from '../result/totals.js';
import { formatCount, formatDuration, plural } from '../text/quantities.js';
import { shorten, visible } from '../text/visible.js';
import { countNewFailures } from '../triage/fail-on.js';
import { takeWithin } from './clip.js';
import { laterFindingLines } from './finding-text.js';

// With the command line, this fits the half of a log annotation that is never cut.
const MAX_LIST_BYTES = 1500;

export const UNFINISHED = 'the run was interrupted before this test finished';

/** "tests/parse.tesh:12" */
export function testPlace({ place, line }: TestResult): string {
  return visible(
    isRealFile(place.file) || place.file === '(stdin)' ? `${place.file}:${line}` : place.file,
  );
}

/** The cause first, since some readers show no more than a line or two. */
export function failureLines(failure: Failure, earlier: readonly Failure[] = []): string[] {
  const excerpt = failure.excerpt.length > 0 ? ['', ...failure.excerpt] : [];
  return [...causeLines(failure, earlier), ...excerpt];
}

export function causeLines(failure: Failure, earlier: readonly Failure[]): string[] {
  return [
    failure.headline,
    ...failure.notes,
    ...laterFindingLines(failure),
    ...attemptLines(earlier),
  ];
}

/** The excerpt, with all of the output in place of its few lines where the test has kept that. */
export function wholeExcerpt({ fullOutput }: TestResult, { excerpt }: Failure): readonly string[] {
  if (!fullOutput?.length) return excerpt;
  const start = excerpt.indexOf('output:');
  const end = excerpt.indexOf('', start);
  const others =
    start < 0 ? excerpt : excerpt.toSpliced(start, end < 0 ? Infinity : end + 1 - start);
  const gap = others.length > 0 && others.at(-1) !== '' ? [''] : [];
  return [...others, ...gap, 'output:', ...quoted(fullOutput)];
}

/** A margin sets a program's lines apart from ours. */
export function quoted(lines: readonly string[]): string[] {
  return lines.map((line) => `| ${line}`);
}

export function flakyLines(earlier: readonly Failure[]): string[] {
  return [`passed after ${plural(earlier.length, 'failed attempt')}`, ...attemptLines(earlier)];
}

export function reproduceLines(suite: SuiteResult, test: TestResult): string[] {
  const reproduce = test.reproduce ?? suite.reproduce;
  return reproduce === '' ? [] : [`To reproduce: ${reproduce}`];
}

/** "[lexer-utf8] ./parse a.json" */
export function titleOf(suite: Pick<SuiteResult, 'name' | 'file'>, test: TestResult): string {
  const entry = entryOf(suite, test);
  return entry === undefined ? test.name : `[${entry}] ${test.name}`;
}

/** The name of a test's suite, unless the test's place or name shows it already. */
function entryOf(suite: Pick<SuiteResult, 'name' | 'file'>, test: TestResult): string | undefined {
  const isIncluded = isRealFile(suite.file) && test.place.file !== suite.file;
  const name = suite.name ?? (isIncluded ? suite.file : test.name);
  return name === test.name ? undefined : visible(name);
}

/** A test's name, or nothing if that is just its ctest name, which differs in a loop of `add_test`. */
export function blockName(suite: Pick<SuiteResult, 'name'>, test: TestResult): string {
  return test.name === suite.name ? '' : test.name;
}

/** "In 2 suites: a, b", for the suites in which one block ended in the same way. */
export function entriesText(suites: readonly SuiteResult[], test: TestResult): string | undefined {
  const [only, ...others] = new Set(suites);
  if (only === undefined) return undefined;
  if (others.length === 0) return entryOf(only, test) && `In the suite ${entryOf(only, test)}`;
  const all = [only, ...others];
  // Runs of one file with several settings have no names, and differ in their command lines.
  const isNamed = new Set(all.map(suiteName)).size === all.length;
  const names = new Set(all.map((suite) => (isNamed ? suiteName(suite) : suite.reproduce)));
  const listed = takeWithin([...names], MAX_LIST_BYTES, (name) =>
    shorten(name, MAX_LIST_BYTES / 5),
  );
  const more =
    listed.length < names.size ? ` and ${formatCount(names.size - listed.length)} more` : '';
  return `In ${plural(all.length, 'suite')}: ${listed.join(', ')}${more}`;
}

/** "2 failed, 12 passed, 3 skipped", or with `newCount` "2 failed (1 new), 12 passed, 3 skipped" */
export function totalsText(totals: Totals, newCount?: number): string {
  const news = newCount === undefined ? '' : ` (${newCount ? formatCount(newCount) : 'none'} new)`;
  const parts = VERDICT_KINDS.filter((kind) => totals[kind] > 0).map(
    (kind) => `${formatCount(totals[kind])} ${kind}${kind === 'failed' ? news : ''}`,
  );
  return parts.join(', ') || 'no tests';
}

/** The totals, led by what went wrong outside any test: "12 passed" alone would read as a pass. */
export function outcomeText(result: RunResult): string {
  const { suites, errors, interrupted, score, comparison } = result;
  const absentCount = score ? countAbsent(suites) : 0;
  const parts = [
    interrupted && 'interrupted',
    errors.length > 0 && plural(errors.length, 'error'),
    skipWarnings(suites).length > 0 && 'nothing ran',
    totalsText(countTests(suites), comparison?.base ? countNewFailures(result) : undefined),
    score && `score ${scoreText(score)}`,
    absentCount > 0 && `without ${plural(absentCount, 'graded test')} that did not run here`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** "7.5/10", or "7.5/?" where points may be missing. Rounding never makes full marks. */
export function scoreText({ earned, max, isPartial }: Score): string {
  const digits = [2, 4, 6].find((n) => earned >= max || earned.toFixed(n) !== max.toFixed(n)) ?? 10;
  return `${Number(earned.toFixed(digits))}/${isPartial ? '?' : Number(max.toFixed(digits))}`;
}

/** "1 failed, 12 passed (4 suites, 1.2 s); exit code 15" */
export function closingText(result: RunResult): string {
  const scale = `${plural(result.suites.length, 'suite')}, ${formatDuration(result.durationMs)}`;
  const ending = result.exitCode === 0 ? '' : `; exit code ${result.exitCode}`;
  return `${outcomeText(result)} (${scale})${ending}`;
}

function attemptLines(earlier: readonly Failure[]): string[] {
  return earlier.map((failure, index) => `attempt ${index + 1}: ${failure.headline}`);
}
