// The layouts that are tried where no answer lies in one of the usual places.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run, runSuite, withTeshOnPath } from '../support/tesh.js';
import { grade } from './support.js';

/** Under `cat`, case 1 passes and case 2 fails. `#` stands for the number. */
function twoCases(input: string, answer: string, ...others: string[]) {
  const named = (name, number) => name.replaceAll('#', number);
  return Object.fromEntries(
    [1, 2].flatMap((number) => [
      [named(input, number), `${number}\n`],
      [named(answer, number), '1\n'],
      ...others.map((other) => [named(other, number), 'other\n']),
    ]),
  );
}

const RIGHT_AND_WRONG = ['passed', 'output differs'];
const filesIn = (cwd) => new Set(fs.readdirSync(cwd, { recursive: true }));

describe.concurrent('a layout', () => {
  test.for([
    // input, answer, what is named, other files
    ['t/input#.txt', 't/output#.txt', 't', 't/README.md', 't/run.sh', 't/input#.png'],
    ['t/input#.txt', 't/output#.txt', 't/*'],
    ['t/input#.txt', 't/expected#.txt', 't/*.txt'],
    ['t/input_#.txt', 't/expected_output_#.txt', 't/input*'],
    ['t/000#_in.txt', 't/000#_out.txt', 't'],
    ['t/in#', 't/ans#', 't'],
    ['t/in.#', 't/answer.#', 't'],
    ['t/INPUT#.TXT', 't/OUTPUT#.TXT', 't'],
    ['t/Input#.txt', 't/output#.txt', 't'],
    ['t/case#In.txt', 't/case#ExpectedOutput.txt', 't'],
    ['t/in#.in', 't/out#.out', 't'],
    ['t/input#.in', 't/output#.txt', 't'],
    ['t/input#.txt', 't/output#.out', 't'],
    ['t/iN#', 't/oUt#', 't'],
    ['t/#.input', 't/#.output', 't'],
    ['t/built-in#.in', 't/built-in#.expected_output', 't'],
    ['t/#.in.txt', 't/#.out.txt', 't'],
    ['t/#/input.txt', 't/#/output.txt', 't', 't/#/about.txt'],
    ['t/in-order#/in', 't/in-order#/expected', 't'],
    ['t/#/input.txt', 't/#/output.txt', 't/*/input.txt'],
    ['t/#/test.in', 't/#/test.out', 't'],
    ['t/#.txt', 't/out.#.txt', 't'],
    ['t/#.txt', 't/out.#.txt', 't/*'],
    ['t/#.c', 't/#.expect', 't', 't/Makefile'],
    ['t/#.awk', 't/#.ok', 't/*'],
    ['t/#.in', 't/#.ok', 't'],
    ['t/#.c', 't/#.c.expect', 't'],
    ['t/input/#.txt', 't/expected/#.txt', 't', 't/input/README.md'],
    ['t/inputs/easy/input#.txt', 't/answers/easy/output#.txt', 't/inputs'],
    ['t/#.c', 't/#.c.expected', 't', 't/#.c.tags', 't/#.c.otags'],
    ['t/#.c', 't/#.c.expected', 't/*', 't/#.c.tags'],
  ])('%s has %s, found through %s', async ([input, answer, glob, ...others]) => {
    const ran = await grade(twoCases(input, answer, ...others), { globs: [glob] });
    expect([ran.labels, ran.result.warnings]).toEqual([RIGHT_AND_WRONG, []]);
    expect(ran.failure.place.file).toBe(answer.replaceAll('#', '2'));
  });

  test.for([
    // input, answer
    ['t/Input#.txt', 't/Output#.txt'],
    ['t/in#.in', 't/out#.out'],
    ['t/input#.in', 't/output#.txt'],
    ['t/#/in', 't/#/expected'],
    ['t/#.c', 't/#.expect'],
    ['t/#.txt', 't/out.#.txt'],
    ['t/input/#', 't/expected/#'],
  ])('%s with no %s fails, and an update writes just that file', async ([input, answer]) => {
    const [own, missing] = [input, answer].map((name) => name.replace('#', '3'));
    const files = { ...twoCases(input, answer), [own]: '3\n' };
    const ran = await grade(files);
    expect(ran.labels).toEqual([...RIGHT_AND_WRONG, 'system error']);
    const wanted = filesIn(ran.cwd).add(missing);
    for (const named of ['t', own]) {
      const { cwd } = await grade(files, { globs: [named], args: ['--update'] });
      expect(filesIn(cwd)).toEqual(wanted);
      expect((await grade(cwd, { globs: [named] })).code).toBe(0);
    }
  });

  test.for([
    // input, answer
    ['t/input#.txt', 't/output#.txt'],
    ['t/#/input.txt', 't/#/output.txt'],
  ])('warns of an answer whose %s is gone', async ([input, answer]) => {
    const orphan = answer.replace('#', '3');
    const ran = await grade({ ...twoCases(input, answer), [orphan]: '' }, { globs: ['t/**'] });
    expect([ran.labels, ran.result.warnings]).toEqual([
      RIGHT_AND_WRONG,
      [`no input for ${orphan}, so nothing checks it`],
    ]);
  });

  test('is not guessed where a usual one fits, but the answers that are not read are named', async () => {
    for (const [input, answer, used] of [
      ['t/input#.txt', 't/output#.txt', 't/input#.out'],
      ['t/#.in', 't/#.ok', 't/#.out'],
      ['t/input/#', 't/expected/#', 't/output/#'],
    ]) {
      const ran = await grade(twoCases(input, used, answer), { globs: [input.replace('#', '*')] });
      expect(ran.labels).toEqual(RIGHT_AND_WRONG);
      expect(ran.result.warnings).toContainEqual(
        expect.stringContaining(`nothing is compared with ${answer.replace('#', '1')}`),
      );
    }
  });

  test('takes no input for the answer of another', async () => {
    const files = {
      't/for_in.c': 'a',
      't/for_in.expect': 'a',
      't/for_out.c': 'b',
      't/for_out.expect': 'a',
    };
    expect((await grade(files)).labels).toEqual(RIGHT_AND_WRONG);
  });

  test('fails a folder of inputs whose folder of answers is missing', async () => {
    const ran = await grade({ ...twoCases('t/a/input/#', 't/a/expected/#'), 't/b/input/1': '' });
    expect(ran.labels).toEqual([...RIGHT_AND_WRONG, 'system error']);
  });

  test('warns of a .in file in a subfolder, and takes a lone case in a folder of its own', async () => {
    const ran = await grade({ ...twoCases('t/#.in', 't/#.ok'), 't/u/3.in': '', 't/u/3.ok': '' });
    expect(ran.result.warnings).toEqual([expect.stringContaining('in a subfolder: t/u/3.in')]);
    expect((await grade({ 't/u/test.in': 'a', 't/u/test.out': 'b' })).labels).toEqual([
      'output differs',
    ]);
  });

  test.for([
    // input, answer, an input that has no answer
    ['t/input#.txt', 't/output#.txt', 't/input3.TXT'],
    ['t/input#.txt', 't/output#.txt', 't/input3.dat'],
    ['t/#/in', 't/#/out', 't/3/in.txt'],
    ['t/#.txt', 't/#.out', 't/2.txt.txt'],
  ])('of %s and %s does not pass over %s', async ([input, answer, lone]) => {
    const ran = await grade({ ...twoCases(input, answer), [lone]: '' });
    expect(ran.labels).toEqual([...RIGHT_AND_WRONG, 'system error']);
  });

  test.for([
    // input, answer, and those of a case that the folder does not stand for
    ['t/#.in', 't/#.out', 't/input3.txt', 't/output3.txt'],
    ['t/#.in', 't/#.out', 't/3/input.txt', 't/3/expected.txt'],
    ['t/#.c', 't/#.c.expected', 't/u/3.c', 't/u/3.c.expected'],
    ['t/#.in', 't/#.ok', 't/3.awk', 't/3.ok'],
  ])('of %s and %s warns that %s is not run', async ([input, answer, other, itsAnswer]) => {
    const ran = await grade({ ...twoCases(input, answer), [other]: '', [itsAnswer]: '' });
    expect(ran.labels).toEqual(RIGHT_AND_WRONG);
    expect(ran.result.warnings[0]).toContain(`not run, though an answer is there: ${other};`);
  });

  test('takes no side file for the input that is gone', async () => {
    const files = twoCases('t/#.c', 't/#.c.expected', 't/#.c.tags');
    const ran = await grade({ ...files, 't/3.c.expected': '', 't/3.c.tags': '' });
    expect([ran.labels, ran.result.warnings]).toEqual([
      RIGHT_AND_WRONG,
      ['no input for t/3.c.expected, so nothing checks it'],
    ]);
  });

  test('lets a case run alone', async () => {
    const ran = await grade(twoCases('t/input#.txt', 't/output#.txt'));
    const alone = await run(['sh', '-c', ran.tests[1].reproduce], {
      cwd: ran.cwd,
      env: withTeshOnPath(),
    });
    expect(alone).toMatchObject({ code: 2, output: expect.stringMatching(/^1 failed \(/m) });
  });
});

describe.concurrent('an ambiguous folder', () => {
  test.for([
    // input, answer, the other kind, the exclusion that is advised
    ['t/input#.txt', 't/expected#.txt', 't/output#.txt', '!t/output*.txt'],
    ['t/input#.txt', 't/output#.txt', 't/input#.out', '!t/input*.out'],
    ['t/#/in', 't/#/ans', 't/#/out', '!t/*/out'],
    ['t/#.c', 't/#.ok', 't/#.expect', '!t/*.expect'],
  ])(
    '%s with %s and %s is an error, until one kind is left out',
    async ([input, answer, other, exclusion]) => {
      const files = twoCases(input, answer, other);
      const ran = await grade(files, { args: ['--update'] });
      expect([ran.code, ran.labels]).toEqual([1, ['invalid']]);
      for (const part of [answer, other, `'${exclusion}'`]) {
        expect(ran.failure.headline).toContain(part.replace('#', '1'));
      }
      const chosen = await grade(ran.cwd, { globs: ['t', exclusion] });
      expect([chosen.labels, chosen.result.warnings]).toEqual([RIGHT_AND_WRONG, []]);
    },
  );

  test('has one usual answer among those of another kind, and gets no second set', async () => {
    const files = { ...twoCases('t/#.in', 't/#.answer'), 't/3.in': '', 't/3.out': '' };
    const ran = await grade(files, { args: ['--update'] });
    expect(ran.failure.headline).toContain('t/3.out for t/3.in, or t/1.answer for t/1.in');
    expect(filesIn(ran.cwd)).toEqual(new Set(['t', ...Object.keys(files)]));
  });

  test('has two inputs for one answer', async () => {
    const ran = await grade(twoCases('t/#.c', 't/#.expect', 't/#.h'));
    expect(ran.failure.headline).toBe(
      'cannot tell which file is the input for t/1.expect: t/1.c or t/1.h; name the inputs with a glob',
    );
    expect((await grade(ran.cwd, { globs: ['t', '!t/*.h'] })).labels).toEqual(RIGHT_AND_WRONG);
  });
});

describe.concurrent('!GLOB', () => {
  test.for([
    // input, answer, what is named, the exclusion
    ['t/#.in', 't/#.out', 't', '!t/2.in'],
    ['t/0#', 't/0#.a', 't/*', '!t/02'],
    ['t/#.c', 't/#.c.expected', 't/*', '!**/2.c'],
    ['t/input#.txt', 't/output#.txt', 't/*', '!t/input2*'],
    ['t/#/in', 't/#/out', 't', '!t/2'],
    ['t/#/a.in', 't/#/a.out', 't/**/*.in', '!t/[2-9]'],
  ])('leaves out a case of %s and %s, under %s and %s', async ([input, answer, ...globs]) => {
    const ran = await grade(twoCases(input, answer), { globs });
    expect([ran.labels, ran.result.warnings]).toEqual([['passed'], []]);
  });

  test('works in a suite and in a package, where points go to the cases that are left', async () => {
    const files = { 'p/problem.yaml': '', ...twoCases('p/data/#.in', 'p/data/#.ans') };
    const ran = await runSuite(['! cases p', '! cases !p/data/1.in', '$ cat'], { files });
    expect(ran.verdicts).toEqual(['failed']);
    const graded = await grade(files, { globs: ['!**/2.in', 'p'], rules: ['points 4'] });
    expect(graded.result.score).toEqual({ earned: 4, max: 4 });
  });

  test.for([[['t', '!t']], [['!t/1.in']]])(
    'that leaves nothing is an error: %j',
    async ([globs]) => {
      const ran = await grade(twoCases('t/#.in', 't/#.out'), { globs });
      expect([ran.code, ran.failure.headline]).toEqual([
        1,
        `no case is left after ${globs.at(-1)}`,
      ]);
    },
  );
});

test('NAME.exit is the expected code under case-files, and no case of its own', async () => {
  const files = { ...twoCases('t/#.sh', 't/#.expect'), 't/1.exit': '3\n', 't/2.exit': '4\n' };
  const ran = await grade(files, {
    rules: ['case-files'],
    command: ['echo 1 | sh -c "cat; exit 3"'],
  });
  expect(ran.labels).toEqual(['passed', 'returned 3']);
});

test('the error for a shell operator names the flag, as there is no line above the command', async () => {
  const files = twoCases('t/#.in', 't/#.out');
  const command = ['true && cat'];
  expect((await grade(files, { command })).failure.headline).toContain(
    'add --rule shell, or quote it',
  );
  expect((await grade(files, { command, rules: ['shell'] })).labels).toEqual(RIGHT_AND_WRONG);
});
