import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, run, runSuite, tesh, withTeshOnPath } from '../support/tesh.js';
import { grade } from './support.js';

describe.concurrent('the answer to a case', () => {
  test.for([
    // input, answer, what is named
    ['t/#.in', 't/#.ans', 't'],
    ['t/#.in', 't/#.ans', 't/*'],
    ['t/0#', 't/0#.a', 't'],
    ['t/0#', 't/0#.a', 't/*'],
    ['t/#.lox', 't/#.expected', 't/*.lox'],
    ['t/#.c', 't/#.c.expected', 't'],
    ['t/#.txt', 't/#.txt.out', 't/*.txt'],
    ['t/input/input0#.txt', 't/output/output0#.txt', 't'],
    ['t/in/#', 't/out/#', 't/in'],
    ['t/inputs/#.in', 't/outputs/#.out', 't/**/*.in'],
  ])('%s has %s, found through %s', async ([input, answer, glob]) => {
    const named = (name, number) => name.replace('#', number);
    const ran = await grade(
      {
        [named(input, 1)]: 'a\n',
        [named(answer, 1)]: 'a\n',
        [named(input, 2)]: 'b\n',
        [named(answer, 2)]: 'c\n',
        [`${path.dirname(input)}/.gitkeep`]: '',
      },
      { globs: [glob] },
    );
    expect(ran.labels).toEqual(['passed', 'output differs']);
    expect(ran.failure.place.file).toBe(named(answer, 2));
    expect(ran.result.warnings).toEqual([]);
  });

  test('is of one kind for all, and .out comes first', async () => {
    const files = { 't/1.in': 'a', 't/1.out': 'a', 't/2.in': 'b', 't/2.ans': 'b' };
    const ran = await grade(files);
    expect(ran.labels).toEqual(['passed', 'system error']);
    expect(ran.failure.headline).toBe(
      'cannot read t/2.out: no such file or directory; t/2.ans is there, but one kind holds for all: NAME.out, because of t/1.out',
    );
  });

  test('is the first kind that any case has, so a stray output fails the run and is named', async () => {
    const files = { 't/1.in': 'a', 't/1.ans': 'a', 't/2.in': 'b', 't/2.ans': 'c' };
    const ran = await grade({ ...files, 't/2.out': 'b' });
    expect(ran.labels).toEqual(['system error', 'passed']);
    expect(ran.failure.headline).toContain('because of t/2.out');
    const alone = await run(['sh', '-c', ran.tests[0].reproduce], {
      cwd: ran.cwd,
      env: withTeshOnPath(),
    });
    expect(alone).toMatchObject({ code: 4, output: expect.stringMatching(/^1 failed \(/m) });
  });

  test('is never the compiler’s a.out, which an update leaves alone', async () => {
    const program = Buffer.from('\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0', 'latin1');
    const files = { 't/a.in': 'a\n', 't/a.out': program };
    expect((await grade({ ...files, 't/a.ans': 'a\n' })).labels).toEqual(['passed']);
    expect((await grade(files)).failure.headline).toContain('t/a.out (a compiled program)');
    for (const others of [{}, { 't/b.in': 'b\n', 't/b.out': 'b\n' }]) {
      const ran = await grade({ ...files, ...others }, { args: ['--update'] });
      expect(ran.code).not.toBe(0);
      expect(ran.output).toContain('t/a.out is a program');
      expect(fs.readFileSync(path.join(ran.cwd, 't/a.out'))).toEqual(program);
    }
  });

  test('that fits no layout is an error, which does not advise an update', async () => {
    const ran = await grade({ 't/1.in': 'a', 't/1.sol': 'a' });
    expect(ran.code).toBe(4);
    expect(ran.failure.headline).toMatch(/tried t\/1.out, t\/1.ans, .* t\/ holds 1.in, 1.sol/);
    expect(ran.output).not.toContain('--update');
    const rules = ['output file $TESH_CASE_STEM.sol'];
    expect((await grade(ran.cwd, { rules })).labels).toEqual(['passed']);
    expect((await grade(ran.cwd, { rules, command: ['true'] })).labels).toEqual(['output differs']);
  });

  test('is no input, even where a shell names every file', async () => {
    const files = { 't/1.in': 'a', 't/1.out': 'a', 't/1.err': 'b' };
    expect((await grade(files, { globs: Object.keys(files) })).labels).toEqual(['passed']);
    expect((await grade(files, { globs: ['t/1.out'] })).labels).toEqual(['not found']);
  });

  test('is made by an update in the layout of the others', async () => {
    const files = { 'in/1': 'a\n', 'out/1': 'a\n', 'in/2': 'b\n' };
    const ran = await grade(files, { globs: ['in'], args: ['--update'] });
    expect(fs.readFileSync(path.join(ran.cwd, 'out/2'), 'utf8')).toBe('b\n');
  });

  test('with no input is a warning, unless a glob merely leaves it out', async () => {
    const files = {
      't/1.in': '',
      't/1.out': '',
      't/2.in': '',
      't/2.out': '',
      't/3.out': '',
      't/u/4.out': '',
    };
    const warningsOf = async (glob) => (await grade(files, { globs: [glob] })).result.warnings;
    expect(await warningsOf('t/1.in')).toEqual(['no input for t/3.out, so nothing checks it']);
    expect(await warningsOf('t/**/*.in')).toEqual([
      'no input for t/3.out, t/u/4.out, so nothing checks them',
    ]);
    const inSuite = await runSuite(['! cases t', '$ cat'], { files });
    expect(inSuite).toMatchObject({
      code: 0,
      output: expect.stringContaining('no input for t/3.out'),
    });
  });
});

describe.concurrent('what a case gives its program', () => {
  const NAME = "t/it's $(a) b.x";
  const files = { [`${NAME}.in`]: '', [`${NAME}.out`]: `${NAME}.in|${NAME}|<${NAME.slice(2)}>\n` };

  test.for([
    [['printf', '%s|%s|%s\\n', '$TESH_CASE', '${TESH_CASE_STEM}', '<$TESH_CASE_NAME>']],
    [['sh', '-c', 'echo "$TESH_CASE|$TESH_CASE_STEM|<$TESH_CASE_NAME>"']],
    [['echo "$TESH_CASE|$TESH_CASE_STEM|<$TESH_CASE_NAME>"']],
  ])('the variables, in %j', async ([command]) => {
    expect((await grade(files, { command })).labels).toEqual(['passed']);
  });

  test('paths that hold in another folder', async () => {
    const suite = [
      '! tmpdir',
      '! cases t',
      '! output file want/$TESH_CASE_NAME.txt',
      '$ cat $TESH_CASE',
    ];
    const ran = await runSuite(suite, {
      files: { 't/1.in': 'a\n', 'want/1.txt': 'a\n', 't/2.in': 'a\n', 'want/2.txt': 'b\n' },
    });
    expect(ran.verdicts).toEqual(['passed', 'failed']);
  });

  test('the file itself, unless it must be converted', async () => {
    const probe =
      'const fs = require("fs"); console.log(fs.fstatSync(0).isFile(), JSON.stringify(fs.readFileSync(0, "latin1")))';
    const ran = await grade(
      {
        't/1.in': 'a\n',
        't/1.out': 'true "a\\n"\n',
        't/2.in': '\ufeffa\r\n',
        't/2.out': 'false "a\\n"\n',
        't/3.in': '\x01\r\n',
        't/3.out': 'true "\\u0001\\r\\n"\n',
      },
      { command: [process.execPath, '-e', probe] },
    );
    expect(ran.labels).toEqual(['passed', 'passed', 'passed']);
  });

  test('NAME.args, NAME.err and NAME.rc, under case-files', async () => {
    const own = (number, args, more = {}) => ({
      [`t/${number}.in`]: '',
      [`t/${number}.out`]: 'a b\n',
      [`t/${number}.args`]: args,
      ...Object.fromEntries(
        Object.entries(more).map(([kind, text]) => [`t/${number}.${kind}`, text]),
      ),
    });
    const cwd = folderWith({
      say: '#!/bin/sh\necho "$1"; [ -z "$2" ] || echo "$2" >&2; exit ${3:-0}\n',
      ...own(1, '"a b" oops\r\n3\r\n', { err: 'oops\n', rc: '3\n' }),
      ...own(2, '"a b" other', { err: 'oops\n' }),
      ...own(3, '"a b"', { rc: '3' }),
      ...own(4, '"a b" oops', { err: '' }),
      ...own(5, '"a b"', { rc: 'three' }),
      ...own(6, '\n"a b'),
    });
    const ran = await grade(cwd, { rules: ['case-files'], command: ['./say'] });
    expect(ran.tests.map(({ verdict }) => verdict.failure?.headline)).toEqual([
      undefined,
      'standard error differs at t/2.err:1: expected "oops", obtained "other"',
      'returned 0; expected to return 3',
      'standard error differs at t/4.err:1: unexpected "oops"',
      't/5.rc:1: expected a return code from 0 to 255',
      't/6.args:2: this " is never closed',
    ]);
    expect((await grade(cwd, { globs: ['t/1.in'], command: ['./say'] })).code).toBe(2);
  });
});

test('a case may have arguments and no input', async () => {
  const files = { 't/1.args': '-c "cat; echo a; exit 3"', 't/1.out': 'a\n', 't/1.rc': '3' };
  expect((await grade(files, { rules: ['case-files'], command: ['sh'] })).labels).toEqual([
    'passed',
  ]);
});

describe.concurrent('cases in the plan', () => {
  const files = Object.fromEntries(
    [1, 2, 3, 10].flatMap((number) => [
      [`in/${number}`, `${number}\n`],
      [`out/${number}`, number === 1 ? 'no\n' : `${number}\n`],
    ]),
  );
  const options = { globs: ['in'], rules: ['points 8'] };

  test('are one suite in the result, and a failure shows its input and runs alone', async () => {
    const ran = await grade(files, { ...options, args: ['-j3'] });
    expect(ran.result.suites).toMatchObject([
      { file: '(cases)', reproduce: "tesh cases --rule 'points 8' in -- cat" },
    ]);
    expect(ran.tests.map(({ name }) => name)).toEqual(
      [1, 2, 3, 10].map((number) => `cat < in/${number}`),
    );
    expect(ran.failure.excerpt.slice(-2)).toEqual(['input, from in/1:', '| 1']);
    expect(ran.output).toContain("To reproduce: tesh cases --rule 'points 8' in/1 -- cat");
  });

  test('run side by side', async () => {
    const meet = 'touch $TESH_CASE_NAME; until [ -e 1 ] && [ -e 2 ]; do sleep 0.05; done';
    const two = { 't/1.in': '', 't/1.out': '', 't/2.in': '', 't/2.out': '' };
    expect((await grade(two, { args: ['-j2'], command: ['sh', '-c', meet] })).code).toBe(0);
  });

  test('are split by a filter, which cannot make full marks', async () => {
    const ran = await grade(files, { ...options, args: ['--filter', 'in/2'] });
    expect(ran).toMatchObject({ labels: ['passed'], result: { score: { earned: 2, max: 8 } } });
  });

  test('are split by shards, whose merge has the score and the order', async () => {
    const cwd = folderWith(files);
    const shards = await Promise.all(
      ['1/2', '2/2'].map((shard) => grade(cwd, { ...options, args: ['--shard', shard] })),
    );
    expect(shards.map(({ tests }) => tests.length)).toEqual([2, 2]);
    await tesh(['merge', '--json', 'all.json', ...shards.map(({ json }) => json)], { cwd });
    const { score, suites } = JSON.parse(fs.readFileSync(path.join(cwd, 'all.json'), 'utf8'));
    expect(score).toEqual({ earned: 6, max: 8 });
    expect(suites[0].tests.map((each) => each.case)).toEqual(['in/1', 'in/2', 'in/3', 'in/10']);
  });

  test('a case of a suite runs alone too, after the suite’s set-up', async () => {
    const ran = await runSuite(['! setenv X=cat', '$ true', '', '! cases in', '$ $X'], { files });
    const alone = await run(['sh', '-c', ran.tests[1].reproduce], {
      cwd: ran.folder,
      env: withTeshOnPath(),
    });
    expect(alone).toMatchObject({
      code: 2,
      output: expect.stringMatching(/^1 failed, 1 passed \(/m),
    });
  });

  test.for([
    ['tolerence 1', 'did you mean "tolerance"'],
    ['points many', 'expected a number'],
    ['timeout 1\\', 'expected a time'],
  ])('the rule %s is refused', async ([rule, words]) => {
    const ran = await grade(files, { globs: ['in'], rules: [rule] });
    expect(ran).toMatchObject({
      code: 1,
      labels: ['invalid'],
      failure: { headline: expect.stringContaining(words) },
    });
  });
});

describe.concurrent('no case is lost in silence', () => {
  const warningsOf = ({ result }) => result.warnings.join('\n');

  test('under input/, in folders whose own names say "in" and "out"', async () => {
    const names = ['log-in/1.txt', 'log-out/1.txt', 'built-in/1.txt'];
    const files = names.flatMap((name) => [
      [`input/${name}`, 'a\n'],
      [`output/${name}`, 'A\n'],
    ]);
    const cwd = folderWith(Object.fromEntries(files));
    expect((await grade(cwd, { globs: ['.'] })).labels).toEqual(Array(3).fill('output differs'));
    const right = await grade(cwd, { globs: ['.'], command: ['tr', 'a', 'A'] });
    expect(right.labels).toEqual(Array(3).fill('passed'));
  });

  test('in a subfolder', async () => {
    const files = {
      't/1.in': '',
      't/1.out': '',
      't/hard/2.in': '',
      't/hard/2.out': 'b',
      't/x/config.h.in': '',
    };
    expect(warningsOf(await grade(files))).toBe(
      'not run, being in a subfolder: t/hard/2.in; "t/**/*.in" takes them all',
    );
    expect(warningsOf(await grade(files, { globs: ['t', 't/hard'] }))).toBe('');
  });

  test('with arguments and no input, beside one that has an input', async () => {
    const files = {
      't/1.in': '',
      't/1.args': 'a',
      't/1.out': 'a\n',
      't/2.args': 'b',
      't/2.out': 'c\n',
    };
    const ran = await grade(files, { rules: ['case-files'], command: ['echo'] });
    expect(ran.labels).toEqual(['passed', 'output differs']);
  });

  test('to a .out file that hides its .ans', async () => {
    const ran = await grade({ 't/1.in': 'a', 't/1.out': 'a', 't/1.ans': 'b' });
    expect(warningsOf(ran)).toMatch(/^nothing is compared with t\/1\.ans, since \.out files/);
  });
});
