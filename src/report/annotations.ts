// A result's annotations and their order, for the check run and the log alike.
import { groupBy } from '../result/group-by.js';
import type { Place, RunResult, SuiteResult, TestResult } from '../result/result.js';
import { type FailedTest, isExcused, isRealFile, placeAtLine } from '../result/totals.js';
import { visible } from '../text/visible.js';
import { compareGroups, type Group, groupsOf } from '../triage/groups.js';
import { clipBytes } from './clip.js';
import { blockName, entriesText, reproduceLines } from './failure-text.js';
import { failureAnnotations, type TestAnnotation, warningAnnotations } from './test-annotations.js';
import { onBaseText } from './triage-text.js';

export interface Annotation {
  readonly level: 'failure' | 'warning';
  /** Absent for what has no file in the repository. */
  readonly place?: Place;
  readonly title: string;
  readonly body: readonly string[];
  /** Kept when the body has to be cut. */
  readonly footer: readonly string[];
  /** Where few can be shown, lower ranks go first: each cause gets one before any gets two. */
  readonly rank: number;
}

/** An annotation with where it came from, before equal ones are joined. */
interface Sourced extends Annotation {
  readonly suite: SuiteResult;
  readonly test?: TestResult;
  /** Its words without the name of a ctest test, by which it is compared with others. */
  readonly nameless?: TestAnnotation;
}

const MAX_TITLE_BYTES = 255;
const CUT_MARK = '…\n(cut here; the JUnit file has the rest)';

/** Failures come in the order of their groups, and then warnings. */
export function annotationsOf(result: RunResult): Annotation[] {
  const all = [
    ...result.errors.map((error) => runAnnotation('failure', error)),
    ...result.warnings.map((warning) => runAnnotation('warning', warning)),
    ...withoutRepeats([...ofFailures(result), ...ofWarnings(result)]),
  ];
  return all.map((annotation) => {
    const { place, body } = annotation;
    const title = clipBytes(visible(annotation.title), MAX_TITLE_BYTES);
    if (place === undefined || isInRepository(place.file)) return { ...annotation, title };
    const where = isRealFile(place.file) ? [`in ${place.file}:${place.firstLine}`] : [];
    return { ...annotation, title, place: undefined, body: body.toSpliced(1, 0, ...where) };
  });
}

/** About the run as a whole, so it has no place and goes first. */
export function runAnnotation(level: Annotation['level'], text: string): Annotation {
  return { level, title: 'tesh', body: [text], footer: [], rank: -1 };
}

export function messageOf({ body, footer }: Annotation, maxBytes: number): string {
  const end = clipBytes(footer.map((line) => `\n\n${visible(line)}`).join(''), maxBytes / 2);
  return (
    clipBytes(body.map(visible).join('\n'), maxBytes - Buffer.byteLength(end), CUT_MARK) + end ||
    '(no message)'
  );
}

export function isInRepository(file: string): boolean {
  return isRealFile(file) && !/^([a-z]:)?\/|(^|\/)\.\.(\/|$)/i.test(file);
}

function ofFailures(result: RunResult): Sourced[] {
  const { groups } = groupsOf(result);
  const ranks = ranksOf(groups);
  return groups.flatMap(({ failures, isNew }) =>
    failures.flatMap((failed) => {
      const { suite, test, failure, earlier } = failed;
      const level = isExcused(failed, result.failOn) ? 'warning' : 'failure';
      const rank = (ranks.get(failed) ?? 0) + (isNew ? 0 : 2 * ranks.size);
      return ofTest(suite, test, (each) => failureAnnotations(each, failure, earlier)).map(
        ({ isExtra, ...each }): Sourced => ({
          ...each,
          level,
          title: test.onBase ? `[${onBaseText(test.onBase)}] ${each.title}` : each.title,
          rank: rank + (isExtra ? ranks.size : 0),
        }),
      );
    }),
  );
}

/** Every cause gets a turn before any gets a second. Causes of equal rank take turns by suite. */
function ranksOf(groups: readonly Group[]): Map<FailedTest, number> {
  const counts = new Map<SuiteResult, number>();
  const turns = groups.flatMap((group) =>
    group.failures.map((failed, inGroup) => {
      const inSuite = counts.get(failed.suite) ?? 0;
      counts.set(failed.suite, inSuite + 1);
      return { failed, group, inGroup, inSuite };
    }),
  );
  turns.sort(
    (a, b) => a.inGroup - b.inGroup || compareGroups(a.group, b.group) || a.inSuite - b.inSuite,
  );
  return new Map(turns.map(({ failed }, rank) => [failed, rank]));
}

/** Each suite gets one before any gets two. */
function ofWarnings({ suites, failOn }: RunResult): Sourced[] {
  return suites.flatMap((suite) => {
    const ofTests = suite.tests
      .filter(({ verdict, warnings }) => verdict.kind === 'flaky' || warnings.length > 0)
      .flatMap((test, rank) => {
        const isFailing = failOn === 'flaky' && test.verdict.kind === 'flaky';
        return ofTest(suite, test, warningAnnotations).map((each): Sourced => ({
          ...each,
          level: isFailing ? 'failure' : 'warning',
          rank: isFailing ? Number.MAX_SAFE_INTEGER : rank,
        }));
      });
    const own = suite.warnings.map(({ line = 1, message }, rank): Sourced => ({
      level: 'warning',
      place: placeAtLine(suite.file, line),
      title: 'Suspicious suite',
      body: [message],
      footer: [],
      rank,
      suite,
    }));
    return [...ofTests, ...own];
  });
}

function ofTest(
  suite: SuiteResult,
  test: TestResult,
  annotate: (test: TestResult) => TestAnnotation[],
): (TestAnnotation & Omit<Sourced, 'level' | 'rank'>)[] {
  const nameless = annotate({ ...test, name: blockName(suite, test) });
  const footer = reproduceLines(suite, test);
  return annotate(test).map((each, index) => ({
    ...each,
    footer,
    suite,
    test,
    nameless: nameless[index],
  }));
}

/** One block that ends alike in many suites has one annotation, which lists the suites. */
function withoutRepeats(annotations: readonly Sourced[]): Annotation[] {
  const groups = groupBy(annotations, (each, index) => {
    const { place, title, body } = each.nameless ?? each;
    return place && isRealFile(place.file)
      ? JSON.stringify([each.level, each.test?.onBase?.kind, place, title, body])
      : index;
  });
  return [...groups.values()].map((group) => {
    const [{ level, place, title, body, footer, rank, test }] = group;
    const suites = group.map(({ suite }) => suite);
    const entries = test && entriesText(suites, test);
    return { level, place, title, body, footer: entries ? [entries, ...footer] : footer, rank };
  });
}
