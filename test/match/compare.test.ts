// The matcher against references that are too slow to use, and too simple to be wrong.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compare } from '../../src/match/compare.js';
import { diffOf } from '../../src/match/diff.js';
import { gapsOf } from '../../src/match/gaps.js';
import { parsePattern } from '../../src/text/pattern.js';
import { parseSuite } from '../../src/plan/parse-suite.js';
import { modeOf } from '../../src/options/modes.js';

const REGEXES = {
  '> a': 'a\n',
  '> b': 'b\n',
  '> c': 'c\n',
  '~ {{[ab]}}': '[ab]\n',
  '~ {{[bc]}}': '[bc]\n',
  '...': '(.\n)*',
};
const expectedLines = fc.array(fc.constantFrom(...Object.keys(REGEXES)), { maxLength: 5 });
const obtainedLines = fc.array(fc.constantFrom('a\n', 'b\n', 'c\n'), { maxLength: 5 });
const fits = (expected, obtained) =>
  new RegExp(`^${expected.map((line) => REGEXES[line]).join('')}$`).test(obtained.join(''));

function outcomeOf(expected: string[], obtained: string[], sortLength?: number) {
  const [{ stdout }] = parseSuite(['$ x', ...expected].join('\n')).suite.steps;
  const rules = { ...modeOf(undefined).cleaning, exact: false, ignores: [], sortLength };
  const outcome = compare(
    { expectations: stdout, obtained: obtained.join(''), rules, lookUp: () => undefined },
    diffOf,
  );
  // A mismatch always has something to show.
  if (outcome.kind === 'different') {
    expect(outcome.explanation.hunks[0].lines.some(({ sign }) => sign !== ' ')).toBe(true);
  }
  return outcome;
}

function orders(items: string[]) {
  return items.length < 2
    ? [items]
    : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

test('in order, lines match as one regex over the whole output would', () => {
  fc.assert(
    fc.property(expectedLines, obtainedLines, (expected, obtained) => {
      expect(outcomeOf(expected, obtained).kind === 'equal').toBe(fits(expected, obtained));
    }),
    { numRuns: 3000 },
  );
});

test('sorted, they match if some order of the output does', () => {
  fc.assert(
    fc.property(expectedLines, obtainedLines, (expected, obtained) => {
      expect(outcomeOf(expected, obtained, Infinity).kind === 'equal').toBe(
        orders(obtained).some((order) => fits(expected, order)),
      );
    }),
    { numRuns: 1000 },
  );
});

test('"..." backtracks to the capture that a later line needs', () => {
  const expected = ['...', '~ open {{(?<id>.)}}', '...', '~ close ${id}'];
  expect(outcomeOf(expected, ['open 1\n', 'open 2\n', 'close 2\n'])).toEqual({
    kind: 'equal',
    captures: { id: '2' },
  });
  expect(outcomeOf(expected, ['open 1\n', 'open 2\n', 'close 3\n']).kind).toBe('different');
});

describe('a line that may be absent', () => {
  const LINES = { a: 'a\n', b: 'b\n', 'a?': '(a\n)?', 'b?': '(b\n)?', 'c?': '(c\n)?' };
  const written = fc.array(fc.constantFrom(...Object.keys(LINES)), { maxLength: 6 });
  const expectationOf = (text, at) => {
    const place = { line: at + 1, lastLine: at + 1 };
    return text.endsWith('?')
      ? { kind: 'pattern', pattern: parsePattern(text[0]), isOptional: true, ...place }
      : { kind: 'text', text, ...place };
  };
  const gapsBetween = (expected, obtained) =>
    compare(
      {
        expectations: expected.map(expectationOf),
        obtained: obtained.join(''),
        rules: { ...modeOf(undefined).cleaning, exact: true, ignores: [] },
        lookUp: () => undefined,
      },
      (mismatch) => [...gapsOf(mismatch)],
    );

  test('matches as an optional group of a regex would', () => {
    fc.assert(
      fc.property(written, obtainedLines, (expected, obtained) => {
        const regex = new RegExp(`^${expected.map((line) => LINES[line]).join('')}$`);
        expect(gapsBetween(expected, obtained).kind === 'equal').toBe(
          regex.test(obtained.join('')),
        );
      }),
      { numRuns: 2000 },
    );
  });

  test('is in no difference, and filling the differences in makes the output match', () => {
    fc.assert(
      fc.property(written, obtainedLines, (expected, obtained) => {
        const mended = [...expected];
        for (const gap of gapsBetween(expected, obtained).explanation?.toReversed() ?? []) {
          const printed = obtained.slice(gap.obtainedStart, gap.obtainedEnd).map(([text]) => text);
          const count = gap.expectedEnd - gap.expectedStart;
          expect(mended.splice(gap.expectedStart, count, ...printed).join()).not.toContain('?');
        }
        expect(gapsBetween(mended, obtained).kind).toBe('equal');
      }),
      { numRuns: 2000 },
    );
  });
});
