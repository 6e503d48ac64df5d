// Tests whose command is a tesh.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cmakeProject, FIRST_LINE, teshOnBuild } from '../support/cmake.js';
import { runAction } from '../support/runner.js';
import { lines } from '../support/tesh.js';

// Were it ever started, its test would fail.
const NEVER = '#!/bin/sh\nexit 99\n';
const BIN = Object.fromEntries(
  ['tesh', 'tesh.py', 'tesh.pl', 'python3.12', 'perl'].map((name) => [`bin/${name}`, NEVER]),
);
const TOP = 'set(TOP ${CMAKE_SOURCE_DIR})';
const read = (cwd, name) => fs.readFileSync(path.join(cwd, name), 'utf8');

describe.concurrent('a tesh', () => {
  test('runs in the engine, behind whatever starts it', async (context) => {
    const commands = [
      'tesh --setenv v=1',
      'tesh.py --setenv v=1',
      'TESH_COMMAND-NOTFOUND --setenv v=1',
      '${TOP}/bin/tesh.py --setenv v=1',
      '${TOP}/bin/python3.12 -u -W ignore ${TOP}/bin/tesh --ignore-jenkins --setenv v=1',
      '${TOP}/bin/perl -I${TOP}/bin -w ${TOP}/bin/tesh.pl --setenv v=1',
      '${CMAKE_COMMAND} -E env --unset=u v=1 ${TOP}/bin/perl ${TOP}/bin/tesh',
      '${CMAKE_COMMAND} -E chdir .. env v=1 bin/tesh',
    ];
    const cwd = await cmakeProject(
      context,
      [TOP, ...commands.map((command, index) => `add_test(t${index} ${command} \${TOP}/v.tesh)`)],
      { files: { ...BIN, 'v.tesh': lines('$ printenv v', '> 1') } },
    );
    const { code, result } = await teshOnBuild(cwd, ['--setenv', 'v=0']);
    expect([code, ...result.suites.map(({ name, file }) => `${name} ${file}`)]).toEqual([
      0,
      ...commands.map((_, index) => `t${index} v.tesh`),
    ]);
  });

  test('has its own folder, variables, words and mode', async (context) => {
    const cwd = await cmakeProject(
      context,
      [
        TOP,
        'add_test(NAME own COMMAND tesh --cd ../tests --cfg a:b own.tesh --log=c)',
        'set_tests_properties(own PROPERTIES ENVIRONMENT v=1 ENVIRONMENT_MODIFICATION w=string_append:2)',
        'add_test(NAME default COMMAND tesh ${TOP}/tests/pipe.tesh)',
        'add_test(NAME classic COMMAND tesh --compat classic ${TOP}/tests/pipe.tesh)',
      ],
      {
        files: {
          'tests/own.tesh': lines(
            '$ sh -c \'echo $v $w $(basename $PWD) "$@"\' sh',
            '> 1 12 tests --cfg=a:b --log=c',
          ),
          'tests/pipe.tesh': lines('$ echo a | cat', '> a'),
        },
      },
    );
    const { verdicts, suites } = await teshOnBuild(cwd, [
      '--setenv',
      'w=1',
      '--setenv',
      `x=${cwd}/y`,
    ]);
    expect(verdicts).toEqual({ own: 'passed', default: 'passed', classic: 'failed' });
    expect(suites.own.reproduce).toBe(
      "tesh --setenv w=1 --setenv 'x=$PWD/y' --ctest build --filter own",
    );
    const paths = ['--setenv', `top=${cwd}`, '--setenv', `list=${cwd}/tests:${cwd}/build/a`];
    const moved = await teshOnBuild(cwd, ['--cd', 'build', '--ctest', '.', ...paths]);
    expect(moved.suites.own.reproduce).toBe(
      "tesh --cd build --setenv 'top=$PWD/..' --setenv 'list=$PWD/../tests:$PWD/a' --ctest . --filter own",
    );
    expect((await teshOnBuild(cwd, ['--compat', 'simgrid'])).verdicts.default).toBe('failed');
  });

  test('with several suites is an entry for each, and any other call is a command', async (context) => {
    const cwd = await cmakeProject(
      context,
      [
        TOP,
        'add_test(NAME all COMMAND tesh ${TOP}/tests)',
        'add_test(NAME lint COMMAND ${TOP}/bin/tesh check ${TOP}/tests)',
        'add_test(NAME odd COMMAND ${TOP}/bin/tesh --no-such-flag ${TOP}/tests/a.tesh)',
        'add_test(NAME absent COMMAND tesh --version)',
        'set_tests_properties(all PROPERTIES FIXTURES_SETUP f)',
        'add_test(NAME then COMMAND true)',
        'set_tests_properties(then PROPERTIES FIXTURES_REQUIRED f)',
      ],
      { files: { ...BIN, 'tests/a.tesh': '$ true\n', 'tests/b.tesh': '$ false\n' } },
    );
    const { failures } = await teshOnBuild(cwd, ['-j2']);
    expect(Object.entries(failures).map(([name, failure]) => [name, failure?.label])).toEqual([
      ['all (tests/a.tesh)', undefined],
      ['all (tests/b.tesh)', 'returned 1'],
      ['lint', 'returned 99'],
      ['odd', 'returned 99'],
      ['absent', expect.any(String)],
      ['then', 'not run'],
    ]);
  });

  test('has one TIMEOUT for all its commands', async (context) => {
    const cwd = await cmakeProject(
      context,
      [
        'add_test(slow tesh --keep-going ../slow.tesh)',
        'add_test(excused tesh ../known.tesh)',
        'set_tests_properties(slow excused PROPERTIES TIMEOUT 4)',
      ],
      {
        files: {
          'slow.tesh': '! timeout 60\n$ sleep 2\n\n! timeout 60\n$ sleep 3.9\n\n$ true\n',
          'known.tesh': lines('! xfail it hangs', '$ sleep 60'),
        },
      },
    );
    const { code, failures, suites } = await teshOnBuild(cwd, ['-j2']);
    expect([code, failures.excused.kind]).toEqual([3, 'timeout']);
    expect(failures.slow.headline).toBe('timed out after 4 s');
    expect(failures.slow.notes).toContain(
      'that is the TIMEOUT of the whole test, which ran out here',
    );
    expect(suites.slow.tests.at(-1).verdict.kind).toBe('skipped');
  });

  test("has its regexes matched with the original's log, if the build names that", async (context) => {
    const cwd = await cmakeProject(
      context,
      [
        TOP,
        'add_test(ok ${TOP}/bin/python3.12 tesh.py ../good.tesh)',
        'add_test(refused ${TOP}/bin/perl tesh.pl ../good.tesh)',
        'set_tests_properties(ok PROPERTIES PASS_REGULAR_EXPRESSION "Test suite .* OK")',
        'set_tests_properties(refused PROPERTIES FAIL_REGULAR_EXPRESSION leak)',
      ],
      { files: { ...BIN, 'good.tesh': lines('! output display', '$ printf le%s ak') } },
    );
    const { verdicts, failures } = await teshOnBuild(cwd);
    expect(verdicts.ok).toBe('passed');
    expect(failures.refused).toMatchObject({
      headline: 'output matches FAIL_REGULAR_EXPRESSION "leak"',
      place: { file: 'CMakeLists.txt', firstLine: FIRST_LINE + 2 },
    });
  });
});

