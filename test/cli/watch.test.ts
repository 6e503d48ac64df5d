import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import {
  cli,
  folderWith,
  lines,
  run,
  start,
  tesh,
  waitUntil,
  writeAtOnce,
} from '../support/tesh.js';

const says = (word) => `#!/bin/sh\necho ${word}\n`;

/** Gives the log of each run. A step makes changes, and is followed by one run. */
async function logsOf(cwd, args, ...steps) {
  const { child, seen, ended } = start([process.execPath, cli, ...args, '--watch'], { cwd });
  const runs = () => seen.stdout.split('Waiting for').slice(0, -1);
  try {
    await waitUntil(() => runs().length > 0);
    for (const [index, changes] of steps.entries()) {
      for (const [name, text] of Object.entries(changes)) {
        if (text === undefined) fs.rmSync(path.join(cwd, name));
        else writeAtOnce(path.join(cwd, name), text);
      }
      await waitUntil(() => runs().length > index + 1);
    }
  } finally {
    child.kill('SIGINT');
    await ended;
  }
  return runs();
}

/** Gives the suites of each run. */
async function watched(cwd, args, ...steps) {
  return (await logsOf(cwd, args, ...steps)).map((text) =>
    text.match(/^(PASS|FAIL|UPDATED?) [^\s:]+/gm)?.join(', '),
  );
}

describe.concurrent('--watch runs again only the suite', () => {
  test.for([
    ['whose program changes', '$ ./prog\n> a', { prog: says('b') }],
    ['whose program on the PATH changes', '$ prog\n> a', { prog: says('b') }],
    ['whose shell runs that program', '! shell\n$ ./prog | cat\n> a', { prog: says('b') }],
    [
      'whose shell runs it in another folder',
      '! shell\n$ cd data && ../prog\n> a',
      { prog: says('b') },
    ],
    ['whose script changes', '$ sh script\n> a', { script: 'echo b' }],
    ['whose included file changes', '! include part', { part: '$ false' }],
    ['whose expected file changes', '! output file data/a\n$ echo a', { 'data/a': 'b\n' }],
    ['whose copied file changes', '! tmpdir\n! copy data\n$ cat data/a\n> a', { 'data/a': 'b' }],
    ['whose copied folder grows', '! tmpdir\n! copy data\n$ ls data\n> a', { 'data/b': '' }],
    ['that gets a new case', '! cases *.in\n$ cat', { '2.out': 'b\n', '2.in': 'a\n' }],
  ])('%s', async ([, suite, changes]) => {
    const cwd = folderWith({
      'a.tesh': `${suite}\n`,
      'b.tesh': '$ true\n',
      prog: says('a'),
      script: 'echo a',
      part: '$ true\n',
      'data/a': 'a\n',
      '1.in': 'a\n',
      '1.out': 'a\n',
    });
    expect(await watched(cwd, ['--path', '.'], changes)).toEqual([
      'PASS a.tesh, PASS b.tesh',
      expect.stringMatching(/^FAIL (a\.tesh|part|2\.out)$/),
    ]);
  });

  test.for([
    ['program', '$ ./late\n> a', says('a')],
    ['included file', '! include late', '$ true\n'],
  ])('whose missing %s appears', async ([, suite, late]) => {
    const cwd = folderWith({ 'a.tesh': `${suite}\n` });
    expect(await watched(cwd, [], { late })).toEqual(['FAIL a.tesh', 'PASS a.tesh']);
  });

  test('whose shell runs a program that is removed and built again', async () => {
    const cwd = folderWith({ 'a.tesh': '! shell\n$ prog\n> a\n', prog: says('a') });
    const runs = await watched(cwd, ['--path', '.'], { prog: undefined }, { prog: says('a') });
    expect(runs).toEqual(['PASS a.tesh', 'FAIL a.tesh', 'PASS a.tesh']);
  });

  test('whose required program appears', async () => {
    const cwd = folderWith({ 'a.tesh': '! requires ./late\n$ true\n' });
    expect((await watched(cwd, [], { late: says('a') })).at(-1)).toBe('PASS a.tesh');
  });

  test('in cram whose set-up names a program that changes', async () => {
    const cwd = folderWith({
      't/a.t': lines('  $ . "$TESTDIR/setup.sh"', '  $ p', '  a'),
      't/b.t': '  $ true\n',
      't/setup.sh': 'alias p="$TESTDIR/../prog --fast"\n',
      prog: says('a'),
    });
    const runs = await watched(cwd, ['t'], { prog: says('b') });
    expect(runs).toEqual(['PASS t/a.t, PASS t/b.t', 'FAIL t/a.t']);
  });

  test('that is new', async () => {
    const runs = await watched(folderWith({ 'a.tesh': '$ true\n' }), [], { 'b.tesh': '$ true\n' });
    expect(runs).toEqual(['PASS a.tesh', 'PASS b.tesh']);
  });

  test('of a build whose program appears, and then changes', async (context) => {
    needs(context, 'cmake', 'ctest');
    const cwd = folderWith({
      'CMakeLists.txt': lines(
        'cmake_minimum_required(VERSION 3.16)',
        'project(p NONE)',
        'enable_testing()',
        'add_test(NAME one COMMAND ${CMAKE_SOURCE_DIR}/prog)',
        'add_test(NAME two COMMAND true)',
      ),
    });
    await run(['cmake', '-B', 'build'], { cwd });
    const steps = [{ prog: says('a') }, { prog: says('a; exit 1') }];
    const runs = await watched(cwd, ['--ctest', 'build'], ...steps);
    expect(runs.slice(1)).toEqual(['PASS one', expect.stringMatching(/^FAIL [^,]+$/)]);
  });
});

