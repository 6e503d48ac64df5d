// The options that choose tests. None may pass with a wanted test left out.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cmakeProject, ctestVerdicts, shellTest, teshOnBuild } from '../support/cmake.js';
import { runAction } from '../support/runner.js';
import { folderWith, lines, tesh } from '../support/tesh.js';

const SUITES = {
  'good.tesh': '$ true\n',
  'bad.tesh': '$ false\n',
  'net/mixed.tesh': lines('! name quick', '$ true', '', '! name slow 12', '$ false'),
};
const CASES = {
  'c.tesh': '! setenv DIR=t\n! cases $DIR/*.in\n$ cat\n',
  ...Object.fromEntries(
    [1, 2, 3].flatMap((n) => [
      [`t/${n}.in`, 'a\n'],
      [`t/${n}.out`, n === 2 ? 'b\n' : 'a\n'],
    ]),
  ),
};

/** `ran` has "name verdict" for each test. */
async function chosen(cwd, args, subcommand = []) {
  const json = path.join(folderWith(), 'r.json');
  const { code, output } = await tesh([...subcommand, '--json', json, ...args], { cwd });
  const result = JSON.parse(fs.readFileSync(json, 'utf8'));
  const ran = result.suites.flatMap(({ tests }) =>
    tests.map((each) => `${each.case ?? each.name} ${each.verdict.kind}`),
  );
  return {
    code,
    output,
    result,
    ran: ran.join(', '),
    files: result.suites.map(({ file }) => file).join(' '),
  };
}

describe.concurrent('among suites', () => {
  test.for([
    { args: '--filter bad --filter good', files: 'bad.tesh good.tesh', code: 41 },
    { args: '--match ^b --match ^g', files: 'bad.tesh good.tesh', code: 41 },
    { args: '--match slow.\\d+$', files: 'net/mixed.tesh', code: 41 },
    { args: '--exclude bad --exclude ^net/', files: 'good.tesh', code: 0 },
    { args: '--match d.tesh --exclude ^bad --filter oo', files: 'good.tesh', code: 0 },
    { args: '--exclude quick|slow|bad', files: 'good.tesh', code: 0 },
    { args: '--match nothing', files: '', code: 1 },
    { args: '--exclude tesh', files: '', code: 1 },
  ])('$args takes "$files"', async ({ args, files, code }) => {
    expect(await chosen(folderWith(SUITES), [...args.split(' '), '.'])).toMatchObject({
      files,
      code,
      result: { partial: true },
    });
  });

  test.for([[[]], [['--exclude', '']], [['--match', 'tesh']]])(
    '%j is no partial run',
    async ([args]) => {
      const { result } = await chosen(folderWith(SUITES), [...args, '.']);
      expect([result.suites.length, result.partial]).toEqual([3, undefined]);
    },
  );

  test('--exclude skips one test, and runs the rest of its suite', async () => {
    expect(await chosen(folderWith(SUITES), ['--exclude', 'slow', 'net'])).toMatchObject({
      ran: 'quick passed, slow 12 skipped',
      result: { partial: true, suites: [{ partial: true }] },
    });
  });

  test('a filter that finds nothing beside one that does is a warning', async () => {
    const { result } = await chosen(folderWith(SUITES), [
      '--filter',
      'bda',
      '--filter',
      'good',
      '.',
    ]);
    expect(result.warnings).toEqual(['--filter "bda" chose no test']);
  });

  test('the command line replaces the filters of .teshrc', async () => {
    const cwd = folderWith({ ...SUITES, '.teshrc': '--filter bad\n--filter net\n' });
    expect((await chosen(cwd, ['.'])).files).toBe('bad.tesh net/mixed.tesh');
    expect((await chosen(cwd, ['--filter', 'good', '.'])).files).toBe('good.tesh');
  });

  test.for([
    { args: '--shard 1/2 --shard 2/2 .', problem: 'given twice' },
    { args: '--ctest a --ctest b', problem: 'given twice' },
    { args: '--ctest a --ctest-config Debug --ctest-config Release', problem: 'given twice' },
    { args: '--format tesh --format cram .', problem: 'given twice' },
    { args: '--cd . --cd net .', problem: '--cd is given twice' },
    { args: '--match ( .', problem: '--match "(" is invalid' },
    { args: '--exclude *.tesh .', problem: 'not a glob' },
    { args: '--exclude-label a .', problem: 'needs --ctest' },
    { args: '--fail-fast --fail-on new .', problem: 'cannot be used with' },
    { args: '--ctest build -V', problem: 'use --show-output' },
    { args: '-VV .', problem: 'use --show-output' },
    { args: '--ctest build -Rparser', problem: 'use --match' },
    { args: '--ctest build -LE slow', problem: 'use --exclude-label' },
    { args: '--test-dir=build', problem: 'use --ctest' },
    { args: '--ctest build --repeat until-pass:3', problem: 'use --retries' },
  ])('$args is refused', async ({ args, problem }) => {
    const ran = await tesh(args.split(' '), { cwd: folderWith(SUITES) });
    expect([ran.code, ran.stdout, ran.stderr]).toEqual([1, '', expect.stringContaining(problem)]);
  });

  test('a second --cd is allowed for a suite on standard input', async () => {
    const ran = await tesh(['--cd', 'net', '--cd', '.'], {
      cwd: folderWith(SUITES),
      input: '$ test -f good.tesh\n',
    });
    expect(ran.code).toBe(0);
  });

  test('a .teshrc with a second --cd still opens, with a warning', async () => {
    const cwd = folderWith({ ...SUITES, '.teshrc': '--cd net\n--cd .\n' });
    const ran = await tesh(['good.tesh'], { cwd });
    expect([ran.code, ran.stderr]).toEqual([
      0,
      'tesh: .teshrc:1: this --cd is ignored, since a later line gives it again\n',
    ]);
  });

  test('a baseline lists a deleted suite as removed, but not one that was not named', async () => {
    const cwd = folderWith({ 'a.tesh': '$ true\n', 'b.tesh': '$ true\n' });
    await tesh(['--json', 'all.json', '.'], { cwd });
    const compared = async () => (await tesh(['--baseline', 'all.json', 'a.tesh'], { cwd })).stdout;
    expect(await compared()).not.toContain('removed');
    fs.rmSync(path.join(cwd, 'b.tesh'));
    expect(await compared()).toContain('removed');
  });

  test.for([
    '--shard 1/1 --shard 1/1 good.tesh',
    '--cd net --cd . good.tesh',
    '--cd net --cd ./net/ --list .',
    '-V',
  ])('%s is allowed', async (args) => {
    expect((await tesh(args.split(' '), { cwd: folderWith(SUITES) })).code).toBe(0);
  });

  test.for([
    { inputs: { shard: '1/2', args: '--shard 2/2' }, code: 1 },
    { inputs: { 'working-directory': '.', args: '--cd net' }, code: 41 },
    { inputs: { exclude: 'bad', args: '--exclude slow' }, code: 0 },
  ])('the inputs $inputs exit with $code', async ({ inputs, code }) => {
    const ran = await runAction({
      workspace: folderWith(SUITES),
      inputs: { ...inputs, 'upload-artifact': 'false' },
    });
    expect(ran.code, ran.output).toBe(code);
  });
});

