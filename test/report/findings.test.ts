// How reports show a failure's findings, and that a summary of any result fits its limit.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { summaryOf } from '../../src/report/summary.js';
import { madeResult, madeTest } from '../support/results.js';
import { runAction } from '../support/runner.js';
import { elementsNamed } from '../support/xml.js';

const assertionAt = (line) => ({
  kind: 'assertion',
  case: `Parser.Case${line}`,
  message: 'expected 42, was 41',
  details: ['Expected equality of these values:', '  parse("")'],
  file: 'test/parser.cc',
  line,
  source: 'EXPECT_EQ(parse(""), 42);',
});

const asserting = (name, findings, more = {}) =>
  madeTest(name, '', {
    kind: 'code',
    exitCode: 41,
    label: 'assertion failed',
    headline: `${findings[0].case}: ${findings[0].message}`,
    excerpt: [],
    findings,
    ...more,
  });

function report(tests, inputs = {}) {
  const files = { 'r.json': JSON.stringify(madeResult({ 'a.tesh': tests })) };
  return runAction({ files, inputs: { 'report-from': 'r.json', ...inputs } });
}

test('the first ten assertions of a test are annotated on their lines, and lead every report', async () => {
  const findings = Array.from({ length: 12 }, (_, n) => assertionAt(n + 1));
  const ran = await report([asserting('parser', findings, { omittedFindings: 3 })]);
  const onSource = ran.check.annotations.filter(({ path }) => path === 'test/parser.cc');
  expect(onSource.map((each) => each.start_line)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(ran.check.annotations[0]).toMatchObject({
    title: 'Parser.Case1: expected 42, was 41',
    message: expect.stringMatching(/\n1 \| EXPECT_EQ.*\nExpected equality[^]*a\.tesh:1: parser/),
  });
  expect(ran.log.text).toContain('also at test/parser.cc:2: Parser.Case2: expected 42, was 41');
  expect(ran.log.text).toContain('and 5 more failures in its output');
  expect(ran.summary).toContain('/test/parser.cc#L2)');
  const xml = ran.artifact.files['junit.xml'];
  expect(elementsNamed(xml, 'testcase')).toMatchObject([{ file: 'test/parser.cc', line: '1' }]);
  expect(ran.log.text + ran.summary + JSON.stringify(ran.check)).not.toMatch(/crash/i);
});

test('in the log’s ten annotations, every test has its first assertion', async () => {
  const many = Array.from({ length: 10 }, (_, n) => assertionAt(n + 1));
  const ran = await report([asserting('one', many), asserting('two', [assertionAt(50)])], {
    annotations: 'log',
  });
  const onSource = ran.log.errors.filter(({ file }) => file === 'test/parser.cc');
  expect(onSource.slice(0, 3).map(({ line }) => line)).toEqual(['1', '50', '2']);
});

test('an assertion that aborts is annotated once, and a crash comes before it', async () => {
  const { file, line, message: cause } = assertionAt(7);
  const abort = { kind: 'signal', signal: 'SIGABRT', crash: { file, line, cause } };
  const segv = { kind: 'signal', signal: 'SIGSEGV', label: 'SIGSEGV' };
  const ran = await report([
    asserting('aborts', [assertionAt(7)], abort),
    madeTest('dies', '', segv),
  ]);
  expect(ran.check.annotations.map(({ title }) => title)).toEqual([
    'SIGSEGV: dies',
    'Parser.Case7: expected 42, was 41',
    'assertion failed: aborts',
  ]);
});

test('a summary fits its limit, whatever the number and size of its groups', () => {
  const sizes = fc.record({
    causeCount: fc.integer({ min: 1, max: 120 }),
    groupSize: fc.integer({ min: 1, max: 60 }),
    length: fc.constantFrom(1, 40, 900),
  });
  const property = fc.property(sizes, ({ causeCount, groupSize, length }) => {
    const text = '日`'.repeat(length);
    const each = (make) => Array.from({ length: 120 }, (_, n) => make(n));
    const failed = Array.from({ length: causeCount * groupSize }, (_, n) =>
      madeTest(text + n, text + (n % causeCount)),
    );
    const { failure } = failed[0].verdict;
    const others = [
      { kind: 'skipped', reason: text },
      { kind: 'flaky', earlier: [failure] },
      { kind: 'xfailed', reason: text, failure },
    ].flatMap((verdict) => each(() => ({ ...madeTest(text), verdict })));
    const [texts, named] = [each(() => text), each(() => ({ suite: text, name: text }))];
    const comparison = { base: text, mended: named, removed: named, newlySkipped: named };
    const result = madeResult(
      { 'a.tesh': [...failed, ...others] },
      { errors: texts, warnings: texts, notes: texts, comparison, durationMs: 60_000 },
    );
    const summary = summaryOf(result, {
      maxBytes: 65_535,
      blobUrl: 'https://github.com/o/p/blob/1',
    });
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(65_535);
    expect(summary).toContain('Slowest suites');
  });
  fc.assert(property, { numRuns: 25 });
});
