// A push stores a digest in its check run, and a pull request labels its failures from that.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { FORBIDDEN, READ_ONLY_TOKEN, startGitHub } from '../support/github-server.js';
import { needs } from '../support/needs.js';
import { AUTHOR, commitAll, HEAD_SHA, runAction } from '../support/runner.js';
import { folderWith, git, lines, tesh, trackAll } from '../support/tesh.js';

vi.setConfig({ testTimeout: 180_000 });

const NO_ARTIFACT = { 'upload-artifact': false };
const sha = (number) => String(number).repeat(40);
/** Each name is a suite that expects "right", and obtains that word. */
const suites = (words) =>
  Object.fromEntries(
    Object.entries(words).flatMap(([name, word]) => [
      [`${name}.tesh`, lines(`$ cat ${name}.txt`, '> right')],
      [`${name}.txt`, `${word}\n`],
    ]),
  );
const BROKEN = suites({ a: 'wrong' });

/** Pushes commit number `number` onto the one before it. */
function push(github, number, files, { env, ...options } = {}) {
  const before = sha(number - 1);
  github.parents.set(sha(number), number > 1 ? [before] : []);
  return runAction({
    files,
    github,
    event: 'push',
    payload: { ref: 'refs/heads/main', before },
    ...options,
    inputs: { ...NO_ARTIFACT, ...options.inputs },
    env: { GITHUB_SHA: sha(number), ...env },
  });
}

function pull(github, base, files, { from = 'octo/project', head = HEAD_SHA, ...options } = {}) {
  const payload = {
    pull_request: {
      number: 7,
      head: { sha: head, repo: { full_name: from } },
      base: { ref: 'main', sha: base },
    },
  };
  const inputs = { 'fail-on': 'new', ...NO_ARTIFACT, ...options.inputs };
  return runAction({ files, github, payload, ...options, inputs });
}

const resultOf = ({ outputs }) => JSON.parse(fs.readFileSync(outputs['json-file'], 'utf8'));
const labelsOf = (ran) =>
  Object.fromEntries(resultOf(ran).suites.map(({ file, tests }) => [file, tests[0].onBase]));

describe.concurrent('after pushes, a pull request', () => {
  test('labels an old, a new, a flaky and a mended test, from a fork too', async () => {
    const github = await startGitHub();
    for (const [at, flaky] of ['odd', 'right', 'odd', 'right'].entries()) {
      await push(
        github,
        at + 1,
        suites({ old: 'stale', new: 'right', flaky, mended: 'bad', gone: 'right' }),
      );
    }
    const files = suites({ old: 'stale', new: 'broken', flaky: 'odd', mended: 'right' });
    const own = await pull(github, sha(4), files, { inputs: { comment: true } });
    const fork = await pull(github, sha(4), files, {
      from: 'someone/project',
      inputs: { token: READ_ONLY_TOKEN },
    });
    for (const ran of [own, fork]) {
      expect([ran.code, ran.outputs.failed, ran.outputs['new-failures']]).toEqual([2, '3', '1']);
      expect(labelsOf(ran)).toEqual({
        'old.tesh': { kind: 'old' },
        'new.tesh': { kind: 'new' },
        'flaky.tesh': { kind: 'flaky', failedRuns: 2, runs: 4 },
      });
      expect(resultOf(ran).comparison).toMatchObject({
        base: 'main at 4444444',
        mended: [{ suite: 'mended.tesh' }],
        removed: [{ suite: 'gone.tesh' }],
      });
      for (const text of [ran.summary, ran.log.text]) expect(text).toContain('also on the base');
    }
    expect(own.check.annotations[0]).toMatchObject({
      path: 'new.tesh',
      annotation_level: 'failure',
    });
    expect(own.check.output.text).toBeNull();
    expect(github.comments[0].body).toContain('flaky on the base');
    expect(fork.log.errors).toMatchObject([{ file: 'new.tesh' }]);
  });

  test.for([
    { word: 'wrong', failOn: 'new', code: 0, conclusion: 'neutral', newCount: '0' },
    { word: 'wrong', failOn: '', code: 2, conclusion: 'failure', newCount: '0' },
    { word: 'otherwise', failOn: 'new', code: 2, conclusion: 'failure', newCount: '1' },
    { word: 'right', failOn: 'new', code: 0, conclusion: 'success', newCount: '0' },
  ])('that obtains $word is $conclusion under fail-on $failOn', async (row) => {
    const github = await startGitHub();
    const pushed = await push(github, 1, BROKEN, { inputs: { 'fail-on': row.failOn } });
    expect([pushed.code, pushed.check.conclusion]).toEqual([2, 'failure']);
    const ran = await pull(github, sha(1), suites({ a: row.word }), {
      inputs: { 'fail-on': row.failOn },
    });
    expect([ran.code, ran.check.conclusion]).toEqual([row.code, row.conclusion]);
    expect(ran.outputs).toMatchObject({ conclusion: row.conclusion, 'new-failures': row.newCount });
  });

  test('fails for an invalid suite, though the base had it too', async () => {
    const [github, files] = [await startGitHub(), { 'a.tesh': '! timout 3\n$ true\n' }];
    const pushed = await push(github, 1, files);
    expect((await pull(github, sha(1), files)).code).toBe(pushed.code);
  });

  test('takes a failure that passed when its commit ran again for flaky', async () => {
    const github = await startGitHub();
    await push(github, 1, BROKEN);
    await push(github, 1, suites({ a: 'right' }), { env: { GITHUB_RUN_ATTEMPT: '2' } });
    await push(github, 2, BROKEN);
    expect(labelsOf(await pull(github, sha(2), BROKEN))['a.tesh']).toEqual({
      kind: 'flaky',
      failedRuns: 2,
      runs: 3,
    });
  });
});

