// The digest that a push stores: its histories, its size, and what it does with bad input.
import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { baselineOf } from '../../src/triage/baseline.js';
import { compareWithBase } from '../../src/triage/compare.js';
import { readDigest, writeDigest } from '../../src/triage/digest.js';
import { madeResult, madeTest } from '../support/results.js';

const stored = (result, earlier?) => readDigest(writeDigest(baselineOf(result, earlier)));
const compared = (result, baseline) => compareWithBase(result, { name: 'main', baseline });
const runOf = (obtained?) => madeResult({ 'a.tesh': [madeTest('t', obtained)] });
const noise = (n) => createHash('sha256').update(String(n)).digest('hex');

// In `pushes`, "." is a pass and a letter is a failure with that output.
test.for([
  { pushes: 'a', label: { kind: 'old' } },
  { pushes: '..aa', label: { kind: 'old' } },
  { pushes: 'ab', label: { kind: 'new' } },
  { pushes: '.a.', label: { kind: 'new' } },
  { pushes: 'a.a.', label: { kind: 'flaky', failedRuns: 2, runs: 4 } },
  { pushes: 'a..a', label: { kind: 'flaky', failedRuns: 2, runs: 4 } },
  { pushes: 'b.a', label: { kind: 'old' } },
  { pushes: 'a.b.', label: { kind: 'new' } },
  { pushes: 'b.b.', label: { kind: 'new' } },
  { pushes: `a.a${'.'.repeat(20)}`, label: { kind: 'new' } },
])('after the pushes $pushes, the failure "a" is $label.kind', ({ pushes, label }) => {
  let baseline;
  for (const push of pushes.split('')) {
    baseline = stored(runOf(push === '.' ? undefined : push), baseline);
  }
  expect(compared(runOf('a'), baseline).suites[0].tests[0].onBase).toEqual(label);
});

test('a test that the last push did not run is not old', () => {
  const baseline = stored(madeResult({}, { partial: true }), stored(runOf('a')));
  expect(compared(runOf('a'), baseline).suites[0].tests[0].onBase).toEqual({ kind: 'new' });
});

test('it shows nothing to a reader, and holds no output and no hidden test', () => {
  const hidden = { ...madeTest('secret case', 'x'), hidden: true };
  const text = writeDigest(
    baselineOf(madeResult({ 'a.tesh': [madeTest('-->', 'wrong'), hidden] })),
  );
  expect(new MarkdownIt({ html: true }).render(text)).toMatch(/^<!--[^>]*-->$/);
  const baseline = readDigest(text);
  expect([baseline.suites, baseline.histories.length]).toEqual([
    [{ key: 'a.tesh', tests: ['-->'] }],
    1,
  ]);
  expect(JSON.stringify(baseline)).not.toContain('wrong');
});

test.for([
  { failedCount: 100, dropped: 'suites', oldCount: [100, 100] },
  { failedCount: 10_000, dropped: 'histories', oldCount: [2000, 9999] },
])('of 10,000 tests with $failedCount failures, it drops $dropped to fit', (row) => {
  const tests = Array.from({ length: 10_000 }, (_, n) => [
    `${noise(n)}.tesh`,
    [madeTest(noise(-n), n < row.failedCount ? noise(n) : undefined)],
  ]);
  const result = madeResult(Object.fromEntries(tests));
  const text = writeDigest(baselineOf(result));
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(65_535);
  expect(readDigest(text).dropped).toBe(row.dropped);
  const { suites, comparison } = compared(result, readDigest(text));
  const oldCount = suites.filter(({ tests: [each] }) => each.onBase?.kind === 'old').length;
  expect(oldCount).toBeGreaterThanOrEqual(row.oldCount[0]);
  expect(oldCount).toBeLessThanOrEqual(row.oldCount[1]);
  expect(comparison).toMatchObject({ problem: expect.stringContaining('too many'), removed: [] });
});

const digestOf = (json) => `<!-- tesh-digest 1 ${deflateRawSync(json).toString('base64')} -->`;

test.for([
  { what: 'other text', text: 'All good', problem: 'no digest' },
  { what: 'a later version', text: '<!-- tesh-digest 2 AAAA -->', problem: 'version 2' },
  { what: 'no deflate stream', text: '<!-- tesh-digest 1 AAAA -->', problem: 'damaged' },
  { what: 'another shape', text: digestOf('{"suites":[],"histories":[1]}'), problem: 'damaged' },
  {
    what: 'too much once inflated',
    text: digestOf(`{"suites":[],"histories":[]}${' '.repeat(9e6)}`),
    problem: 'damaged',
  },
])('$what is no baseline', ({ text, problem }) => {
  expect(readDigest(text)).toContain(problem);
});