describe.concurrent('among cases', () => {
  test.for([
    { args: '--filter ^t/1.in$ --filter ^t/2.in$', ran: 't/1.in passed, t/2.in failed' },
    { args: '--exclude ^t/2', ran: 't/1.in passed, t/3.in passed' },
  ])('$args takes the same of a block and of "tesh cases"', async ({ args, ran }) => {
    const cwd = folderWith(CASES);
    expect((await chosen(cwd, [...args.split(' '), 'c.tesh'])).ran).toBe(ran);
    expect((await chosen(cwd, [...args.split(' '), 't', '--', 'cat'], ['cases'])).ran).toBe(ran);
  });

  test.for(['--setenv', 'the environment'])(
    'shards must agree on a program that %s names',
    async (way) => {
      const cwd = folderWith({ ...CASES, 't/2.out': 'a\n' });
      for (const [index, program] of [
        [1, 'cat'],
        [2, 'tac'],
      ]) {
        const flags = [`--shard=${index}/2`, `--json=${index}.json`];
        const env = way === '--setenv' ? {} : { P: program };
        if (!env.P) flags.push(`--setenv=P=${program}`);
        expect((await tesh(['cases', ...flags, 't', '--', '$P'], { cwd, env })).code).toBe(0);
      }
      expect((await tesh(['merge', '1.json', '2.json'], { cwd })).code).toBe(1);
    },
  );

  test('a filter finds a case through a variable that the suite sets', async () => {
    expect(
      (await chosen(folderWith({ ...CASES, ...SUITES }), ['--filter', '2.in', '.'])).files,
    ).toBe('c.tesh');
  });

  test.for([
    { second: ['--', 'cat'], code: 0 },
    { second: ['--', 'tac'], code: 1 },
    { second: ['--wrapper', 'env', '--', 'cat'], code: 1 },
    { second: ['--path', 't', '--', 'cat'], code: 1 },
    { second: ['--setenv', 'PORT=2', '--timeout', '9', '--', 'cat'], code: 0 },
  ])('a shard of "cat" merges with one of $second to $code', async ({ second, code }) => {
    const cwd = folderWith({ ...CASES, 't/2.out': 'a\n' });
    await tesh(['cases', '--shard', '1/2', '--json', '1.json', 't', '--', 'cat'], { cwd });
    await tesh(['cases', '--shard', '2/2', '--json', '2.json', 't', ...second], { cwd });
    expect((await tesh(['merge', '1.json', '2.json'], { cwd })).code).toBe(code);
  });
});

