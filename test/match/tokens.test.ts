// The comparison of tokens, in process.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenRulesOf } from '../../src/judge/tokens.js';
import { DEFAULT_CLEANING } from '../../src/match/rules.js';
import { areSame, comparingTokens } from '../../src/match/tokens/compare-tokens.js';
import { isWithin } from '../../src/match/tokens/numbers.js';
import { finish } from '../../src/text/work.js';
import { parseSuite } from '../../src/plan/parse-suite.js';

function passes(written: string[], obtained: string, own = {}) {
  const [{ stdout, settings }] = parseSuite(['$ x', ...written].join('\n')).suite.steps;
  const rules = {
    ...DEFAULT_CLEANING,
    exact: false,
    sortLength: settings.sortLength,
    ignores: [],
    ...own,
  };
  const subject = { expectations: stdout, obtained, rules, lookUp: () => undefined };
  return finish(comparingTokens(subject, tokenRulesOf(settings))).kind === 'equal';
}

test.for([
  [
    '> a b / > c',
    ['a\n b\tc', 'a b\nc\n\n'],
    ['a b', 'ab c', 'a b c d', 'a b\nc\nd', 'A b c', 'a\x08b c', 'a\x0eb c', ''],
  ],
  ['> a b / > a b', ['a b a b'], ['a\na b\n', 'a a b\na b\n', 'a b\na\n', 'a b a\na b\n']],
  ['> a / > b c / > d', ['a b\nc d'], ['a b\nb c\nd']],
  ['> a b / > c', ['a\nb\nc'], ['a\nc']],
  ['> 1', ['1'], ['1.0', '01']],
  ['! output tokens ignore-case / > É a', ['é A'], ['e a']],
  [
    '! tolerance 0.1 / > 1 x',
    ['1.1 x', '0.9 x', '1e0 x'],
    ['1.1000000000000001 x', '0.89 x', '1 y', 'nan x', '0x1 x', 'x x'],
  ],
  ['! tolerance relative 0.1 / > -10', ['-11', '-9'], ['-11.000000000000001', '-8.9', '10']],
  ['! tolerance absolute 0.5 / > 9007199254740992', ['9007199254740992.5'], ['9007199254740993']],
  ['! tolerance 0.1 / > 1e999', ['1e999'], ['2e999']],
  [
    '! tolerance 0.1 / ! output sort / > 10 b / > 2 a / > x',
    ['x\n2.01 a\n9.99 b'],
    ['2 b\n10 a\nx', '2 a\n10 b'],
  ],
  [
    '> a / ~ {{\\d}} x / > b',
    ['a\n1  x\nb', 'a\n\n1 x\nb'],
    ['a\n1 y\nb', 'a c\n1 x\nb', 'a\nb', 'a', 'a\nz\n1 x\nb'],
  ],
  ['~ {{(?<n>\\d)}} / ... / ~ ${n}', ['1\n2\n1'], ['1\n2\n2']],
  [
    '~ {{(?<n>\\d)}} / ... / ~ ${n} / ~ {{(?<n>\\d)}} / > end',
    ['1\n1\n2\n1\n3\nend'],
    ['1\n1\n2\n2\n3\nend'],
  ],
  ['> a / ... / > b c / ...', ['a\nx\nb\nc\ny'], ['a\nb\nx\nc', 'a x\nb c', 'a\nb c d']],
])('%s', ([written, good, bad]) => {
  expect([...good, ...bad].filter((output) => passes(written.split(' / '), output))).toEqual(good);
});

test('where white space counts, so does each line end', () => {
  const outputs = [
    'a  b\nc\n',
    'a b\nc\n',
    'a  b c\n',
    'a  b\nc',
    'a  b\n\nc\n',
    'a  b \nc\n',
    'a  bc\n',
  ];
  expect(outputs.filter((output) => passes(['> a  b', '> c'], output, { exact: true }))).toEqual([
    outputs[0],
  ]);
});

test('a long part is found wherever it starts, however the lines are broken', () => {
  const part = [...Array.from({ length: 20 }, () => 'y'), 'end'];
  const written = ['...', ...part.map((token) => `> ${token}`), '...'];
  const line = fc.constantFrom(
    'y',
    'y y y',
    'y y y y y y y',
    'y y y y y y y y y y',
    '',
    'end',
    'y end',
    'z',
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 25, size: 'max' }), (lines) => {
      const tokens = (from, to) => lines.slice(from, to).filter(Boolean).join(' ');
      const fits = lines.some((_, from) =>
        lines.some((__, to) => tokens(from, to + 1) === part.join(' ')),
      );
      expect(passes(written, lines.join('\n'))).toBe(fits);
    }),
  );
});

