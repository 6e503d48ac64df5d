// The annotations of one test: on its block, and on the lines of source that its findings name.
import type { CrashSite, Failure, Finding, Place, TestResult } from '../result/result.js';
import { placeAtLine } from '../result/totals.js';
import { failureLines, flakyLines, testPlace } from './failure-text.js';
import { findingText, MOST_SHOWN_FINDINGS } from './finding-text.js';

export interface TestAnnotation {
  readonly place: Place;
  readonly title: string;
  readonly body: readonly string[];
  /** Where few can be shown, this waits until every failure has had its first annotations. */
  readonly isExtra?: true;
}

export function failureAnnotations(
  test: TestResult,
  failure: Failure,
  earlier: readonly Failure[],
): TestAnnotation[] {
  const { place, label, otherLines = [] } = failure;
  const [first, ...later] = sourceAnnotations(test, label, failure);
  const extras = [
    ...later,
    ...otherLines.map((lines) => ({
      place: { ...place, ...lines },
      title: `output differs: ${test.name}`,
      body: [`output differs here too; the diff is at line ${place.firstLine}`],
    })),
  ];
  const block = { place, title: `${label}: ${test.name}`, body: failureLines(failure, earlier) };
  // An assertion's own line says more than the command that ran its program.
  const isLed = first !== undefined && failure.findings?.[0]?.kind === 'assertion';
  return [
    ...(isLed ? [first, block] : [block, ...(first ? [first] : [])]),
    ...extras.map((each): TestAnnotation => ({ ...each, isExtra: true })),
  ];
}

/** For the failed attempts of a flaky test, and for what a test warns of. */
export function warningAnnotations(test: TestResult): TestAnnotation[] {
  const { verdict, name, place } = test;
  const earlier = verdict.kind === 'flaky' ? verdict.earlier : undefined;
  const located = earlier?.find(
    ({ crash, findings }) => crash ?? findings?.some(({ file }) => file),
  );
  return [
    ...(earlier ? [{ place, title: `flaky: ${name}`, body: flakyLines(earlier) }] : []),
    ...(located ? sourceAnnotations(test, 'flaky', located) : []),
    ...test.warnings.flatMap(({ kind, message, crash }) => {
      const label = { leak: 'leak', crashReport: 'crash report', suite: 'warning' }[kind];
      return [
        { place, title: `${label}: ${name}`, body: [message] },
        ...sourceAnnotations(test, label, { crash }),
      ];
    }),
  ];
}

function sourceAnnotations(
  test: TestResult,
  label: string,
  { crash, findings = [], signal }: Pick<Failure, 'crash' | 'findings' | 'signal'>,
): TestAnnotation[] {
  const isCrashSite = ({ file, line }: Finding): boolean =>
    file === crash?.file && line === crash?.line;
  const hasAssertion = findings.some(({ kind }) => kind === 'assertion');
  const own = findings
    .slice(0, MOST_SHOWN_FINDINGS)
    .filter((each) => !isCrashSite(each) || each.kind === 'assertion' || each.case !== undefined);
  const sites = crash ? [...(own.some(isCrashSite) ? [] : [crash]), ...(crash.others ?? [])] : [];
  const inTest = `in the test at ${testPlace(test)}: ${test.name}`;
  return [
    ...own.flatMap((finding) => findingAnnotation(finding, inTest)),
    ...sites.map((site) => {
      // The failure's label then names the assertion, which is not what happened on this line.
      const name = hasAssertion ? (signal ?? site.cause) : label;
      return crashAnnotation(site, name, [
        ...(crash?.isGuess ? ['this line is a guess'] : []),
        inTest,
      ]);
    }),
  ];
}

function findingAnnotation(finding: Finding, inTest: string): TestAnnotation[] {
  const { file, line, message, details = [] } = finding;
  if (file === undefined || line === undefined) return [];
  const more = details.join('') === message ? [] : details;
  const body = [findingText(finding), ...sourceLines(finding), ...more, inTest];
  return [{ place: placeAtLine(file, line), title: findingText(finding), body }];
}

function crashAnnotation(site: CrashSite, label: string, notes: readonly string[]): TestAnnotation {
  return {
    place: placeAtLine(site.file, site.line),
    title: site.function ? `${label} in ${site.function}` : label,
    body: [site.cause, ...sourceLines(site), ...notes],
  };
}

function sourceLines({ line, source }: Pick<Finding, 'line' | 'source'>): string[] {
  return source ? [`${line} | ${source}`] : [];
}
