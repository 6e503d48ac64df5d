import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guarded } from '../../src/match/guard.js';
import { decodeBytes, encodeText } from '../../src/text/bytes.js';
import { compilePattern, literalPattern, parsePattern } from '../../src/text/pattern.js';
import { anyOutput, textOf } from '../support/arbitraries.js';

const matcherOf = (source) => compilePattern(parsePattern(source), (name) => ({ v: 'a.c' })[name]);

test.for([
  ['a{{b|c}}d', 'acd', 'ab'],
  ['{{\\d{2}}}.', '12.', '12x'],
  ['{{{\\d}}}', '{1}', '1'],
  ['{{[}]+}}', '}}', ''],
  ['{{.}}', '😀', 'ab'],
  ['${v}{{${v}?}}', 'a.c', 'abc'],
  ['${unset}', '${unset}', ''],
])('%s matches %s, and not %s', ([source, good, bad]) => {
  expect([good, bad].map((line) => Boolean(matcherOf(source)(line)))).toEqual([true, false]);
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