describe.concurrent('the base', () => {
  test('is the first parent of the merge, and the event’s for a checkout of the head', async (context) => {
    needs(context, 'git');
    const origin = trackAll(folderWith(BROKEN));
    const stale = commitAll(origin, 'Stale');
    const side = commitAll(origin, 'Side');
    const merge = (first, second) => {
      git(origin, 'checkout', '-q', first);
      git(origin, ...AUTHOR, 'merge', '--no-ff', '-qm', 'Merge', second);
      return git(origin, 'rev-parse', 'HEAD').trim();
    };
    git(origin, 'checkout', '-q', stale);
    const head = merge(commitAll(origin, 'Topic'), side);
    git(origin, 'checkout', '-q', stale);
    const base = commitAll(origin, 'Base');
    const merged = merge(base, head);
    const baseOf = async (commit) => {
      git(origin, 'checkout', '-qB', 'tested', commit);
      const workspace = folderWith();
      git(workspace, 'clone', '-q', '--depth=1', `file://${origin}`, '.');
      const ran = await pull(
        undefined,
        stale,
        {},
        { workspace, head, env: { GITHUB_SHA: merged } },
      );
      return /commits\/(\w+)\/check-runs/.exec(ran.github.requests[0].route)[1];
    };
    expect([await baseOf(merged), await baseOf(head)]).toEqual([base, stale]);
  });

  test('without a run is replaced by the commit before it, and not by a merged branch', async () => {
    const github = await startGitHub();
    await push(github, 1, suites({ a: 'right' }));
    await push(github, 7, BROKEN);
    github.parents.set(sha(2), [sha(1), sha(7)]);
    const ran = await pull(github, sha(2), BROKEN);
    expect(ran.code).toBe(2);
    expect(resultOf(ran).comparison.base).toBe('main at 1111111, 1 commit before the base');
  });

  test('is the run of the same job, where those of a matrix share a check name', async () => {
    const github = await startGitHub();
    const job = (index) => ({ inputs: { 'artifact-name': `tesh-test-${index}` } });
    await push(github, 1, suites({ a: 'right' }), job(0));
    await push(github, 1, BROKEN, job(1));
    expect((await pull(github, sha(1), BROKEN, job(0))).code).toBe(2);
    expect((await pull(github, sha(1), BROKEN, job(1))).code).toBe(0);
  });

  test.for([
    { change: {}, code: 0 },
    { change: { name: 'other' }, code: 2 },
    { change: { head_sha: HEAD_SHA }, code: 2 },
    { change: { status: 'in_progress' }, code: 2 },
  ])('gives $code from a server that ignores filters, after $change', async ({ change, code }) => {
    const { check } = await push(await startGitHub(), 1, BROKEN);
    const runs = [
      { ...check, id: 2, output: undefined },
      { ...check, ...change },
    ];
    const play = { status: 200, body: JSON.stringify({ check_runs: runs }) };
    const github = await startGitHub([{ on: /^GET .*check-runs/, play }]);
    expect((await pull(github, sha(1), BROKEN)).code).toBe(code);
  });

  test('labels the summary of a job that annotates nothing', async () => {
    const github = await startGitHub();
    await push(github, 1, BROKEN);
    const inputs = { annotations: 'none', 'fail-on': 'any' };
    const ran = await pull(github, sha(1), BROKEN, { inputs });
    expect([ran.code, ran.outputs['new-failures']]).toEqual([2, '0']);
    expect(ran.summary).toContain('also on the base');
  });

  test('of a merge queue’s group is compared with too', async () => {
    const github = await startGitHub();
    await push(github, 1, BROKEN);
    const payload = { merge_group: { base_sha: sha(1), base_ref: 'refs/heads/main' } };
    expect((await pull(github, sha(1), BROKEN, { event: 'merge_group', payload })).code).toBe(0);
  });

  test('is the file of --baseline, if one is given', async () => {
    const workspace = folderWith(BROKEN);
    await tesh(['--json', path.join(workspace, 'base.json'), '.'], { cwd: workspace });
    const ran = await pull(
      undefined,
      sha(1),
      {},
      { workspace, inputs: { args: '--baseline base.json' } },
    );
    expect([ran.code, ran.github.requests.map(({ route }) => route)]).toEqual([
      0,
      [expect.stringMatching(/^POST/)],
    ]);
  });

  test.for([
    {
      case: 'another app’s run',
      spoil: (run) => (run.app.slug = 'stranger'),
      why: 'no push has left',
    },
    { case: 'another check name', spoil: (run) => (run.name = 'other'), why: 'no push has left' },
    {
      case: 'a damaged digest',
      spoil: (run) => (run.output.text = '<!-- tesh-digest 1 AAAA -->'),
      why: 'damaged',
    },
    { case: 'a 403', play: FORBIDDEN, why: 'HTTP 403' },
    { case: 'a strange answer', play: { status: 200, body: '{}' }, why: 'not in the form' },
    { case: 'silence', play: 'silence', why: 'within 5 s' },
    {
      case: 'a rate limit',
      play: { status: 429, headers: { 'retry-after': '60' } },
      why: 'within 5 s',
    },
  ])('is missing after $case, so every failure is new', async ({ spoil, play, why }) => {
    const github = await startGitHub(play ? [{ on: /^GET/, play }] : []);
    const pushed = await push(github, 1, BROKEN);
    expect(pushed.check.output.text).toMatch(/^<!-- tesh-digest 1 \S+ -->$/);
    spoil?.(pushed.check);
    const ran = await pull(github, sha(1), BROKEN);
    expect([ran.code, ran.outputs['new-failures'], ran.log.warnings]).toEqual([2, '1', []]);
    expect(ran.log.text.match(/no baseline.*/g)).toEqual([expect.stringContaining(why)]);
  });

  test('goes unmentioned when it is missing and nothing fails', async () => {
    const ran = await pull(undefined, sha(1), suites({ a: 'right' }));
    expect([ran.code, /baseline/.test(ran.output + ran.summary)]).toEqual([0, false]);
  });

  test('is not left by a tag', async () => {
    const ran = await push(await startGitHub(), 1, BROKEN, { payload: { ref: 'refs/tags/v1' } });
    expect(ran.check.output.text).toBeNull();
  });
});

