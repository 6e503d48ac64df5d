// Failures are grouped by cause, and every report shows the same groups in the same order.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { folderWith, lines, runSuite, tesh, trackAll } from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

const VERSION_BUMP = {
  ...Object.fromEntries(
    Array.from({ length: 298 }, (_, n) => [
      `a${n}.tesh`,
      lines(`$ printf 'app 1.3\\nitem ${n}\\n'`, '> app 1.2', `> item ${n}`),
    ]),
  ),
  'x.tesh': lines('$ expr 20 + 21', '> 42'),
  'z.tesh': lines("$ sh -c 'kill -SEGV $$'"),
};

test('300 failures from three causes fit one screen, with the crash and the regression on top', async (context) => {
  needs(context, 'git');
  const workspace = trackAll(folderWith(VERSION_BUMP));
  const ran = await runAction({ workspace, inputs: { annotations: 'log', comment: true } });
  for (const text of [ran.summary, ran.github.comments[0].body]) {
    const unfolded = text.replace(/<details><summary>[^]*?<\/details>/g, '');
    expect(unfolded.split('\n').filter(Boolean).length).toBeLessThan(45);
    expect(unfolded).toMatch(
      /300 failed, from 3 causes[^]*SIGSEGV[^]*-42\n\+41[^]*and 297 more[^]*2 different changes/,
    );
    expect(unfolded).toContain('| 2 (output differs) |');
    expect(unfolded).not.toContain('Slowest');
  }
  expect(ran.summary).toContain('a297.tesh');
  expect(ran.log.text).toMatch(/from 3 causes:[^]*z\.tesh:1[^]*x\.tesh:1[^]*and 297 more/);
  expect(ran.log.errors.slice(0, 3).map(({ file }) => file)).toEqual([
    'z.tesh',
    'x.tesh',
    'a0.tesh',
  ]);
  expect(elementsNamed(ran.artifact.files['junit.xml'], 'failure')).toHaveLength(300);
});

const numbers = (count) => Array.from({ length: count }, (_, n) => `> ${n + 1}`);
const LONG = 'x'.repeat(600);

describe.concurrent('two failures', () => {
  test.for([
    {
      what: 'the same change among other lines',
      one: ["$ printf 'a\\nnew\\n'", '> a', '> old'],
      other: ["$ printf 'new\\nb\\nc\\n'", '> old', '> b', '> c'],
      causes: 1,
    },
    {
      what: 'the same wrong code after right output',
      one: ["$ sh -c 'echo a; exit 3'", '> a'],
      other: ["$ sh -c 'echo b; exit 3'", '> b'],
      causes: 1,
    },
    {
      what: 'the same output but for a time',
      one: ['! output ignore', "$ sh -c 'echo bad in 3 ms; exit 1'"],
      other: ['! output ignore', "$ sh -c 'echo bad in 14 ms; exit 1'"],
      causes: 1,
    },
    {
      what: 'the same change and another code',
      one: ['$ echo new', '> old'],
      other: ["$ sh -c 'echo new; exit 3'", '> old'],
      causes: 2,
    },
    {
      what: 'the same first change and another second one',
      one: ["$ printf 'new\\n-\\na\\n'", '> old', '> -', '> c'],
      other: ["$ printf 'new\\n-\\nb\\n'", '> old', '> -', '> c'],
      causes: 2,
    },
    {
      what: 'changes that differ beyond the excerpt',
      one: ["$ sh -c 'seq 1001 1099; echo a'", ...numbers(100)],
      other: ["$ sh -c 'seq 1001 1099; echo b'", ...numbers(100)],
      causes: 2,
    },
    {
      what: 'tokens that differ after the first wrong one',
      one: ['! output tokens', "$ sh -c 'echo 0; seq 2 9; echo a'", ...numbers(10)],
      other: ['! output tokens', "$ sh -c 'echo 0; seq 2 9; echo b'", ...numbers(10)],
      causes: 2,
    },
    {
      what: 'long lines that differ beyond the cut',
      one: [`$ echo new${LONG}a`, '> old'],
      other: [`$ echo new${LONG}b`, '> old'],
      causes: 2,
    },
    {
      what: 'the same change on the other stream',
      one: ["$ sh -c 'echo new; echo ok >&2'", '> old', '2> ok'],
      other: ["$ sh -c 'echo ok; echo new >&2'", '> ok', '2> old'],
      causes: 2,
    },
    {
      what: 'one code, and output that differs in its middle and is not compared',
      one: ['! output ignore', "$ sh -c 'seq 50; echo a; seq 50; exit 1'"],
      other: ['! output ignore', "$ sh -c 'seq 50; echo b; seq 50; exit 1'"],
      causes: 2,
    },
    {
      what: 'hidden output',
      one: ['! hidden', '$ echo a', '> c'],
      other: ['! hidden', '$ echo b', '> c'],
      causes: 2,
    },
    {
      what: 'two signals',
      one: ["$ sh -c 'kill -SEGV $$'"],
      other: ["$ sh -c 'kill -BUS $$'"],
      causes: 2,
    },
  ])('with $what have $causes cause(s)', async ({ one, other, causes }) => {
    const ran = await runSuite([...one, '', ...other], { args: ['--keep-going'] });
    expect(ran.stdout).toContain(`2 failed, from ${causes} cause`);
  });
});

test('exceptions are one cause at one place, and are headed by their name', async (context) => {
  needs(context, 'python3');
  const cwd = trackAll(
    folderWith({
      'p.py': lines('import sys', 'if sys.argv[1] == "c": int("c")', '{}[sys.argv[1]]'),
      't.tesh': lines('$ python3 p.py a', '', '$ python3 p.py b', '', '$ python3 p.py c'),
    }),
  );
  const { stdout } = await tesh(['--keep-going', '--summary', 's.md', 't.tesh'], { cwd });
  expect(stdout).toMatch(
    /from 2 causes:\n {2}1 {2}p.py:2: ValueError.*\n.*\n {2}2 {2}p.py:3: KeyError/,
  );
  expect(fs.readFileSync(path.join(cwd, 's.md'), 'utf8')).toMatch(/^\*\*KeyError: /m);
});

test('a crash in a cram file comes first, though its shell reports it as a code', async () => {
  const cwd = folderWith({ 'a.t': lines('  $ echo 1', '  2', "  $ sh -c 'kill -SEGV $$'") });
  expect((await tesh(['a.t'], { cwd })).stdout).toMatch(/from 2 causes:\n {2}1 {2}returned 139/);
});

test('with more than five causes the diffs are folded', async () => {
  const summaryOf = async (count) => {
    const suite = Array.from({ length: count }, (_, n) => [`$ echo ${n}`, '> x', '']).flat();
    return (await runSuite(suite, { args: ['--keep-going', '--summary', 's.md'] })).read('s.md');
  };
  expect((await summaryOf(5)).match(/<details open>/g)).toHaveLength(5);
  expect(await summaryOf(6)).not.toContain('<details open>');
});
