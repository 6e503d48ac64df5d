// The translator of Python's regexes against the real `re`, on generated regexes.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  compileBytesRegex,
  compileIgnoreRegex,
  splitPythonRegex,
} from '../../src/suite/python-regex.js';
import { needs } from '../support/needs.js';

const PYTHON = `
import json, re, sys, warnings
warnings.simplefilter('ignore')
def answers(regex, lines, is_bytes):
    try:
        if is_bytes:
            return [bool(re.fullmatch(regex.encode(), line.encode())) for line in lines]
        return [bool(re.match(regex, line)) for line in lines]
    except (re.error, ValueError, SystemError):
        return None
print(json.dumps([answers(*case) for case in json.load(sys.stdin)]))
`;

const words = (text: string) => text.split(' ');
const CHARACTERS = [...'aabA1éÉ٣_}{]- \t\xa0\x1c😀'];
const ATOMS = [
  ...CHARACTERS,
  ...words(String.raw`. \w \W \d \D \s \S \b \B \A \Z ^ $ \- \} \x61 \141 \u00e9 (?#c) 1} {} #`),
  ...words(
    String.raw`[ab] [^a] []a] [^]a] [a-b] [A-a] [a-] [\w-] [\W1] [^\Sa] [^\W\d] [\s] [é] [\b]`,
  ),
];
const QUANTIFIERS = words('* + ? *? +? ?? *+ ++ ?+ {2} {1,} {,2} {,} {1,2}? {1,2}+');
const OPENINGS = words('( (?: (?= (?! (?<= (?<! (?> (?i: (?-i: (?x:');
const oneOf = (choices: string[]) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const several = (item, maxLength: number) =>
  fc.array(item, { maxLength }).map((texts) => texts.join(''));

const item = joined(oneOf(ATOMS), fc.oneof(fc.constant(''), oneOf(QUANTIFIERS)));
const body = fc.oneof(several(item, 2), joined(several(item, 2), fc.constant('|'), item));
const group = joined(oneOf(OPENINGS), body, oneOf(words(') ) ) )* )? )+? ){2}')));
// No quantifier may reach the group: one that repeats is where the translation is known to differ.
const references = joined(
  oneOf(words('(a) (.) (a)? (?P<n>[ab]+) (?:(a)|b) (a*)')),
  oneOf(['', '.', 'b*', '\\W?', '(?:b|)']),
  oneOf(words(String.raw`\1 \1+ (?P=n) (?(1)a|b) (?(1)b)`)),
).filter((regex) => !(regex.startsWith('(a*)') && regex.includes('(?(')));
const regexes = joined(
  oneOf(['', '', '', '(?i)', '(?x)', '(?a)', '(?s)(?i)']),
  fc.oneof(body, several(fc.oneof(item, group), 3), references),
);

test.for([
  // use, whether the regex reads bytes
  ['! ignore', false],
  ['cram', true],
])('a regex that Python accepts matches the same lines for %s', ([, isBytes], context) => {
  needs(context, 'python3');
  const lines = ['', 'aa', 'ab', 'aA', 'aba', 'x1}}}', 'café: a', ...CHARACTERS].concat(
    fc.sample(several(oneOf(CHARACTERS), 3), { numRuns: 40, seed: 1 }),
  );
  const cases = fc
    .sample(regexes, { numRuns: 3000, seed: 22 })
    .map((regex) => [regex, lines, isBytes]);
  const input = JSON.stringify(cases);
  const answers = JSON.parse(execFileSync('python3', ['-c', PYTHON], { input, maxBuffer: 1e9 }));
  const encode = (text) => (isBytes ? Buffer.from(text).toString('latin1') : text);

  const differences = cases.flatMap(([regex], at) => {
    if (answers[at] === null) return [];
    const ours = (isBytes ? compileBytesRegex : compileIgnoreRegex)(encode(regex));
    if ('problem' in ours) return [`${regex}: ${ours.problem}`];
    const line = lines.find((each, index) => ours.test(encode(each)) !== answers[at][index]);
    return line === undefined ? [] : [`${regex} on ${JSON.stringify(line)}`];
  });
  expect(differences.slice(0, 20)).toEqual([]);
  const matching = answers.filter((each) => each?.includes(true) && each.includes(false));
  expect(matching.length).toBeGreaterThan(cases.length / 4);
});

test.for([
  // regex, a line that it matches, a line that it does not
  ['x1}+', 'x1}}}', 'x1'],
  ['a*+a|b', 'b', 'aa'],
  ['(?i)\xc3', '\xc3', '\xe3'],
])('over bytes, %s matches %s and not %s', ([regex, good, bad]) => {
  expect([good, bad].map((line) => compileBytesRegex(regex).test(line))).toEqual([true, false]);
});

test.for([
  // regex, a line that it drops, a line that it keeps
  ['^\\w+: debug', 'café: debug', 'a b: debug'],
  ['\\p{Lu}(?<x>.)\\k<x>', 'Éaa', 'éaa'],
  ['[\\w-.]+$', 'a-b.c', 'a b'],
])('"! ignore %s" drops %s and keeps %s', ([regex, good, bad]) => {
  expect([good, bad].map((line) => compileIgnoreRegex(regex).test(line))).toEqual([true, false]);
});

test.for(words(String.raw`a)|(b (a [a [b-a] *a a** ^* a{2,1} \1 (a\1) \q a\ (?z) a(?i)`))(
  '%s is invalid, as in Python',
  (regex) => {
    expect(compileBytesRegex(regex).problem).toMatch(/^invalid regex: ./);
  },
);

test.for([
  // regex, its parts with each wildcard in <>
  ['^took \\d+\\.\\d{2}s? \\(ok\\)$', 'took <\\d+>.<\\d{2}s?> (ok)'],
  ['a|b', '<a|b>'],
  ['(?i)a', '<(?i)a>'],
])('%s splits into %s', ([regex, shown]) => {
  const parts = splitPythonRegex(regex);
  expect(parts.map(({ text, source }) => (source ? `<${source}>` : text)).join('')).toBe(shown);
});
