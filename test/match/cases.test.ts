// What passes and what must not, where the properties do not reach.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gapsWithin } from '../../src/match/align.js';
import { cancelOut } from '../../src/match/cancel-out.js';
import { compare, comparing } from '../../src/match/compare.js';
import { groupsOf, placesOf } from '../../src/match/groups.js';
import { DEFAULT_CLEANING } from '../../src/match/rules.js';
import { finish, finishInTurns } from '../../src/text/work.js';
import { parseSuite } from '../../src/plan/parse-suite.js';
import { decodeBytes, encodeText } from '../../src/text/bytes.js';
import { compilePattern, parsePattern, withCaptures } from '../../src/text/pattern.js';
import { execute } from '../../src/text/regex.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const text = (lines) => lines.map((line) => `${line}\n`).join('');

function subjectOf(written: string[], obtained: string, own = {}) {
  const { steps } = parseSuite(text(['$ x', ...written])).suite;
  const { stdout, settings } = steps.at(-1);
  const ignores = steps.filter(({ kind }) => kind === 'ignore');
  const { exact = false, sortLength } = settings;
  const rules = { ...DEFAULT_CLEANING, exact, sortLength, ignores, ...own };
  return {
    expectations: stdout,
    obtained,
    rules,
    lookUp: (name) => ({ v: 'a.b', none: '' })[name],
  };
}

const outcomeOf = (...args) => compare(subjectOf(...args), () => {});
const passes = (...args) => outcomeOf(...args).kind === 'equal';

const SORT = '! output sort';
const EXACT = '! output exact';
test.for([
  [
    '> a',
    ['a', 'a\r\n', '\x1b[1ma\x1b[0m\n\n'],
    ['', 'a \n', 'ab', '\na\n', 'a\nb\n', 'a\rb\n', 'b\n'],
  ],
  ['> a / > / >', ['a\n'], ['a\n \n']],
  ['> a / > / > b', ['a\n\nb'], ['a\nb\n']],
  ['> \x1b[1ma / > b', ['a\nb\n'], ['b\n', 'a\n']],
  [`${EXACT} / > a`, ['a\n'], ['a', 'a\n\n', 'a\r\n', '\x1b[1ma\n']],
  [`${EXACT} / > a / >`, ['a\n\n'], ['a\n']],
  [`${EXACT} / > \x1b[1ma`, ['\x1b[1ma\n'], ['a\n']],
  [`${EXACT} / > a / \\ no final newline`, ['a'], ['a\n']],
  [`${EXACT} / > a / ~ {{}}`, ['a\nb\n'], ['a']],
  [`! ignore # / ${EXACT} / > a / > #`, ['a\n#\n'], ['a\n', '#\na\n#\n']],
  ['! ignore # / > #1 / > a', ['a\n#2\n', '#\na'], ['a#\n', '#\n', '\na\n']],
  ['! ignore # / > \x1b[1m#1 / > a', ['a\n'], ['#1\n']],
  [`${SORT} / > b / > / > a`, ['a\nb\n', '\nb\na'], ['a\n', 'a\nb\nb\n', 'a\nB\n']],
  [`${SORT} 1 / > b2 / > a / > b1`, ['a\nb2\nb1\n'], ['a\nb1\nb2\n']],
  [`${SORT} 1 / > 😀2 / > 😀1 / > 😁`, ['😁\n😀2\n😀1\n'], ['😀1\n😀2\n😁\n']],
  [
    `${SORT} / ~ {{.}} / ~ {{[ab]}} / ~ a`,
    ['a\nb\nc\n', 'b\na\nc\n'],
    ['a\nc\nc\n', 'b\nb\nc\n', 'a\nb\n'],
  ],
  ['... / > a / > a / ... / > a', ['a\na\na\n'], ['a\na\n']],
  ['~ a.{{b|c}}d', ['a.bd', 'a.cd'], ['axbd', 'a.b', 'cd', 'xa.bd', 'a.bdx']],
  ['~ {{[}}]\\}{2}a{2}}}b}', ['}}}aab}'], ['}}}aab', '}}aab}']],
  ['~ {{a\\}}}b', ['a}b'], ['a}}b', 'ab']],
  ['~ {{[a}}]}}', ['}'], ['a]}}']],
  ['~ {{a}b}}', ['a}b'], ['ab}}', 'a}}']],
  ['~ {{\\[}}b]', ['[b]'], ['b']],
  ['~ {{{a}}}', ['{a}'], ['a', '{{a}']],
  ['~ {{[${v}]}}', ['.', 'b'], ['(', '?', 'c']],
  ['~ {{(?<x>.)}}${v}', ['1a.b'], ['1${v}', '1']],
  ['~ ${v}', ['a.b'], ['axb', 'a.bc', '${v}']],
  ['~ {{x}}${v}{{${v}+}}', ['xa.ba.ba.b'], ['xaxba.b', 'xa.baxb', 'xa.ba.bb']],
  ['~ a${unset}${none}', ['a${unset}'], ['a']],
  [
    '~ {{(?<v>.)}} / ~ ${v} / ~ {{(?<v>.)}} / ~ ${v}',
    ['a\na\nb\nb\n'],
    ['a\na.b\nb\nb\n', 'a\na\nb\na\n'],
  ],
  ['... / ~ o{{(?<x>.)}} / ~ c${x} / ...', ['o1\nc2\no3\nc3\n'], ['o1\nc2\no2\nc1\n']],
  [
    '~ {{(?<x>.)}} / ... / ~ {{(?<x>..)}} / > b / ... / ~ ${x}',
    ['a\nbb\nc\ndd\nb\ndd\n'],
    ['a\nbb\nb\ndd\nc\ndd\n'],
  ],
  [
    '~ {{(?<x>.)}} / ... / ~ ${x} / ~ {{(?<x>.)}} / ~ ${x} / ...',
    ['a\na\nb\nc\na\nd\nd\n'],
    ['a\na\nb\nc\nb\nd\nd\n'],
  ],
  [
    '... / ~ o{{(?<x>.)}} / ... / ~ p{{(?<y>.)}} / ... / ~ ${x}${y}',
    ['o1\no2\no3\np1\np2\n32\n'],
    ['o1\np1\no2\np2\n21\n'],
  ],
])('%s', ([written, good, bad]) => {
  expect([...good, ...bad].filter((output) => passes(written.split(' / '), output))).toEqual(good);
});

