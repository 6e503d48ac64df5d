import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guarded } from '../../src/match/guard.js';
import { decodeBytes, encodeText } from '../../src/text/bytes.js';
import { compilePattern, literalPattern, parsePattern } from '../../src/text/pattern.js';
import { anyOutput, textOf } from '../support/arbitraries.js';

const matcherOf = (source) => compilePattern(parsePattern(source), (name) => ({ v: 'a.c' })[name]);

test.for([
  // pattern, a line that matches, a line that does not
  ['a{{b|c}}d', 'acd', 'ab'],
  ['{{\\d{2}}}.', '12.', '12x'],
  ['{{{\\d}}}', '{1}', '1'],
  ['{{[}]+}}', '}}', ''],
  ['{{.}}', '😀', 'ab'],
  ['${v}{{${v}?}}', 'a.c', 'abc'],
  ['${unset}', '${unset}', ''],
  ['{{(a)\\1}}{{(b)\\1}}', 'aabb', 'aaba'],
  ['{{(?<x>a)[(]\\((?:c)}} {{(b)(d)\\2\\1}}', 'a((c bddb', 'a((c bdba'],
  ['{{(.)}} {{\\1}}', 'a a', 'a b'],
  ['{{(.)}} {{(.)\\2}}', 'a bb', 'a ba'],
  ['{{?duration}} {{(.)\\1}}', '1s bb', '1s b1'],
  ['{{\\p{L}+}} {{\\-]}}', 'café -]', 'p{L} -]'],
  ['{{.\\:}}', '😀:', 'ab:'],
])('%s matches %s, and not %s', ([source, good, bad]) => {
  expect([good, bad].map((line) => Boolean(matcherOf(source)(line)))).toEqual([true, false]);
});

test.for([
  // name, values, other text
  ['number', ['0', '-12', '3.14', '.5', '1e-6'], ['', 'x', '1.2.3', '1 2', '1.', 'NaN']],
  [
    'duration',
    ['12ms', '1.5 s', '0m0.003s', '1h 2m 3s', '20µs', '2 minutes', '0:00:01.25'],
    ['', '12', 'ms', '3 items', '-1s'],
  ],
  [
    'timestamp',
    [
      '2026-12-24T16:55:18.120Z',
      '2026-12-24 16:55:18,120',
      '2026-12-24T16:55:18+01:00',
      '2026-12-24 16:55:18.5 +0000 UTC',
      '2026/12/24 16:55',
      '20261224T165518Z',
      '2026-12-24',
      '16:55:18',
      'Thu Dec  3 16:55:18 UTC 2026',
      'Thu, 24 Dec 2026 16:55:18 GMT',
      '24/Dec/2026:16:55:18 +0000',
      '1798127565',
      '1798127565123',
    ],
    ['', 'today', '42', '2026-13-01', '25:00:00', '16:55:18 FAIL', '17981275651'],
  ],
  ['uuid', ['123e4567-e89b-12d3-A456-426614174000'], ['', '123e4567-e89b-12d3-a456-42661417400']],
  ['hex', ['0x7ffe', 'DEADBEEF', '0'], ['', '0x', 'xyz', 'ab cd']],
  ['path', ['/', '/tmp/a.b', '../x', 'C:\\x\\y', 'out.txt'], ['', 'failed', '/a /b', '1.5']],
])('{{?%s}} matches its values alone', ([name, values, others]) => {
  const matches = matcherOf(`<{{?${name}}}>`);
  expect([...values, ...others].filter((text) => matches(`<${text}>`))).toEqual(values);
});

test('an unknown name is an error that offers the known ones', () => {
  expect(parsePattern('a {{?nmber}}')).toEqual({
    problem: expect.stringMatching(/^no pattern is named "\?nmber"; there are: \?number, /),
    offset: 4,
  });
  expect(parsePattern('{{(?P<a>.)}}').problem).toContain('(?<name>…), with no P');
  expect(parsePattern('{{?constructor}}').problem).toContain('there are: ?number, ?duration');
});

test('any bytes decode and encode without loss, and have a pattern of their own', () => {
  fc.assert(
    fc.property(anyOutput, (bytes) => {
      const text = decodeBytes(bytes);
      expect(encodeText(text)).toEqual(bytes);
      const matches = matcherOf(literalPattern(text));
      expect([Boolean(matches(text)), Boolean(matches(`${text}x`))]).toEqual([true, false]);
    }),
  );
});

test('fuzz: any pattern compiles and ends, or has a fault within it', () => {
  const pieces = [
    '{{',
    '{{',
    '}}',
    '}}',
    '{',
    '}',
    '(',
    ')',
    '(?<a>',
    '(?<',
    '[',
    ']',
    '\\',
    '\\k<a>',
    '\\1',
    '\\x4',
    '\\-',
    '\\u{61}',
    '\\p{L}',
    '*',
    '+',
    '?',
    '|',
    '-',
    'a',
    '2',
    '${v}',
    '${',
  ];
  fc.assert(
    fc.property(textOf(pieces), textOf(['a', '2']), (source, line) => {
      const pattern = parsePattern(source);
      if ('problem' in pattern) expect(pattern.offset).toBeLessThanOrEqual(source.length);
      else {
        expect(['object', 'undefined']).toContain(typeof guarded(1, () => matcherOf(source)(line)));
      }
    }),
  );
});
