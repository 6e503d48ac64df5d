// Commands that end within milliseconds: each must still be judged whole, and leave nothing behind.
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { runSuites } from '../../dist/lib/index.js';
import { needs } from '../support/needs.js';
import {
  folderWith,
  isRunning,
  lines,
  projectRoot,
  RACES_A_GRACE,
  run,
  runSuite,
} from '../support/tesh.js';

async function exitCodeOf(files, options = {}) {
  const cwd = folderWith(files);
  return (await runSuites({ cwd, root: cwd, keepGoing: true, ...options })).exitCode;
}

describe('the exit code of a suite with', () => {
  const script = (text) => ({ prog: `#!/bin/sh\n${text}\n` });
  test.for([
    // name, lines of the suite, exit code, other files
    ['right output', ['$ echo a', '> a', '$ true', '', '< x', '$ cat', '> x'], 0],
    ['an expected code', ['! expect return 1|2', '$ false'], 0],
    ['the second of two codes', ['! expect return 2|1', '$ false'], 0],
    ['a wrong code with the right output', ['$ ./prog', '> a'], 43, script('echo a; exit 3')],
    ['a crash with the right output', ['$ ./prog', '> a'], 19, script('echo a; kill $$')],
    ['0 where another code is expected', ['! expect return 1', '$ true'], 40],
    ['0 where a signal is expected', ['! expect signal SIGSEGV', '$ true'], 40],
    ['wrong output', ['$ echo a', '> b', '$ echo c', '> c'], 2],
    ['one line too many', ['$ printf "a\\nb\\n"', '> a'], 2],
    ['more on standard error', ['$ ./prog', '> a'], 2, script('echo a; echo b >&2')],
    ['a missing newline that counts', ['! output exact', '$ printf a', '> a'], 2],
    ['a byte that is not UTF-8', ['$ printf "\\377\\n"', '> \ufffd'], 2],
    ['Latin-1 for UTF-8', ['$ printf "\\351\\n"', '> é'], 2],
    ['a line on standard error that is missing', ['$ echo a', '> a', '2> b'], 2],
    [
      'a report in a line that is ignored',
      ['! ignore ==', '$ echo ==1== Invalid read', '> ==1== Invalid read'],
      0,
    ],
    ['a background command', ['& true', '', '$ echo a', '> a'], 0],
    ['a built-in with a namesake', ['! setenv PATH=.', '$ cd absent'], 4, { cd: '#!/bin/sh\n' }],
    ['a redirection', ['$ echo a >file', '> a'], 2],
    ['a NUL in an argument', ['$ echo a\0b', '> a'], 166],
    ['a slow command', ['$ ./prog', '> a', '> b'], 0, script('echo a; sleep 0.1; echo b')],
    ['a timeout', ['! timeout 0.1', '$ sleep 30'], 3],
    ['a missing program', ['$ ./absent', '$ absent', '$ true'], 167],
    ['a retry', ['! retry 1', '$ ./prog'], 0, script('test -e seen || ! touch seen')],
    ['a known fault', ['! xfail why', '$ true'], 2],
    ['a variable', ['! setenv V=a  b', '$ W=c sh -c \'echo "$V" $W\'', '> a  b c'], 0],
    ['a mask', ['! umask 027', '$ sh -c umask', '> 0027'], 0],
    ['a secret', ['! setenv A_TOKEN=0123456789', '$ true $A_TOKEN'], 0],
    ['a program made just before', ['$ cp prog "a b"', '$ "./a b"', '> a'], 0, script('echo a')],
  ])('%s', async ([, suite, exitCode, files = {}]) => {
    expect(await exitCodeOf({ 't.tesh': lines(...suite), ...files })).toBe(exitCode);
  });

  test('output after the end', RACES_A_GRACE, async () => {
    const files = { 't.tesh': '$ ./prog\n> a\n', ...script('echo a; (sleep 0.05; echo b) &') };
    expect(await exitCodeOf(files)).toBe(2);
  });

  test('a wrapper', async () => {
    expect(await exitCodeOf({ 't.tesh': '$ true\n' }, { wrapper: 'false' })).toBe(41);
  });

  test('expected lines in another file', async () => {
    const files = { 't.tesh': '$ echo a\n! include lines.inc\n', 'lines.inc': '> b\n' };
    expect(await exitCodeOf(files)).toBe(2);
  });

  test('an update that another test is against', async () => {
    const suite = (word) => lines(`! setenv V=${word}`, '! include shared.inc');
    const files = { 'a.tesh': suite('a'), 'b.tesh': suite('b'), 'shared.inc': '$ echo $V\n> a\n' };
    expect(await exitCodeOf(files, { update: 'write' })).toBe(2);
  });
});