describe.concurrent('with a report job', () => {
  const files = suites({ a: 'wrong', b: 'right' });
  const stored = (...runs) =>
    Object.fromEntries(runs.map((ran, at) => [`r/${at}.json`, JSON.stringify(resultOf(ran))]));
  const REPORT = { 'report-from': 'r' };

  test('that job stores the digest of the shards, and a missing shard still fails', async () => {
    const github = await startGitHub();
    const shards = (run) => Promise.all(['1/2', '2/2'].map((shard) => run({ inputs: { shard } })));
    const pushed = await shards((options) => push(github, 1, files, options));
    expect(github.checkRuns.map(({ output }) => output.text)).toEqual([null, null]);
    await push(github, 1, stored(...pushed), { inputs: REPORT });

    const pulled = await shards((options) => pull(github, sha(1), files, options));
    expect(pulled.map(({ code }) => code)).toEqual([0, 0]);
    const report = (results, inputs) =>
      pull(github, sha(1), results, { inputs: { ...REPORT, ...inputs } });
    const whole = await report(stored(...pulled));
    expect([whole.code, whole.check.conclusion]).toEqual([0, 'neutral']);
    expect((await report(stored(...pulled), { 'fail-on': 'any' })).code).toBe(2);
    expect((await report(stored(pulled[0]))).code).toBe(1);
  });

  test.for([
    { pulls: 'listed', faults: [] },
    { pulls: 'not to be read', faults: [{ on: /pulls$/, play: FORBIDDEN }] },
  ])(
    'on workflow_run, the result’s base must be on the base branch; pull requests $pulls',
    async ({ faults }) => {
      const github = await startGitHub(faults);
      const silent = { inputs: { annotations: 'none', 'fail-on': 'any' } };
      const report = (results, run) =>
        runAction({
          files: results,
          github,
          event: 'workflow_run',
          payload: { workflow_run: run, repository: { default_branch: 'main' } },
          inputs: { ...REPORT, ...NO_ARTIFACT, 'fail-on': 'new' },
        });
      await push(github, 9, files, { payload: { ref: 'refs/heads/broken' } });
      await report(stored(await push(github, 1, files, silent)), {
        event: 'push',
        head_sha: sha(1),
        head_branch: 'main',
      });

      const head = { label: 'someone:topic', sha: HEAD_SHA };
      github.pulls.push({ number: 9, head, base: { ref: 'main', sha: sha(5) } });
      const run = {
        event: 'pull_request',
        head_sha: HEAD_SHA,
        head_branch: 'topic',
        head_repository: { owner: { login: 'someone' } },
      };
      const honest = await report(stored(await pull(github, sha(1), files, silent)), run);
      expect([honest.code, honest.check.conclusion]).toEqual([0, 'neutral']);
      const elsewhere = await report(stored(await pull(github, sha(9), files, silent)), run);
      expect([elsewhere.code, elsewhere.log.text]).toEqual([
        2,
        expect.stringContaining('is not on main'),
      ]);
    },
  );
});
