import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import {
  cli,
  folderWith,
  isRunning,
  lines,
  run,
  start,
  tesh,
  waitForFile,
} from '../support/tesh.js';

describe.concurrent('tesh check', () => {
  const check = (...suite) => tesh(['check'], { cwd: folderWith({ 't.tesh': lines(...suite) }) });

  test('runs nothing, and passes a clean suite', async () => {
    expect(await check('$ false')).toMatchObject({
      code: 0,
      stdout: '1 suite: 0 errors, 0 warnings\n',
    });
  });

  test('points at an error', async () => {
    const stdout = lines(
      't.tesh:2:8: error: this " is never closed',
      '  2 | $ echo "a',
      '    |        ^',
      '1 suite: 1 error, 0 warnings',
    );
    expect(await check('', '$ echo "a')).toMatchObject({ code: 1, stdout });
  });

  test.for([
    [['$ ls *.c'], 't.tesh:1:6: warning: "*.c" is passed as it is'],
    [
      ['$ true', '! timeout 1', '$ true'],
      't.tesh:2:1: warning: this metacommand follows a command, and applies to the one at line 3',
    ],
    [
      ['! output ignore', '$ true', '> a'],
      't.tesh:3:1: warning: the expected output is never compared',
    ],
    [['$ true', '> a {{b}}'], 't.tesh:2:5: warning: a ">" line is literal'],
    [['$ echo ‘a’'], 't.tesh:1:8: warning: the command holds a curly quote'],
  ])('warns of %j', async ([suite, warning]) => {
    expect(await check(...suite)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(warning),
    });
  });

  test('fails when it finds no suite', async () => {
    expect((await tesh(['check'], { cwd: folderWith() })).code).toBe(1);
  });
});

describe.concurrent('tesh record', () => {
  test('prints a block with the input, the ending and the output', async () => {
    const ran = await tesh(['record', '--', 'sh', '-c', 'sort; exit 3'], { input: 'b\na\n' });
    expect(ran).toMatchObject({
      code: 0,
      stdout: lines(
        '! expect return 3',
        '< b',
        '< a',
        '<',
        "$ sh -c 'sort; exit 3'",
        '> a',
        '> b',
        '',
      ),
    });
  });

  test('keeps a signal, and a newline in an argument', async (context) => {
    needs(context, 'bash');
    const { stdout } = await tesh(['record', 'sh', '-c', "echo 'a'\nkill $$"]);
    expect(stdout).toContain('! expect signal SIGTERM\n');
    expect((await tesh([], { input: stdout })).stdout).toMatch(/^1 passed/m);
  });

  test('appends a block of its own to a suite with no final newline', async () => {
    const cwd = folderWith({ 't.tesh': '$ echo a\n> a' });
    await run(['sh', '-c', 'echo b | "$0" "$1" record cat >>t.tesh', process.execPath, cli], {
      cwd,
    });
    expect(fs.readFileSync(path.join(cwd, 't.tesh'), 'utf8')).toBe(
      lines('$ echo a', '> a', '', '< b', '<', '$ cat', '> b', ''),
    );
  });

  test('records nothing of a program that did not start or end', async () => {
    expect(await tesh(['record', '--', 'no-such-program'])).toMatchObject({
      code: 167,
      stdout: '',
    });
    expect(await tesh(['record', '--timeout', '0.1', '--', 'sleep', '30'])).toMatchObject({
      code: 3,
      stdout: '',
    });
  });
});

describe.concurrent.for(['', 'portable'])('tesh exec, with TESH_LAUNCHER=%s', (TESH_LAUNCHER) => {
  const env = { TESH_LAUNCHER };

  test('lends our streams, and says nothing of a success', async () => {
    expect(
      await tesh(['exec', '--', 'sh', '-c', 'cat; echo e >&2'], { input: 'i', env }),
    ).toMatchObject({ code: 0, stdout: 'i', stderr: 'e\n' });
  });

  test.for([
    [['sh', '-c', 'exit 7'], { code: 7, stderr: 'tesh: sh: returned 7\n' }],
    [['sh', '-c', 'kill -PIPE $$'], { signal: 'SIGPIPE' }],
    [['sh', '-c', 'kill -USR1 $$'], { signal: 'SIGUSR1' }],
    [['sh', '-c', 'kill -KILL $$'], { signal: 'SIGKILL' }],
    [
      ['--timeout', '0.2', 'sleep', '30'],
      { code: 124, stderr: 'tesh: sleep: timed out after 200 ms\n' },
    ],
    [['no-such-program'], { code: 127 }],
  ])('ends as %j does', async ([args, ending]) => {
    expect(await tesh(['exec', ...args], { env })).toMatchObject(ending);
  });

  test('leaves no core file of ours', async () => {
    const cwd = folderWith();
    const line = `ulimit -c "$(ulimit -Hc)"; exec "$0" "$1" exec sh -c 'ulimit -c 0; kill -SEGV $$'`;
    expect([
      (await run(['sh', '-c', line, process.execPath, cli], { cwd, env })).signal,
      fs.readdirSync(cwd),
    ]).toEqual(['SIGSEGV', []]);
  });

  test('passes SIGINT on', async () => {
    const cwd = folderWith();
    const { child, ended } = start(
      [process.execPath, cli, 'exec', 'sh', '-c', 'echo $$ >pid; exec sleep 600'],
      { cwd, env },
    );
    const pid = await waitForFile(path.join(cwd, 'pid'));
    child.kill('SIGINT');
    expect([(await ended).signal, isRunning(pid)]).toEqual(['SIGINT', false]);
  });
});

describe.concurrent('tesh explain', () => {
  test.for([
    ['139', ['a command returned 99', 'how a shell reports SIGSEGV']],
    ['15', ['killed by SIGSEGV (11 + 4)', 'signal 15, SIGTERM']],
    ['-2', ['seen as 254 on POSIX']],
    ['70', ['EX_SOFTWARE']],
    ['SIGABRT', ["10 as tesh's exit code", "134 as a shell's"]],
    ['0xC0000005', ['STATUS_ACCESS_VIOLATION', 'counts as SIGSEGV']],
    ['-1073741819', ['STATUS_ACCESS_VIOLATION']],
  ])('reads %s', async ([status, readings]) => {
    const { stdout } = await tesh(['explain', status]);
    for (const reading of readings) expect(stdout).toContain(reading);
  });

  test('refuses what is no status', async () => {
    expect(await tesh(['explain', 'SIGSEV'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('did you mean "SIGSEGV"'),
    });
  });
});