describe.concurrent('among the tests of a build', () => {
  const BUILD = [
    shellTest('start', 'touch started', 'FIXTURES_SETUP db'),
    shellTest('query1', 'exit 1', 'FIXTURES_REQUIRED db'),
    shellTest('queryd', 'test -e started', 'FIXTURES_REQUIRED db'),
    shellTest('stop', 'rm started', 'FIXTURES_CLEANUP db'),
    shellTest('other', 'true'),
  ];

  test('--match and --exclude choose what -R and -E do', async (context) => {
    const cwd = await cmakeProject(context, BUILD);
    for (const args of ['-R query\\d', '-R q -E ^st', '-R ^(q|o) -E 1$', '-E query']) {
      const ours = args.replace('-R', '--match').replace('-E', '--exclude').split(' ');
      expect((await teshOnBuild(cwd, ours)).verdicts, args).toEqual(
        await ctestVerdicts(cwd, args.split(' ')),
      );
    }
  });

  test('--exclude keeps a fixture that is needed, and says so', async (context) => {
    const { verdicts, stdout } = await teshOnBuild(await cmakeProject(context, BUILD), [
      '--exclude',
      'start|1',
    ]);
    expect(Object.keys(verdicts)).toEqual(['start', 'queryd', 'stop', 'other']);
    expect(stdout).toContain('start runs in spite of --exclude');
  });

  test('--fail-fast still cleans up, and --list and --failed bring fixtures', async (context) => {
    const cwd = await cmakeProject(context, BUILD);
    expect((await teshOnBuild(cwd, ['--fail-fast'])).verdicts).toEqual({
      start: 'passed',
      query1: 'failed',
      queryd: 'skipped',
      stop: 'passed',
      other: 'skipped',
    });
    const listed = await tesh(['--ctest', 'build', '--failed', '--list'], { cwd });
    expect(listed.stdout).toBe(lines('start', 'query1', 'stop'));
    expect(await tesh(['--failed'], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('give --ctest build'),
    });
  });

  test('CTEST_PARALLEL_LEVEL gives the jobs, unless --jobs does', async (context) => {
    const meets = (own, other) =>
      shellTest(own, `touch ${own}; until test -e ${other}; do sleep 0.05; done`);
    const cwd = await cmakeProject(context, [meets('a', 'b'), meets('b', 'a')]);
    const env = { CTEST_PARALLEL_LEVEL: '2' };
    expect((await teshOnBuild(cwd, ['-j1', '--timeout', '0.5'], env)).verdicts.a).toBe('failed');
    for (const name of ['a', 'b']) fs.rmSync(path.join(cwd, 'build', name), { force: true });
    expect((await teshOnBuild(cwd, ['--timeout', '30'], env)).code).toBe(0);
  });
});

