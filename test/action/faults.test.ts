// Whatever GitHub does, the verdict stays, and each failure is reported exactly once.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { FORBIDDEN } from '../support/github-server.js';
import { pullRequest, runAction, startAction } from '../support/runner.js';
import { isRunning, lines, waitForFile } from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

vi.setConfig({ maxConcurrency: 6, testTimeout: 300_000 });

const CREATE = /^POST .*check-runs$/;
const UPDATE = /^PATCH .*check-runs/;

function failing(count: number) {
  const blocks = Array.from({ length: count }, (_, index) =>
    lines(`$ echo ${index}`, '> other', ''),
  );
  return { files: { 'a.tesh': blocks.join('') }, inputs: { 'keep-going': true } };
}

function expectFallback(ran, advice: RegExp) {
  expect(ran.code).toBe(2);
  expect(ran.log.warnings).toMatchObject([{ message: expect.stringMatching(advice) }]);
  expect(ran.log.errors).toMatchObject([
    { file: 'a.tesh', line: '1', endLine: '2', message: expect.stringContaining('+0') },
  ]);
  expect(ran.artifact.files).toHaveProperty(['junit.xml']);
  expect(ran.summary).toContain('1 failed');
}

function gapsMs(ran, route: RegExp) {
  const times = ran.github.requests
    .filter((request) => route.test(request.route))
    .map(({ atMs }) => atMs);
  return times.slice(1).map((atMs, index) => atMs - times[index]);
}