describe('the exit code of cases with', () => {
  test.for([
    // name, files, command, exit code
    ['right and wrong', { '1.in': 'a\n', '1.out': 'a\n', '2.in': 'a\n', '2.out': 'b\n' }, 'cat', 2],
    ['empty files', { '1.in': '', '1.out': '' }, 'cat', 0],
    ['a missing answer', { '1.in': '', '1.out': '', '2.in': '' }, 'cat', 4],
    ['an input with CRLF', { '1.in': 'a\r\n', '1.out': '2\n' }, 'wc -c', 0],
    ['an input with a mark', { '1.in': '\ufeffa\n', '1.out': '2\n' }, 'wc -c', 0],
    ['two invalid bytes', { '1.in': Buffer.of(255), '1.out': Buffer.of(254) }, 'cat', 2],
    ['an answer that is rewritten', { '1.in': 'a\n', '1.out': 'b\n' }, 'tee 1.out', 2],
    ['an input that is removed', { '1.in': 'a\n', '1.out': '' }, 'rm 1.in', 0],
    [
      'its variables',
      { '-a.b.in': '', '-a.b.out': './-a.b.in ./-a.b -a.b\n', 'c.in': '', 'c.out': 'c.in c c\n' },
      './show',
      0,
    ],
  ])('%s', async ([, files, command, exitCode]) => {
    const show = '#!/bin/sh\necho $TESH_CASE $TESH_CASE_STEM $TESH_CASE_NAME\n';
    const cases = { globs: ['*.in'], command };
    expect(await exitCodeOf({ ...files, show }, { cases })).toBe(exitCode);
  });

  test('an answer that only begins with the output fails', async () => {
    const text = 'a'.repeat(65_536);
    const files = { '1.in': '', '1.out': `${text}b`, text };
    const cases = { globs: ['*.in'], command: 'cat text' };
    expect(await exitCodeOf(files, { cases })).toBe(2);
  });

  test('an answer that is a FIFO is read once', async (context) => {
    needs(context, 'mkfifo');
    const cwd = folderWith({ '1.in': 'a\n' });
    await run(['mkfifo', '1.out'], { cwd });
    const writing = run(['sh', '-c', 'echo a >1.out'], { cwd });
    await setTimeout(100);
    const cases = { globs: ['*.in'], command: 'cat' };
    const { exitCode } = await runSuites({ cwd, cases, signal: AbortSignal.timeout(20_000) });
    expect([exitCode, (await writing).code]).toEqual([0, 0]);
  });

  test('the variables of an outer run give way', async () => {
    const files = { '1.in': 'TESH_CASE_NAME', '1.out': '1\n' };
    const cases = { globs: ['*.in'], command: 'xargs printenv' };
    const env = { ...process.env, TESH_CASE_NAME: 'outer' };
    expect(await exitCodeOf(files, { cases, env })).toBe(0);
  });
});

test('a command that is aborted as it starts does not pass', async () => {
  const controller = new AbortController();
  const { suites } = await runSuites({
    source: '$ true\n',
    signal: controller.signal,
    onEvent: ({ type }) => type === 'commandStarted' && controller.abort(),
  });
  expect(suites[0].tests[0].verdict.kind).toBe('unfinished');
});

test.for(['testFinished', 'progressed'])(
  'an abort at %s is in time for the next command',
  async (when) => {
    const cwd = folderWith();
    const controller = new AbortController();
    const { suites } = await runSuites({
      cwd,
      source: lines('$ true', '$ touch late'),
      signal: controller.signal,
      onEvent: ({ type, line = 2 }) => type === when && line === 2 && controller.abort(),
    });
    expect(suites[0].tests.map(({ verdict }) => verdict.kind)).toEqual(['passed', 'unfinished']);
    expect(fs.readdirSync(cwd)).toEqual([]);
  },
);

