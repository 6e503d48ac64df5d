import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { corpus, needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { runSuite } from '../support/tesh.js';
import { grade } from './support.js';

/** Each input is a script, which the checker runs in its own place. */
function checked(protocol, scripts, rules = [], options = {}) {
  const files = scripts.flatMap((script, at) => [
    [`t/${at}.in`, script],
    [`t/${at}.ans`, 'answer\n'],
  ]);
  return grade(
    { check: '#!/bin/sh\n. "$1"\n', ...Object.fromEntries(files) },
    {
      rules: [`checker ${protocol} ./check`, ...rules],
      command: ['sh', '-c', 'echo output; echo noise >&2'],
      ...options,
    },
  );
}

describe.concurrent('checkers', () => {
  test('icpc', async () => {
    const ran = await checked('icpc', [
      '[ "$(cat - "$2" | xargs)" = "output answer" ] && [ -d "$3" ] && exit 42',
      'echo "not a path" >"${3}judgemessage.txt"; exit 43',
      'exit 43',
      'exit 0',
      'echo broken >&2; exit 1',
      'kill -KILL $$',
    ]);
    expect(ran.labels).toEqual([
      'passed',
      'wrong answer',
      'wrong answer',
      ...Array(3).fill('checker error'),
    ]);
    expect(ran.tests.slice(1, 3).map(({ verdict }) => verdict.failure.headline)).toEqual([
      'the checker rejects the output: not a path',
      'the checker rejects the output',
    ]);
    expect(ran.tests[4].verdict.failure).toMatchObject({
      kind: 'checker',
      exitCode: 4,
      headline: expect.stringMatching(/returned 1.*: broken/),
    });
  });

  test('testlib, whose points are out of the case’s share', async () => {
    const ran = await checked(
      'testlib',
      [
        '[ "$(cat "$2" "$3" | xargs)" = "output answer" ] || exit 3',
        'echo "wrong answer 1st words differ" >&2; exit 1',
        'exit 2',
        'echo "points 2.5 half way" >&2; exit 7',
        'echo "points 10" >&2; exit 7',
        'echo "points 11" >&2; exit 7',
        'echo "points nan" >&2; exit 7',
        'echo "FAIL jury is wrong" >&2; exit 3',
      ],
      ['points 80'],
    );
    expect(ran.labels).toEqual([
      'passed',
      'wrong answer',
      'wrong answer',
      'partly right',
      'passed',
      ...Array(3).fill('checker error'),
    ]);
    expect(ran.failure.headline).toContain('1st words differ');
    expect(ran.result.score).toEqual({ earned: 22.5, max: 80 });
  });

  test('one that is missing is an error, even for the very answer and under xfail', async () => {
    for (const command of ['./missing', '$UNSET']) {
      const ran = await grade(
        { 't/1.in': 'a\n', 't/1.out': 'a\n' },
        { rules: [`checker testlib ${command}`, 'xfail known'] },
      );
      expect(ran).toMatchObject({ code: 4, labels: ['checker error'] });
    }
  });

  test('one that hangs is an error, and no timeout of the student’s', async () => {
    const options = { args: ['--timeout-scale', '0.2'], command: ['true'] };
    expect(await checked('testlib', ['exec sleep 100'], [], options)).toMatchObject({
      code: 4,
      labels: ['checker error'],
    });
  });

  test('is not asked about a program that failed', async () => {
    expect((await checked('testlib', ['exit 0'], [], { command: ['false'] })).labels).toEqual([
      'returned 1',
    ]);
  });

  test('judges the lines of a block too', async () => {
    const block = (answer) => [
      '! checker testlib sh -c \'cat "$1" "$2" | cmp -s - "$3"\' sh',
      '< a',
      '$ echo b',
      `> ${answer}`,
      '',
    ];
    expect((await runSuite([...block('ab'), ...block('b')])).verdicts).toEqual([
      'passed',
      'failed',
    ]);
  });
});

describe.concurrent('problem packages', () => {
  const problem = (yaml, more = {}) => ({
    't/problem.yaml': yaml,
    't/data/sample/1.in': 'yes  1.05\n',
    't/data/sample/1.ans': 'YES 1.05\n',
    't/data/sample/1.out': 'another answer, for the statement\n',
    't/data/secret/g/2.in': 'YES 1.05\n',
    't/data/secret/g/2.ans': 'YES 1\n',
    't/data/invalid_input/3.in': '',
    ...more,
  });
  const command = ['sh', '-c', 'cat; echo debugging >&2'];

  test.for([
    ['name: Plain', {}, ['passed', 'output differs']],
    ['validator_flags: case_sensitive float_tolerance 0.1\r\n', {}, ['output differs', 'passed']],
    [
      '',
      { 't/data/secret/testdata.yaml': 'output_validator_flags: float_tolerance 0.1' },
      ['passed', 'passed'],
    ],
  ])('%j with %j', async ([yaml, more, labels]) => {
    expect((await grade(problem(yaml, more), { command })).labels).toEqual(labels);
  });

  test.for([
    ['validation: custom', 'checker icpc'],
    ['validation: custom interactive', 'is interactive'],
    ['type: [pass-fail, interactive]', 'is interactive'],
    ['validator_flags: float_tolerence 1', 'did you mean "float_tolerance"'],
    ['validator_flags: float_tolerance', 'needs a number'],
    ['name: [', 'cannot read t/problem.yaml'],
  ])('%s is refused', async ([yaml, words]) => {
    expect(await grade(problem(yaml))).toMatchObject({
      code: 1,
      labels: ['invalid'],
      failure: { headline: expect.stringContaining(words) },
    });
  });

  test('a custom validator gets the flags, through the action', async () => {
    const check =
      '#!/bin/sh\n[ "$4 $5" = "any flag" ] || exit 1; grep -q YES && exit 42; exit 43\n';
    const { outputs } = await runAction({
      files: problem('validation: custom\nvalidator_flags: any flag', { check }),
      inputs: { cases: 't', command: 'cat', rules: 'checker icpc ./check\npoints 10' },
    });
    expect(outputs).toMatchObject({
      'exit-code': '2',
      passed: '1',
      failed: '1',
      score: '5',
      'max-score': '10',
    });
  });

  test('the cases of the format’s own validator get their verdicts', async (context) => {
    const folder = path.join(corpus, 'icpc-validator');
    needs(context, folder);
    const names = fs
      .readdirSync(folder)
      .filter((name) => name.startsWith('test_'))
      .sort();
    const read = (name, file) =>
      fs.existsSync(path.join(folder, name, file))
        ? fs.readFileSync(path.join(folder, name, file))
        : '';
    const files = names.flatMap((name) => [
      [
        `${name}/problem.yaml`,
        `validator_flags: ${read(name, 'args.txt').toString().trim().replace(/\s+/g, ' ')}`,
      ],
      [`${name}/data/secret/1.in`, read(name, 'user.out')],
      [`${name}/data/secret/1.ans`, read(name, 'judge.ans')],
    ]);
    const { labels } = await grade(Object.fromEntries(files), { globs: names });
    const verdicts = { 42: 'passed', 43: 'output differs' };
    expect(labels).toEqual(
      names.map((name) => verdicts[Number(read(name, 'expected_exit_code.txt'))]),
    );
    expect(labels).toHaveLength(24);
  });
});

test('a checker gets an answer with CRLF converted, as the input is', async () => {
  const files = { check: '#!/bin/sh\ncmp -s "$2" "$3"\n', 't/1.in': 'a\r\n', 't/1.out': 'a\r\n' };
  const rules = ['checker testlib ./check'];
  expect((await grade(files, { rules })).code).toBe(0);
  expect((await grade({ ...files, 't/1.out': 'b\r\n' }, { rules })).code).toBe(2);
});

test('an update writes a missing answer only if the checker accepts it', async () => {
  const files = {
    check:
      '#!/bin/sh\ncmp -s "$2" "$3" || exit 3\ngrep -q even "$2" || { echo odd >&2; exit 1; }\n',
    't/1.in': 'even\n',
    't/2.in': 'odd\n',
  };
  const ran = await grade(files, { rules: ['checker testlib ./check'], args: ['--update'] });
  expect(ran.labels).toEqual(['passed', 'wrong answer']);
  expect(fs.readdirSync(path.join(ran.cwd, 't'))).toEqual(['1.in', '1.out', '2.in']);
});
