// Cram files under other names, and what dune, Mercurial and scrut add to the format.
import { describe, expect, test } from 'vitest';
import { runFiles, table, transcript } from '../support/cram.js';
import { needs } from '../support/needs.js';

const PASS = transcript('$ echo a', 'a');
const FAIL = transcript('$ echo a', 'b');
const WIDE = PASS.replace(/^ /gm, '   ');
const PAGE = '```tesh\n$ false\n```\n\n';

describe.concurrent('the format', () => {
  test.for([
    { files: { 'test.cram': PASS }, args: ['test.cram'], outcome: 'passed' },
    { files: { 'test.cram': FAIL }, args: ['*.cram'], outcome: 'output differs' },
    { files: { 'README.rst': `> Quote\n${PASS}` }, args: ['README.rst'], outcome: 'passed' },
    { files: { 'a.cram.md': FAIL }, args: ['a.cram.md'], outcome: 'output differs' },
    { files: { 'a.md': PAGE + WIDE }, args: ['--indent=4', 'a.md'], outcome: 'passed' },
    { files: { 'a.md': PASS }, args: ['--format=cram', 'a.md'], outcome: 'passed' },
    { files: { 'a.md': PASS }, args: ['a.md'], outcome: 'invalid' },
    { files: { 'a.Md': PASS }, args: ['a.Md'], outcome: 'invalid' },
    {
      files: { 'a.md': PAGE + WIDE, '.teshrc': '--indent 4' },
      args: ['a.md'],
      outcome: 'returned 1',
    },
    {
      files: { 'a.md': PAGE + WIDE, '.cramrc': '[cram]\nindent=4' },
      args: ['a.md'],
      outcome: 'returned 1',
    },
    { files: { 'a.txt': '! tiemout 3\n  $ true\n' }, args: ['a.txt'], outcome: 'invalid' },
    { files: { 'a.t': '  $ echo a\n  > a\n' }, args: ['--format=tesh', 'a.t'], outcome: 'passed' },
    { files: { 't/a.cram': '  $ true\n  pass\n' }, args: ['.'], outcome: 'output differs' },
    { files: { 'a.cram': PASS, 'genome/b.cram': 'CRAM\x03\0' }, args: ['.'], outcome: 'passed' },
    {
      files: { 'a.t': PASS, 'b.tesh': '$ false' },
      args: ['--format=cram', '.'],
      outcome: 'passed',
    },
  ])('of $files under $args gives $outcome', async ({ files, args, outcome }) => {
    expect(Object.values((await runFiles(files, args)).outcomes)).toEqual([outcome]);
  });

  test.for([
    { files: { 'a.tesh': PASS }, args: ['.'], code: 1, said: '"--format cram" runs it' },
    { files: { 'a.cram': '  $ true\n' }, args: ['a.cram'], code: 0, said: 'a valid tesh suite' },
    { files: { 'a.t': PASS, 'b.cram': FAIL }, args: ['.'], code: 0, said: 'left out 1 cram file' },
    { files: { 'a.txt': WIDE }, args: ['a.txt'], code: 1, said: '--indent 4' },
  ])('is explained: $said', async ({ files, args, code, said }) => {
    expect(await runFiles(files, args)).toMatchObject({
      code,
      output: expect.stringContaining(said),
    });
  });
});

describe.concurrent("dune's NAME.t/run.t", () => {
  const run = transcript('$ cat data sub/.more; echo new >data', 'a', 'b');
  const files = {
    'test/a.t/run.t': run,
    'test/a.t/data': 'a\n',
    'test/a.t/sub/.more': 'b\n',
    'test/b.t': PASS,
  };

  test.for([
    ['.'],
    ['test/*.t'],
    ['test/*'],
    ['test/a.t', 'test/b.t'],
    ['**/*.t'],
    ['test/[ab]*'],
    ['test/*.{t,tesh}'],
  ])('runs once for %s, in a copy of its folder', async (args) => {
    const ran = await runFiles(files, args);
    expect(ran.outcomes).toEqual({ 'test/a.t/run.t': 'passed', 'test/b.t': 'passed' });
    expect(ran.read('test/a.t/data')).toBe('a\n');
  });

  test('takes a bare ">" for an empty line of the command', async () => {
    const file = transcript(
      '$ cat <<E',
      '> a',
      '>',
      '> E',
      'a',
      '',
      '$ echo a; echo ">"',
      'a',
      '>',
    );
    expect((await runFiles({ 'a.t/run.t': file })).code).toBe(0);
  });

  test('fails on other data, and can be excluded', async () => {
    const ran = await runFiles({ ...files, 'test/a.t/data': 'x\n' }, ['test/*.t']);
    expect(ran.code).toBe(2);
    expect((await runFiles(ran.folder, ['.', '!test/a*.t'])).outcomes).toEqual({
      'test/b.t': 'passed',
    });
  });
});

test('a line that ends in (?) may be absent', async () => {
  const { files, outcomes } = table({
    absent: ['$ echo a', 'x (?)', 'a', 'y* (glob) (?)', 'passed'],
    present: ['$ echo x; echo y1', 'x (?)', 'y\\d (re) (?)', 'passed'],
    likeNext: ['$ echo a', 'a (?)', 'a', 'passed'],
    literal: ['$ echo "x (?)"', 'x (?)', 'passed'],
    code: ['$ false', '[1] (?)', '$ true', '[1] (?)', 'passed, passed'],
    other: ['$ echo z', 'x (?)', 'output differs'],
    twice: ['$ echo x; echo x', 'x (?)', 'output differs'],
    required: ['$ echo x', 'x (?)', 'a', 'output differs'],
    anyIsNoCode: ['$ false', '* (glob) (?)', 'returned 1'],
  });
  expect((await runFiles(files)).outcomes).toEqual(outcomes);
});

test("Mercurial's guards get a warning each", async () => {
  const { code, suites } = await runFiles({
    'a.t': `#require git\n#if x\n${PASS}#endif\n# if so\n`,
  });
  expect([code, suites[0].warnings.map(({ line }) => line)]).toEqual([0, [1, 2]]);
});

test.concurrent.for([
  {
    shell: 'zsh',
    file: [
      '$ nope',
      'zsh: command not found: nope',
      '[127]',
      '$ cd /nope',
      'cd: no such file or directory: /nope',
      '[1]',
    ],
  },
  {
    shell: 'bash',
    file: [
      '$ echo "[$BASH_SOURCE] $LINENO"; cat',
      '[] 2',
      '$ f() { nope; }; f',
      'main: line 4: nope: command not found',
      '[127]',
    ],
  },
  { shell: 'bash', file: ['$ set -x', '$ true', '+ true'] },
  { shell: 'bash', file: ['$ set -o errexit -Ex', '$ true', '+ true'] },
  { shell: 'bash', file: ['$ trap "echo ERR" ERR', '$ ! true', '[1]'] },
])('$shell words $file.0 as under cram', async ({ shell, file }, context) => {
  needs(context, shell);
  const { code, output } = await runFiles({ 'a.t': transcript(...file) }, ['--shell', shell, '.']);
  expect(code, output).toBe(0);
});
