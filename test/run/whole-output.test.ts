// Nothing that a failing test printed is lost, and what is cut is said.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, lines, runSuite, tesh } from '../support/tesh.js';

const numbers = (count) => Array.from({ length: count }, (_, index) => String(index + 1));
const failing = (count) => `$ sh -c 'seq ${count}; exit 1'`;

test.for([
  // name, lines of the suite, lines that are kept whole (0 for none)
  ['ignored output', ['! output ignore', failing(5000)], 5000],
  ['just under 1 MiB', ['! output ignore', failing(160_000)], 160_000],
  ['no expected lines', [failing(500)], 500],
  ['lines behind ...', [failing(500), '> 1', '...'], 500],
  ['a short diff, which shows all', [failing(3), '> 1'], 0],
  ['a hidden test', ['! hidden', '! output ignore', failing(500)], 0],
  ['a pass', ['! output ignore', '$ seq 500'], 0],
])('the whole output with %s', async ([, suite, count]) => {
  const { tests } = await runSuite(suite);
  expect(tests[0].fullOutput).toEqual(count > 0 ? numbers(count) : undefined);
});

test('past 1 MiB both ends stay, and a line counts the rest', async () => {
  const { tests } = await runSuite(['! output ignore', failing(1_000_000)]);
  const kept = tests[0].fullOutput;
  const at = kept.findIndex((line) => line.startsWith('…'));
  const missing = Number(kept[at + 1]) - Number(kept[at - 1]) - 1;
  expect(kept[at]).toMatch(
    new RegExp(
      `^… ${missing.toLocaleString('en')} lines \\(.* MiB\\) left out: a test keeps 1 MiB …$`,
    ),
  );
  expect([kept[0], kept.at(-1)]).toEqual(['1', '1000000']);
  expect(kept.join('\n').length).toBeLessThan(2 ** 20 + 100);
});

test('the size of what is left out includes what was never read', async () => {
  const suite = ['! timeout 60', '! output ignore', "$ sh -c 'yes | head -c 10485760; exit 1'"];
  const { tests } = await runSuite(suite, { args: ['--quiet'] });
  const marks = tests[0].fullOutput.filter((line) => line !== 'y');
  expect(marks).toEqual([expect.stringMatching(/^… 9(\.0)? MiB left out: a test keeps 1 MiB …$/)]);
});

test('once a run has kept 16 MiB, later tests say so', async () => {
  const files = {
    prog: '#!/bin/sh\nhead -c 1000000 /dev/zero | tr "\\0" x | fold -w 999; exit 1\n',
  };
  const suite = numbers(18).flatMap(() => ['! output ignore', '$ ./prog', '']);
  const { tests } = await runSuite(suite, { files, args: ['--keep-going', '--quiet'] });
  expect(tests[15].fullOutput).toHaveLength(1002);
  expect(tests[17].fullOutput.join('\n')).toContain('left out: earlier tests have used the 16 MiB');
});

test('it is redacted, and has no colour', async () => {
  const suite = ['! output ignore', String.raw`$ sh -c 'printf "\033[31m$A_TOKEN\n"; exit 1'`];
  const { tests } = await runSuite(suite, { env: { A_TOKEN: 'open-sesame' } });
  expect(tests[0].fullOutput).toEqual(['***']);
});

test('--show-output keeps that of a pass, but not of a hidden test', async () => {
  const suite = ['$ echo a', '> a', '', '! hidden', '$ echo b', '> b'];
  const { tests, code } = await runSuite(suite, { args: ['--show-output'] });
  expect([code, ...tests.map(({ fullOutput }) => fullOutput)]).toEqual([0, ['a'], undefined]);
});

test('under --repeat it is that of the run that failed', async () => {
  const files = {
    prog: '#!/bin/sh\ntest -e seen && echo later && exit; touch seen; echo first; exit 1\n',
  };
  const { tests } = await runSuite(['! output ignore', '$ ./prog'], {
    files,
    args: ['--repeat', '3'],
  });
  expect(tests[0].fullOutput).toEqual(['first']);
});

test.for([
  // file, its text, what `obtained` must hold
  ['a.t', lines('  $ echo new', '  old'), '  new\n'],
  ['a.tesh', lines('! tmpdir', '$ echo new', '> old'), '> new\n'],
])('--keep leaves the output of %s outside its temporary folder', async ([name, text, kept]) => {
  const cwd = folderWith({ [name]: text });
  expect((await tesh(['--keep', name], { cwd })).code).toBe(2);
  expect(fs.readFileSync(`${cwd}/obtained`, 'utf8')).toBe(kept);
});
