// Cram files, limits and checkers through the library, in this process, where Stryker can see
// their judges. test/cram and test/grading go further, through the CLI.
import { expect, test } from 'vitest';
import { runSuites } from '../../dist/lib/index.js';
import { needs } from '../support/needs.js';
import { folderWith, lines } from '../support/tesh.js';

async function judged(files, options) {
  const cwd = folderWith(files);
  const { suites, score } = await runSuites({ cwd, root: cwd, ...options });
  const verdicts = suites.flatMap(({ tests }) => tests.map(({ verdict }) => verdict));
  return { labels: verdicts.map(({ kind, failure }) => failure?.label ?? kind).join(', '), score };
}

test.for([
  // [the lines of a cram file, the verdict of each command]
  [['$ echo a', 'a'], 'passed'],
  [['$ echo a', 'b'], 'output differs'],
  [['$ echo a'], 'output differs'],
  [['$ printf a', 'a (no-eol)'], 'passed'],
  [['$ printf a', 'a'], 'output differs'],
  [["$ printf 'a\\rb\\n'", 'a\\r (no-eol) (esc)', 'b'], 'passed'],
  [["$ printf 'a\\rb\\n'", 'a\\rb (esc)'], 'passed'],
  [['$ false'], 'returned 1'],
  [['$ false', '[1]'], 'passed'],
  [['$ false', '[2]'], 'returned 1'],
  [['$ true', '[1]'], 'returned 0'],
  [['$ echo a; false', 'b', '[1]'], 'output differs'],
  [['$ echo [1]', '[1]'], 'passed'],
  [['$ echo [2]', '[1]'], 'output differs'],
  [["$ trap 'echo bye; echo' EXIT; false", '[1]', 'bye'], 'passed'],
  [["$ trap 'echo bye; echo' EXIT; false", '[1]', 'ciao'], 'output differs'],
  [['$ echo a', 'a', '$ exit 0'], 'passed, passed'],
  [[`$ echo ${'a'.repeat(60)}b`, '(a+)+c (re)'], 'runaway pattern'],
  [["$ trap 'echo bye' EXIT; false", 'bye'], 'returned 1'],
  [['$ exit 80'], 'skipped'],
  [['$ exit 3'], 'shell exited'],
  [['$ exit 0', '$ true'], 'shell exited, skipped'],
])('the cram file %j gives: %s', async ([texts, expected]) => {
  const files = { 'a.t': lines(...texts.map((text) => `  ${text}`)) };
  expect((await judged(files, { suites: ['a.t'] })).labels).toBe(expected);
});

test.for([
  { rule: 'limit cpu 100ms', program: 'while :; do :; done', expected: 'CPU limit' },
  { rule: 'limit cpu 5s', program: 'true', expected: 'passed' },
  { rule: 'limit memory 20M', program: 'x=x; while :; do x=$x$x; done', expected: 'memory limit' },
  { rule: 'limit memory 2G', program: 'true', expected: 'passed' },
])('"$program" under $rule gives: $expected', async ({ rule, program, expected }, context) => {
  needs(context, '/proc/self/stat');
  const files = { 'a.tesh': lines('! timeout 30', `! ${rule}`, `$ sh -c '${program}'`) };
  expect((await judged(files, { suites: ['a.tesh'] })).labels).toBe(expected);
});

test.for([
  // [the protocol, what its checker does, the verdict, the points out of 10]
  ['icpc', 'exit 42', 'passed', 10],
  ['icpc', 'exit 43', 'wrong answer', 0],
  ['icpc', 'exit 0', 'checker error', 0],
  ['testlib', 'exit 0', 'passed', 10],
  ['testlib', 'exit 1', 'wrong answer', 0],
  ['testlib', 'exit 2', 'wrong answer', 0],
  ['testlib', 'exit 3', 'checker error', 0],
  ['testlib', 'kill -SEGV $$', 'checker error', 0],
  ['testlib', 'echo points 10 >&2; exit 7', 'passed', 10],
  ['testlib', 'echo points 4 >&2; exit 7', 'partly right', 4],
  ['testlib', 'echo points 0 >&2; exit 7', 'wrong answer', 0],
  ['testlib', 'echo points 11 >&2; exit 7', 'checker error', 0],
  ['testlib', 'exit 7', 'checker error', 0],
])('the %s checker "%s" gives: %s', async ([protocol, script, expected, earned]) => {
  const files = { '1.in': 'a\n', '1.out': 'a\n', check: lines('#!/bin/sh', script) };
  const rules = [`checker ${protocol} ./check`, 'points 10'];
  const { labels, score } = await judged(files, {
    cases: { globs: ['*.in'], command: 'cat', rules },
  });
  expect([labels, score.earned]).toEqual([expected, earned]);
});
