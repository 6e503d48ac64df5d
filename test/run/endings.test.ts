// Every run ends, with its reports, and touches only what is its own.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { newestFirst, oldestFirst, readProcess } from '../../src/process/proc.js';
import { findMembers } from '../../src/process/process-table.js';
import { groupExists } from '../../src/process/send.js';
import { needs, node24 } from '../support/needs.js';
import {
  cli,
  copyOf,
  folderWith,
  isRunning,
  lines,
  projectRoot,
  run,
  runSuite,
  start,
  waitForFile,
} from '../support/tesh.js';

const SLEEPER = "sh -c 'echo $$ >pid; exec sleep 50'";
const read = (cwd, name) => fs.readFileSync(path.join(cwd, name), 'utf8');

describe.for(['native', 'portable'])('with the %s launcher', (TESH_LAUNCHER) => {
  const env = { TESH_LAUNCHER };

  /** Every kill() of ours fails as it does for another user's process. */
  async function unableToSignal(context, args, suite = ['']) {
    needs(context, 'strace');
    const cwd = folderWith({ 't.tesh': lines(...suite) });
    const refusing = ['strace', '-o', 'trace', '-e', 'trace=kill', '-e', 'inject=kill:error=EPERM'];
    const line = ['sh', '-c', '"$@" >log 2>&1', 'sh', ...refusing, process.execPath, cli, ...args];
    const { code } = await run(line, { cwd, env });
    const pid = Number(read(cwd, 'pid'));
    expect(isRunning(pid)).toBe(true);
    process.kill(pid, 'SIGKILL');
    const log = read(cwd, 'log');
    expect(log).toContain(`process ${pid} (sleep) could not be stopped`);
    return { code, log, cwd };
  }

  test('a command that we may not signal times out, and the run goes on', async (context) => {
    const { code, log, cwd } = await unableToSignal(
      context,
      ['--keep-going', '--junit', 'j.xml', 't.tesh'],
      ['! timeout 0.5', `$ ${SLEEPER}`, '$ true'],
    );
    expect([code, log]).toEqual([
      3,
      expect.stringMatching(/timed out after 500 ms[^]*1 failed, 1 passed/),
    ]);
    expect(read(cwd, 'j.xml')).toContain('could not be stopped');
  });

  test.for([
    ['a service', ['! ready up', "& sh -c 'echo $$ >pid; echo up; exec sleep 50'"]],
    ['a leak', ["$ sh -c 'sleep 50 & echo $! >pid'"]],
  ])('%s that we may not signal is a warning', async ([, suite], context) => {
    expect((await unableToSignal(context, ['t.tesh'], suite)).code).toBe(0);
  });

  test('exec leaves what it may not signal', async (context) => {
    const args = ['exec', '--timeout', '0.5', '--', 'sh', '-c', 'echo $$ >pid; exec sleep 50'];
    expect((await unableToSignal(context, args)).code).toBe(124);
  });

  test('commands end where there are no process descriptors', async (context) => {
    needs(context, 'strace');
    const cwd = folderWith({ 't.tesh': lines('$ true', '$ sleep 0.1', '$ false') });
    const old = ['strace', '-o', 'trace', '-e', 'inject=pidfd_open:error=ENOSYS'];
    const ran = await run([...old, process.execPath, cli, 't.tesh'], { cwd, env });
    expect([ran.code, ran.output]).toEqual([41, expect.stringContaining('1 failed, 2 passed')]);
  });

  test('a stage that has been reaped gets no signal', async (context) => {
    needs(context, 'strace');
    const stubborn = `sh -c 'trap "" TERM; echo $$ >pid; sleep 50'`;
    const cwd = folderWith({
      't.tesh': lines('! timeout 1', `$ sh -c 'echo $$ >reaped' | ${stubborn}`),
    });
    await run(['strace', '-o', 'trace', '-e', 'trace=kill', process.execPath, cli, '.'], {
      cwd,
      env,
    });
    const targets = [...read(cwd, 'trace').matchAll(/^kill\(-?(\d+)/gm)].map(([, pid]) => pid);
    expect(targets).toContain(read(cwd, 'pid').trim());
    expect(targets).not.toContain(read(cwd, 'reaped').trim());
  });
});

test("a reaped leader's id does not lead to the stranger who has it now", (context) => {
  needs(context, '/proc/self/stat');
  const stranger = spawn('sleep', ['50'], { detached: true, stdio: 'ignore' });
  onTestFinished(() => void stranger.kill());
  const leaders = [stranger.pid];
  expect(findMembers({ leaders, running: new Set(leaders) })).toEqual(leaders);
  expect(findMembers({ leaders, running: new Set() })).toEqual([]);
  expect(groupExists(stranger.pid)).toBe(false);
});

test("a command's processes come oldest first, however they were found", async (context) => {
  needs(context, '/proc/self/stat', 'setsid');
  const cwd = folderWith();
  // The older child is found by its parent, after the younger is found by its session.
  const script = 'setsid sleep 50 & a=$!; sleep 50 & echo $$ $a $! >pids; wait';
  const shell = spawn('sh', ['-c', script], { cwd, detached: true, stdio: 'ignore' });
  const pids = (await waitForFile(path.join(cwd, 'pids'))).split(' ').map(Number);
  onTestFinished(() => pids.forEach((pid) => process.kill(pid, 'SIGKILL')));
  await expect.poll(() => readProcess(pids[1]).session, { timeout: 20_000 }).toBe(pids[1]);
  expect(findMembers({ leaders: [shell.pid] })).toEqual(pids);
});

test.for([
  ['gain a digit', [9999, 5], [10_000, 5]],
  ['wrap within a tick', [32_767, 5], [300, 5]],
  ['wrap from the largest there can be', [4_194_303, 5], [300, 5]],
  ['have gone all the way round', [500, 5], [499, 900]],
])('the older process comes first when ids %s', ([, ...pair]) => {
  const [older, younger] = pair.map(([pid, startTicks]) => ({ pid, startTicks }));
  expect([younger, older].sort(oldestFirst)).toEqual([older, younger]);
  expect([older, younger].sort(oldestFirst)).toEqual([older, younger]);
});

test('ids after a wrap are newer than those before it', () => {
  expect(newestFirst([32_001, 301, 32_000, 300], 32_000)).toEqual([301, 300, 32_001, 32_000]);
});

test.concurrent.for([
  ['does not count toward a timeout', 'sleep 0.4', 0],
  ['does not put a timeout off for ever', 'sleep 50', 3],
])('time spent suspended %s', async ([, rest, code]) => {
  const script = `echo $$ >pid; until test -e go; do sleep 0.02; done; ${rest}`;
  const cwd = folderWith({ 't.tesh': lines('! timeout 2', `$ sh -c '${script}'`) });
  const { child, ended } = start([process.execPath, cli, '.'], { cwd });
  const job = [child.pid, -Number(await waitForFile(`${cwd}/pid`))];
  for (const pid of job) process.kill(pid, 'SIGSTOP');
  await sleep(2500);
  fs.writeFileSync(`${cwd}/go`, '');
  for (const pid of job) process.kill(pid, 'SIGCONT');
  expect((await ended).code).toBe(code);
});

test('hundreds of background commands all time out, and are gone', async () => {
  const ran = await runSuite(`! timeout 0.5\n& sleep 50\n`.repeat(300), { args: ['--quiet'] });
  expect(ran.tests.map(({ verdict }) => verdict.failure.headline)).toEqual(
    Array(300).fill('timed out after 500 ms'),
  );
});

test.for([process.execPath, node24])(
  '%s removes a tmpdir up to its mounts',
  async (node, context) => {
    needs(context, 'unshare', 'mount', node);
    const cwd = folderWith({
      'kept/deep/file': 'precious',
      'tmp/.keep': '',
      't.tesh': lines(
        '! tmpdir',
        "$ sh -c 'mkdir -p a/in z/z; touch file z/z/z; ln -s $TESH_SUITE_DIR/kept link'",
        '$ mount --bind $TESH_SUITE_DIR/kept a/in',
        '$ mount --bind $TESH_SUITE_DIR/kept/deep/file file',
        '$ chmod 0 a z/z',
        '! tmpdir',
        '$ mount --bind $TESH_SUITE_DIR/kept .',
      ),
    });
    const ran = await run(['unshare', '-rm', node, cli, 't.tesh'], {
      cwd,
      env: { TMPDIR: `${cwd}/tmp` },
    });
    expect([ran.code, read(cwd, 'kept/deep/file')]).toEqual([0, 'precious']);
    expect(ran.output.match(/cannot remove .*: something is mounted there/g)).toHaveLength(2);
    const left = fs
      .readdirSync(`${cwd}/tmp`, { recursive: true })
      .map((name) => name.replace(/^tesh-\w+/, ''));
    expect(new Set(left)).toEqual(new Set(['', '.keep', '/a', '/a/in', '/file']));
  },
);

describe('a path that each process reads as its own', () => {
  async function logged(...suite) {
    const cwd = folderWith({ 't.tesh': lines(...suite), log: 'earlier\n', 'sub/file': 'here\n' });
    fs.symlinkSync('/dev/stderr', `${cwd}/error.log`);
    fs.symlinkSync('/proc/self/fd', `${cwd}/fds`);
    const line = '"$@" >>log 2>&1';
    const { code } = await run(
      ['sh', '-c', line, 'sh', process.execPath, cli, '--keep-going', '.'],
      { cwd },
    );
    expect(read(cwd, 'log')).toMatch(/^earlier\n/);
    return { code, log: read(cwd, 'log') };
  }

  test("is the command's stream, however it is spelt", async (context) => {
    needs(context, '/proc/thread-self');
    const paths = [
      '/proc/self/fd/2',
      '/proc/thread-self/fd/2',
      '//dev/./stderr',
      '/dev/fd/../fd/2',
      'error.log',
      'fds/2',
    ];
    const { code, log } = await logged(
      ...paths.flatMap((each) => [`$ echo x >${each}`, '2> x']),
      '',
      '< in',
      '$ cat </proc/self/fd/0',
      '> in',
      '$ cd sub',
      '$ cat </proc/self/cwd/file',
      '> here',
    );
    expect(code, log).toBe(0);
  });

  test.for([
    ['$ echo x >/dev/fd/17', 'only the descriptors 0, 1 and 2'],
    ['$ cat </proc/self/environ', 'needs "! shell"'],
    ['$ mkfile /dev/stderr', 'mkfile starts none'],
  ])('is refused in %s', async ([command, reason], context) => {
    needs(context, '/proc/self');
    expect(await logged(command)).toEqual({ code: 4, log: expect.stringContaining(reason) });
  });
});

test('a folder that may not be searched is named, with "permission denied"', async () => {
  const program = '#!/bin/sh\n';
  const cwd = folderWith({ 'closed/tool': program, 'closed/bin/tool': program });
  const commands = [
    './closed/tool',
    'closed/bin/tool',
    './link',
    './script',
    `PATH=${cwd}/closed tool`,
  ];
  fs.writeFileSync(
    `${cwd}/t.tesh`,
    lines(...[...commands, `PATH=${cwd}/closed/bin tool`].map((each) => `$ ${each}`)),
  );
  fs.writeFileSync(`${cwd}/script`, `#!${cwd}/closed/tool\n`, { mode: 0o755 });
  fs.symlinkSync('closed/tool', `${cwd}/link`);
  const dist = copyOf(`${projectRoot}/dist`);
  for (const folder of [cwd, dist]) fs.chmodSync(folder, 0o777);
  fs.chmodSync(`${cwd}/closed`, 0);
  const uid = process.getuid() === 0 ? 65534 : undefined;
  await run(
    [process.execPath, `${dist}/cli/index.js`, '--keep-going', '--json', 'r.json', 't.tesh'],
    { cwd, uid },
  );
  fs.chmodSync(`${cwd}/closed`, 0o700);

  const statuses = JSON.parse(read(cwd, 'r.json')).suites[0].tests.map(
    ({ verdict }) => verdict.failure.status,
  );
  // Of the last, we cannot even tell whether its folder exists.
  expect(statuses.map(({ code }) => code)).toEqual([...commands.map(() => 126), 127]);
  for (const { reason } of statuses) {
    expect(reason).toContain(`permission denied to search the folder ${cwd}/closed`);
  }
});
