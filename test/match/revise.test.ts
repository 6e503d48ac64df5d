// The lines that an update writes for one block.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { likenessTo } from '../../src/match/revise/likeness.js';
import { parsePattern } from '../../src/text/pattern.js';
import { capturesIfEqual } from '../../src/match/revise/revise.js';
import { compare } from '../../src/match/compare.js';
import { DEFAULT_CLEANING } from '../../src/match/rules.js';
import { parseSuite } from '../../src/plan/parse-suite.js';
import { revisedLines } from '../../src/run/update/block-lines.js';
import { leniencyOf } from '../../src/run/update/leniency.js';
import { applyEdits } from '../../src/suite/tesh/rewrite.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const split = (text) => (text === '' ? [] : text.split(' / '));

function subjectOf(written: string[], output: string[]) {
  const text = ['$ x', ...written, ''].join('\n');
  const [block] = parseSuite(text).suite.steps;
  const { exact = false, sortLength } = block.settings;
  const subject = {
    expectations: block.stdout,
    obtained: output.map((line) => `${line}\n`).join(''),
    rules: { ...DEFAULT_CLEANING, exact, sortLength, ignores: [] },
    lookUp: () => undefined,
  };
  return { text, block, subject };
}

const passes = (written, output) =>
  compare(subjectOf(written, output).subject, () => {}).kind === 'equal';

function updated(written: string[], output: string[]) {
  if (passes(written, output)) return written;
  const { text, block, subject } = subjectOf(written, output);
  const surroundings = { style: {}, temporaryFolders: [], reads: () => false };
  const { edits, refusal } = revisedLines([{ subject, isStderr: false }], block, surroundings);
  if (refusal) throw new Error(refusal);
  return applyEdits({ text }, edits, true).text.split('\n').slice(1, -1);
}

test.for([
  // expected lines, output, expected lines after the update
  ['> a / > b', 'a / new / b', '> a / > new / > b'],
  ['> a / > b', 'new / a / b', '> new / > a / > b'],
  ['# top / > a / # why / > b / > c', 'x / y', '# top / > x / # why / > y'],
  ['> a\\ / b / > c', 'x / c', '> x / > c'],
  ['> a\\ / b', 'ab / c', '> a\\ / b / > c'],
  ['  > a / ~ {{b+}}', 'x / bb', '  > x / ~ {{b+}}'],
  ['... / > a / > keep / ...', 'x / a / new / keep / y', '... / > a / > new / > keep / ...'],
  ['... / > a / > b / ...', 'a / x / x / a / y / b', '... / > a / > y / > b / ...'],
  ['> a / > old / ...', 'a / new / noise', '> a / > new / ...'],
  ['... / > old / > z', 'noise / new / z', '... / > new / > z'],
  ['> a / > total 5 / ...', 'a / new / total 6 / noise', '> a / > new / > total 6 / ...'],
  ['... / > total 5 / > z', 'noise / total 6 / new / z', '... / > total 6 / > new / > z'],
  [
    '... / > 5 tests passed / ...',
    'at 10:31 / 6 tests passed / 3 ms',
    '... / > 6 tests passed / ...',
  ],
  ['... / ~ took {{\\d+}} ms / ...', 'x / took long / y', '... / > took long / ...'],
  [
    '... / > result 5 / ...',
    'result 6 / x / result 7 / y',
    '... / > result 6 / ... / > result 7 / ...',
  ],
  ['... / > old / > total 5 / ...', 'x / new / total 6 / y', '... / > new / > total 6 / ...'],
  ['... / > total 5 / > old / ...', 'x / total 6 / new / y', '... / > total 6 / > new / ...'],
  ['... / > total 5 / > ok / ...', 'x / ok / y / total 6 / ok', '... / > total 6 / > ok / ...'],
  ['... / > old / ...', 'x / new / y', '... / > x / > new / > y / ...'],
  [
    '... / > one 1 / ... / > two 1 / ...',
    'x / one 2 / y / two 2',
    '... / > one 2 / ... / > two 2 / ...',
  ],
  ['... / > b / > c / ... / > a / ...', 'a / x / b / c', '... / > a / ... / > b / > c / ... / ...'],
  [
    '... / > b / > c / ... / ~ {{a+}} / ...',
    'aa / x / b / c / y',
    '... / ~ {{a+}} / ... / > b / > c / ... / ...',
  ],
  ['... / > old / ...', '', ''],
  [
    '... / > one 1 / > old / ... / > two 1 / ...',
    'one 2 / new / x / two 2',
    '... / > one 2 / > new / ... / > two 2 / ...',
  ],
  [
    '... / > one 1 / ... / > two 1 / ...',
    'two 2 / x / one 2',
    '... / > two 2 / ... / > one 2 / ...',
  ],
  [
    '... / > x / > y / > z / ... / > b / > total 5 / ...',
    'b / x / y / z / total 6',
    '... / > b / ... / > x / > y / > z / ... / > total 6 / ...',
  ],
  [
    '... / > old / ...',
    times(12, String).join(' / '),
    ['...', ...times(12, (at) => `> ${at}`), '...'].join(' / '),
  ],
  [
    '... / > one 1 / > two 1 / ...',
    'x / two 2 / y / z / one 2 / w',
    '... / > x / > two 2 / ... / > one 2 / > w / ...',
  ],
  [
    '~ open {{(?<id>\\d+)}} / ~ close ${id}',
    'new / open 7 / close 7',
    '> new / ~ open {{(?<id>\\d+)}} / ~ close ${id}',
  ],
  [
    '~ open {{(?<id>\\d+)}} / ~ close ${id}',
    'open 7 / closed 7',
    '~ open {{(?<id>\\d+)}} / ~ closed ${id}',
  ],
  [
    '~ open {{(?<id>\\d+)}} / ~ close ${id}',
    'open 7 / close 8',
    '~ open {{(?<id>\\d+)}} / > close 8',
  ],
  [
    '~ open {{(?<id>\\d+)}} / ~ close ${id}',
    '7 / open 7 / shut',
    '> 7 / ~ open {{(?<id>\\d+)}} / > shut',
  ],
  ['~ {{(?<id>a|b)}} / ~ {{${id}+}}', 'new / a / aa', '> new / ~ {{(?<id>a|b)}} / ~ {{${id}+}}'],
  ['! output sort / > old / ...', 'a / new', '! output sort / > a / > new / ...'],
  [
    '! output sort / > a / > total 5 / ...',
    'x / total 6 / a',
    '! output sort / > a / > total 6 / ...',
  ],
  ['! output sort / ~ n {{\\d}} / > b', 'c / n 1', '! output sort / ~ n {{\\d}} / > c'],
  ['! output sort / ~ n {{\\d}} / ~ {{.*}}', 'n x / n y', '! output sort / > n y / ~ {{.*}}'],
  ['! output sort 1 / > a1 / > a2 / ...', 'x / a2 / a1', '! output sort 1 / > a2 / > a1 / ...'],
  [
    '! output sort 1 / > a3 / > a2 / ~ {{\\d}} / ...',
    'x / a2 / 7 / a4',
    '! output sort 1 / > a2 / > a4 / ~ {{\\d}} / ...',
  ],
  ['! output exact / > a', 'a\r / \x1b', '! output exact / ~ a{{\\x0d}} / ~ {{\\x1b}}'],
])('%s, on %j', ([written, output, revised]) => {
  expect(updated(split(written), split(output))).toEqual(split(revised));
});

