// `--baseline` and `--fail-on`: which failures are new, and which fail the run.
import fs from 'node:fs';
import path from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { folderWith, lines, tesh, trackAll } from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

beforeEach((context) => needs(context, 'git'));

/** Runs the files of `base`, then changes them to those of `head` and runs again. */
async function compare(base, head, { args = [], baseArgs = [], keepGoing = true } = {}) {
  const asFiles = (given) => (Array.isArray(given) ? { 't.tesh': lines(...given) } : given);
  const cwd = trackAll(folderWith(asFiles(base)));
  const common = keepGoing ? ['--keep-going', '.'] : ['.'];
  await tesh(['--json', 'base.json', ...baseArgs, ...common], { cwd });
  for (const [name, text] of Object.entries(asFiles(head))) {
    if (text === undefined) fs.rmSync(path.join(cwd, name));
    else fs.writeFileSync(path.join(cwd, name), text);
  }
  const flags = ['--baseline', 'base.json', '--fail-on', 'new', '--json', 'head.json'];
  const ran = await tesh([...flags, ...args, ...common], { cwd });
  const read = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');
  const result = JSON.parse(read('head.json'));
  const labels = result.suites.flatMap(({ tests }) => tests.flatMap((t) => t.onBase?.kind ?? []));
  return { ...ran, cwd, read, result, labels };
}

const WRONG = ['$ echo 41', '> 42', ''];
const SAYS = ['$ sh say', '> right'];
const grep = (input) => [`< ${input}`, '$ sh check', ''];
const COUNTS = (...values) => values.flatMap((n) => [`! setenv N=${n}`, '$ printenv N', '> 2', '']);
const FLAKY = ['! retry 1', "$ sh -c 'test -e once || { touch once; exit 3; }'"];

describe.concurrent('a failure', () => {
  test.for([
    { what: 'is the same', base: WRONG, head: WRONG, labels: ['old'] },
    { what: 'has moved', base: WRONG, head: ['# a', '$ true', '', ...WRONG], labels: ['old'] },
    { what: 'passed before', base: ['$ echo 41', '> 41'], head: WRONG, labels: ['new'] },
    { what: 'is of a new test', base: WRONG, head: ['$ expr 41', '> 42'], labels: ['new'] },
    { what: 'is now there twice', base: WRONG, head: [...WRONG, ...WRONG], labels: ['old', 'new'] },
    {
      what: 'is in another suite',
      base: WRONG,
      head: { 'u.tesh': lines(...WRONG) },
      labels: ['old', 'new'],
    },
    {
      what: 'has another wrong output',
      base: { 't.tesh': lines(...SAYS), say: 'echo wrong' },
      head: { say: 'echo worse' },
      labels: ['new'],
    },
    {
      what: 'has a second wrong token',
      base: { 't.tesh': lines('! output tokens', '$ sh say', '> a', '> b'), say: 'echo x; echo b' },
      head: { say: 'echo x; echo y' },
      labels: ['new'],
    },
    {
      what: 'crashes where its output differed',
      base: { 't.tesh': lines(...SAYS), say: 'echo wrong' },
      head: { say: 'echo wrong; kill -SEGV $$' },
      labels: ['new'],
    },
    {
      what: 'prints one more error, in output that is not compared',
      base: { 't.tesh': lines('! output ignore', '$ sh say'), say: 'seq 99; exit 1' },
      head: { say: 'seq 50; echo error; seq 51 99; exit 1' },
      labels: ['new'],
    },
    {
      what: 'has changed places with a block of its name',
      base: { 't.tesh': lines(...grep('a'), ...grep('b')), check: 'grep -q a' },
      head: [...grep('b'), ...grep('a')],
      labels: ['old'],
    },
    {
      what: 'was in the other block of its name',
      base: { 't.tesh': lines(...grep('a'), ...grep('b')), check: 'grep -q a' },
      head: { check: 'grep -q b' },
      labels: ['new'],
    },
    {
      what: 'was in an identical block',
      base: { 't.tesh': lines(...COUNTS('1', '2')) },
      head: { 't.tesh': lines(...COUNTS('2', '1')) },
      labels: ['new'],
    },
    {
      what: 'has moved past a block of its name that expects other lines',
      base: [...WRONG, '$ echo 41', '> 41'],
      head: ['$ echo 41', '> 41', '', ...WRONG],
      labels: ['old'],
    },
    {
      what: 'is hidden',
      base: ['! hidden', ...WRONG],
      head: ['! hidden', ...WRONG],
      labels: ['new'],
    },
    {
      what: 'needed a retry on the base',
      base: FLAKY,
      head: { once: undefined, 't.tesh': lines(FLAKY[1]) },
      labels: ['flaky'],
    },
  ])('that $what is $labels', async ({ base, head, labels }) => {
    const ran = await compare(base, head);
    expect([ran.labels, ran.code === 0]).toEqual([labels, !labels.includes('new')]);
  });

  test.for([
    { what: 'its line has moved', source: lines('# a', '# b', 'int("x")'), label: 'old' },
    { what: 'it is raised elsewhere', source: lines('int("x" + "")'), label: 'new' },
  ])('by an exception is $label if $what', async ({ source, label }, context) => {
    needs(context, 'python3');
    const base = { 't.tesh': '$ python3 p.py\n', 'p.py': 'int("x")\n' };
    expect((await compare(base, { 'p.py': source })).labels).toEqual([label]);
  });
});

