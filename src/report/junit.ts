// JUnit XML, in the form that the common readers agree on (docs/reports.md).
import reportBuilder, { type Builder, type TestSuite } from 'junit-report-builder';
import type { Failure, RunResult, SuiteResult, TestResult } from '../result/result.js';
import { isRealFile, suiteName } from '../result/totals.js';
import { visible } from '../text/visible.js';
import { failureLines, reproduceLines, UNFINISHED } from './failure-text.js';
import { onBaseText } from './triage-text.js';

export interface JUnitOptions {
  /** Leave out what the schema of Jenkins's xunit plugin forbids. */
  readonly strict?: boolean;
}

/** The part of the builder's own XML library that we use. */
interface Element {
  ele(name: string, attributes?: Record<string, string>): Element;
  att(name: string, value: string | number): Element;
  txt(text: string): Element;
  removeAttribute(name: string): Element;
  readonly parent: Element;
  readonly children: Element[];
}

export function toJUnit(result: RunResult, { strict = false }: JUnitOptions = {}): string {
  const builder = (reportBuilder as unknown as Builder).newBuilder().name('tesh');
  // Without a case of their own, a reader would see such a run as a pass.
  const errors = result.errors.map((message, index) => ({ name: `(error ${index + 1})`, message }));
  if (result.interrupted) {
    errors.push({ name: '(interrupted)', message: 'the run was interrupted' });
  }

  // GitLab drops a case whose names it has seen, as when a suite ran with two settings.
  const counts = new Map<string, number>();
  const suites = result.suites.map((suite) => {
    const name = visible(suiteName(suite));
    const keys = suite.tests.map((test) => `${name}\n${test.name}`);
    const count = keys.reduce((most, key) => Math.max(most, counts.get(key) ?? 0), 0) + 1;
    for (const key of keys) counts.set(key, count);
    return addSuite(builder.testSuite(), count > 1 ? `${name} (${count})` : name, suite, strict);
  });
  if (errors.length > 0 || suites.length === 0) {
    const node = builder.testSuite().name('(run)').time(0);
    for (const { name, message } of errors) {
      const testCase = node
        .testCase()
        .className('(run)')
        .name(name)
        .time(0)
        .error(visible(message), 'run');
      afterBuild(testCase, ({ children }) => children[0]?.txt(visible(message)));
    }
    suites.push(node);
  }
  // The builder gives no access to its root but through a child.
  afterBuild(suites[0] as TestSuite, ({ parent: root }) => {
    root.att('time', seconds(result.durationMs));
    if (strict) root.removeAttribute('skipped');
  });
  return `${builder.build()}\n`;
}

function addSuite(node: TestSuite, name: string, suite: SuiteResult, strict: boolean): TestSuite {
  const file = visible(suite.file);
  node.name(name).time(seconds(suite.durationMs)).timestamp(suite.startedAt.slice(0, 19));
  afterBuild(node, (element) => {
    if (isRealFile(file)) element.att('file', file);
    addStream(element, 'system-out', suite.messages);
    addStream(
      element,
      'system-err',
      suite.warnings.map(({ message }) => message),
    );
  });

  for (const test of suite.tests) {
    const { verdict } = test;
    const testCase = node
      .testCase()
      .className(name)
      .name(visible(test.name))
      .time(seconds(test.durationMs));
    if (verdict.kind === 'failed') {
      testCase.failure(visible(verdict.failure.headline), typeOf(verdict.failure));
    }
    if (verdict.kind === 'unfinished') testCase.error(UNFINISHED, 'interrupted');
    if ('reason' in verdict) testCase.skipped();
    afterBuild(testCase, (element) => completeCase(element, test, suite, strict));
  }
  return node;
}

function completeCase(
  element: Element,
  test: TestResult,
  suite: SuiteResult,
  strict: boolean,
): void {
  const { verdict } = test;
  const { file, line } = placeOf(test);
  if (!strict && isRealFile(file)) element.att('file', visible(file)).att('line', line);

  const [outcome] = element.children;
  if (verdict.kind === 'skipped') outcome?.att('message', visible(verdict.reason));
  if (verdict.kind === 'xfailed') {
    outcome
      ?.att('message', `xfailed: ${visible(verdict.reason)}`)
      .txt(textOf(failureLines(verdict.failure)));
  }
  if (verdict.kind === 'unfinished') outcome?.txt(UNFINISHED);
  if (verdict.kind === 'failed') {
    // dorny/test-reporter finds the place in a last line of this form.
    const place = isRealFile(file) ? [`(${file}:${line}:1)`] : [];
    outcome?.txt(
      textOf([
        ...failureLines(verdict.failure, verdict.earlier),
        '',
        ...(test.onBase ? [`This failure is ${onBaseText(test.onBase)}`] : []),
        ...reproduceLines(suite, test),
        ...place,
      ]),
    );
  }
  for (const failure of 'earlier' in verdict ? verdict.earlier : []) {
    const name = verdict.kind === 'flaky' ? 'flakyFailure' : 'rerunFailure';
    const attempt = element.ele(name, {
      message: visible(failure.headline),
      type: typeOf(failure),
    });
    attempt.ele('stackTrace').txt(textOf(failureLines(failure)));
  }
  if (test.onBase && !strict) {
    element.ele('properties').ele('property', { name: 'onBase', value: test.onBase.kind });
  }
  addStream(element, 'system-out', test.fullOutput ?? test.output ?? []);
  addStream(
    element,
    'system-err',
    test.warnings.map(({ message }) => message),
  );
}

/** Where a reader should annotate: the failed assertion that leads, or else the command. */
function placeOf({ verdict, place, line }: TestResult): { file: string; line: number } {
  const failure = verdict.kind === 'failed' ? verdict.failure : undefined;
  const [first] = failure?.findings ?? [];
  if (first?.kind === 'assertion' && first.file && first.line) {
    return { file: first.file, line: first.line };
  }
  const { file, firstLine } = failure?.place ?? place;
  return { file, line: file === place.file ? line : firstLine };
}

/** The builder writes bodies as CDATA, which two `]]>` break, and knows no `line` or attempts. */
function afterBuild(node: object, complete: (element: Element) => unknown): void {
  const buildable = node as { build(parent?: Element): Element };
  const build = buildable.build.bind(node);
  buildable.build = (parent) => {
    const element = build(parent);
    complete(element);
    return element;
  };
}

function addStream(element: Element, name: string, lines: readonly string[]): void {
  if (lines.length > 0) element.ele(name).txt(textOf(lines));
}

function typeOf({ signal, kind }: Failure): string {
  return signal ?? kind;
}

function textOf(lines: readonly string[]): string {
  return lines.map(visible).join('\n');
}

function seconds(ms: number): number {
  return Math.round(ms) / 1000;
}
