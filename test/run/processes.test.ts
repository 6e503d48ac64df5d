// What has bitten users of other tools, where processes are concerned.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import {
  cli,
  folderWith,
  isRunning,
  lines,
  runSuite,
  start,
  tesh,
  waitForFile,
  waitUntil,
} from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

describe.concurrent.for(['', 'portable'])('with TESH_LAUNCHER=%s', (TESH_LAUNCHER) => {
  const env = { TESH_LAUNCHER };

  test('a leak passes with a warning, and is gone afterwards', async () => {
    const ran = await runSuite(["$ sh -c 'sleep 600 & echo $! >pid; echo hi'", '> hi'], { env });
    expect([ran.code, ran.tests[0].warnings[0].kind, isRunning(ran.read('pid'))]).toEqual([
      0,
      'leak',
      false,
    ]);
  });

  test('a descendant in a group of its own is gone afterwards', async (context) => {
    needs(context, 'timeout', '/proc/loadavg');
    const ran = await runSuite(
      ["$ sh -c 'timeout 600 sleep 600 >/dev/null 2>&1 & echo $! >pid; sleep 0.5'"],
      { env },
    );
    expect([ran.code, isRunning(ran.read('pid'))]).toEqual([0, false]);
  });

  test('a command that ignores SIGTERM times out, and nothing survives', async () => {
    const ran = await runSuite(
      ['! timeout 1', `$ sh -c 'trap "" TERM; echo $$ >pid; sleep 600; :'`],
      { env },
    );
    expect([ran.code, ran.failure.headline, isRunning(ran.read('pid'))]).toEqual([
      3,
      'timed out after 1 s',
      false,
    ]);
  });

  test('139 is a code, with a hint, and no signal', async () => {
    const ran = await runSuite(['! expect signal SIGSEGV', "$ sh -c 'exit 139'"], { env });
    expect(ran.code).toBe(179);
    expect(ran.failure.notes).toEqual([
      'hint: 139 is how a shell reports SIGSEGV (128 + 11): segmentation fault',
    ]);
  });

  test('a crash leads, and the diff shows too', async () => {
    const ran = await runSuite(["$ sh -c 'ulimit -c 0; kill -SEGV $$'", '> done'], { env });
    expect(ran.code).toBe(15);
    expect(ran.stdout).toMatch(
      /^FAIL t.tesh:1 {2}sh .*\n {5}killed by SIGSEGV \(11\): segmentation fault; expected to return 0\n[^]*\n {5}-done\n/,
    );
  });

  test('216 does not wrap to a success', async () => {
    expect((await runSuite(["$ sh -c 'exit 216'"], { env })).code).toBe(255);
  });

  test('4 MiB of input goes to true and to cat', async () => {
    const block = (marker) => `${marker} ${'x'.repeat(63)}\n`.repeat(65_536);
    expect(
      (await runSuite(`${block('<')}$ true\n\n${block('<')}$ cat\n${block('>')}`, { env }))
        .verdicts,
    ).toEqual(['passed', 'passed']);
  });

  test('cat does not eat a suite that comes from standard input', async () => {
    const ran = await tesh([], { input: lines('$ cat', '', '$ false'), env });
    expect(ran.stdout).toContain('1 failed, 1 passed');
  });

  test('yes stops at the output limit, or, when ignored, times out', async () => {
    const limited = await runSuite(['! timeout 30', '$ yes'], { env });
    expect([limited.code, limited.failure.headline]).toEqual([
      2,
      expect.stringContaining('exceeds the limit of 64 MiB'),
    ]);
    expect((await runSuite(['! timeout 1', '! output ignore', '$ yes'], { env })).code).toBe(3);
  });

  test.for(['SIGINT', 'SIGTERM'])(
    '%s stops every command, leaves valid JUnit, and ends us too',
    async (signal) => {
      const sleeper = (name) => `sh -c 'echo $$ >${name}; exec sleep 600'`;
      const cwd = folderWith({ 't.tesh': lines(`& ${sleeper('back')}`, `$ ${sleeper('front')}`) });
      const { child, ended } = start(
        [process.execPath, cli, '--timeout', 'no', '--junit', 'j.xml', 't.tesh'],
        { cwd, env },
      );
      const pids = await Promise.all(
        ['back', 'front'].map((name) => waitForFile(path.join(cwd, name))),
      );
      child.kill(signal);
      expect([(await ended).signal, pids.filter(isRunning)]).toEqual([signal, []]);
      expect(elementsNamed(fs.readFileSync(path.join(cwd, 'j.xml')), 'error')).toHaveLength(3);
    },
  );

  test('thousands of commands leave no descriptor and no zombie', async (context) => {
    needs(context, '/proc/self/fd');
    const census = `$ sleep 0.1\n$ sh -c 'sleep 0.3; echo $(ls /proc/$PPID/fd | wc -l) $(cat /proc/$PPID/task/*/children | wc -w) >>census'\n`;
    // The portable launcher is slower, and makes its pipes sixteen at a time.
    const ran = await runSuite(census + '$ true\n'.repeat(TESH_LAUNCHER ? 1598 : 10_000) + census, {
      env,
      args: ['--timeout', '60'],
    });
    const [before, after] = ran
      .read('census')
      .trim()
      .split('\n')
      .map((line) => line.split(' ').map(Number));
    expect([ran.code, after[1]]).toEqual([0, 1]);
    expect(after[0]).toBeLessThanOrEqual(before[0] + 2);
  }, 180_000);
});

test.runIf(process.platform === 'linux')('a real-time signal is no success', async () => {
  expect((await runSuite(["$ sh -c 'kill -34 $$'"])).code).toBe(38);
});

test.concurrent.for([
  ['exit 126', '126 is how a shell reports a program that it found but could not run'],
  ['exit 127', '127 is how a shell reports a program or a shared library that it did not find'],
  ['exit 254', '254 is what exit(-2) gives: only 8 bits are kept'],
  ['exit 64', '64 is in sysexits.h EX_USAGE: the command was used wrongly'],
  ['kill -9 $$', 'tesh did not send this SIGKILL; it may be an out-of-memory kill (see dmesg)'],
])('%s gets a hint', async ([script, hint]) => {
  expect((await runSuite([`$ sh -c '${script}'`])).failure.notes).toEqual([`hint: ${hint}`]);
});

test('SIGINT is heard even when no process ever starts', async () => {
  const { child, seen, ended } = start([process.execPath, cli, '--repeat', '999999999'], {
    input: 'p begun\n$ no-such-program\n',
  });
  await waitUntil(() => seen.stdout.includes('begun'));
  child.kill('SIGINT');
  expect((await ended).signal).toBe('SIGINT');
});
