import { describe, expect, test } from 'vitest';
import { startGitHub } from '../support/github-server.js';
import { HEAD_SHA, runAction } from '../support/runner.js';
import { lines, runSuite } from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

const files = Object.fromEntries(
  ['a', 'b', 'c', 'd', 'e'].map((name) => [
    `${name}.tesh`,
    name === 'd' ? "$ sh -c 'kill -ABRT $$'\n" : '$ true\n',
  ]),
);

const EMPTY = {
  version: 1,
  startedAt: '2026-01-01T00:00:00.000Z',
  durationMs: 0,
  exitCode: 0,
  exitRule: 'first',
  interrupted: false,
  errors: [],
  warnings: [],
  suites: [],
};

/** What the jobs of a matrix upload, laid out as download-artifact does. */
async function runShards(extraFiles = {}) {
  const github = await startGitHub();
  const inputs = (index) => ({
    shard: `${index}/3`,
    timings: 'timings/result.json',
    annotations: 'none',
    summary: false,
    'artifact-name': `shard-${index}`,
  });
  await Promise.all(
    [1, 2, 3].map((index) =>
      runAction({ files: { ...files, ...extraFiles }, github, inputs: inputs(index) }),
    ),
  );
  return Object.fromEntries(
    github.artifacts.map(({ name, files: own }) => [
      `results/${name}/result.json`,
      own['result.json'],
    ]),
  );
}

function publish(results, options = {}) {
  return runAction({
    files: results,
    ...options,
    inputs: { 'report-from': 'results', ...options.inputs },
  });
}

describe.concurrent('report-from', () => {
  test('gives shards one check run, one summary and one JUnit file, and timings for the next run', async () => {
    const ran = await publish(await runShards());
    expect([ran.code, ran.outputs.total, ran.outputs.signal]).toEqual([10, '5', 'SIGABRT']);
    expect(ran.github.checkRuns).toMatchObject([
      { name: 'tesh', annotations: [{ path: 'd.tesh' }] },
    ]);
    expect(ran.summary).toContain('1 failed, 4 passed');
    expect(
      elementsNamed(ran.artifact.files['junit.xml'], 'testsuite').map(({ name }) => name),
    ).toEqual(Object.keys(files));

    const timings = JSON.parse(ran.artifact.files['result.json']);
    timings.suites[4].durationMs = 1e6;
    const balanced = await runShards({ 'timings/result.json': JSON.stringify(timings) });
    expect(
      JSON.parse(balanced['results/shard-1/result.json']).suites.map(({ file }) => file),
    ).toEqual(['e.tesh']);
  });

  test('a missing or repeated shard is an error', async () => {
    const { 'results/shard-1/result.json': first, ...others } = await runShards();
    const missing = await publish(others);
    expect([missing.code, missing.check.annotations[0].message]).toEqual([
      1,
      'shard 1/3 is missing',
    ]);
    const repeated = await publish({ ...others, 'results/x.json': first, 'results/y.json': first });
    expect([repeated.code, repeated.check.annotations[0].message]).toEqual([
      1,
      'shard 1/3 is repeated, in results/x.json and results/y.json',
    ]);
  });

  test('a shard’s own check run does not take the name of the whole', async () => {
    expect(
      (await runAction({ files, inputs: { shard: '2/3', 'check-name': 'unit' } })).check.name,
    ).toBe('unit (shard 2/3)');
  });

  test('a fork’s result gets a check run and a comment, and runs nothing', async () => {
    const { result } = await runSuite(['$ echo hunter2']);
    const github = await startGitHub();
    github.pulls.push({ number: 9, head: { label: 'someone:topic', sha: HEAD_SHA } });
    const payload = {
      workflow_run: {
        head_sha: HEAD_SHA,
        head_branch: 'topic',
        head_repository: { owner: { login: 'someone' } },
        pull_requests: [{ number: 3, base: { repo: { id: 2 } } }],
      },
      repository: { id: 1 },
    };
    const results = { 'results/r.json': JSON.stringify(result), 'own.tesh': lines('$ false') };
    const ran = await publish(results, {
      github,
      event: 'workflow_run',
      payload,
      inputs: { comment: true, redact: 'hunter2' },
    });
    expect(ran.check).toMatchObject({
      head_sha: HEAD_SHA,
      annotations: [{ path: 't.tesh', title: 'output differs: echo ***' }],
    });
    expect(github.comments).toMatchObject([{ pull: 9 }]);
  });

  test('its texts and paths stay inert, and its exit code cannot hide its failures', async () => {
    const { result, failure } = await runSuite(['$ false']);
    Object.assign(failure, {
      headline: 'x\n::warning::y',
      label: '<img src=x> @name',
      excerpt: ['```', '</details>'],
    });
    failure.place.file = '../../etc/passwd';
    const ran = await publish({ 'results/r.json': JSON.stringify({ ...result, exitCode: 0 }) });
    expect([ran.code, ran.log.warnings, ran.check.annotations[0].path]).toEqual([
      41,
      [],
      '.github',
    ]);
    expect(ran.summary).not.toContain('/blob/');
  });

  test.for([
    ['nothing', {}, /^no result found: looked for results in /],
    [
      'no JSON',
      { 'results/r.json': '<html>' },
      /^results\/r.json is not a tesh result: it is not JSON/,
    ],
    [
      'another shape',
      { 'results/r.json': '{"version":1,"startedAt":7}' },
      /is not a tesh result: startedAt: /,
    ],
    ['no suite', { 'results/r.json': JSON.stringify(EMPTY) }, /^no suite found/],
    ['a later format', { 'results/r.json': '{"version":2}' }, /version 2.*upgrade tesh/],
  ])('%s is an error that says so', async ([, results, message]) => {
    const ran = await publish(results);
    expect([ran.code, ran.check.conclusion]).toEqual([1, 'failure']);
    expect(ran.check.annotations[0].message).toMatch(message);
  });
});
