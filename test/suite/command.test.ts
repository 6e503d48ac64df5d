import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCommand } from '../../src/suite/command.js';
import { expandText, expandWord, splitWords } from '../../src/suite/expand.js';
import { quoteWords } from '../../src/text/shell-quote.js';
import { AWKWARD, textOf } from '../support/arbitraries.js';

const variables = { v: ' x  "y" ', e: '' };
const lookUp = (name) => variables[name];
const wordsOf = (stages) => stages[0].words.flatMap((word) => expandWord(word, lookUp));

test('a command of bare words is read as any other', () => {
  const pieces = [' ', ' ', 'a', '2', '=', '-', '/', '.', '%', ':', '>', ';', '$', '~', '#', 'é'];
  fc.assert(
    fc.property(textOf(pieces, 8), (text) => {
      const [bare, padded] = [parseCommand(text), parseCommand(`\t${text}`)];
      expect(bare).toEqual('offset' in padded ? { ...padded, offset: padded.offset - 1 } : padded);
    }),
    { numRuns: 3000 },
  );
});

test('words, quotes and variables are read as sh reads them', () => {
  const piece = fc.constantFrom(
    ' ',
    ' ',
    'a',
    '\\ ',
    '\\"',
    "'$v b'",
    '""',
    "''",
    '"a b"',
    '"${v}"',
    '"\\$\\a"',
    '${v}',
    '${e}',
    '${u}',
    '${u:-c d}',
    '"${e:-c d}"',
    '${v:-c}',
  );
  const commands = fc
    .sample(fc.array(piece, { maxLength: 8 }))
    .map((pieces) => `printf '[%s]' . ${pieces.join('')}`);
  const bySh = execFileSync('sh', {
    input: commands.join('\necho\n'),
    env: { ...variables, PATH: process.env.PATH },
    encoding: 'utf8',
  });
  const byUs = commands.map((command) =>
    wordsOf(parseCommand(command))
      .slice(2)
      .map((word) => `[${word}]`)
      .join(''),
  );
  expect(byUs).toEqual(bySh.split('\n'));
});

test('quoted words come back as they were', () => {
  fc.assert(
    fc.property(fc.array(textOf([...AWKWARD, 'a=b', '2', '>', ';']), { minLength: 1 }), (words) => {
      expect(wordsOf(parseCommand(quoteWords(words)))).toEqual(words);
      expect(splitWords(quoteWords(words))).toEqual(words);
    }),
  );
});

test('fuzz: any command splits, or has a fault within it', () => {
  const pieces = [
    ' ',
    'a',
    'v',
    '"',
    "'",
    '\\',
    '$',
    '${',
    '${v:-',
    '${u:=',
    '}',
    '|',
    '<',
    '>',
    '>>',
    '2>',
    '&',
    '&1',
    ';',
    '=',
    '`',
    '(',
  ];
  fc.assert(
    fc.property(textOf(pieces, 40), (text) => {
      const stages = parseCommand(text);
      if (Array.isArray(stages)) {
        expect(wordsOf(stages).every((word) => typeof word === 'string')).toBe(true);
      } else expect(stages.offset).toBeLessThanOrEqual(text.length);
      const words = splitWords(expandText(text, lookUp, true));
      expect(Array.isArray(words) || words.problem.includes('never closed')).toBe(true);
    }),
  );
});
