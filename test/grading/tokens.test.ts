import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectationsOfFile } from '../../src/judge/trial.js';
import { DEFAULT_CLEANING } from '../../src/match/rules.js';
import { comparingTokens } from '../../src/match/tokens/compare-tokens.js';
import { finish } from '../../src/text/work.js';
import { isWithin } from '../../src/match/tokens/numbers.js';
import { runSuite } from '../support/tesh.js';
import { grade, judge } from './support.js';

describe.concurrent('tokens', () => {
  // Expected, obtained, and whether that is right.
  const RULES = {
    'output tokens': [
      ['a b\nc\n', '\n a\tb c \r\n\n', true],
      ['', ' \n\n', true],
      ['a b', 'ab', false],
      ['a b', 'a', false],
      ['a', 'a\n\nb', false],
      ['a', 'A', false],
      ['1', '1.0', false],
      ['a b', 'a\u00a0b', false],
    ],
    'output tokens ignore-case': [
      ['Yes É', 'YES é', true],
      ['yes', 'yep', false],
    ],
    'tolerance 0.1': [
      ['1 x', '1.1\nx', true],
      ['1000', '1.1e3', true],
      ['0', '-.1', true],
      ['inf nan', 'inf nan', true],
      ['1', '1.1000001', false],
      ['1', 'nan', false],
      ['1', '0x1', false],
      ['1', '1x', false],
      ['0', '', false],
      ['inf', '1e999', false],
      ['1e999', '2e999', false],
      ['x', 'X', false],
    ],
    'tolerance absolute 0.5': [
      ['0', '0.5', true],
      ['100', '101', false],
      ['9007199254740992', '9007199254740993', false],
    ],
    'tolerance relative 0.5': [
      ['-2', '-1', true],
      ['1', '2', false],
      ['0', '0.001', false],
    ],
  };

  test.for(Object.entries(RULES))('%s', async ([rule, rows]) => {
    const files = rows.flatMap(([expected, obtained], at) => [
      [`t/${at}.out`, expected],
      [`t/${at}.in`, obtained],
    ]);
    const { labels } = await grade(Object.fromEntries(files), { rules: [rule] });
    expect(
      rows.map(([expected, obtained], at) => [expected, obtained, labels[at] === 'passed']),
    ).toEqual(rows);
  });

  test('agree with splitting both sides, and with equality where white space counts', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', 'b', ' ', '\n', '\n', '\t'),
      maxLength: 5,
    });
    fc.assert(
      fc.property(text, text, text, text, fc.boolean(), (start, one, other, end, exact) => {
        const [expected, obtained] = [one, other].map((middle) => start + middle + end);
        const gist = (side) => (exact ? side : side.trim().split(/\s+/).join(' '));
        const expectations = expectationsOfFile(Buffer.from(expected), exact);
        const rules = { ...DEFAULT_CLEANING, exact, ignores: [] };
        const { kind } = finish(
          comparingTokens({ expectations, obtained, rules, lookUp: () => undefined }, {}),
        );
        expect(kind).toBe(gist(expected) === gist(obtained) ? 'equal' : 'different');
      }),
      { seed: 1, numRuns: 10_000 },
    );
  });

  test('a tolerance is exact in decimal', () => {
    const thousandths = fc.integer({ min: -5000, max: 5000 });
    fc.assert(
      fc.property(
        thousandths,
        fc.nat(50),
        fc.constantFrom(-1, 0, 1),
        fc.constantFrom(-1, 1),
        (expected, allowed, excess, sign) => {
          const gap = Math.abs(allowed + excess);
          const verdict = isWithin(`${expected}e-3`, ((expected + sign * gap) / 1000).toFixed(3), {
            absolute: Number(`${allowed}e-3`),
          });
          expect(verdict).toBe(gap <= allowed);
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });

  test('a mismatch names the token, its lines and the distance', async () => {
    const { failure } = await judge('1\n2 3.5\n', '1 2\n\n3.75\n', 'tolerance absolute 0.1');
    expect(failure.headline).toBe(
      'output differs at t/1.out:2: expected "3.5", obtained "3.75" on line 3 of the output; off by 0.25, with a tolerance of 0.1 absolute',
    );
    expect(failure.place).toMatchObject({ file: 't/1.out', firstLine: 2 });
  });

  test('a long line is shown around its token, and no word of a secret is', async () => {
    const { failure } = await judge(
      `${'1.0 '.repeat(500)}7\n`,
      `${'1 '.repeat(500)}8\n`,
      'tolerance 0',
    );
    expect(failure.excerpt.slice(2, 4)).toEqual([
      expect.stringMatching(/^-….* 7$/),
      expect.stringMatching(/^\+….* 8$/),
    ]);
    const files = { 't/1.in': 'correct horse battery\n', 't/1.out': 'correct mule\n' };
    const ran = await grade(files, {
      rules: ['output tokens'],
      env: { MY_PASSWORD: 'correct horse battery' },
    });
    expect(ran).toMatchObject({ code: 2, output: expect.not.stringContaining('horse') });
  });

  test('in any block, with patterns, gaps, sorting and standard error', async () => {
    const block = (command, ...more) => ['! tolerance 0.01', `$ ${command}`, ...more, ''];
    const ran = await runSuite(
      [
        ...block("printf 'id 7\\nx\\n1.001\\n'", '~ id {{\\d+}}', '...', '> 1'),
        ...block("printf 'id 7\\nx\\n1.1\\n'", '~ id {{\\d+}}', '...', '> 1'),
        ...block("printf '10\\n9.999 b\\n2\\n'", '! output sort', '> 2', '> 10.001 b', '> 10'),
        ...block("sh -c 'echo 2.001 >&2'", '2> 2'),
        ...block("sh -c 'echo 2.1 >&2'", '2> 2'),
      ],
      { args: ['--keep-going'] },
    );
    expect(ran.verdicts).toEqual(['passed', 'failed', 'passed', 'passed', 'failed']);
  });

  test('a hint names the rule that accepts a near miss, and only then', async () => {
    const rows = [
      ['a b\n', 'a  b \n', "only white space differs; --rule 'output tokens'"],
      ['YES\n', 'Yes\n', "only case differs; --rule 'output tokens ignore-case'"],
      ['3.14159\n', '3.14160\n', "only a late digit differs; --rule 'tolerance 1e-5'"],
      ['100000\n', '100001\n', undefined],
      ['YES 1\n', 'yes 2\n', undefined],
    ];
    const files = Object.fromEntries(
      rows.flatMap(([expected, obtained], at) => [
        [`t/${at}.out`, expected],
        [`t/${at}.in`, obtained],
      ]),
    );
    const { tests } = await grade(files);
    const hints = tests.map(
      ({ verdict }) =>
        /hint: (only .*) would accept it/.exec(verdict.failure.notes.join('\n'))?.[1],
    );
    expect(hints).toEqual(rows.map((row) => row[2]));
    const followed = await grade(files, { rules: ['output tokens ignore-case', 'tolerance 1e-5'] });
    expect(followed.labels.slice(0, 3)).toEqual(['passed', 'passed', 'passed']);
  });
});

describe.concurrent('stderr ignore', () => {
  const noisy = (script) =>
    grade(
      { 't/1.in': 'a\n', 't/1.out': 'a\n' },
      { rules: ['stderr ignore'], args: ['--max-output', '1000'], command: ['sh', '-c', script] },
    );

  test('takes any amount, though output still has its limit', async () => {
    expect((await noisy('head -c 2000000 /dev/zero >&2; cat')).labels).toEqual(['passed']);
    expect((await noisy('head -c 2000 /dev/zero')).labels).toEqual(['too much output']);
  });

  test('is no way to give the answer, and is shown on a failure', async () => {
    const { failure } = await noisy('cat >&2');
    expect(failure.excerpt.join('\n')).toContain('-a\n\nstandard error:\n| a\n');
  });

  test('is searched for crash reports', async () => {
    const ran = await noisy('cat; echo "a.c:3:1: runtime error: division by zero" >&2');
    expect(ran.tests[0].warnings).toMatchObject([{ kind: 'crashReport' }]);
  });
});

test.for([
  [['! stderr ignore', '$ true', '2> a'], 'stderr ignore'],
  [['! tolerance 1', '! output ignore', '$ true'], 'output ignore'],
  [['! checker icpc x', '! output tokens', '$ true'], 'output tokens'],
  [['! case-files', '$ true'], 'cases'],
  [['! points 1', '$ cd .'], 'built in'],
])('rules that would cancel each other are refused: %j', async ([suite, words]) => {
  expect(await runSuite(suite)).toMatchObject({
    code: 1,
    failure: { headline: expect.stringContaining(words) },
  });
});

describe.concurrent('a later tolerance', () => {
  test.for([
    [['tolerance 0.5', 'tolerance absolute 1e-9'], 2],
    [['tolerance 0.5', 'tolerance relative 1e-9'], 2],
    [['tolerance relative 0.5', 'tolerance absolute 1e-9'], 0],
    [['tolerance absolute 0.5', 'tolerance relative 0.5', 'tolerance relative 1e-9'], 0],
  ])('%j gives %i', async ([rules, code]) => {
    expect((await judge('1.2', '1', ...rules)).code).toBe(code);
  });

  test('replaces that of a package', async () => {
    const files = {
      't/problem.yaml': 'validator_flags: float_tolerance 0.5',
      't/data/1.in': '1',
      't/data/1.ans': '1.2',
    };
    expect((await grade(files)).code).toBe(0);
    expect((await grade(files, { rules: ['tolerance absolute 1e-9'] })).code).toBe(2);
  });
});

test.concurrent.for([
  // expected, obtained, verdict
  ['a b\nc\n', 'a b \t\nc  ', 'passed'],
  ['a b  \r\nc \r\n', 'a b\nc\n', 'passed'],
  ['a b\nc\n', 'a b c\n', 'output differs'],
  ['a b\n', ' a b\n', 'output differs'],
  ['a b\n', 'a  b\n', 'output differs'],
])('under the rule "output trim", %j against %j: %s', async ([expected, obtained, label]) => {
  expect((await judge(expected, obtained, 'output trim')).labels).toEqual([label]);
});
