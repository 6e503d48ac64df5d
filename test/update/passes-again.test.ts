// What `--update` calls passed must pass at the next run, whose times and ids are other ones.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runSuites } from '../../dist/lib/index.js';
import { folderWith, lines } from '../support/tesh.js';
import { update } from '../support/update.js';

// For each kind of value: what the shell prints, and the wildcards that a suite may have for it.
const VALUES = [
  { printed: '$$', wildcards: ['{{\\d+}}', '{{?number}}', '{{}}', '{{\\S+}}'] },
  { printed: '$(date +%s%N)', wildcards: ['{{\\d+}}', '{{?timestamp}}', '{{}}'] },
  { printed: '$(date +%T.%N)', wildcards: ['{{[\\d:.]+}}', '{{?timestamp}}', '{{}}'] },
  { printed: '0.$$s', wildcards: ['{{?duration}}', '{{\\d+\\.\\d+}}s', '{{\\d}}.{{\\d+}}s'] },
  { printed: '/tmp/x$$', wildcards: ['{{?path}}', '/tmp/{{\\w+}}'] },
];
const words = (least) =>
  fc
    .array(fc.constantFrom('added', 'created', 'at', 'job', 'took', 'id:', 'ok', '-'), {
      minLength: least,
      maxLength: 2,
    })
    .map((each) => each.join(' '));
const wording = fc.tuple(words(1), words(0));
const line = fc.record({
  value: fc.constantFrom(...VALUES),
  choice: fc.nat(),
  before: wording,
  after: fc.option(wording, { freq: 4 }),
  isPrecededByNews: fc.boolean(),
});
const around = ([head, tail], middle) => `${head} ${middle} ${tail}`.trim();

test('a suite that is updated without a warning passes again, and still sees a wrong word', async () => {
  let unwarned = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 3 }), async (own) => {
      const printed = own.flatMap(({ value, before, after, isPrecededByNews }) => [
        ...(isPrecededByNews ? ['echo Some news'] : []),
        `echo "${around(after ?? before, value.printed)}"`,
      ]);
      const expected = own.map(
        ({ value: { wildcards }, choice, before }) =>
          `~ ${around(before, wildcards[choice % wildcards.length])}`,
      );
      const cwd = folderWith({ p: lines(...printed), 't.tesh': lines('$ sh p', ...expected) });
      const updated = await runSuites({ cwd, root: cwd, update: 'write' });
      expect(updated.exitCode).toBe(0);
      if (updated.suites[0].tests[0].warnings.length > 0) return;
      unwarned++;
      const suite = fs.readFileSync(`${cwd}/t.tesh`, 'utf8');
      expect((await runSuites({ cwd, root: cwd })).exitCode, suite).toBe(0);
      fs.writeFileSync(`${cwd}/p`, lines(...printed.with(-1, 'echo Something else')));
      expect((await runSuites({ cwd, root: cwd })).exitCode, suite).toBe(2);
    }),
    { numRuns: 100, seed: 22 },
  );
  expect(unwarned).toBeGreaterThan(80);
});

test.for([
  // command, expected lines, those after the update, part of the warning
  ['echo Created at 1700000000', '~ Added at {{\\d+}}', '~ Created at {{\\d+}}', undefined],
  ['echo took 1.5 ms', '~ took {{\\d+}} ms', '> took 1.5 ms', 'pattern "took {{\\d+}} ms"'],
  ['echo took 12 ms', '> took 9 ms', '> took 12 ms', 'use {{?duration}}'],
  ['echo Added 9f00aa12', '> Added 1a2b3c4d', '> Added 9f00aa12', 'use {{?hex}}'],
  ['echo Made 1a2b3c4d', '> Added 1a2b3c4d', '> Made 1a2b3c4d', undefined],
  ['echo 12 items', '> 9 items', '> 12 items', undefined],
  ["date '+at %s'", '> old', '~ at {{?timestamp}}', undefined],
  ["date -u '+at %FT%TZ'", '> old', '~ at {{?timestamp}}', undefined],
  ['echo at 2001-01-01T00:00:00Z', '> old', '> at 2001-01-01T00:00:00Z', 'a timestamp'],
  ["sh -c 'echo pid $$'", '> old', '~ pid {{?number}}', undefined],
  ["sh -c 'echo pid $(($$ + 99))'", '> old', '~ pid {{?number}}', undefined],
  ['echo pid 99999999', '> old', '> pid 99999999', 'a process id'],
  ['echo process 3 is ready', '> old', '> process 3 is ready', undefined],
  ['date +log-%Y%m%d-%H%M%S.txt', '> old', '~ log-{{?timestamp}}.txt', undefined],
  ['date -u +%Y%m%d%H%M%S', '> old', '~ {{?timestamp}}', undefined],
  ['echo 20010101T000000Z', '> old', '> 20010101T000000Z', 'a timestamp'],
])('%s, against %s', async ([command, before, after, warning]) => {
  const { read, tests } = await update({ 't.tesh': `$ ${command} / ${before}` });
  expect(read('t.tesh')).toBe(lines(`$ ${command}`, after));
  expect(tests[0].warnings.map(({ message }) => message)).toEqual(
    warning ? [expect.stringContaining(warning)] : [],
  );
});

test('a wrong code is refused, with the line that would expect it', async () => {
  const { said } = await update({ 't.tesh': "$ sh -c 'echo no; exit 3'" });
  expect(said).toContain('add "! expect return 3" and update again');
});

test('a capture that is kept serves the later blocks', async () => {
  const suite = (first) => `$ echo opened 7 / ~ ${first} {{(?<id>\\d+)}} /  / $ echo $id / > 7`;
  const { read, verdicts } = await update({ 't.tesh': suite('open') });
  expect([read('t.tesh'), verdicts]).toEqual([
    lines(...suite('opened').split(' / ')),
    ['updated', 'passed'],
  ]);
});

test('an expected file can hold no pattern, so the current time in it is a warning', async () => {
  const { tests } = await update({ 't.tesh': '! output file out / $ date +%s' });
  expect(tests[0].warnings[0].message).toContain('writes the current time as text');
});

test('so it is in a cram file, whose own patterns are kept', async () => {
  const commands = ['  $ echo Created at 1$$', '  $ date +%s'];
  const { tests, read } = await update({
    't.t': `${commands[0]} /   Added at \\d+ (re) / ${commands[1]} /   old`,
  });
  expect(read('t.t')).toContain('  Created at \\d+ (re)\n');
  expect(tests.map(({ warnings }) => warnings.map(({ message }) => message))).toEqual([
    [],
    [expect.stringContaining('writes the current time as text')],
  ]);
});

test('a patch keeps wildcards too, and warns of those that it cannot', async () => {
  const { events, tests } = await update(
    { 't.tesh': "$ printf 'new 1\\nb x\\n' / ~ old {{\\d}} / ~ b {{\\d}}" },
    { update: 'propose' },
  );
  const { content } = events.find(({ type }) => type === 'fileRevised');
  expect(String(content)).toContain('~ new {{\\d}}\n> b x\n');
  expect(tests[0].warnings[0].message).toContain(
    'update.patch cannot keep the pattern "b {{\\d}}"',
  );
});
