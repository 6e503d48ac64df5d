import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, folderWith, lines, runSuite, start, tesh, waitForFile } from '../support/tesh.js';

const MODES = ['', 'classic', 'simgrid'];

// The exit codes by default, as classic and as simgrid.
test.concurrent.for([
  ['a wrong code', ["$ sh -c 'exit 3'"], [43, 43, 2]],
  ['a signal', ["$ sh -c 'kill -TERM $$'"], [19, 19, 15]],
  ['a signal and a mismatch', ["$ sh -c 'kill -TERM $$'", '> a'], [19, 19, 2]],
  ['no program', ['$ no-such-program'], [167, 167, 3]],
  ['two failures', ['$ echo a', "$ sh -c 'kill -TERM $$'"], [2, 2, 15]],
  ['a variable in single quotes', ['! setenv v=a', "$ echo '$v'", '> a'], [2, 0, 0]],
  ['an operator', ['$ echo a | cat', '> a | cat'], [2, 0, 0]],
  ['two backslashes', ["$ printf %s 'a\\\\b' ", '> a\\b'], [2, 0, 2]],
  ['"!" between commands', ['$ true', '! expect return 1', '$ false'], [0, 0, 2]],
  ['"!" after the last command', ['$ false', '! expect return 1'], [0, 41, 0]],
  ['colour', ["$ printf '\\033[1ma'", '> a'], [0, 2, 0]],
  ['a lone CR, as nothing', ["$ printf 'a\\rb'", '> ab'], [2, 0, 2]],
  ['a lone CR, as a break', ["$ printf 'a\\rb'", '> a', '> b'], [2, 2, 0]],
  ['case in sorting', ['! output sort 1', "$ printf 'a\\nA\\n'", '> A', '> a'], [0, 0, 2]],
  ['a child on the pipe', ['! timeout 3', "$ sh -c 'sleep 30 &'"], [0, 3, 3]],
  ['no command', ['# nothing'], [1, 0, 0]],
  ['junk after a sort length', ['! output sort 19 x', '$ true'], [1, 0, 1]],
  ['smpirun', ['< true', '$ mkfile smpirun', '', '$ ./smpirun'], [166, 166, 0]],
])('%s', async ([, suite, codes]) => {
  const ran = await Promise.all(
    MODES.map((TESH_COMPAT) => runSuite(suite, { env: { TESH_COMPAT } })),
  );
  expect(ran.map(({ code }) => code)).toEqual(codes);
});

describe.concurrent.for(MODES)('with --compat "%s"', (mode) => {
  const run = (suite, ...args) => runSuite(suite, { args: ['--compat', mode, ...args] });

  test('--setenv, --cfg, --log and --wrapper shape the command', async () => {
    const args = [
      '--setenv',
      'v=1',
      '--cfg',
      'a',
      '--cfg=b',
      '--log',
      'c',
      '--wrapper',
      'echo wrapped',
    ];
    expect(
      (await run(['$ program $v', '> wrapped program 1 --cfg=a --cfg=b --log=c'], ...args)).code,
    ).toBe(0);
    expect((await run(['! timeout 0.01', '$ sleep 30'], '--wrapper', 'env')).failure.headline).toBe(
      'timed out after 200 ms',
    );
  });

  test('--enable-coverage and --ignore-jenkins drop their noise', async () => {
    const codes = (text) =>
      Promise.all(
        ['-v', '--enable-coverage', '--ignore-jenkins'].map(
          async (flag) => (await run([`$ echo ${text}`], flag)).code,
        ),
      );
    expect(await codes('profiling: x')).toEqual([2, 0, 0]);
    expect(await codes('Picked up _JAVA_OPTIONS: x')).toEqual([2, 2, 0]);
  });

  test('--keep, --difftool and --debug show the output', async () => {
    const ran = await run(
      ['< new', '$ cat', '> old'],
      '--keep',
      '--difftool',
      'diff',
      '-d',
      '--no-auto-valgrind',
    );
    expect([ran.code, ran.read('obtained'), ran.read('t.tesh')]).toEqual([
      2,
      '> new\n',
      '< new\n$ cat\n> old\n',
    ]);
    expect(ran.stdout).toMatch(/input: new[^]*output: new[^]*< > new\n---\n> > old\n$/);
  });

  test('a P line shows in quiet output and in the result', async () => {
    const ran = await run(['p small', 'P large', '$ true'], '--quiet');
    expect([
      /small/.test(ran.stdout),
      /large/.test(ran.stdout),
      ran.result.suites[0].messages,
    ]).toEqual([false, true, ['large']]);
  });
});

test('as simgrid, a missing suite gives 3 and an interruption 5', async () => {
  const cwd = folderWith({ 't.tesh': lines("$ sh -c 'echo $$ >pid; exec sleep 600'") });
  expect((await tesh(['--compat', 'simgrid', 'lost.tesh'], { cwd })).code).toBe(3);
  const { child, ended } = start([process.execPath, cli, '--compat', 'simgrid', 't.tesh'], { cwd });
  await waitForFile(path.join(cwd, 'pid'));
  child.kill('SIGINT');
  expect((await ended).code).toBe(5);
});