describe.concurrent('--watch is not set off', () => {
  // The run that this brings about shows that no other came first.
  const touch = (count) => ({ 'z.tesh': `$ true ${count}\n` });

  test.for([
    ['by its own update of a suite', '$ sh -c "echo $$"\n> 0'],
    ['by its own update of an expected file', '! output file pid\n$ sh -c "echo $$"'],
    ['by a program that a suite builds', '$ cp prog built\n\n$ ./built\n> a'],
    ['by a program that a suite removes', '$ cp prog built\n\n$ ./built\n> a\n\n$ rm built'],
  ])('%s', async ([, suite]) => {
    const cwd = folderWith({
      'a.tesh': `${suite.replace(/"(.*)"/, "'$1'")}\n`,
      prog: says('a'),
      ...touch(0),
    });
    const runs = await watched(cwd, ['--update'], touch(1), touch(2));
    expect(runs.slice(1)).toEqual(['PASS z.tesh', 'PASS z.tesh']);
  });
});

test('--watch sees a program that is rebuilt during the run', async () => {
  const cwd = folderWith({
    'a.tesh': '$ ./prog\n> a\n',
    'b.tesh': '$ cp new prog\n',
    prog: says('a'),
    new: says('b'),
  });
  expect(await watched(cwd, [], {})).toEqual(['PASS a.tesh, PASS b.tesh', 'FAIL a.tesh']);
});

test('--watch --update spares an expected file that a suite which has not changed needs', async () => {
  const suite = (word) => `! output file shared\n$ echo ${word}\n`;
  const cwd = folderWith({ 'a.tesh': suite('a'), 'b.tesh': suite('a'), shared: 'a\n' });
  await watched(cwd, ['--update'], { 'b.tesh': suite('b') });
  expect(fs.readFileSync(path.join(cwd, 'shared'), 'utf8')).toBe('a\n');
});

describe.concurrent('the recap of --watch', () => {
  const lastLine = (log) => log.trim().split('\n').at(-1);
  const good = (count = 0) => `$ true ${count}\n`;

  test('covers the suites that did not run again, and so does the JSON result', async () => {
    const cwd = folderWith({ 'a.tesh': good(), 'b.tesh': good() });
    const steps = [{ 'a.tesh': '$ false\n' }, { 'b.tesh': good(1) }];
    const logs = await logsOf(cwd, ['--json', 'r.json'], ...steps);
    expect(logs[2]).toContain('Changed: b.tesh');
    expect(lastLine(logs[2])).toMatch(/1 passed.*1 failed|1 failed.*1 passed/);
    const result = JSON.parse(fs.readFileSync(path.join(cwd, 'r.json'), 'utf8'));
    expect([result.exitCode, result.suites.length, result.partial]).toEqual([41, 2, undefined]);
  });

  test('forgets a suite that is removed', async () => {
    const cwd = folderWith({ 'a.tesh': '$ false\n', 'b.tesh': good() });
    const logs = await logsOf(cwd, [], { 'a.tesh': undefined });
    expect(logs[1]).toContain('Removed: a.tesh');
    expect(lastLine(logs[1])).toMatch(/^1 passed/);
  });

  test('is not green while --fail-fast has kept a failing suite from running', async () => {
    const cwd = folderWith({ 'a.tesh': '$ false\n', 'b.tesh': '$ false\n' });
    const runs = await watched(cwd, ['--fail-fast'], { 'a.tesh': good() });
    expect(runs).toEqual(['FAIL a.tesh', 'PASS a.tesh, FAIL b.tesh']);
  });
});

describe.concurrent('--watch-path', () => {
  const files = { 'a.tesh': '$ cat lib/deep/word\n> a\n', 'lib/deep/word': 'a\n' };

  test('runs the suites when a file in it changes', async () => {
    const logs = await logsOf(folderWith(files), ['--watch-path', 'lib'], {
      'lib/deep/word': 'b\n',
    });
    expect(logs[1]).toMatch(/Changed: lib\/deep\/word\n[^]*FAIL a.tesh/);
  });

  test('ignores the files that a run makes there', async () => {
    const cwd = folderWith({ ...files, 'b.tesh': '! output ignore\n$ mktemp lib/XXXXXX\n' });
    const runs = await watched(cwd, ['--watch-path', 'lib'], { 'z.tesh': '$ true\n' });
    expect(runs[1]).toBe('PASS z.tesh');
  });

  test.for([
    { args: ['--watch', '--watch-path', 'lob'], problem: 'there is no folder lob' },
    { args: ['--watch-path', 'lib', '.'], problem: 'needs --watch' },
  ])('refuses $args', async ({ args, problem }) => {
    const ran = await tesh(args, { cwd: folderWith(files) });
    expect([ran.code, ran.stderr]).toEqual([1, expect.stringContaining(problem)]);
  });
});
