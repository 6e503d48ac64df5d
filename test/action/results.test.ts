// What a result says in each report: scores, known faults, entries, and results made elsewhere.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cmakeProject, shellTest, teshOnBuild } from '../support/cmake.js';
import { needs } from '../support/needs.js';
import { runAction, startAction } from '../support/runner.js';
import { cli, folderWith, lines, start, tesh, waitForFile } from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

const MISMATCH = lines('$ echo hi', '> ho');
const WAITING = lines('! timeout 60', "$ sh -c 'echo on >started; exec sleep 60'");
const titles = ({ check }) => check.annotations.map((each) => `${each.path} ${each.title}`);

describe.concurrent('a graded run', () => {
  const program = `#!/bin/sh
read word
case $word in
  crash*) echo $word >&2; kill -SEGV $$ ;;
  slow*) while :; do :; done ;;
  wrong*) echo not $word ;;
  *) echo $word ;;
esac
`;
  const casesOf = (...words: string[]) => ({
    program,
    ...Object.fromEntries(
      words.flatMap((word, at) => ['in', 'out'].map((end) => [`t/${at + 1}.${end}`, `${word}\n`])),
    ),
  });
  const grade = (files, rules, more = {}) =>
    runAction({ files, inputs: { cases: 't/*.in', command: './program', rules, ...more } });

  test('has its score everywhere, a table of cases, and no patch', async (context) => {
    needs(context, '/proc/self/stat');
    const ran = await grade(casesOf('a', 'wrong', 'crash', 'slow'), 'points 10\nlimit cpu 200ms');
    expect(ran.log.text).toContain('3 failed, 1 passed, score 2.5/10 (');
    expect(ran.check.output.title).toBe('3 failed, 1 passed, score 2.5/10');
    expect(ran.outputs).toMatchObject({ score: '2.5', 'max-score': '10' });
    expect(JSON.parse(ran.artifact.files['result.json']).score).toEqual({ earned: 2.5, max: 10 });
    const rows = ran.summary.matchAll(/^\| `(t\/\d.in)` \| (.*) \| .* \(CPU .*\) \| (.*) \|$/gm);
    expect(Array.from(rows, (row) => row.slice(1))).toEqual([
      ['t/1.in', '✅ passed', '2.5/2.5'],
      ['t/2.in', '❌ output differs', '0/2.5'],
      ['t/3.in', '❌ SIGSEGV', '0/2.5'],
      ['t/4.in', '❌ CPU limit', '0/2.5'],
    ]);
    const types = elementsNamed(ran.artifact.files['junit.xml'], 'failure').map(({ type }) => type);
    expect(types).toEqual(['mismatch', 'SIGSEGV', 'cpuLimit']);
    expect(Object.keys(ran.artifact.files)).not.toContain('update.patch');
  });

  test.for([
    ['points 9', 'wrong', 6],
    ['points 9 all', 'wrong', 0],
    ['points 9 all', 'c', 9],
  ])('keeps "%s" over shards, with a case that is %s', async ([rule, word, earned]) => {
    const cwd = folderWith(casesOf('a', 'b', word));
    const run = (...args) =>
      tesh(['cases', '--rule', rule, ...args, 't/*.in', '--', './program'], { cwd });
    await Promise.all([1, 2].map((at) => run('--shard', `${at}/2`, '--json', `r/${at}.json`)));
    const ran = await runAction({ workspace: cwd, inputs: { 'report-from': 'r' } });
    expect(ran.outputs).toMatchObject({ total: '3', score: `${earned}`, 'max-score': '9' });
    const { stdout, code } = await tesh(['merge', 'r/2.json'], { cwd });
    const part = rule.endsWith('all') ? 0 : 3;
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining(`score ${part}/9, without 2 graded`),
    ]);
  });

  test.for(['pretty', 'tesh', 'tap'])('shows no hidden text, with the %s log', async (reporter) => {
    const suite = lines(
      '! hidden',
      '! cases t/*.in',
      '$ ./program',
      '',
      '! hidden',
      '< wrongQUIET',
      '$ ./program',
      '> QUIET',
      '',
      '! hidden',
      '! output display',
      '< shownQUIET',
      '$ ./program',
      '',
      '! hidden',
      '! xfail known',
      '< wrongQUIET',
      '$ ./program',
      '> QUIET',
      '',
      '$ echo open',
      '> shut',
    );
    const ran = await runAction({
      files: { ...casesOf('okQUIET', 'wrongQUIET', 'crashQUIET'), 'a.tesh': suite },
      inputs: {
        comment: true,
        'keep-going': true,
        retries: 1,
        args: `--reporter ${reporter} --debug`,
      },
    });
    const reports = JSON.stringify([ran.output, ran.summary, ran.check, ran.github.comments]);
    expect(reports + Object.values(ran.artifact.files).join('')).not.toContain('QUIET');
    expect(ran.outputs).toMatchObject({ failed: '4', passed: '2', xfailed: '1' });
    expect(titles(ran)).toContain('t/3.in SIGSEGV: ./program < t/3.in');
  });
});

