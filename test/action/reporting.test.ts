import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { startGitHub } from '../support/github-server.js';
import { needs, node24 } from '../support/needs.js';
import { HEAD_SHA, manifest, MERGE_SHA, runAction } from '../support/runner.js';
import { folderWith, git, lines, tesh, trackAll } from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

const PASSING = lines('$ echo hi', '> hi');
const MISMATCH = lines('$ echo hi', '> ho');
const CRASHING = lines(
  '$ true',
  '',
  '! timeout 9',
  "$ sh -c 'echo half; kill -SEGV $$'",
  '> done',
  '',
  '$ true',
);

describe.concurrent.for([process.execPath, node24])('on %s', (node) => {
  test('a passing run reports everywhere', async (context) => {
    needs(context, node);
    const ran = await runAction({ files: { 'a.tesh': PASSING }, runtime: [node] });
    expect(ran.code).toBe(0);
    expect(ran.check).toMatchObject({
      name: 'tesh',
      conclusion: 'success',
      head_sha: HEAD_SHA,
      annotations: [],
    });
    expect(ran.artifact.name).toBe('tesh-test-0');
    expect(Object.keys(ran.artifact.files).sort()).toEqual([
      'junit.xml',
      'report.html',
      'result.json',
    ]);
    expect(ran.summary).toContain('✅ tesh: 1 passed');
    expect([...ran.log.errors, ...ran.log.warnings]).toEqual([]);
    expect(Object.keys(ran.outputs).sort()).toEqual(Object.keys(manifest.outputs).sort());
  });

  test('a crash is annotated on its block, and gives the exit code', async (context) => {
    needs(context, node);
    const ran = await runAction({
      files: { 'a.tesh': PASSING, 't/b.tesh': CRASHING },
      runtime: [node],
    });
    expect(ran.code).toBe(15);
    expect(ran.check.conclusion).toBe('failure');
    expect(ran.check.annotations).toMatchObject([
      {
        path: 't/b.tesh',
        start_line: 3,
        end_line: 5,
        annotation_level: 'failure',
        title: expect.stringMatching(/^SIGSEGV: sh/),
      },
    ]);
    const { message } = ran.check.annotations[0];
    expect(message).toMatch(/^killed by SIGSEGV \(11\): segmentation fault/);
    expect(message).toMatch(/\n-done\n\+half\n\nTo reproduce: tesh t\/b\.tesh$/);
    expect(ran.outputs).toMatchObject({
      'exit-code': '15',
      conclusion: 'failure',
      signal: 'SIGSEGV',
      total: '4',
      passed: '2',
      failed: '1',
      skipped: '1',
      flaky: '0',
      'check-url': 'https://github.com/octo/project/runs/1',
      'artifact-url': 'https://github.com/octo/project/actions/runs/42/artifacts/1',
    });
    expect(fs.readFileSync(ran.outputs['junit-file'])).toEqual(ran.artifact.files['junit.xml']);
    expect(elementsNamed(ran.artifact.files['junit.xml'], 'failure')).toMatchObject([
      { type: 'SIGSEGV' },
    ]);
    expect(ran.summary).toContain(`/blob/${HEAD_SHA}/t/b.tesh#L3-L5`);
    // The failure is on one channel only; the log's error is the closing line.
    expect(ran.log.errors).toMatchObject([{ message: expect.stringMatching(/; exit code 15$/) }]);
    expect(ran.log.named('group').map(({ message }) => message)).toEqual([
      'a.tesh',
      't/b.tesh',
      'Upload the results',
    ]);
    expect(ran.log.named('endgroup')).toHaveLength(3);
  });
});

