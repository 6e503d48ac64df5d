import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import {
  cli,
  folderWith,
  lines,
  projectRoot,
  run,
  runSuite,
  start,
  tesh,
  waitUntil,
  withTeshOnPath,
  writeAtOnce,
} from '../support/tesh.js';

const tree = {
  'a.tesh': '$ true\n',
  't/b.tesh': '$ true\n',
  't/u/c.tesh': '$ true\n',
  'node_modules/d.tesh': '$ false\n',
  '.git/e.tesh': '$ false\n',
  't/notes.txt': '',
};

describe.concurrent('finding suites', () => {
  test.for([
    [['.'], 'a.tesh t/b.tesh t/u/c.tesh'],
    [['t/u', 'a.tesh', 'a.tesh'], 'a.tesh t/u/c.tesh'],
    [['t/*.tesh'], 't/b.tesh'],
    [['t/**', '!t/u'], 't/b.tesh'],
    [['--cd', 't', 'b.tesh'], 't/b.tesh'],
  ])('%j runs %s', async ([args, files]) => {
    const { stdout } = await tesh(args, { cwd: folderWith(tree) });
    expect(Array.from(stdout.matchAll(/^PASS (\S+)/gm), ([, file]) => file).join(' ')).toBe(files);
  });

  test.for([
    [['a.tesh', 'x/*.tesh'], 1, 'no suite found: looked for x/*.tesh in /'],
    [['a.tesh', 'lost.tesh'], 1, 'lost.tesh: no such file or directory'],
    [[], 1, 'standard input is empty'],
    [['--cd', 'lost', 'a.tesh'], 4, 'Chdir to lost failed'],
    [['--timeout', '0', '.'], 1, 'Expected a time'],
    [['--compat', 'perl', '.'], 1, 'Expected classic or simgrid'],
    [['--repeat', '2', '--retries', '1', '.'], 1, '--retries would hide'],
    [['--timings', 'a.tesh', '.'], 1, 'a.tesh is not a tesh result'],
    [['--junit', 'a.tesh', 't'], 1, 'not a suite'],
    [['--junit', 'a.tesh/j.xml', '.'], 4, 'cannot write a.tesh/j.xml'],
  ])('%j exits %i, and says why', async ([args, code, message]) => {
    const ran = await tesh(args, { cwd: folderWith(tree) });
    expect(ran).toMatchObject({ code, output: expect.stringContaining(message) });
    expect(ran.output).not.toMatch(/^\s+at /m);
  });

  test('a suite can be a script', async () => {
    const cwd = folderWith({ script: lines('#!/usr/bin/env tesh', '$ false') });
    expect((await run(['./script'], { cwd, env: withTeshOnPath() })).code).toBe(41);
  });
});