describe.concurrent('faults', () => {
  test('a rate limit that names no time is waited out for a minute', async () => {
    const ran = await runAction({
      ...failing(1),
      faults: [
        {
          on: CREATE,
          times: 1,
          play: { status: 403, message: 'You have exceeded a secondary rate limit' },
        },
      ],
    });
    expect(ran.check.annotations).toHaveLength(1);
    expect(gapsMs(ran, CREATE)[0]).toBeGreaterThan(59_000);
  });

  test.for([
    // [the fault, how the server plays it, the warning]
    ['silence', 'silence', /no answer within 10 s.*run the job again/],
    ['a 403', FORBIDDEN, /Resource not accessible.*"permissions: checks: write"/],
    ['a 500', { status: 500 }, /HTTP 500.*run the job again/],
    ['a dropped connection', 'drop', /the connection failed/],
    ['a lasting 429', { status: 429, headers: { 'retry-after': '1' } }, /rate-limited/],
    ['an hour’s rate limit', { status: 429, headers: { 'retry-after': '3600' } }, /rate-limited/],
    ['a 422', { status: 422 }, /GitHub refused/],
  ])('%s from the API falls back to the log, with one warning', async ([, play, advice]) => {
    expectFallback(await runAction({ ...failing(1), faults: [{ on: /api\/v3/, play }] }), advice);
  });

  test('a bad token is named', async () => {
    const { files } = failing(1);
    expectFallback(
      await runAction({ files, inputs: { token: 'not-the-token' } }),
      /Check the input "token"/,
    );
  });

  test('a refused annotation does not cost the check run', async () => {
    const ran = await runAction({
      ...failing(1),
      faults: [{ on: CREATE, times: 1, play: { status: 422 } }],
    });
    expectFallback(ran, /incomplete/);
    expect(ran.check).toMatchObject({ conclusion: 'failure', annotations: [] });
  });

  test('a long rate limit holds back the comment too', async () => {
    const faults = [{ on: CREATE, play: { status: 429, headers: { 'retry-after': '120' } } }];
    const ran = await runAction({ files: failing(1).files, inputs: { comment: true }, faults });
    expect(ran.github.requests.filter(({ route }) => route.includes('/api/'))).toHaveLength(1);
  });

  test('a fork is told about report-from', async () => {
    const ran = await runAction({
      ...failing(1),
      payload: pullRequest('someone/project'),
      faults: [{ on: CREATE, play: FORBIDDEN }],
    });
    expectFallback(ran, /fork.*report-from/);
    expect(gapsMs(ran, CREATE)).toEqual([]);
  });

  test('retry-after is obeyed, and then x-ratelimit-reset', async () => {
    const spent = {
      'x-ratelimit-remaining': '0',
      get 'x-ratelimit-reset'() {
        return String(Math.ceil(Date.now() / 1000) + 4);
      },
    };
    const faults = [
      { on: CREATE, times: 1, play: { status: 429, headers: { 'retry-after': '3' } } },
      { on: CREATE, times: 1, play: { status: 403, headers: spent } },
    ];
    const ran = await runAction({ ...failing(1), faults });
    expect([ran.check.annotations.length, ran.log.warnings]).toEqual([1, []]);
    expect(gapsMs(ran, CREATE).map((ms, index) => ms > [2900, 3900][index])).toEqual([true, true]);
  });

  test.for([
    // [what went wrong, the fault]
    ['a creation that landed', { on: CREATE, times: 1, lands: true, play: 'drop' }],
    ['a creation whose answer was cut', { on: CREATE, times: 1, lands: true, play: 'cut' }],
    ['a creation that did not', { on: CREATE, times: 1, play: { status: 502 } }],
    ['a batch that landed', { on: UPDATE, times: 1, lands: true, play: { status: 502 } }],
    ['a batch that did not', { on: UPDATE, skip: 1, times: 1, play: 'drop' }],
  ])('after %s, each annotation is there once', async ([, fault]) => {
    const ran = await runAction({ ...failing(120), faults: [fault] });
    expect(ran.github.checkRuns).toHaveLength(1);
    expect(ran.check.annotations.map((each) => each.start_line)).toEqual(
      Array.from({ length: 120 }, (_, index) => 3 * index + 1),
    );
    expect(Math.min(...gapsMs(ran, /^(POST|PATCH) .*check-runs/))).toBeGreaterThan(900);
  });

  test('what a failed batch leaves goes to the log', async () => {
    const ran = await runAction({ ...failing(53), faults: [{ on: UPDATE, play: FORBIDDEN }] });
    expect(ran.check.annotations).toHaveLength(50);
    expect(ran.log.errors.map(({ line }) => line)).toEqual(['151', '154', '157']);
  });

  test('15 failures and a read-only token: ten annotations, each suite first, and all in the summary', async () => {
    const { files, inputs } = failing(14);
    const ran = await runAction({
      files: { ...files, 'z.tesh': '$ false\n' },
      inputs,
      faults: [{ on: CREATE, play: FORBIDDEN }],
    });
    expect(ran.log.named('error')).toHaveLength(10);
    expect(ran.log.errors.slice(0, 3).map(({ file }) => file)).toEqual([
      'a.tesh',
      'z.tesh',
      'a.tesh',
    ]);
    expect(ran.log.errors[9].message).toMatch(/^6 more failures/);
    expect(ran.summary.match(/^#### ❌ \[/gm)).toHaveLength(15);
  });

  test('2,000 failures: every report is within its limit, and says what it left out', async () => {
    const suite = lines(
      '$ cat "$TESH_SUITE_DIR/wide" ' + '/dev/null '.repeat(25),
      '> other',
      '',
    ).repeat(2000);
    const files = { 'a.tesh': suite, wide: `${'日本😀'.repeat(50)}\n`.repeat(3) };
    const ran = await runAction({ files, inputs: { 'keep-going': true, comment: true } });
    expect(ran.check.annotations).toHaveLength(2000);
    for (const text of [ran.summary, ran.check.output.summary, ran.github.comments[0].body]) {
      expect(text).toMatch(/2,000 failed[^]*\d more left out here/);
    }
    expect(elementsNamed(ran.artifact.files['junit.xml'], 'failure')).toHaveLength(2000);
  });

  test('files that cannot be written stop no other report', async () => {
    const { files } = failing(1);
    const ran = await runAction({
      files,
      inputs: { 'junit-file': 'a.tesh/j.xml' },
      env: { GITHUB_STEP_SUMMARY: '/nonexistent/summary' },
    });
    expect(ran.code).toBe(2);
    expect(ran.log.warnings.map(({ message }) => message.split(':')[0])).toEqual([
      'No job summary',
      'cannot write a.tesh/j.xml',
    ]);
    expect([ran.check.annotations.length, fs.existsSync(ran.outputs['junit-file'])]).toEqual([
      1,
      true,
    ]);
  });

  test('a comment that is refused stops nothing', async () => {
    const ran = await runAction({
      files: { 'a.tesh': '$ true\n' },
      inputs: { comment: true },
      faults: [{ on: /comments/, play: FORBIDDEN }],
    });
    expect([ran.code, ran.check.conclusion]).toEqual([0, 'success']);
    expect(ran.log.warnings).toMatchObject([
      { message: expect.stringContaining('pull-requests: write') },
    ]);
  });
});

// Alone, so that the runner's own deadline is not spent on other tests.
test.for([
  // [what GitHub does, its faults, the check run's conclusion]
  ['answers', [], 'cancelled'],
  ['stalls the artifact', [{ on: /twirp/, play: 'silence' }], 'cancelled'],
  ['is silent', [{ on: /./, play: 'silence' }], undefined],
])('cancelling stops every child and reports, when GitHub %s', async ([, faults, conclusion]) => {
  const suite = lines(
    '$ true',
    '',
    "& sh -c 'echo $$ >back; exec sleep 60'",
    '',
    '! timeout no',
    `$ sh -c 'trap "" TERM; echo $$ >front; sleep 60'`,
    '',
    '$ true',
  );
  const { child, workspace, finished } = await startAction({
    files: { 'a.tesh': suite, 'b.tesh': '$ true\n' },
    faults,
    inputs: { 'fail-on-failure': false },
  });
  const pids = await Promise.all(
    ['back', 'front'].map((name) => waitForFile(path.join(workspace, name))),
  );
  child.kill('SIGINT');
  // As the runner does.
  const killer = setTimeout(() => child.kill('SIGKILL'), 10_000);
  const ran = await finished.finally(() => clearTimeout(killer));
  expect([ran.code, ran.outputs.conclusion]).toEqual([130, 'cancelled']);
  expect(pids.filter(isRunning)).toEqual([]);
  expect(ran.summary).toContain('interrupted, 4 unfinished, 1 passed');
  const errors = elementsNamed(fs.readFileSync(ran.outputs['junit-file']), 'error');
  expect(errors.filter(({ type }) => type === 'interrupted')).toHaveLength(4);
  expect(ran.check?.conclusion).toBe(conclusion);
});