test.for([
  // expected lines, output, expected lines after the update
  ['~ Added at {{\\d+}}', 'Created at 1798127565', '~ Created at {{\\d+}}'],
  ['~ Added at {{\\d+}}', 'Job 3 created 1798127565', '~ Job 3 created {{\\d+}}'],
  ['~ Added at {{}}', 'Item was created at 10:31 today', '~ Item was created at {{}}'],
  ['~ Added at {{}}', 'Created 2026-01-01 10:00', '~ Created {{}}'],
  ['~ 3 items in {{\\d+}} ms', '4 items in 12 ms', '~ 4 items in {{\\d+}} ms'],
  ['~ {{?timestamp}} up', '2026-12-24 16:55:18 started', '~ {{?timestamp}} started'],
  ['~ took {{\\d+}}.{{\\d+}}s', 'needed 1.25 s', '~ needed {{\\d+}}.{{\\d+}} s'],
  ['~ at 0x{{[\\da-f]+}}', 'near 0xdead12 now', '~ near 0x{{[\\da-f]+}} now'],
  ['~ {"id": {{\\d+}}}', '{"id": 17, "ok": {}}', '~ {"id": {{\\d+}}, "ok": {}}'],
  ['~ took {{}} s', 'took 27072 ms', '~ took {{}} ms'],
  ['~ took {{}} s', 'took 27072 whole seconds', '~ took {{}} seconds'],
  ['~ in {{}}s', 'in 27072 min', '~ in {{}} min'],
  ['~ {{}} tests passed', '12 checks ok', '~ {{}} checks ok'],
  ['~ id {{\\d+}}', '4711', '~ {{\\d+}}'],
  ['~ pid {{\\d+}} at {{\\d+:\\d+}}', 'pid 17', '~ pid {{\\d+}}'],
  [
    '~ Added at {{\\d+}}',
    'Using 3 cores / Created at 17',
    '> Using 3 cores / ~ Created at {{\\d+}}',
  ],
  ['~ pid {{\\d+}} / > a / > b', 'a / b / pid 17', '> a / > b / ~ pid {{\\d+}}'],
  ['~ pid {{\\d+}}', 'pid 17 / pid 18', '~ pid {{\\d+}} / ~ pid {{\\d+}}'],
  ['~ gone {{\\d}} / ~ took {{\\d+}} ms', 'took 5 ms!', '~ took {{\\d+}} ms!'],
  ['... / ~ took {{\\d+}} ms / ...', 'x / took 5 ms! / y', '... / ~ took {{\\d+}} ms! / ...'],
  ['! output sort / ~ z {{\\d+}} / > m', 'm / a 17', '! output sort / ~ a {{\\d+}} / > m'],
  [
    '~ open {{(?<id>\\d+)}} / ~ close ${id}',
    'opened 7 / close 7',
    '~ opened {{(?<id>\\d+)}} / ~ close ${id}',
  ],
  // These would check less, or hold half of a value as text.
  ['~ took {{\\d+}} ms', 'took 12.5 ms', '> took 12.5 ms'],
  ['~ id {{\\d+}}', 'id 1f3a9', '> id 1f3a9'],
  ['~ Added at {{}}', 'disk full', '> disk full'],
  ['~ Added {{}}', '17', '> 17'],
  ['> 3 items / ~ Added at {{\\d+}}', '4 items', '> 4 items'],
  ['> test 1 / > x / ~ test {{\\d}}', 'test 2 / x / test 5', '> test 2 / > x / ~ test {{\\d}}'],
  ['~ test {{}}', 'test ok / test FAILED', '~ test {{}} / > test FAILED'],
])('wildcards are kept where they fit: %s, on %j', ([written, output, revised]) => {
  expect(updated(split(written), split(output))).toEqual(split(revised));
});