describe.concurrent('a verdict that is neither pass nor failure', () => {
  test('a known fault is counted apart in every report', async () => {
    const files = { 'a.tesh': lines('! xfail not yet', '$ false', '', '$ true') };
    const ran = await runAction({ files });
    expect([ran.code, ran.check.output.title, titles(ran)]).toEqual([0, '1 passed, 1 xfailed', []]);
    expect(ran.outputs).toMatchObject({ passed: '1', failed: '0', skipped: '0', xfailed: '1' });
    expect(ran.log.text).toContain('XFAIL a.tesh:2  false  not yet');
    expect(ran.summary).toMatch(/### Known faults[^#]*#L1-L2.*not yet: returned 1/);
    expect(elementsNamed(ran.artifact.files['junit.xml'], 'skipped')).toMatchObject([
      { message: 'xfailed: not yet' },
    ]);
    const { stdout } = await tesh(['--reporter', 'tap', 'a.tesh'], { cwd: ran.workspace });
    expect(stdout).toContain('not ok 1 - a.tesh: false # TODO not yet');
  });

  test('a run that skipped everything passes, and says that nothing ran', async () => {
    const skipped = lines('! skip later', '$ false');
    const ran = await runAction({ files: { 'a.tesh': skipped } });
    expect([ran.code, ran.check.output.title]).toEqual([0, 'nothing ran, 1 skipped']);
    expect(ran.summary).toContain('## ⚠️ tesh: nothing ran');
    expect(ran.log.warnings).toMatchObject([{ message: 'nothing ran: every test was skipped' }]);

    const cwd = folderWith({ 'a.tesh': skipped, 'b.tesh': '$ true\n' });
    for (const at of [1, 2]) {
      await tesh(['--shard', `${at}/2`, '--json', `${at}.json`, '.'], { cwd });
    }
    for (const reporter of ['pretty', 'tap', 'tesh']) {
      const alone = await tesh(['--reporter', reporter, 'a.tesh'], { cwd });
      expect(alone.stdout.trimEnd().split('\n').at(-1)).toContain('nothing ran');
    }
    const { stdout } = await tesh(['merge', '1.json', '2.json'], { cwd });
    expect([stdout.includes('1 passed, 1 skipped'), stdout.includes('nothing ran')]).toEqual([
      true,
      false,
    ]);
  });

  test('after SIGTERM the recap has that signal’s code', async () => {
    const { child, workspace, finished } = await startAction({ files: { 'a.tesh': WAITING } });
    await waitForFile(path.join(workspace, 'started'));
    child.kill('SIGTERM');
    const ran = await finished;
    expect([ran.code, ran.log.text]).toEqual([143, expect.stringMatching(/; exit code 143$/m)]);
  });
});

describe.concurrent('an annotation', () => {
  test('in an included file is one for equal failures, and names their suites', async () => {
    const including = (value) => lines(`! setenv V=${value}`, '! include set.inc');
    const ran = await runAction({
      files: {
        'set.inc': lines('# shared', '', '$ echo $V', '> right'),
        'a.tesh': including('x'),
        'b.tesh': including('y'),
        'c.tesh': including('x'),
      },
    });
    expect(ran.check.annotations).toMatchObject([
      { path: 'set.inc', start_line: 3, message: expect.stringContaining('In the suite b.tesh') },
      {
        path: 'set.inc',
        start_line: 3,
        message: expect.stringContaining('In 2 suites: a.tesh, c.tesh'),
      },
    ]);
    expect(ran.log.text).toContain('FAIL set.inc:3  [b.tesh] echo $V');
    expect(ran.summary.match(/^#### ❌/gm)).toHaveLength(2);
  });

  test('leads with the signal where the mode’s exit code is the mismatch’s', async () => {
    const ran = await runAction({
      files: { 'a.tesh': lines('$ sh -c "echo x; kill -ABRT $$"', '> y') },
      inputs: { compat: 'simgrid' },
    });
    expect([ran.code, ran.outputs.signal]).toEqual([2, 'SIGABRT']);
    expect(titles(ran)).toEqual([expect.stringMatching(/^a.tesh SIGABRT: /)]);
    expect(elementsNamed(ran.artifact.files['junit.xml'], 'failure')).toMatchObject([
      { type: 'SIGABRT' },
    ]);
    expect(ran.log.text).toContain('NOK (<a.tesh:1> output mismatch)');
  });
});

test('entries keep ctest’s names and order through shards', async (context) => {
  const cwd = await cmakeProject(context, [
    shellTest('zebra', 'exit 3'),
    shellTest('yak', 'exit 4'),
    shellTest('ant', 'true'),
  ]);
  const shards = await Promise.all([2, 1].map((at) => teshOnBuild(cwd, ['--shard', `${at}/2`])));
  const ran = await runAction({
    inputs: { 'report-from': lines(...shards.map(({ json }) => json)) },
  });
  const names = elementsNamed(ran.artifact.files['junit.xml'], 'testsuite').map(({ name }) => name);
  expect([ran.code, names]).toEqual([43, ['zebra', 'yak', 'ant']]);
});

describe.concurrent('results that a build tool’s tests left', () => {
  const leave = (workspace, folder, args, env = {}) =>
    start([process.execPath, cli, ...args], {
      cwd: path.join(workspace, folder),
      env: {
        TESH_RESULTS_DIR: path.join(workspace, 'results'),
        GITHUB_WORKSPACE: workspace,
        ...env,
      },
    });
  const report = (workspace, from = 'results') =>
    runAction({ workspace, inputs: { 'report-from': from } });

  test.for([
    ['inside the repository', '', 'build/sub', '../../t/a.tesh'],
    ['inside a nested checkout', 'src/', 'src/build', '../t/a.tesh'],
    ['beside the checkout', 'src/', 'build', '../src/t/a.tesh'],
    ['above the checkout', 'src/', '.', 'src/t/a.tesh'],
  ])('are annotated on the right path from a folder %s', async ([, top, folder, suite]) => {
    const workspace = folderWith({
      [`${top}.git/HEAD`]: '',
      [`${top}t/a.tesh`]: MISMATCH,
      [`${folder}/.keep`]: '',
    });
    await leave(workspace, folder, ['--json', 'own.json', suite]).ended;
    const cwd = path.join(workspace, folder);
    const merged = await tesh(['merge', '--json', 'merged.json', 'own.json'], {
      cwd,
      env: { GITHUB_WORKSPACE: workspace },
    });
    expect(merged.stdout).toContain(`FAIL ${suite}:1`);
    for (const from of ['results', `${folder}/merged.json`]) {
      expect(titles(await report(workspace, from))).toEqual(['t/a.tesh output differs: echo hi']);
    }
  });

  test('may hold one suite with several settings, but no file twice', async () => {
    const workspace = folderWith({ 'a.tesh': lines('$ echo $V', '> 1') });
    await Promise.all(['1', '2'].map((V) => leave(workspace, '.', ['a.tesh'], { V }).ended));
    const ran = await report(workspace);
    expect([ran.code, ran.check.output.title]).toEqual([2, '1 failed, 1 passed']);
    expect(elementsNamed(ran.artifact.files['junit.xml'], 'testsuite')).toMatchObject([
      { name: 'a.tesh' },
      { name: 'a.tesh (2)' },
    ]);

    for (const V of '12') {
      await tesh(['--setenv', `V=${V}`, '--json', `${V}.json`, 'a.tesh'], { cwd: workspace });
    }
    fs.copyFileSync(path.join(workspace, '1.json'), path.join(workspace, 'again.json'));
    expect((await tesh(['merge', '1.json', '2.json'], { cwd: workspace })).code).toBe(2);
    const twice = await tesh(['merge', '1.json', 'again.json'], { cwd: workspace });
    expect([twice.code, twice.stdout]).toEqual([1, expect.stringContaining('a.tesh is repeated')]);
  });

  test.for(['SIGKILL', 'SIGTERM'])('fail when one was ended by %s', async (signal) => {
    const workspace = folderWith({
      'a.tesh': '$ true\n',
      // It ends by itself once nobody reads it.
      'b.tesh': WAITING.replace('exec sleep 60', 'while echo; do sleep 0.1; done'),
    });
    await leave(workspace, '.', ['a.tesh']).ended;
    const { child, ended } = leave(workspace, '.', ['b.tesh']);
    await waitForFile(path.join(workspace, 'started'));
    child.kill(signal);
    await ended;
    const ran = await report(workspace);
    expect([ran.code, ran.check.conclusion]).toEqual([1, 'failure']);
    expect(ran.check.annotations[0].message).toMatch(/^unfinished: "tesh b.tesh" was stopped/);
  });
});

test('a changed line has the words that differ marked, in colour only', async () => {
  const cwd = folderWith({ 'a.tesh': lines('$ echo sum is 42 today', '> sum is 41 today') });
  const { stdout } = await tesh(['--color', 'always', 'a.tesh'], { cwd });
  expect(stdout).toContain('-sum is \x1b[7m41\x1b[27m today');
  expect(stdout).toContain('+sum is \x1b[7m42\x1b[27m today');
  expect((await tesh(['a.tesh'], { cwd })).stdout).not.toContain('\x1b');
});