test.for([
  [{ colour: 'kept' }, ['> a'], '\x1b[1ma\n', false],
  [{ loneCarriageReturn: 'removed' }, ['> ab'], 'a\rb\n', true],
  [{ loneCarriageReturn: 'lineBreak' }, ['> a', '> b'], 'a\rb\n', true],
  [{}, ['> ab'], 'a\rb\n', false],
  [{}, ['> a', '> b'], 'a\rb\n', false],
  [{ sortIgnoresCase: true }, [SORT, '> a', '> A'], 'A\na\n', false],
  [{}, [SORT, '> a', '> A'], 'A\na\n', true],
])('under %j, %j on %j', ([rules, written, output, result]) => {
  expect(passes(written, output, rules)).toBe(result);
});

test('sorted and exact, empty lines and the last newline count', () => {
  const outputs = ['b\n\na\n', 'b\na\n', 'b\n\na'];
  expect(
    outputs.map((output) => passes([SORT, '> a', '>', '> b'], output, { exact: true })),
  ).toEqual([true, false, false]);
});

test('captures are given, sorted or not', () => {
  for (const top of [[], [SORT]]) {
    expect(
      outcomeOf([...top, '~ a{{(?<x>.)}}', '~ b{{(?<y>.)(?<z>z)?}}'], 'a1\nb2\n').captures,
    ).toEqual({ x: '1', y: '2', z: '' });
  }
});

test('long text around islands is compared to its last character', () => {
  const long = times(1500, (at) => `${at}.`).join('');
  const written = [`~ ${long}{{x+}}${long}${long}{{y}}${long}`];
  const line = `${long}xx${long}${long}y${long}`;
  expect(passes(written, line)).toBe(true);
  for (const at of [
    0,
    long.length - 1,
    long.length * 2,
    line.length - long.length,
    line.length - 1,
  ]) {
    expect(passes(written, `${line.slice(0, at)}#${line.slice(at + 1)}`)).toBe(false);
  }
});

test('no line is lost or made where a long text is cut into pieces', () => {
  const lines = times(80, (at) => String(at).padEnd(1000, 'x'));
  const written = [SORT, ...lines.map((line) => `> ${line}`)];
  expect(passes(written, text(lines.toReversed()), { exact: true })).toBe(true);
});

