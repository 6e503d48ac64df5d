// Comparisons that need a result of a given shape: from an earlier release, or with a bare stack.
import { expect, test } from 'vitest';
import { createLabeller } from '../../src/report/html/labels.js';
import { baselineOf } from '../../src/triage/baseline.js';
import { compareWithBase } from '../../src/triage/compare.js';
import { groupsOf } from '../../src/triage/groups.js';
import { madeResult, madeTest } from '../support/results.js';

const runOf = (...failures) =>
  madeResult({ 'a.tesh': failures.map((failure, n) => madeTest(`t${n}`, '', failure)) });
const compared = (base, head) => compareWithBase(head, { name: 'b', baseline: baselineOf(base) });

const SEGV = {
  kind: 'signal',
  signal: 'SIGSEGV',
  status: { kind: 'signaled', signal: 'SIGSEGV', signalNumber: 11 },
  excerpt: [],
};
const stackIn = (name) => ({
  ...SEGV,
  excerpt: ['stack:', '| #0 strlen in libc.so.6', `| #1 ${name} in app`],
});
const site = (line) => ({ file: 'p.c', line, function: 'main' });
const firstReleaseCrash = (line) => ({ ...SEGV, crash: { ...site(line), cause: 'SIGSEGV' } });
const crash = (line) => ({
  ...SEGV,
  crash: { ...site(line), cause: 'SIGSEGV', source: 'return *p;' },
  findings: [{ ...site(line), kind: 'crash', message: 'SIGSEGV', source: 'return *p;' }],
});
const printed = (line, value) => ({
  kind: 'code',
  status: { kind: 'exited', code: 1 },
  excerpt: ['output:', `| p.c:${line}: Failure`, `| was ${value}`],
});
const assertion = (line, value) => ({
  ...printed(line, value),
  findings: [{ ...site(line), kind: 'assertion', message: `was ${value}` }],
});

test.for([
  { what: 'the same function', base: stackIn('f'), head: stackIn('f'), label: 'old' },
  { what: 'another function', base: stackIn('f'), head: stackIn('g'), label: 'new' },
  { what: 'the same line number', base: firstReleaseCrash(5), head: crash(5), label: 'old' },
  { what: 'another line number', base: firstReleaseCrash(5), head: crash(6), label: 'new' },
  { what: 'a moved assertion', base: printed(5, 41), head: assertion(9, 41), label: 'old' },
  { what: 'another value', base: printed(5, 41), head: assertion(5, 40), label: 'new' },
  { what: 'an unread check elsewhere', base: printed(5, 41), head: printed(9, 41), label: 'new' },
])('where the base has no line of source, $what is $label', ({ base, head, label }) => {
  expect(compared(runOf(base), runOf(head)).suites[0].tests[0].onBase.kind).toBe(label);
});

test('crashes with no line are one cause only in one function', () => {
  expect(groupsOf(runOf(stackIn('f'), stackIn('g'), stackIn('f'))).causeCount).toBe(2);
});

test('of two suites with one name, the page marks only the mended one', () => {
  const named = (obtained?) => {
    const result = madeResult({ 'a/t': [madeTest('t')], 'b/t': [madeTest('t', obtained)] });
    return { ...result, suites: result.suites.map((suite) => ({ ...suite, name: 'unit' })) };
  };
  const result = compared(named('wrong'), named());
  const labelOf = createLabeller(result);
  const labels = result.suites.map((suite) => labelOf(suite, suite.tests[0])?.kind);
  expect(labels).toEqual([undefined, 'mended']);
});
