import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { folderWith, lines, run, tesh } from '../support/tesh.js';

const WORKFLOW = '.github/workflows/tesh.yml';
const read = (...names) => fs.readFileSync(path.join(...names), 'utf8');
const cmake = (...rest) =>
  lines('cmake_minimum_required(VERSION 3.16)', 'project(p NONE)', 'enable_testing()', ...rest);

/** Runs the steps of the workflow, and gives how many tests each of ours passed. */
async function runWorkflow(workspace) {
  const passed = [];
  for (const step of YAML.parse(read(workspace, WORKFLOW)).jobs.test.steps.slice(1)) {
    const cwd = path.join(workspace, step['working-directory'] ?? '.');
    const ran = step.run
      ? await run(['sh', '-c', step.run], { cwd })
      : await runAction({ workspace, inputs: { ...step.with, 'upload-artifact': 'false' } });
    expect(ran.code, ran.output).toBe(0);
    if (!step.run) passed.push(Number(ran.outputs.passed));
  }
  return passed;
}

describe.concurrent('tesh init', () => {
  test.for([
    // What it finds, its files, the tests that each step passes, the tools needed
    ['nothing', {}, [2], []],
    ['templates and Perl tests', { 'config.h.in': '', 't/a.t': 'use Test::More;\n' }, [2], []],
    ['source folders', { 'src/input/Makefile': '', 'src/output/Makefile': 'a' }, [2], []],
    ['cram files', { 'tests/a b/a.t': '  $ echo a\n  a\n' }, [2], []],
    ['.cram files', { 'tests/a.cram': '  $ echo a\n  a\n' }, [2], []],
    ['dune’s folders', { 'tests/a.t/run.t': '  $ cat a\n  a\n', 'tests/a.t/a': 'a\n' }, [2], []],
    ['CMake', { 'CMakeLists.txt': cmake('add_test(NAME a COMMAND true)') }, [1, 2], ['cmake']],
    [
      'answers in capitals',
      { 'main.c': 'int main() {}', 't/a.in': '', 't/a.OUT': '' },
      [1, 2],
      ['cc'],
    ],
    ['cases', { 'main.c': 'int main() {}', 'data/1.in': '', 'data/1.ans': '' }, [1, 2], ['cc']],
    [
      'sister folders',
      { 'main.c': 'int main() {}', 't/input/input1.txt': '', 't/output/output1.txt': '' },
      [1, 2],
      ['cc'],
    ],
    [
      'numbered pairs',
      { 'main.c': 'int main() {}', 'tests/input1.txt': '', 'tests/output1.txt': '' },
      [1, 2],
      ['cc'],
    ],
    [
      'a problem package',
      {
        'main.c': '#include <stdio.h>\nint main() { puts("1.0"); }',
        'problem.yaml': 'validator_flags: float_tolerance 1e-3',
        'data/secret/1.in': '',
        'data/secret/1.ans': '1',
      },
      [1, 2],
      ['cc'],
    ],
  ])('beside %s writes a workflow that passes', async ([, files, passed, tools], context) => {
    needs(context, ...tools);
    const cwd = folderWith(files);
    expect(await tesh(['init'], { cwd })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Run the suite +tesh .*\/first\.(t|cram)/),
    });
    expect(await runWorkflow(cwd)).toEqual(passed);
  });

  test.for([
    ['only copies a suite', 'configure_file(a.tesh a.tesh COPYONLY)', true],
    ['runs a suite', 'add_test(NAME b COMMAND tesh a.tesh)', false],
  ])('beside a build that %s runs the others, or says so', async ([, line, hasStep]) => {
    const cwd = folderWith({ 'CMakeLists.txt': cmake(line), 'a.tesh': '$ true\n' });
    const { stdout } = await tesh(['init'], { cwd });
    expect(read(cwd, WORKFLOW).includes('**/*.tesh')).toBe(hasStep);
    expect(stdout.includes('any suite that is no test of the build')).toBe(!hasStep);
  });

  test('follows a program to its output folder', async () => {
    const output = 'set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/bin")';
    const cwd = folderWith({ 'CMakeLists.txt': cmake(output, 'add_executable(hi hi.c)') });
    expect((await tesh(['init'], { cwd })).stdout).toContain('record -- build/bin/hi ');
    expect(read(cwd, WORKFLOW)).toContain('path: build/bin\n');
  });

  test('lets a suite call the program by name at the desk, and finds its crashes', async (context) => {
    needs(context, 'cc', 'make');
    const cwd = folderWith({ Makefile: 'app: app.c\n', 'app.c': 'int main() {}\n' });
    await tesh(['init'], { cwd });
    await run(['make'], { cwd });
    expect((await tesh([], { cwd, input: '$ app\n' })).code).toBe(0);
    expect(read(cwd, '.teshrc')).toMatch(/^--backtrace$/m);
  });

  test('does not hide a .teshrc further up, and says what it lacks', async () => {
    const top = folderWith({ '.git/HEAD': '', '.teshrc': '--path bin\n', 'app/main.c': '' });
    const { stdout } = await tesh(['init'], { cwd: path.join(top, 'app') });
    expect(stdout).toContain('Kept ../.teshrc; you may want to add --backtrace to it');
    expect(fs.existsSync(path.join(top, 'app/.teshrc'))).toBe(false);
  });

  test('says when a file stands where it needs a folder', async () => {
    const ran = await tesh(['init'], { cwd: folderWith({ tests: 'kept' }) });
    expect([ran.code, ran.stderr]).toEqual([4, expect.stringContaining('tests is no folder')]);
  });

  test('in a subfolder puts the workflow at the top', async () => {
    const top = folderWith({ '.git/HEAD': '', 'app/README': '', 'other/t.tesh': '$ false\n' });
    await tesh(['init'], { cwd: path.join(top, 'app') });
    expect(await runWorkflow(top)).toEqual([2]);
  });

  test('does not hide the cram files of a folder', async () => {
    const cwd = folderWith({ 'a.t': '  $ false\n' });
    await tesh(['init'], { cwd });
    expect((await tesh(['.'], { cwd })).stdout).toContain('FAIL a.t');
  });

  test('overwrites nothing', async () => {
    const cwd = folderWith({ [WORKFLOW]: 'mine', 'tests/first.tesh': 'mine' });
    expect((await tesh(['init'], { cwd })).stdout).toMatch(/^Kept .*\nKept /);
    expect([read(cwd, WORKFLOW), read(cwd, 'tests/first.tesh')]).toEqual(['mine', 'mine']);
  });
});