test('many sorted patterns each find their line', () => {
  const written = [SORT, ...times(40, (at) => `~ {{\\w}}x job ${at} y{{\\d}}`), '~ ${v}b'];
  const lines = [...times(40, (at) => `ax job ${39 - at} y1`), 'a.bb'];
  expect([lines, lines.with(0, lines[1])].map((each) => passes(written, text(each)))).toEqual([
    true,
    false,
  ]);
});

test('a group is found at every place where it fits, and at no other', () => {
  const anyAB = { pattern: parsePattern('{{a|b}}') };
  const matches = (line, each) => (line === anyAB ? /^[ab]$/.test(each) : line === each);
  const group = fc.array(fc.constantFrom('a', 'a', 'b', anyAB), { minLength: 1, maxLength: 6 });
  const output = fc.array(fc.constantFrom('a', 'a', 'a', 'b', 'b', 'c'), {
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(group, output, fc.nat(2), (expected, obtained, first) => {
      const places = [...placesOf({ expected, obtained, matches }, groupsOf(expected)[0], first)];
      const fits = (at) =>
        at >= first && expected.every((line, offset) => matches(line, obtained[at + offset]));
      expect(places.filter((at) => at !== undefined)).toEqual([...obtained.keys()].filter(fits));
    }),
  );
});

describe('a huge sorted output', () => {
  const filler = `${'x'.repeat(1 << 20)}\n`.repeat(5);
  const many = 'c\n'.repeat(1100);
  test.for([
    ['> a / > b / > a', 'b\na\na\n', true],
    ['> a / > b / > a', 'b\na\n', false],
    ['> a', 'a\na\n', false],
    ['> a / ~ {{b}}', 'b\na\n', true],
    ['> a / ~ {{b}}', 'a\n', false],
    ['~ {{c}}', many, false],
    ['~ {{b}} / ~ {{b}} / ...', `${many}b\nb\n`, true],
    ['~ {{b}} / ~ {{b}} / ...', `${many}b\n`, false],
  ])('%s, %#', ([written, output, result]) => {
    expect(passes(['! ignore x', SORT, ...written.split(' / ')], filler + output)).toBe(result);
  });

  test('keeps the order of lines that sort alike', () => {
    const written = ['! ignore x', `${SORT} 1`, '> a1', '> a2'];
    expect(['a1\na2\n', 'a2\na1\n'].map((output) => passes(written, filler + output))).toEqual([
      true,
      false,
    ]);
  });

  test('that is not sorted keeps its order', () => {
    expect(passes(['! ignore x', '> a', '> b'], `${filler}b\na\n`)).toBe(false);
  });

  test('is shrunk to what differs, with its places and counts', () => {
    const { expectations, obtained, rules } = subjectOf(
      [SORT, '> a', ...times(1200, () => '> b')],
      `a\n${many}`,
    );
    const { written, printed, omitted } = finish(cancelOut(expectations, obtained, rules, {}));
    expect([written.lines.length, written.origins[0], printed.length, omitted]).toEqual([
      1000,
      4,
      1000,
      { expected: 201, obtained: 101 },
    ]);
  });
});

describe('counting lines', () => {
  const shrunk = (written, output, own, limit) => {
    const { expectations, obtained, rules } = subjectOf([SORT, ...written], output, own);
    return finish(cancelOut(expectations, obtained, rules, {}, limit));
  };

  test('gives up where too many differ, and drops none', () => {
    expect(shrunk(['> a', '> b', '> c'], 'a\nb\n', {}, 1)).toBeUndefined();
    expect(shrunk(['> a', '> b', '> c'], 'a\nb\n', {}, 3).written.lines).toEqual(['c']);
  });

  test.for([
    ['a\n', []],
    ['', []],
    ['a', ['\n']],
    ['a\n\n', ['']],
  ])('sees how %j ends, when that counts', ([output, left]) => {
    expect(shrunk(['> a'], output, { exact: true }).printed).toEqual(left);
  });

  test('is not for an update, which needs them all', () => {
    const subject = {
      ...subjectOf([SORT, '> a'], `a\n${'b'.repeat(5 << 20)}\n`),
      needsAllLines: true,
    };
    expect(compare(subject, ({ printed }) => printed.length).explanation).toBe(2);
  });
});

test('sorting is by code point', () => {
  const { explanation } = compare(
    subjectOf([SORT], '😀\n\uffee\nb\na\n'),
    ({ obtained }) => obtained,
  );
  expect(explanation).toEqual(['a', 'b', '\uffee', '😀']);
});

test('a group may capture several values, of which one is read later', () => {
  const written = ['...', '~ {{(?<a>.)(?<b>.)}}', '...', '~ ${b}'];
  expect(['11\n22\n33\n3\n', '11\n22\n3\n'].map((output) => passes(written, output))).toEqual([
    true,
    false,
  ]);
});

test('a long comparison that is interrupted has no outcome', async () => {
  function* slowly() {
    for (const endMs = Date.now() + 60; Date.now() < endMs;);
    return yield* comparing(subjectOf(['> a'], 'a\n'), () => {});
  }
  const stopper = new AbortController();
  setImmediate(() => stopper.abort());
  expect(await finishInTurns(slowly(), stopper.signal)).toBeUndefined();
});

test.for([
  ['one line', (lines) => lines.with(5, 'new'), [[5, 6, 5, 6]]],
  [
    'two lines',
    (lines) => lines.toSpliced(9, 1).toSpliced(5, 0, 'new'),
    [
      [5, 5, 5, 6],
      [9, 10, 10, 10],
    ],
  ],
  [
    'a long insertion',
    (lines) => lines.with(990, 'x').toSpliced(5, 0, ...times(500, () => 'new')),
    [
      [5, 5, 5, 505],
      [990, 991, 1490, 1491],
    ],
  ],
  [
    'a long removal',
    (lines) => lines.with(990, 'x').toSpliced(5, 500),
    [
      [5, 505, 5, 5],
      [990, 991, 490, 491],
    ],
  ],
])('the gaps of %s', ([, edit, gaps]) => {
  const lines = times(1000, String);
  const obtained = edit(lines);
  const mismatch = { expected: { lines }, obtained, matches: (a, b) => a === b };
  const whole = {
    expectedStart: 0,
    expectedEnd: 1000,
    obtainedStart: 0,
    obtainedEnd: obtained.length,
  };
  const found = Array.from(gapsWithin(mismatch, whole), (gap) => [
    gap.expectedStart,
    gap.expectedEnd,
    gap.obtainedStart,
    gap.obtainedEnd,
  ]);
  expect(found).toEqual(gaps);
});

test('no invalid sequence is read as a character, and every valid one beside it is', () => {
  const valid = '\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\u{10000}\u{10ffff}';
  for (const hex of [
    'c080',
    'c1bf',
    'e09fbf',
    'f08fbfbf',
    'eda080',
    'edbfbf',
    'f4908080',
    'f8908080',
    'e282',
  ]) {
    const invalid = Buffer.from(hex, 'hex');
    const bytes = Buffer.concat([Buffer.from(valid), invalid]);
    const escaped = String.fromCharCode(...Array.from(invalid, (byte) => 0xdc00 + byte));
    expect([decodeBytes(bytes), encodeText(valid + escaped)]).toEqual([valid + escaped, bytes]);
  }
});

test('a pattern may bring its own test, and a capture hides only its own name', () => {
  const matcher = compilePattern(
    { ...parsePattern('{{}}'), test: (line) => line === 'a' },
    () => {},
  );
  expect([matcher('a'), matcher('b')]).toEqual([{}, undefined]);
  expect(['a', 'b'].map(withCaptures({ a: '1' }, () => '2'))).toEqual(['1', '2']);
});

test('a pattern with an invalid island is refused', () => {
  expect(parsePattern('a {{(}}')).toMatchObject({
    offset: 4,
    problem: 'invalid regex: unterminated group',
  });
  expect(parsePattern('{{(?<a>.)}}{{(?<a>.)}}')).toHaveProperty('problem');
});

test('a regex that outgrows its stack leaves Unicode mode only where that changes nothing', () => {
  const overflowing = (source) => ({
    source,
    flags: 'u',
    exec() {
      throw new RangeError('no stack');
    },
  });
  expect(execute(overflowing('^.$'), 'é')[0]).toBe('é');
  expect(() => execute(overflowing('^..$'), '😀')).toThrow('no stack');
  expect(() => execute(overflowing('\\p{L}'), 'p{L}')).toThrow('no stack');
});