test.for(['...', '! output sort'])(
  'after %s, a line with too many successors is refused',
  (top) => {
    const written = [top, '> line 0', '...'];
    for (const prefix of ['line ', 'other text ']) {
      expect(() =>
        updated(
          written,
          times(23, (at) => `${prefix}${at + 1}`),
        ),
      ).toThrow('nothing matches line 3');
      expect(
        updated(
          written,
          times(22, (at) => `${prefix}${at + 1}`),
        ),
      ).toHaveLength(24);
    }
  },
);

describe('in a long block, only the lines that differ are changed', () => {
  const change = (lines, step, text) => lines.map((line, at) => (at % step === 1 ? text : line));
  test.for([
    ['different lines', times(3000, (at) => `${at}`), (line) => `> ${line}`],
    ['repeated lines', times(3000, (at) => `${at % 7}`), (line) => `> ${line}`],
    ['patterns', times(1000, (at) => `n ${at}`), (line) => `~ {{n}}${line.slice(1)}`],
  ])('of %s', ([, output, write]) => {
    const written = output.map(write);
    expect(updated(written, change(output, 50, 'new'))).toEqual(change(written, 50, '> new'));
  });

  test('of groups of patterns among much else', () => {
    const written = times(1500, (at) => ['...', `~ {{n}} ${at} done`]).flat();
    const output = times(1500, (at) => ['x', at === 700 ? 'n 700 done!' : `n ${at} done`]).flat();
    expect(updated(written, output)).toEqual(written.with(1401, '~ {{n}} 700 done!'));
  });
});

describe('an update checks no less than before', () => {
  // Each line of the old output is unlike every other, so that a change to it can be seen.
  const line = fc.record({
    form: fc.constantFrom('text', 'text', 'pattern', 'skipped'),
    fate: fc.constantFrom('stays', 'stays', 'stays', 'reworded', 'replaced'),
  });
  const word = (at) => String.fromCharCode(97 + at).repeat(3);
  const writtenAs = ({ form }, at) =>
    ({ text: `> ${word(at)} 1`, pattern: `~ ${word(at)} {{\\d}}`, skipped: '...' })[form];
  const printedAs = ({ fate }, at) =>
    ({ stays: `${word(at)} 1`, reworded: `${word(at)} x`, replaced: word(at).toUpperCase() })[fate];

  function expectChecked(old, output, sorted, mustCheck) {
    const before = [...(sorted ? ['! output sort'] : []), ...old.map(writtenAs)];
    const after = updated(before, output);
    expect(passes(after, output)).toBe(true);
    const isNew = (text) => after.includes(`> ${text}`);
    for (const [at, text] of output.entries()) {
      if (!mustCheck.includes(text) && !isNew(text)) continue;
      expect(passes(after, output.with(at, 'changed')), `${text} in ${after.join(' / ')}`).toBe(
        false,
      );
    }
  }

  test('a line that was checked still is, in its old form or its new one', () => {
    fc.assert(
      fc.property(fc.array(line, { maxLength: 8 }), fc.boolean(), (old, sorted) => {
        const output = old.map(printedAs);
        expectChecked(
          old,
          output,
          sorted,
          output.filter((_, at) => old[at].form !== 'skipped'),
        );
      }),
      { numRuns: 500 },
    );
  });

  test('even when lines come, go and move', () => {
    const order = fc.uniqueArray(fc.nat(11), { maxLength: 10 });
    fc.assert(
      fc.property(fc.array(line, { maxLength: 8 }), order, fc.boolean(), (old, indexes, sorted) => {
        const output = indexes.map((at) => (old[at] ? printedAs(old[at], at) : `new ${at}`));
        const kept = old.flatMap((each, at) => (each.form === 'skipped' ? [] : `${word(at)} 1`));
        expectChecked(old, output, sorted, kept);
      }),
      { numRuns: 500 },
    );
  });
});