describe.concurrent('tesh help', () => {
  test.for([[[]], [['record']], [['cases']], [['init']]])('%j is that --help', async ([args]) => {
    const cwd = folderWith();
    const ran = await tesh(['help', ...args], { cwd });
    expect(ran).toEqual(await tesh([...args, '--help'], { cwd }));
    expect(ran.stdout).toMatch(new RegExp(`^Usage: tesh ${args}`));
  });

  test('language fits two screens, and names only lines that the parser knows', async () => {
    const { stdout } = await tesh(['help', 'language'], { cwd: folderWith() });
    const rows = stdout.split('\n');
    expect(rows.filter((row, index) => row.length > 80 || index >= 48)).toEqual([]);
    const named = stdout.match(/(?<= {2})! (output |expect )?[a-z]+/g);
    const checked = await tesh(['check', '-'], { input: lines(...named, '$ true') });
    expect([named.length > 25, checked.stdout.match(/^.*(unknown|did you mean).*/gm)]).toEqual([
      true,
      null,
    ]);
  });

  test('refuses what is no subcommand', async () => {
    expect(await tesh(['help', 'recrod'], { cwd: folderWith() })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('did you mean "record"'),
    });
  });

  test.for([
    ['chek', 'did you mean "check"'],
    ['data', 'tesh cases data -- PROGRAM'],
  ])('is not needed after "tesh %s", which says what to type', async ([word, advice]) => {
    expect(await tesh([word], { cwd: folderWith({ 'data/1.in': '' }) })).toMatchObject({
      code: 1,
      output: expect.stringContaining(advice),
    });
  });

  test('has what a newcomer needs on its first screen', async () => {
    const screen = (await tesh(['--help'])).stdout.split('\n').slice(0, 24);
    expect(screen.filter((line) => line.length > 80)).toEqual([]);
    expect(screen.join('\n')).toMatch(/tesh init[^]*--ctest[^]*cases[^]*--update[^]*Exit codes/);
  });

  test.for([
    [['help'], 'help'],
    [['init'], 'init/t.tesh'],
    [['init', '--cd', 'sub'], 'sub/init'],
  ])('%j runs %s', async ([args, file]) => {
    expect((await tesh(args, { cwd: folderWith({ [file]: '$ false\n' }) })).code).toBe(41);
  });
});