test('the time for which the host is busy counts toward a timeout', async () => {
  const stall = () => {
    for (const start = process.cpuUsage(); process.cpuUsage(start).user < 900_000;);
  };
  // It ends 0.8 s after the stall does: within a timeout that would start anew then.
  const cwd = folderWith({ prog: '#!/bin/sh\nuntil test -e go; do sleep 0.05; done; sleep 0.8\n' });
  const onEvent = ({ type }) =>
    type === 'commandStarted' && setImmediate(() => (stall(), fs.writeFileSync(`${cwd}/go`, '')));
  const { exitCode } = await runSuites({ cwd, source: '! timeout 1\n$ ./prog\n', onEvent });
  expect(exitCode).toBe(3);
});

test('a suspension is no part of a test’s time', async () => {
  const { tests } = await runSuite(['$ ./prog'], {
    files: { prog: '#!/bin/sh\nkill -STOP $PPID; sleep 2; kill -CONT $PPID\n' },
  });
  expect(tests[0].verdict.kind).toBe('passed');
  expect(tests[0].durationMs).toBeLessThan(2000);
});

test('more than a pipe holds is read whole', async () => {
  const numbers = Array.from({ length: 12_900 }, (_, index) => `> ${index + 1}`);
  const { exitCode } = await runSuites({ source: lines('$ seq 12900', ...numbers) });
  const longer = await runSuites({ source: lines('$ seq 12901', ...numbers) });
  expect([exitCode, longer.exitCode]).toEqual([0, 2]);
});

test('arguments of every length take the place of those before them', async () => {
  const words = ['a', 'é'.repeat(200), '', 'b c', '€'.repeat(85), '€'.repeat(400), 'd'];
  const blocks = [3, 1, 7, 2, 5, 7].flatMap((count, turn) => {
    const own = [...words.slice(turn), ...words].slice(0, count);
    const quoted = own.map((word) => `'${word}'`).join(' ');
    return [`$ printf '<%s>\\n' ${quoted}`, ...own.map((word) => `> <${word}>`)];
  });
  expect((await runSuites({ source: lines(...blocks) })).exitCode).toBe(0);
});

test('a process that is left with no output is stopped with its suite', async () => {
  const cwd = folderWith({ prog: '#!/bin/sh\nsleep 600 >/dev/null 2>&1 &\necho $! >pid\n' });
  expect((await runSuites({ cwd, source: '$ ./prog\n' })).exitCode).toBe(0);
  expect(isRunning(fs.readFileSync(`${cwd}/pid`, 'utf8'))).toBe(false);
});

test('no descriptor is left open', async (context) => {
  needs(context, '/proc/self/fd');
  const cases = Array.from({ length: 30 }, (_, n) => [
    [`${n}.in`, n % 3 ? 'a\n' : 'a\r\n'],
    [`${n}.out`, n % 2 ? 'a\n' : 'b\n'],
  ]);
  const cwd = folderWith({
    ...Object.fromEntries(cases.flat()),
    't.tesh': '< a\n$ cat\n> a\n\n< a\n$ ./absent\n\n$ echo a\n> b\n\n'.repeat(10),
    'host.mjs': lines(
      `import { runSuites } from '${projectRoot}/dist/lib/index.js';`,
      "import fs from 'node:fs';",
      'for (const round of [1, 2]) {',
      // A slow command is read through a stream, and Node keeps a spare descriptor from its first.
      "  await runSuites({ source: '$ sleep 0.1' });",
      "  await runSuites({ cases: { globs: ['*.in'], command: 'cat' }, jobs: 2 });",
      '  await runSuites({ keepGoing: true });',
      '  await new Promise((resolve) => setTimeout(resolve, 300));',
      "  fs.writeSync(1, `${fs.readdirSync('/proc/self/fd').length}\\n`);",
      '}',
    ),
  });
  const [first, second] = (await run([process.execPath, 'host.mjs'], { cwd })).stdout.split('\n');
  expect(Number(first)).toBeGreaterThan(2);
  expect(second).toBe(first);
});