describe.concurrent('one suite in many tests', () => {
  const project = (context, ...values) =>
    cmakeProject(
      context,
      [
        ...values.map((value, index) => `add_test(t${index} tesh --setenv v=${value} ../v.tesh)`),
        'add_test(negative tesh ../wrong.tesh)',
        'set_tests_properties(negative PROPERTIES WILL_FAIL ON)',
      ],
      {
        files: { 'v.tesh': lines('$ printenv v', '> old'), 'wrong.tesh': lines('$ echo a', '> b') },
      },
    );

  test('has one annotation for equal failures, and a testsuite for each', async (context) => {
    const workspace = await project(context, 'new', 'new', 'old');
    const ran = await runAction({ workspace, inputs: { ctest: 'build', jobs: 2 } });
    expect([ran.code, ran.outputs.failed, ran.outputs.passed]).toEqual([2, '2', '2']);
    expect(ran.check.annotations).toMatchObject([
      { path: 'v.tesh', message: expect.stringContaining('In 2 suites: t0, t1') },
    ]);
    const junit = String(ran.artifact.files['junit.xml']);
    expect(Array.from(junit.matchAll(/<testsuite name="(\w+)"/g), ([, name]) => name)).toEqual([
      't0',
      't1',
      't2',
      'negative',
    ]);
    expect(ran.check.annotations[0].message).not.toContain(workspace);
  });

  test('is updated if they agree, but never one that is meant to fail', async (context) => {
    const cwd = await project(context, 'new', 'new');
    expect((await teshOnBuild(cwd, ['--update'])).code).toBe(0);
    expect([read(cwd, 'v.tesh'), read(cwd, 'wrong.tesh')]).toEqual([
      '$ printenv v\n> new\n',
      '$ echo a\n> b\n',
    ]);
  });

  test('is not updated against a test that is judged by a regex', async (context) => {
    const cwd = await cmakeProject(
      context,
      [
        'add_test(changed tesh --setenv v=new ../v.tesh)',
        'add_test(same tesh --setenv v=old ../v.tesh)',
        'set_tests_properties(same PROPERTIES PASS_REGULAR_EXPRESSION passed|OK)',
      ],
      { files: { 'v.tesh': lines('$ printenv v', '> old') } },
    );
    const { verdicts } = await teshOnBuild(cwd, ['--update']);
    expect([verdicts, read(cwd, 'v.tesh')]).toEqual([
      { changed: 'failed', same: 'passed' },
      '$ printenv v\n> old\n',
    ]);
  });

  test.for(['other', 'old'])(
    'is not updated if one prints new and one %s',
    async (value, context) => {
      const cwd = await project(context, 'new', value);
      expect((await teshOnBuild(cwd, ['--update'])).code).toBe(2);
      expect(read(cwd, 'v.tesh')).toBe('$ printenv v\n> old\n');
    },
  );
});