describe.concurrent('an exception that follows some output', () => {
  const program = (printed, above = '') => `${above}print("${printed}", flush=True)\nint("x")\n`;

  test.for([
    { what: 'its line moves', base: program(41), head: program(41, '\n'), label: 'old' },
    { what: 'the wrong output changes', base: program(41), head: program(40), label: 'new' },
    { what: 'the output was right', base: program(42), head: program(41), label: 'new' },
    {
      what: 'a printed line number changes',
      base: program('line 3'),
      head: program('line 4'),
      label: 'new',
    },
  ])('is $label when $what', async ({ base, head, label }, context) => {
    needs(context, 'python3');
    const files = { 't.tesh': lines('$ python3 p.py', '> 42'), 'p.py': base };
    expect((await compare(files, { 'p.py': head })).labels).toEqual([label]);
  });
});

describe.concurrent('a test program with two checks', () => {
  const program = (one, two, above = '') =>
    lines(
      `${above}import unittest`,
      'class T(unittest.TestCase):',
      `    def test_one(self): self.assertEqual(got[0], 1)`,
      `    def test_two(self): self.assertEqual(got[1], 2)`,
      `got = [${one}, ${two}]`,
      'unittest.main()',
    );

  test.for([
    { what: 'its lines move', base: program(0, 2), head: program(0, 2, '\n\n'), label: 'old' },
    { what: 'one of two is mended', base: program(0, 0), head: program(1, 0), label: 'old' },
    { what: 'the second fails too', base: program(0, 2), head: program(0, 0), label: 'new' },
    { what: 'the wrong value changes', base: program(0, 2), head: program(9, 2), label: 'new' },
  ])('is $label when $what', async ({ base, head, label }, context) => {
    needs(context, 'python3');
    const suite = lines('! output ignore', '$ python3 p.py');
    const ran = await compare({ 't.tesh': suite, 'p.py': base }, { 'p.py': head });
    expect(ran.labels).toEqual([label]);
  });

  test('is new when a check fails where only its code was wrong, behind "..."', async (context) => {
    needs(context, 'python3');
    const files = { 't.tesh': lines('$ python3 p.py', '...'), 'p.py': 'raise SystemExit(1)' };
    const ran = await compare(files, { 'p.py': program(0, 2) });
    expect([ran.labels, ran.stdout]).toEqual([['new'], expect.stringContaining('0 != 1')]);
  });
});

