import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runAction } from '../support/runner.js';
import { cli, folderWith, lines, run, tesh } from '../support/tesh.js';

const says = (word) => `#!/bin/sh\necho ${word}\n`;
const project = (files) => folderWith({ '.git/HEAD': '', ...files });
const twoFailures = lines('$ false', '', '$ false');

describe.concurrent('.teshrc', () => {
  const files = {
    '.teshrc': lines(
      '# ours',
      '',
      '--path bin  # built',
      '--setenv WHO=a b#c',
      '--junit out/j.xml',
    ),
    'bin/hello': says('hello $WHO'),
    'tests/t.tesh': lines('$ hello', '> hello a b#c'),
  };

  test('is found from below, and its paths start from it', async () => {
    const top = project(files);
    const ran = await tesh(['t.tesh'], { cwd: path.join(top, 'tests') });
    expect([ran.code, fs.existsSync(path.join(top, 'out/j.xml'))], ran.output).toEqual([0, true]);
  });

  test.for([
    [['--no-config'], 167],
    [['--setenv', 'WHO=me'], 2],
  ])('yields to %j, which is all that it takes to reproduce that', async ([args, code]) => {
    const cwd = project(files);
    await tesh([...args, '--json', 'r.json', 'tests'], { cwd });
    expect(JSON.parse(fs.readFileSync(path.join(cwd, 'r.json'), 'utf8'))).toMatchObject({
      exitCode: code,
      suites: [{ reproduce: `tesh ${args.join(' ')} tests/t.tesh` }],
    });
  });

  test('serves record, check and cases too', async () => {
    const cwd = project({ ...files, '1.in': '', '1.out': 'hello a b#c\n' });
    expect((await tesh(['record', 'hello'], { cwd })).stdout).toBe(`${files['tests/t.tesh']}\n`);
    expect((await tesh(['cases', '1.in', '--', 'hello'], { cwd })).code).toBe(0);
    const old = project({ '.teshrc': '--compat classic', 't.tesh': '$ echo a;b\n' });
    expect((await tesh(['check'], { cwd: old })).code).toBe(0);
    expect((await tesh(['check', '--no-config'], { cwd: old })).code).toBe(1);
  });

  test.for([
    ['the nearest', { '.teshrc': '--bad', 'a/.teshrc': '--setenv X=1', '.git/HEAD': '' }, 0],
    ['none above the repository', { '.teshrc': '--setenv X=1', 'a/.git': 'gitdir: x' }, 41],
    ['one of ours, with no repository', { '.teshrc': '--setenv X=1' }, 0],
  ])('reads %s', async ([, tree, code]) => {
    const top = folderWith({ ...tree, 'a/b/t.tesh': '$ printenv X\n> 1\n' });
    expect((await tesh(['.'], { cwd: path.join(top, 'a/b') })).code).toBe(code);
  });

  test('is not taken from a folder above that everyone may write to', async () => {
    const top = folderWith({ '.teshrc': '--bad', 'a/t.tesh': '$ true\n' });
    fs.chmodSync(top, 0o1777);
    expect((await tesh(['.'], { cwd: path.join(top, 'a') })).code).toBe(0);
  });

  test.for([
    ['--timeout 0.001', ['--timeout', '30']],
    ['--quiet', ['--verbose']],
    ['--retries 2', ['--repeat', '2']],
    ['--path other', ['--path', 'bin']],
    ['--ctest build\n--label x', []],
    ['--rule points 3', []],
  ])('%j yields to %j and a named suite', async ([config, args]) => {
    const cwd = project({
      '.teshrc': `${config}\n--path bin`,
      'bin/hello': says('right'),
      'other/hello': says('wrong'),
      't.tesh': lines('$ hello', '> right', '', '$ sleep 0.05'),
    });
    const ran = await tesh([...args, 't.tesh'], { cwd });
    expect(ran.code, ran.output).toBe(0);
  });

  test('gives --ctest, unless a suite is redirected to us', async () => {
    const cwd = project({ '.teshrc': '--ctest build', 't.tesh': '$ false\n' });
    expect((await tesh([], { cwd })).stdout).toContain('the build folder build does not exist');
    const line = ['sh', '-c', '"$0" "$1" <t.tesh', process.execPath, cli];
    expect((await run(line, { cwd })).code).toBe(41);
    const piped = await run(line.with(2, 'cat t.tesh | "$0" "$1"'), { cwd });
    expect(piped.stderr).toContain('standard input is not read');
  });

  test.for([
    ['CRLF and a mark', '\ufeff--setenv X=1 2\r\n-j 2\r\n'],
    ['UTF-16', Buffer.from('\ufeff--setenv X=1 2\n', 'utf16le')],
    ['quotes and tabs', '\t--setenv\t"X=1 2" # why\n--keep-going #why\n-j2'],
    ['an equals sign', '--setenv=X=1 2'],
  ])('may have %s', async ([, config]) => {
    const cwd = project({ '.teshrc': config, 't.tesh': '$ printenv X\n> 1 2\n' });
    expect(await tesh(['.'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  });

  test.for([
    ['--timout 3', 'unknown option "--timout"; did you mean "--timeout"?'],
    ['timeout 3', '"timeout" is not an option; did you mean "--timeout"?'],
    ['--timeout', '--timeout needs a value'],
    ['--timeout soon', 'Expected a time'],
    ['--isolate --keep-going', '--isolate takes no value'],
    ['--setenv X', 'NAME=value'],
    ['--update', 'would accept whatever is printed'],
    ['--repeat 2', '--retries would hide'],
    ['--help', 'unknown option'],
  ])('names the line of %j, and runs nothing', async ([line, message]) => {
    const config = lines('--retries 1', '# so', line, '--quiet');
    const ran = await tesh(['.'], { cwd: project({ '.teshrc': config, 't.tesh': '$ true\n' }) });
    expect(ran).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
    expect(ran.stderr).toMatch(/^tesh: \.teshrc:3: /);
  });
});

describe.concurrent('.teshrc in the action', () => {
  const step = (files, inputs = {}) =>
    runAction({ files, inputs: { 'upload-artifact': 'false', annotations: 'log', ...inputs } });

  test.for([
    [{}, '2'],
    [{ 'keep-going': 'false' }, '1'],
    [{ args: '--no-config' }, '1'],
  ])('with %j fails %s tests', async ([inputs, failed]) => {
    const ran = await step({ '.teshrc': '--keep-going', 't.tesh': twoFailures }, inputs);
    expect(ran.outputs.failed).toBe(failed);
  });

  test.for([
    [{}, 'the build folder build does not exist'],
    [{ suites: '**/*.tesh' }, 'exit code is 41'],
  ])('has its --ctest give way only to suites that are named: %j', async ([inputs, said]) => {
    const ran = await step({ '.teshrc': '--ctest build', 't.tesh': '$ false' }, inputs);
    expect(ran.output).toContain(said);
  });

  test('warns of a "path" that is not there', async () => {
    const ran = await step({ 't.tesh': '$ true' }, { path: 'biuld' });
    expect(ran.output).toMatch(/::warning.*there is no folder biuld/);
  });

  test('is looked for from the working directory, and "path" comes before its own', async () => {
    const files = {
      'app/.teshrc': '--path old',
      'app/old/one': says('old'),
      'app/old/two': says('old'),
      'new/two': says('new'),
      'app/t.tesh': lines('$ one', '> old', '', '$ two', '> new'),
    };
    const ran = await step(files, { 'working-directory': 'app', path: 'new' });
    expect([ran.code, ran.outputs.passed], ran.output).toEqual([0, '2']);
  });

  test('fails the step at its line, but report-from never reads it', async () => {
    const cwd = folderWith({ 't.tesh': '$ true\n' });
    await tesh(['--json', 'r.json', '.'], { cwd });
    const files = { '.teshrc': '\n--bad', 'r.json': fs.readFileSync(path.join(cwd, 'r.json')) };
    expect(await step(files)).toMatchObject({
      code: 1,
      output: expect.stringContaining('.teshrc:2: unknown option'),
    });
    expect((await step(files, { 'report-from': 'r.json' })).code).toBe(0);
  });
});

test('--path says when its folder is not there', async () => {
  const ran = await tesh(['--path', 'biuld'], { input: '$ true\n', cwd: project({}) });
  expect(ran).toMatchObject({ code: 0, stderr: 'tesh: --path: there is no folder biuld\n' });
});

test.for(['/bin:$PWD/old', '$PWD/old:$PATH'])(
  '--path comes before a PATH set to %s',
  async (PATH) => {
    const cwd = project({
      '.teshrc': `--setenv PATH=${PATH}`,
      'old/prog': says('old'),
      'new/prog': says('new'),
      't.tesh': '$ prog\n> old\n',
    });
    expect((await tesh(['t.tesh'], { cwd })).code).toBe(0);
    expect((await tesh(['--path', 'new', 't.tesh'], { cwd })).code).toBe(2);
    expect((await tesh(['record', '--path', 'new', '--', 'prog'], { cwd })).stdout).toContain(
      '> new',
    );
  },
);

describe.concurrent('a rule in .teshrc', () => {
  test.for([
    ['include rules.inc', 0],
    ['output file gold/$TESH_CASE_NAME.txt', 0],
    ['output file $TESH_CASE_STEM.out', 2],
    ['checker testlib ./accept', 0],
    ['checker testlib true', 0],
  ])('%j has its path from the file', async ([rule, code]) => {
    const top = project({
      '.teshrc': `--rule ${rule}\n`,
      'rules.inc': '! output tokens ignore-case\n',
      'gold/1.txt': 'a\n',
      accept: says(''),
      'sub/t/1.in': 'a\n',
      'sub/t/1.out': 'A\n',
    });
    const ran = await tesh(['cases', 't', '--', 'cat'], { cwd: path.join(top, 'sub') });
    expect(ran.code, ran.output).toBe(code);
  });

  test('that is mistyped is named by its line', async () => {
    const cwd = project({ '.teshrc': '\n--rule pionts 3\n' });
    const ran = await tesh(['cases', 't', '--', 'cat'], { cwd });
    expect([ran.code, ran.stderr]).toEqual([1, expect.stringMatching(/\.teshrc:2: .*"points"/)]);
  });
});