describe.concurrent('a suite with a line number', () => {
  const files = {
    'a.tesh': lines('$ echo 1', '> 1', '', '# second', '$ echo 2', '> 2', '', '$ echo 3', '> 0'),
    'a.t': lines('  $ x=1', '  $ echo $x', '  1', '  $ false'),
    'odd.tesh:1': lines('$ true', '', '$ false'),
    'odd.tesh': '$ true\n',
  };

  test.for([
    { args: 'a.tesh:1', ran: 'echo 1 passed' },
    { args: 'a.tesh:2:7:', ran: 'echo 1 passed' },
    { args: 'a.tesh:4', ran: 'echo 1 passed, echo 2 passed' },
    { args: 'a.tesh:6 ./a.tesh:1', ran: 'echo 1 passed, echo 2 passed' },
    { args: 'a.tesh:1 a.tesh', ran: 'echo 1 passed, echo 2 passed, echo 3 failed' },
    { args: 'a.tesh:1 a*.tesh', ran: 'echo 1 passed, echo 2 passed, echo 3 failed' },
    { args: 'a.t:2', ran: 'x=1 passed, echo $x passed' },
    { args: 'odd.tesh:1', ran: 'true passed, false failed' },
  ])('$args runs $ran', async ({ args, ran }) => {
    expect((await chosen(folderWith(files), args.split(' '))).ran).toBe(ran);
  });

  test.for(['a.tesh:0', 'a.tesh:10', 'b.tesh:1'])('%s is an error', async (operand) => {
    expect((await tesh([operand], { cwd: folderWith(files) })).code).toBe(1);
  });

  test.for([
    { file: 'a.tesh', before: '$ echo 1\n\n$ echo 2\n', after: '$ echo 1\n> 1\n\n$ echo 2\n' },
    { file: 'a.t', before: '  $ echo 1\n  $ echo 2\n', after: '  $ echo 1\n  1\n  $ echo 2\n' },
  ])('is updated only that far: $file', async ({ file, before, after }) => {
    const cwd = folderWith({ [file]: before });
    expect((await tesh(['-u', `${file}:1`], { cwd })).code).toBe(0);
    expect(fs.readFileSync(path.join(cwd, file), 'utf8')).toBe(after);
  });

  test('cleans up, but not beyond a "cd" that it left out', async () => {
    const always = (name) => `! always\n! name ${name}\n$ true\n\n`;
    const cwd = folderWith({
      'a.tesh': `$ true\n\n$ false\n\n${always('here')}$ cd sub\n\n${always('there')}`,
    });
    expect((await chosen(cwd, ['a.tesh:1'])).ran).toBe('true passed, here passed');
  });
});

describe.concurrent('--list', () => {
  test('prints the chosen tests, and runs and writes nothing', async () => {
    const cwd = folderWith({
      ...SUITES,
      ...CASES,
      'w.tesh': '$ touch made\n\n! skip later\n$ true\n',
    });
    const before = fs.readdirSync(cwd);
    const args = ['--list', '--json', 'r.json', '--exclude', 'slow|bad|t/[23]', '.'];
    expect(await tesh(args, { cwd, env: { TESH_RESULTS_DIR: cwd } })).toMatchObject({
      code: 0,
      stdout: lines(
        'c.tesh:3  cat < t/1.in',
        'good.tesh:1  true',
        'net/mixed.tesh:2  quick',
        'w.tesh:1  touch made',
        'w.tesh:4  true  (skipped: later)',
      ),
    });
    expect(fs.readdirSync(cwd)).toEqual(before);
  });

  test.for([
    { args: ['a.tesh'], problem: 'tesh: a.tesh:1:1: ' },
    { args: ['--filter', 'nothing', 'good.tesh'], problem: 'no suite found' },
  ])('fails where a run of $args could not start', async ({ args, problem }) => {
    const ran = await tesh(['--list', ...args], {
      cwd: folderWith({ ...SUITES, 'a.tesh': '?\n' }),
    });
    expect([ran.code, ran.stderr]).toEqual([1, expect.stringContaining(problem)]);
  });
});

describe.concurrent('--fail-fast', () => {
  test('starts nothing but clean-ups after a failure, even under --keep-going', async () => {
    const cwd = folderWith({
      'a.tesh': lines('$ false', '', '$ touch no', '', '! always', '$ touch yes'),
      'b.tesh': lines('! always', '$ touch no'),
    });
    expect(await chosen(cwd, ['--fail-fast', '--keep-going', '.'])).toMatchObject({
      code: 41,
      ran: 'false failed, touch no skipped, touch yes passed, (not started) skipped',
      result: { partial: true },
    });
    expect(fs.existsSync(path.join(cwd, 'no'))).toBe(false);
  });

  test('stops at the first failing case', async () => {
    const cwd = folderWith(CASES);
    const ran = 't/1.in passed, t/2.in failed, t/3.in skipped';
    expect((await chosen(cwd, ['--fail-fast', 'c.tesh'])).ran).toBe(ran);
    expect((await chosen(cwd, ['--fail-fast', 't', '--', 'cat'], ['cases'])).ran).toBe(ran);
  });

  test('goes on after a test that passes when it is tried again', async () => {
    const cwd = folderWith({
      'a.tesh': "$ sh -c 'test -e once || ! touch once'\n",
      'b.tesh': '$ true\n',
    });
    expect((await chosen(cwd, ['--fail-fast', '--retries', '1', '.'])).ran).toMatch(
      /flaky, true passed$/,
    );
  });
});
