// The bundled library, as a program imports it.
import { describe, expect, test } from 'vitest';
import { capture, describeStatus, runSuites, toText, UsageError } from '../dist/lib/index.js';
import { folderWith, lines, projectRoot, run } from './support/tesh.js';

describe.concurrent('capture', () => {
  test('gives both streams and the status', async () => {
    const cwd = folderWith();
    const ran = await capture(['sh', '-c', 'cat; echo $V $(pwd -P) >&2; exit 3'], {
      input: 'in',
      cwd,
      env: { V: 'v' },
    });
    expect(ran).toEqual({
      status: { kind: 'exited', code: 3 },
      stdout: 'in',
      stderr: `v ${cwd}\n`,
      truncated: false,
      durationMs: expect.any(Number),
    });
  });

  test('merges and truncates', async () => {
    expect(
      await capture(['sh', '-c', 'echo a >&2; echo b'], { merge: true, maxBytes: 3 }),
    ).toMatchObject({ stdout: 'a\nb', truncated: true });
  });

  test.for([
    [['sh', '-c', 'kill $$'], 30_000, 'killed by SIGTERM (15): terminated'],
    [['sleep', '30'], 100, 'timed out after 100 ms'],
    [['no-such-program'], 30_000, 'could not start: no-such-program is not on the PATH'],
  ])('of %j does not throw', async ([argv, timeoutMs, description]) => {
    expect(describeStatus((await capture(argv, { timeoutMs })).status)).toBe(description);
  });
});

describe.concurrent('runSuites', () => {
  // Each ends in an error, so that nothing runs.
  const LONG = `${'$ true\n\n'.repeat(100_000)}?\n`;
  test.for([
    ['suite', { 'a.tesh': LONG }],
    ['included file', { 'a.tesh': '! include b.inc\n', 'b.inc': LONG }],
    ['cram file', { 'a.t': `  $ true\n${'  a\n'.repeat(2_000_000)}  $ \0\n` }],
  ])('lets its host take turns while it reads a long %s', async ([, files]) => {
    let [turnCount, isReading] = [0, false];
    const count = () => isReading && (turnCount++, setImmediate(count));
    const onEvent = ({ type }) => {
      isReading = type === 'suiteStarted';
      if (isReading) setImmediate(count);
    };
    const options = { cwd: folderWith(files), suites: Object.keys(files).slice(0, 1) };
    // Loading the parser takes turns too.
    await runSuites({ ...options, cwd: folderWith({ [options.suites[0]]: '' }) });
    await runSuites({ ...options, onEvent });
    expect(turnCount).toBeGreaterThan(5);
  });

  test.runIf(process.platform === 'linux')('is silent in a worker thread', async () => {
    const cwd = folderWith({
      't.tesh': lines('< a', '$ cat | cat >b', '', '$ sleep 0.1', '', '< a', '$ cat', '> b'),
      'host.mjs': "new (await import('node:worker_threads')).Worker('./work.mjs');",
      'work.mjs': lines(
        `import { runSuites } from '${projectRoot}/dist/lib/index.js';`,
        'for (const round of [1, 2]) console.log((await runSuites()).exitCode);',
      ),
    });
    const ran = await run([process.execPath, 'host.mjs'], { cwd });
    expect(ran).toMatchObject({ code: 0, stdout: '2\n2\n', stderr: '' });
  });

  test('stops at an AbortSignal', async () => {
    const controller = new AbortController();
    const onEvent = ({ type }) =>
      type === 'commandStarted' && setTimeout(() => controller.abort(), 100);
    const result = await runSuites({
      source: lines('$ sleep 600', '$ true'),
      timeoutMs: Infinity,
      signal: controller.signal,
      onEvent,
    });
    expect([
      result.interrupted,
      result.exitCode,
      ...result.suites[0].tests.map(({ verdict }) => verdict.kind),
    ]).toEqual([true, 130, 'unfinished', 'unfinished']);
  });

  test('rejects options that make no sense', async () => {
    await expect(runSuites({ jobs: 0 })).rejects.toThrow(UsageError);
    await expect(runSuites({ suites: 'a.tesh' })).rejects.toThrow(UsageError);
    await expect(capture('echo hi')).rejects.toThrow(UsageError);
  });
});