describe.concurrent('tesh check loads as a run does', () => {
  test('an included file, of which it speaks once and at its own line', async () => {
    const suite = '! include $PARTS/part\n';
    const cwd = folderWith({ 'a.tesh': suite, 'b.tesh': suite, 'p/part': '\n$ ls *.c\n' });
    expect((await tesh(['check', '--setenv', 'PARTS=p'], { cwd })).stdout).toMatch(
      /^p\/part:2:6: warning: .*\n {2}2 \| \$ ls \*\.c\n.*\n2 suites: 0 errors, 1 warning\n$/,
    );
    expect((await tesh(['check'], { cwd })).code).toBe(1);
  });

  test('a cram file, by the rules of cram', async () => {
    const cwd = folderWith({
      'good/a.t': lines('Prose.', '  $ ls *.c; echo {{a}}', '  {{a}}'),
      'bad/a.t': lines('  $ echo a', '  ( (re)'),
    });
    expect((await tesh(['check', 'good'], { cwd })).stdout).toBe('1 suite: 0 errors, 0 warnings\n');
    expect((await tesh(['check', 'bad'], { cwd })).stdout).toMatch(/^bad\/a\.t:2:/);
  });

  test('the suites of a build, each with its own options', async (context) => {
    needs(context, 'cmake', 'ctest');
    const call = (name, flags) =>
      `add_test(NAME ${name} COMMAND tesh ${flags} \${CMAKE_SOURCE_DIR}/${name}.tesh)`;
    const cwd = folderWith({
      'CMakeLists.txt': cmake(call('old', '--compat classic'), call('new', '')),
      'old.tesh': '$ echo a;b\n',
      'new.tesh': '$ echo a;b\n',
    });
    await run(['cmake', '-B', 'build'], { cwd });
    expect(await tesh(['check', '--ctest', 'build'], { cwd })).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^new\.tesh:1:[^]*2 suites: 1 error,/),
    });
  });
});

describe.concurrent('tesh record --terminal', () => {
  const ask = ['sh', '-c', 'printf "Name? "; read name; printf "0%%\\rHi $name\\n"; stty size'];

  test.for([
    [['--terminal'], '! terminal', '24 80'],
    [['--terminal', '40x5', '--'], '! terminal 40x5', '5 40'],
  ])('%j records the screen, in a block that passes', async ([flags, line, size], context) => {
    context.skip(process.platform !== 'linux', 'a terminal needs Linux');
    const { stdout } = await tesh(['record', ...flags, ...ask], { input: 'Ada\n' });
    expect(stdout).toContain(lines(line, '< Ada') + '$ sh');
    expect(stdout).toContain(lines('> Name? Ada', '> Hi Ada', `> ${size}`));
    expect((await tesh(['--timeout', '60'], { input: stdout })).code).toBe(0);
  });
});

test('an option before "cases" is pointed out', async () => {
  const ran = await tesh(['--no-config', 'cases', 't', '--', 'cat'], { cwd: folderWith() });
  expect([ran.code, ran.stderr]).toEqual([1, expect.stringContaining('a subcommand comes first')]);
});