test.for([
  // rules, how the output spells the token "1"
  [[], '1'],
  [['! tolerance 0.1'], '1.05'],
])('after a long repetitive start, a part is still found just where it is: %j', ([rules, one]) => {
  const part = Array.from({ length: 200 }, () => '> 1');
  const start = `${`${one}\n`.repeat(199)}2\n`.repeat(10);
  const end = `${one}\n`.repeat(199);
  const outputs = [`${one}\n${end}`, `2 ${one}\n${end}`, `${end}${one} 2\n`, `${one}\n${end}2\n`];
  const verdicts = (written) => outputs.map((output) => passes(written, start + output));
  expect(verdicts([...rules, '...', ...part])).toEqual([true, false, false, false]);
  expect(verdicts([...rules, '...', ...part, '...'])).toEqual([true, false, false, true]);
  expect(verdicts([...rules, '...', ...part, '~ {{2}}'])).toEqual([false, false, false, true]);
});

test('lines pass if their tokens are the same, or their very text where white space counts', () => {
  const lines = fc.array(fc.constantFrom('a', 'a', 'a a', 'a b', 'b', ' a', ''), { maxLength: 4 });
  const words = (side) => side.join(' ').split(' ').filter(Boolean).join(' ');
  fc.assert(
    fc.property(lines, lines, (expected, obtained) => {
      const written = expected.map((line) => `> ${line}`);
      const output = obtained.map((line) => `${line}\n`).join('');
      expect(passes(written, output)).toBe(words(expected) === words(obtained));
      expect(passes(written, output, { exact: true })).toBe(
        JSON.stringify(expected) === JSON.stringify(obtained),
      );
    }),
    {
      numRuns: 600,
      examples: [
        [
          ['a', 'a b'],
          ['a a', 'b'],
        ],
        [['a', 'a b'], ['a b']],
      ],
    },
  );
});

test('where white space counts, it does so for a pattern too', () => {
  const outputs = ['a b\n', 'a  b\n', '\na b\n'];
  expect(outputs.filter((output) => passes(['~ {{a}} b'], output, { exact: true }))).toEqual([
    'a b\n',
  ]);
});

test('a missing last newline is no empty line', () => {
  expect(passes(['> a', '>', '>'], 'a', { exact: true })).toBe(false);
});

test('a contest folds the case of ASCII letters alone', () => {
  expect(
    ['A', 'É'].map((token) => areSame(token, token.toLowerCase(), { ignoreCase: 'ascii' })),
  ).toEqual([true, false]);
});

test.for([
  ['1e999', '1e999'],
  ['x', '0'],
  ['0', 'x'],
  [`1.${'0'.repeat(2100)}`, '2.0000000000000001'],
  ['2.0000000000000001', `1.${'0'.repeat(2100)}`],
])('numbers that are not within 1 of each other, %#', ([expected, obtained]) => {
  expect(isWithin(expected, obtained, { absolute: 1 })).toBe(false);
});

test('a start after ... does not cross the same blank lines again', () => {
  const output = `${' \n'.repeat(200_000)}x\ny\n`;
  expect(passes(['...', '> y'], output)).toBe(true);
  expect(passes(['...', '> z'], output)).toBe(false);
  expect(passes(['...', '~ {{ }}', '> x y'], ' \n \nx\ny\n')).toBe(true);
});

test('every line of a long output counts', () => {
  const numbers = Array.from({ length: 3073 }, (_, at) => String(at));
  const written = numbers.map((each, at) => (at === 1500 ? '~ {{15..}}' : `> ${each}`));
  expect(passes(written, `${numbers.join(' \n')}${'\n'.repeat(3000)}`)).toBe(true);
  for (const at of [0, 1023, 1024, 1500, 2047, 2048, 3072]) {
    expect(passes(written, numbers.with(at, 'x').join('\n')), String(at)).toBe(false);
  }
});

test('where white space counts, the lines after a tolerated number are still read', () => {
  const written = ['! tolerance 0.1', '> 1', '> a'];
  expect(
    ['1.05\na\n', '1.05\nb\n'].map((output) => passes(written, output, { exact: true })),
  ).toEqual([true, false]);
});