test('whatever the order of lines that sort alike, the result passes', () => {
  const line = fc.constantFrom('a1', 'a2', 'a3', 'b1', 'b2');
  const written = fc.array(
    fc.oneof(
      line.map((text) => `> ${text}`),
      fc.constantFrom('...', '~ {{b.}}'),
    ),
    { maxLength: 5 },
  );
  fc.assert(
    fc.property(written, fc.array(line, { maxLength: 6 }), (lines, output) => {
      expect(passes(updated(['! output sort 1', ...lines], output), output)).toBe(true);
    }),
    { numRuns: 100 },
  );
});

test('patterns outlast a long insertion', () => {
  const written = times(300, (at) => (at % 2 ? `> ${at}` : `~ {{p}}${at}`));
  const output = times(300, (at) => (at % 2 ? `${at}` : `p${at}`));
  const inserted = times(450, (at) => `new ${at}`);
  const edit = (lines, mark) => [
    `${mark}top`,
    ...lines.toSpliced(100, 0, ...inserted.map((line) => mark + line)),
    `${mark}end`,
  ];
  expect(updated(written, edit(output, ''))).toEqual(edit(written, '> '));
});

test.for([
  ['total 5', ['total 6', 'the total 5'], ['total of something else', 'x', '']],
  ['aa', ['aaaa'], ['aaaaa']],
  [{ pattern: parsePattern('took {{.}} ms') }, ['took a very long time'], ['tired', 'x']],
  [
    { pattern: parsePattern('{{.}} jobs done {{.}}') },
    ['all jobs done now'],
    ['jobs', 'undefined'],
  ],
  [{ pattern: parsePattern('{{.}} {{.}}') }, [], ['a b']],
])('what looks like line %#', ([line, alike, unlike]) => {
  expect([...alike, ...unlike].filter(likenessTo(line))).toEqual(alike);
});

test('no update is claimed where nothing would change', () => {
  const { block, subject } = subjectOf(['> a'], ['a']);
  expect(revisedLines([{ subject }], block, { temporaryFolders: [] }).refusal).toContain(
    'no expected lines were found',
  );
});

test('a service keeps a line on one stream at least', () => {
  const service = (...written) => {
    const [block] = parseSuite(['! ready up', '! output split', '& x', ...written].join('\n')).suite
      .steps;
    const subject = { ...subjectOf([], []).subject, expectations: block.stdout };
    return () =>
      revisedLines([{ subject, isStderr: false }], block, {
        temporaryFolders: [],
        reads: () => false,
      });
  };
  expect(service('> old')().refusal).toContain('may print anything');
  expect(service('> old', '2> stays')().edits.removed).toEqual(new Set([4]));
});

test('under tokens a line stays only if all of it is right, and the result is judged by tokens', () => {
  const { areAlike, judge } = leniencyOf({ tokens: {} });
  expect([areAlike('a b', 'a  b'), areAlike('a b', 'a c')]).toEqual([true, false]);
  expect([['a  b'], ['a c']].map((output) => judge(subjectOf(['> a b'], output).subject))).toEqual([
    {},
    undefined,
  ]);
});

test('a revision is verified by comparing again', () => {
  expect(
    [['a'], ['b']].map((output) => capturesIfEqual(subjectOf(['> a'], output).subject)),
  ).toEqual([{}, undefined]);
});

test('a huge sorted output is revised whole', () => {
  const long = 'x'.repeat(5 << 20);
  expect(
    updated(['! output sort', '> b', '> old'], [long, 'b', ...times(1100, () => 'c')]),
  ).toHaveLength(1103);
});