describe.concurrent('the log', () => {
  const suite = lines('p small', 'P large', '$ true', '$ echo a', '> b');
  const logOf = async (args, env = {}) =>
    (await runSuite(suite, { args, env })).stdout.replace(/\d+ ms|[\d.]+ s\b/g, 'T');

  test('gives the cause and the place in a failure’s first two lines', async () => {
    expect(await logOf([])).toBe(
      lines(
        'INFO t.tesh:1  small',
        'INFO t.tesh:2  large',
        '',
        'FAIL t.tesh:4  echo a',
        '     output differs at line 5: expected "b", obtained "a"',
        '',
        '     --- expected',
        '     +++ obtained',
        '     -b',
        '     +a',
        '',
        '1 failed, 1 passed (1 suite, T); exit code 2',
      ),
    );
  });

  test('is shorter when quiet, and longer when verbose', async () => {
    expect(await logOf(['--quiet'])).toMatch(/^INFO t.tesh:2 {2}large\n\nFAIL/);
    expect(await logOf(['--verbose'])).toContain('PASS t.tesh:3  true  T\n');
  });

  test.for([
    [[], {}, false],
    [['--color', 'always'], { NO_COLOR: '1' }, true],
    [[], { FORCE_COLOR: '1' }, true],
    [['--color', 'never'], { FORCE_COLOR: '1' }, false],
  ])('with %j and %j has colour: %s', async ([args, env, hasColour]) => {
    expect((await logOf(args, env)).includes('\x1b[31m-b')).toBe(hasColour);
  });

  test('at a terminal shows progress, in colour unless NO_COLOR, and takes the current folder', async (context) => {
    needs(context, 'script', '/proc/self');
    const cwd = folderWith({ 'a.tesh': '$ sleep 1\n' });
    const atTerminal = async (env) =>
      (
        await run(['script', '-qec', `"${process.execPath}" "${cli}"`, '/dev/null'], {
          cwd,
          env: { TERM: 'xterm', ...env },
        })
      ).stdout;
    expect(await atTerminal({})).toMatch(
      /\[1\/1\] a.tesh:1 {2}sleep 1[^]*\r\x1b\[K\x1b\[1m\x1b\[32mPASS/,
    );
    expect(await atTerminal({ NO_COLOR: '1' })).toContain('PASS a.tesh');
  });

  test('whose reader has left costs neither the exit code nor the report', async () => {
    const cwd = folderWith({ 't.tesh': lines('$ sleep 0.3', 'p late', '$ false') });
    const { child, ended } = start([process.execPath, cli, '--json', 'r.json', 't.tesh'], { cwd });
    child.stdout.destroy();
    expect([(await ended).code, fs.existsSync(path.join(cwd, 'r.json'))]).toEqual([41, true]);
  });
});

describe.concurrent('options', () => {
  test('--version is the package’s, and --help names the subcommands', async () => {
    const { version } = JSON.parse(fs.readFileSync(path.join(projectRoot, 'package.json'), 'utf8'));
    expect(await tesh(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
    expect(await tesh(['--help'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('tesh merge'),
    });
  });

  test('--timeout, --timeout-scale and --max-output set their limits', async () => {
    expect(
      (await runSuite(['$ sleep 30'], { args: ['--timeout', '0.1', '--timeout-scale', '3'] }))
        .failure.headline,
    ).toBe('timed out after 300 ms');
    const limited = async (size) =>
      (await runSuite(['$ echo abc', '> abc'], { args: ['--max-output', size] })).code;
    expect([await limited('4'), await limited('3')]).toEqual([0, 2]);
  });

  test('a temporary folder goes, unless it is kept', async () => {
    for (const args of [['--isolate'], ['--isolate', '--keep-tmp']]) {
      const TMPDIR = folderWith();
      await runSuite(['$ touch made'], { args, env: { TMPDIR } });
      expect(fs.readdirSync(TMPDIR)).toHaveLength(args.length - 1);
    }
  });

  test('names are unique within a suite, and hold no line number', async () => {
    const { tests } = await runSuite([
      '$ true',
      '$ cd .',
      '$ true',
      '',
      '! name true (2)',
      '$ true',
    ]);
    expect(tests.map(({ name }) => name)).toEqual(['true', 'true (2)', 'true (2) (2)']);
  });

  test('--watch runs a suite again when it changes', async () => {
    const cwd = folderWith({ 'a.tesh': '$ true\n', 'b.tesh': '$ true\n' });
    const { child, seen, ended } = start([process.execPath, cli, '--watch'], { cwd });
    const untilRun = (count) => waitUntil(() => seen.stdout.split('Waiting for').length > count);
    try {
      await untilRun(1);
      writeAtOnce(path.join(cwd, 'b.tesh'), '$ false\n');
      await untilRun(2);
    } finally {
      child.kill('SIGINT');
    }
    expect(await ended).toMatchObject({
      signal: 'SIGINT',
      stdout: expect.stringMatching(/2 passed[^]*FAIL b.tesh[^]*1 failed, 1 passed \(2 suites/),
    });
  });

  test('without koffi we fall back, and say so once', async () => {
    const folder = folderWith({
      'a.tesh': '$ true\n',
      'b.tesh': '$ false\n',
      'native/koffi-linux-x64.node': 'broken',
    });
    fs.cpSync(path.dirname(cli), path.join(folder, 'cli'), { recursive: true });
    const ran = await run([process.execPath, 'cli/index.js', '.'], { cwd: folder });
    expect([ran.code, ran.output.split('the native launcher did not load').length - 1]).toEqual([
      41,
      process.platform === 'linux' ? 1 : 0,
    ]);
  });
});