describe.concurrent('the check run', () => {
  test.for([
    // [the event, its payload, the commit]
    ['push', {}, MERGE_SHA],
    ['workflow_run', { workflow_run: { head_sha: HEAD_SHA } }, HEAD_SHA],
    ['merge_group', { merge_group: {} }, MERGE_SHA],
  ])('is on the right commit for %s', async ([event, payload, sha]) => {
    const ran = await runAction({
      files: { 'a.tesh': PASSING },
      event,
      payload,
      inputs: { 'upload-artifact': false },
    });
    expect(ran.check.head_sha).toBe(sha);
    expect(ran.artifact).toBeUndefined();
  });

  test.for([
    // [the layout, the checkout's folder, the inputs]
    ['a working directory', '', { 'working-directory': 'build', suites: '../t' }],
    ['a nested checkout', 'src/main/', {}],
    ['both', 'main/', { 'working-directory': 'main/build', suites: '../t' }],
  ])('has paths from the repository under %s', async ([, checkout, inputs]) => {
    const files = {
      [`${checkout}t/a b/é日本.tesh`]: MISMATCH,
      [`${checkout}build/.keep`]: '',
      [`${checkout}.git/config`]: '[remote "origin"]\n\turl = https://github.com/octo/project\n',
      'other/.git/config': '[remote "origin"]\n\turl = https://github.com/octo/project-tools\n',
    };
    const ran = await runAction({ files, inputs, env: { LC_ALL: 'C' } });
    expect(ran.check.annotations).toMatchObject([
      { path: 't/a b/é日本.tesh', start_line: 1, end_line: 2 },
    ]);
    expect(ran.summary).toContain('/t/a%20b/%C3%A9%E6%97%A5%E6%9C%AC.tesh#L1-L2');
  });

  test('takes the checkout that holds the suites, of two', async () => {
    const config = '\turl = git@github.com:octo/project.git\n';
    const files = {
      'base/.git/config': config,
      'head/.git/config': config,
      'head/t/a.tesh': MISMATCH,
    };
    expect(
      (await runAction({ files, inputs: { suites: 'head/t' } })).check.annotations,
    ).toMatchObject([{ path: 't/a.tesh' }]);
  });

  test('carries a command line that reproduces the failure', async () => {
    const files = { 'a b.tesh': lines('$ cat $name', '> x'), 'build/data': 'y\n' };
    const ran = await runAction({
      files,
      inputs: { 'working-directory': 'build', suites: '..', env: 'name=data', timeout: '7' },
    });
    expect(ran.check.annotations[0].message).toMatch(
      /To reproduce: tesh --cd build --setenv name=data --timeout 7 '..\/a b.tesh'$/,
    );
    const again = await tesh(
      ['--cd', 'build', '--setenv', 'name=data', '--timeout', '7', '../a b.tesh'],
      { cwd: ran.workspace },
    );
    expect(again.stdout).toContain(ran.check.annotations[0].message.split('\n')[0]);
  });

  test('has warnings for a leak and a flaky test, which pass', async () => {
    const suite = lines(
      "$ sh -c 'sleep 30 &'",
      '',
      '! retry 1',
      "$ sh -c 'test -e once || { touch once; exit 1; }'",
    );
    const ran = await runAction({ files: { 'a.tesh': suite } });
    expect(ran.code).toBe(0);
    expect(
      ran.check.annotations.map((each) => [
        each.annotation_level,
        each.start_line,
        each.title.split(':')[0],
      ]),
    ).toEqual([
      ['warning', 1, 'leak'],
      ['warning', 3, 'flaky'],
    ]);
    expect(ran.outputs).toMatchObject({ flaky: '1', passed: '1' });
    expect(ran.summary).toMatch(/### Flaky tests[^#]*#L3[^#]*returned 1/);
  });

  test('names the .out line of a failing case, and a crash as a crash', async () => {
    const files = {
      'grade.sh': '#!/bin/sh\nread n; echo start; [ $n = 3 ] && kill -ABRT $$; echo $n\n',
      ...Object.fromEntries(
        [1, 2, 3].flatMap((n) => [
          [`t/${n}.in`, `${n}\n`],
          [`t/${n}.out`, 'start\n1\n'],
        ]),
      ),
    };
    const ran = await runAction({ files, inputs: { cases: 't/*.in', command: './grade.sh' } });
    expect(ran.code).toBe(2);
    expect(ran.check.annotations).toMatchObject([
      { path: 't/3.out', title: 'SIGABRT: ./grade.sh < t/3.in' },
      { path: 't/2.out', start_line: 2, title: 'output differs: ./grade.sh < t/2.in' },
    ]);
  });
});

describe.concurrent('the artifact', () => {
  test('gets a suffix when its name is taken, a legal name, and its retention', async () => {
    const github = await startGitHub();
    const options = {
      files: { 'a.tesh': PASSING },
      github,
      inputs: { 'artifact-name': 'a/b:c', 'retention-days': 3 },
    };
    await runAction(options);
    const ran = await runAction(options);
    expect(github.artifacts.map(({ name }) => name)).toEqual([
      'a-b-c',
      expect.stringMatching(/^a-b-c-\w{8}$/),
    ]);
    expect(Math.round((Date.parse(ran.artifact.expiresAt) - Date.now()) / 86_400_000)).toBe(3);
    expect(ran.log.warnings).toEqual([]);
  });

  test('is skipped with a notice on Enterprise Server, whose URLs the rest uses', async () => {
    const ran = await runAction({
      files: { 'a.tesh': MISMATCH },
      env: { GITHUB_SERVER_URL: 'https://git.example.test' },
    });
    expect(ran.artifact).toBeUndefined();
    expect(ran.log.notices).toMatchObject([
      { message: expect.stringContaining('Enterprise Server') },
    ]);
    expect(ran.check.annotations).toHaveLength(1);
    expect(ran.summary).toContain('https://git.example.test/octo/project/blob/');
    expect(ran.summary).not.toContain('git apply');
  });

  test('holds a patch that git applies, and the workspace is left alone', async (context) => {
    needs(context, 'git');
    const files = {
      'a b/é.tesh': '# kept\r\n$ echo hi\r\n> ho\r\n',
      'wide.tesh': Buffer.from(`\ufeff${MISMATCH}`, 'utf16le'),
      'run.tesh': `#!/usr/bin/env tesh\n! output file want.txt\n$ echo new\n`,
      'want.txt': 'old\n',
    };
    const workspace = trackAll(folderWith(files));
    fs.writeFileSync(path.join(workspace, 'generated.tesh'), MISMATCH);
    const ran = await runAction({ workspace });
    fs.rmSync(path.join(workspace, 'generated.tesh'));
    expect(ran.code).toBe(2);
    expect(git(workspace, 'diff')).toBe('');
    expect(ran.summary).toContain('`git apply update.patch`');
    fs.writeFileSync(path.join(workspace, 'update.patch'), ran.artifact.files['update.patch']);
    git(workspace, 'apply', 'update.patch');
    expect(fs.readFileSync(path.join(workspace, 'a b/é.tesh'), 'utf8')).toBe(
      '# kept\r\n$ echo hi\r\n> hi\r\n',
    );
    expect((await tesh(['.'], { cwd: workspace })).code).toBe(0);
  });

  test('holds a patch whose advice counts the different changes in it', async (context) => {
    needs(context, 'git');
    const files = {
      'a.tesh': MISMATCH,
      'b.tesh': MISMATCH,
      'c.tesh': lines('$ echo 41', '> 42'),
      'd.tesh': CRASHING,
    };
    const ran = await runAction({ workspace: trackAll(folderWith(files)) });
    expect(ran.summary).toContain('2 different changes');
  });

  test('holds no patch without git, and the log says why', async () => {
    const ran = await runAction({
      files: { 'a.tesh': '$ /bin/echo hi\n' },
      env: { PATH: folderWith() },
    });
    expect([ran.code, ran.log.warnings, Object.keys(ran.artifact.files).length]).toEqual([
      2,
      [],
      3,
    ]);
    expect(ran.log.text).toContain('No patch: git is not on the PATH');
  });

  test('holds no patch for a crash', async () => {
    const ran = await runAction({ files: { 'a.tesh': CRASHING } });
    expect(Object.keys(ran.artifact.files)).not.toContain('update.patch');
  });
});

describe.concurrent('the comment', () => {
  test('is one for each check name, updated, and never someone else’s', async () => {
    const github = await startGitHub();
    const comment = (suite, name) =>
      runAction({
        files: { 'a.tesh': suite },
        github,
        inputs: { comment: true, 'check-name': name, annotations: 'log' },
      });
    await comment(MISMATCH, 'linux');
    const [ours] = github.comments;
    const copies = Array.from({ length: 120 }, (_, index) => ({
      id: 1000 + index,
      body: ours.body,
      user: { login: 'stranger', type: 'User' },
    }));
    github.comments.unshift(...copies);
    await comment(PASSING, 'linux');
    await comment(MISMATCH, 'arm');
    expect(github.comments.filter(({ user }) => user.type === 'Bot')).toMatchObject([
      { pull: 7, body: expect.stringContaining('✅ linux: 1 passed') },
      { pull: 7, body: expect.stringContaining('❌ arm: 1 failed') },
    ]);
    expect(copies.every(({ body }) => body.includes('❌ linux'))).toBe(true);
  });

  test('is left out where there is no pull request', async () => {
    const ran = await runAction({
      files: { 'a.tesh': PASSING },
      event: 'push',
      payload: {},
      inputs: { comment: true },
    });
    expect(ran.github.comments).toEqual([]);
    expect(ran.log.text).toContain('this event has no pull request');
  });
});