test('neither importing nor running changes the host, or takes its children', async () => {
  const program = `
    import { once } from 'node:events';
    import { spawn } from 'node:child_process';
    const state = () => JSON.stringify([process.cwd(), process.env, process.listenerCount('SIGINT')]);
    const before = state();
    const { runSuites } = await import('./dist/lib/index.js');
    const idle = process.listenerCount('SIGCHLD');
    const own = once(spawn('sh', ['-c', 'sleep 0.1; exit 7']), 'exit');
    const { exitCode } = await runSuites({ source: '! tmpdir\\n! setenv A=1\\n$ cd /\\n$ sleep 0.3' });
    console.log(idle, exitCode, (await own)[0], state() === before);`;
  expect(
    (await run([process.execPath, '--input-type=module', '-e', program], { cwd: projectRoot }))
      .output,
  ).toBe('0 0 7 true\n');
});

describe.concurrent('the options of the library', () => {
  const source = '$ true\n';

  test.for([
    {
      options: { timeout: 100 },
      warning: 'unknown option "timeout" is ignored; did you mean "timeoutMs"?',
    },
    {
      options: { cram: { shel: 'sh' } },
      warning: 'unknown option "cram.shel" is ignored; did you mean "shell"?',
    },
    {
      options: { suites: ['a'] },
      warning: 'the option "suites" is ignored, since "source" says what to run',
    },
  ])('warn of $options', async ({ options, warning }) => {
    const onEvent = (event) =>
      event.type === 'runFinished' && expect(event.result.warnings).toEqual([warning]);
    expect((await runSuites({ source, onEvent, ...options })).warnings).toEqual([warning]);
  });

  test.for([
    { update: true },
    { path: 'bin' },
    { path: [1] },
    { timeoutMs: '100' },
    { keepGoing: 'no' },
    { ctest: 'build' },
    { cases: { globs: ['t'] } },
    { only: ['a'] },
    { format: 'yaml' },
    { onEvent: {} },
    { env: { PORT: 80 } },
    { teshrc: {} },
  ])('refuse %j', async (options) => {
    const error = await runSuites({ source, ...options }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain(`the option "${Object.keys(options)[0]}`);
  });

  test('refuse what is no object, and a wrong type for capture', async () => {
    await expect(runSuites('tests')).rejects.toBeInstanceOf(UsageError);
    await expect(capture(['true'], { timeoutMs: '1s' })).rejects.toBeInstanceOf(UsageError);
  });

  test('take null and false for an option that is not set', async () => {
    expect(await runSuites({ source, update: false, filter: null })).toMatchObject({
      exitCode: 0,
      warnings: [],
    });
  });

  test('include .teshrc only when asked, and win over it', async () => {
    const cwd = folderWith({
      '.teshrc': lines('--path bin', '--setenv A=file', '--setenv B=file', '--filter nothing'),
      'bin/app': '#!/bin/sh\necho $A $B\n',
      'a.tesh': '$ app\n> file given\n',
    });
    const options = { cwd, root: cwd, setenv: ['B=given'], filter: 'a.tesh' };
    expect((await runSuites({ ...options, teshrc: true })).exitCode).toBe(0);
    expect((await runSuites(options)).exitCode).toBe(167);
  });
});

test('toText gives the failures as the console prints them', async () => {
  const text = toText(await runSuites({ source: '$ echo a\n> b\n' }));
  expect(text).toMatch(/^FAIL \(stdin\):1 {2}echo a\n[^]*-b\n +\+a\n/);
});