describe.concurrent('a comparison', () => {
  const BASE = {
    'a.tesh': lines(...WRONG, '$ echo mend', '> no', '', '$ echo gone', '> gone', '', '$ true'),
    'b.tesh': lines('$ true'),
  };
  const HEAD = {
    'a.tesh': lines(...WRONG, '$ echo mend', '> mend', '', '! skip later', '$ true'),
    'b.tesh': undefined,
    'c.tesh': lines('$ false'),
  };

  test('is in every report, with the new failure first and its exit code', async () => {
    const args = ['--junit', 'j.xml', '--summary', 's.md'];
    const ran = await compare(BASE, HEAD, { args });
    expect([ran.code, ran.result.exitCode]).toEqual([41, 41]);
    expect(ran.result.comparison).toEqual({
      base: 'base.json',
      mended: [{ suite: 'a.tesh', name: 'echo mend' }],
      removed: [
        { suite: 'a.tesh', name: 'echo gone' },
        { suite: 'b.tesh', name: 'true' },
      ],
      newlySkipped: [{ suite: 'a.tesh', name: 'true' }],
    });
    expect(ran.stdout).toMatch(/\[new] returned 1[^]*\[also on the base] output[^]*mended: /);
    expect(ran.read('s.md')).toMatch(/`false` · new[^]*also on the base[^]*2 tests removed/);
    const properties = elementsNamed(ran.read('j.xml'), 'property');
    expect(properties.map(({ value }) => value)).toEqual(['old', 'new']);
    for (const reporter of ['tap', 'tesh']) {
      const { stdout } = await tesh(['merge', '--reporter', reporter, 'head.json'], {
        cwd: ran.cwd,
      });
      expect(stdout).toContain(' also on the base: [a.tesh] echo 41\n');
    }
  });

  test.for([
    { which: 'this run', args: ['--filter', 'a.tesh'] },
    { which: 'the base', baseArgs: ['--filter', 'a.tesh'] },
    { which: 'a shard', args: ['--shard', '1/2'] },
  ])('lists no mended or removed tests when $which is partial', async (options) => {
    expect((await compare(BASE, HEAD, options)).result.comparison).toEqual({ base: 'base.json' });
  });

  test('names the block that was mended by editing it, and not its namesake', async () => {
    const right = ['$ echo 41', '> 41', ''];
    const { result } = await compare([...right, ...WRONG], [...right, '$ echo 41', '~ 4{{1}}']);
    expect(result.comparison.mended).toEqual([{ suite: 't.tesh', name: 'echo 41 (2)' }]);
  });

  test('takes the tests of an invalid suite for neither removed nor skipped', async () => {
    const { result } = await compare(['$ true'], ['! nonsense', '$ true']);
    expect(result.comparison).toMatchObject({ removed: [], newlySkipped: [] });
  });

  test('counts the tests that an old failure kept from running', async () => {
    const suite = [...WRONG, '$ true', '', '$ false'];
    const ran = await compare(suite, suite, { keepGoing: false });
    expect([ran.code, ran.stdout]).toEqual([
      0,
      expect.stringContaining('2 tests did not run because of an old failure'),
    ]);
  });

  test('works from another folder of the repository than its base', async () => {
    const ran = await compare({ 'sub/t.tesh': lines(...WRONG) }, {});
    const args = ['--baseline', '../base.json', '--fail-on', 'new', 't.tesh'];
    expect((await tesh(args, { cwd: path.join(ran.cwd, 'sub') })).code).toBe(0);
  });

  test('of a result from the first release with itself finds nothing new', async () => {
    const file = path.join(import.meta.dirname, '../run/stored/version-1.json');
    const { stdout } = await tesh(['merge', '--baseline', file, file], { cwd: folderWith() });
    expect(stdout).toContain('(none new)');
  });
});

describe.concurrent('--fail-on', () => {
  test.for([
    { what: 'is missing', files: {} },
    { what: 'is no result', files: { 'base.json': '{"version":1}' } },
  ])('new fails on every failure when the baseline $what', async ({ files }) => {
    const cwd = folderWith({ ...files, 'bad.tesh': lines(...WRONG), 'good.tesh': '$ true\n' });
    const args = ['--baseline', 'base.json', '--fail-on', 'new'];
    const { code, stdout } = await tesh([...args, 'bad.tesh'], { cwd });
    expect([code, stdout.match(/no baseline, so every failure counts as new/g).length]).toEqual([
      2, 1,
    ]);
    expect((await tesh([...args, 'good.tesh'], { cwd })).code).toBe(0);
  });

  test('new never excuses an invalid suite', async () => {
    const { code, stdout } = await compare(['! nonsense', '$ true'], {});
    expect([code, stdout]).toEqual([1, expect.stringContaining('an invalid or missing suite')]);
  });

  test('new in a merge excuses old failures, but no missing shard and no early stop', async () => {
    const ran = await compare({ 'a.tesh': lines(...WRONG), 'b.tesh': '$ true\n' }, {});
    for (const k of [1, 2]) {
      await tesh(['--shard', `${k}/2`, '--json', `${k}.json`, '.'], { cwd: ran.cwd });
    }
    await tesh(['--fail-fast', '--json', 'fast.json', '.'], { cwd: ran.cwd });
    const merge = async (...args) => (await tesh(['merge', ...args], { cwd: ran.cwd })).code;
    const onlyNew = ['--baseline', 'base.json', '--fail-on', 'new'];
    expect({
      whole: await merge(...onlyNew, '1.json', '2.json'),
      missing: await merge(...onlyNew, '1.json'),
      stopped: await merge(...onlyNew, 'fast.json'),
      ownLabels: await merge('--fail-on', 'new', 'head.json'),
      any: await merge('head.json'),
    }).toEqual({ whole: 0, missing: 1, stopped: 2, ownLabels: 2, any: 2 });
  });

  test.for([
    { failOn: 'any', code: 0 },
    { failOn: 'new', code: 0 },
    { failOn: 'flaky', code: 43 },
  ])('$failOn gives $code for a flaky test', async ({ failOn, code }) => {
    const cwd = folderWith({ 't.tesh': lines(...FLAKY) });
    expect((await tesh(['--fail-on', failOn, 't.tesh'], { cwd })).code).toBe(code);
  });
});
