// The commands of `console` fences: how they are read, judged, and kept within `--path`.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runFiles } from '../support/cram.js';
import { needs } from '../support/needs.js';
import { fence, outcomesOf, PROGRAMS, runPage } from './support.js';

const shown = (...content: string[]) => fence('console', ...content);
const DIFFERS = 'output differs';

describe.concurrent('a console fence', () => {
  test('compares output as trycmd does', async () => {
    const { outcomes, expected } = await outcomesOf({
      same: [shown('$ say "a\\n"', 'a', '', '$ say ""', '$ say b', 'b'), 'passed, passed, passed'],
      other: [shown('$ say "a\\n"', 'b', '', '$ say ""'), `${DIFFERS}, skipped`],
      merged: [shown('$ run "echo a; echo b >&2"', 'a', 'b', ''), 'passed'],
      unexpected: [shown('$ say a'), DIFFERS],
      noEmptyLine: [shown('$ say "a\\n"', 'a'), 'passed'],
      noNewline: [shown('$ say a', 'a', ''), DIFFERS],
      emptyLast: [shown('$ say "a\\n\\n"', 'a', '', ''), 'passed'],
      emptyLastUnexpected: [shown('$ say "a\\n\\n"', 'a', ''), DIFFERS],
      trailingBlank: [shown('$ say "a \\n"', 'a', ''), DIFFERS],
      colour: [shown('$ say "\\033[1ma\\033[0m\\r\\n"', 'a', ''), 'passed'],
      anyText: [shown('$ say "took 3 ms (x)\\n"', 'took [..] ms ([..])[EXE]', ''), 'passed'],
      anyTextInOneLine: [shown('$ say "a\\nb\\n"', 'a[..]b', ''), DIFFERS],
      anyTextAnchored: [shown('$ say "xa1\\n"', 'a[..]', ''), DIFFERS],
      anyLines: [shown('$ say "a\\nb\\nc\\n"', '...', 'b', '...', 'c', '...', ''), 'passed'],
      anyLinesThenMissing: [shown('$ say "a\\nb\\n"', '...', 'c', ''), DIFFERS],
      folder: [shown('$ run "pwd; pwd"', '[CWD]', '[ROOT]', ''), 'passed'],
      otherFolder: [shown('$ say /usr', '[CWD]'), DIFFERS],
      teshPattern: [shown('$ say 12', '{{\\d+}}'), DIFFERS],
    });
    expect(outcomes).toEqual(expected);
  });

  test('checks how a command ends', async () => {
    const { outcomes, expected } = await outcomesOf({
      unexpected: [shown('$ run "exit 2"'), 'returned 2'],
      code: [shown('$ run "exit 2"', '? 2'), 'passed'],
      otherCode: [shown('$ run "exit 3"', '? 2'), 'returned 3'],
      failed: [shown('$ run "echo no; exit 3"', '? failed', 'no', ''), 'passed'],
      notFailed: [shown('$ run true', '? failed'), 'returned 0'],
      crashIsNoFailure: [shown("$ run 'kill -KILL $$'", '? failed'), 'SIGKILL'],
      success: [shown('$ say "? 2"', '? success', '? 2'), 'passed'],
      interrupted: [shown("$ run 'kill $$'", '? interrupted'), 'passed'],
      notInterrupted: [shown('$ run "exit 1"', '? interrupted'), 'returned 1'],
      skipped: [shown('$ run false', '? skipped', '$ run true'), 'skipped, passed'],
      misspelt: [shown('$ run false', '? fail'), 'invalid'],
    });
    expect(outcomes).toEqual(expected);
  });

  test('splits words with no shell', async () => {
    const { outcomes, expected } = await outcomesOf({
      quotes: [
        shown(`$ args 'a b' "c \\" d" e\\ f '' x#y # note`, '<a b><c " d><e f><><x#y>'),
        'passed',
      ],
      literal: [shown('$ args $HOME "$HOME" * ~ (a)', '<$HOME><$HOME><*><~><(a)>'), 'passed'],
      variable: [shown(`$ A='1 2' B=3 run 'echo "$A$B"'`, '1 23'), 'passed'],
      continued: [shown('$ args a \\', '> b', '> c \\', '    d', '<a><b><c><d>'), 'passed'],
      pipe: [shown('$ say abc | upper', 'ABC', '$ upper <in.txt 2>&1', 'ABC'), 'passed, passed'],
      pipeFails: [shown('$ run "exit 3" | upper'), 'returned 3'],
      silenced: [shown('$ run "echo a; echo b >&2" 2>/dev/null', 'a'), 'passed'],
      openQuote: [shown("$ args don't"), 'invalid'],
      openQuoteOfOther: [shown("$ echo don't", '? what', '$ say ""'), 'skipped, passed'],
    });
    expect(outcomes).toEqual(expected);
  });

  test.for([
    { name: 'plainly', args: [] },
    { name: 'under a wrapper', args: ['--wrapper', 'env'] },
    { name: 'under another mode', args: ['--compat', 'simgrid'] },
    { name: 'under strace', args: ['--trace-children'] },
  ])('runs nothing outside --path, $name', async ({ args }, context) => {
    if (args.includes('--trace-children')) needs(context, 'strace');
    const skipped = [
      'touch made',
      '/usr/bin/touch made',
      'other/say',
      'bin/../other/say',
      '"touch made"',
      'PATH=/usr/bin touch made',
      'say x | tee made',
      'touch made | upper',
      'say x && touch made',
      'say x; touch made',
      'say x & touch made',
      'say $(touch made)',
      'say `touch made`',
      'upper <(touch made)',
      'say x > made',
      'say x 2>>made',
      'say x >/dev/null/../../made',
      'mkfile made',
      'cd other',
      'A=1',
    ];
    const bound = ['PATH=other say ""', './bin/say ""', 'say "" "$(touch made)"'];
    const page =
      fence('tesh', '! setenv PATH=other') +
      shown(...[...skipped, ...bound].map((command) => `$ ${command}`));
    const ran = await runPage(
      page,
      args.map((arg) => (arg === 'env' ? '/usr/bin/env' : arg)),
      {
        'other/say': '#!/bin/sh\n: >made\n',
      },
    );
    expect(ran.verdicts.map(({ kind }) => kind)).toEqual([
      ...skipped.map(() => 'skipped'),
      ...bound.map(() => 'passed'),
    ]);
    expect(fs.existsSync(path.join(ran.folder, 'made'))).toBe(false);
  });

  test('does not turn to a namesake once its program is gone', async () => {
    const ran = await runPage(shown('$ touch', '$ touch made'), [], {
      'bin/touch': '#!/bin/sh\nrm "$0"\n',
    });
    expect(ran.outcomes['p.md']).toBe('passed, could not start');
  });

  test('shows and counts what it skips', async () => {
    const { code, output } = await runPage(
      shown('$ cargo install say', '...', '$ say >f', '$ say ""'),
    );
    expect(code).toBe(0);
    expect(output).toContain('p.md:2  not run: cargo install say (cargo is not in a folder of');
    expect(output).toContain('p.md:4  not run: say >f (">" needs a shell)');
    expect(output).toMatch(/1 passed, 2 skipped/);
  });

  test('fails on its lines of the page', async () => {
    const page = `# Title\n\n${shown('$ say "a\\nb\\nc\\n"', 'a', 'x', 'c', '')}`;
    const { code, failures, output } = await runPage(page);
    expect([code, failures[0].place]).toEqual([2, { file: 'p.md', firstLine: 4, lastLine: 7 }]);
    expect(output).not.toContain('"! ');
  });
});

describe.concurrent('the folder NAME.in', () => {
  const page = shown('$ run "cat data; echo new >data; pwd"', 'old', '[CWD]', '');
  const files = { 'p.in/data': 'old\n', 'p.in/.hidden': '' };

  test('is where commands run', async () => {
    const ran = await runPage(page, [], files);
    expect([ran.code, ran.read('p.in/data')]).toEqual([0, 'new\n']);
  });

  test('is copied under --isolate', async () => {
    const ran = await runPage(page + shown('$ run "test -e .hidden"'), ['--isolate'], files);
    expect([ran.code, ran.read('p.in/data')]).toEqual([0, 'old\n']);
  });

  test('is copied beside a NAME.out, with a warning', async () => {
    const ran = await runPage(page, [], { ...files, 'p.out/data': 'new\n' });
    expect([ran.code, ran.read('p.in/data')]).toEqual([0, 'old\n']);
    expect(ran.output).toContain('not compared with p.out');
  });
});

test.for([
  { page: shown('$ say ""'), args: [], said: 'name the folder that holds your program' },
  {
    page: shown('$ npm ci', '$ say ""'),
    args: ['--path=bin', '--exclude=say'],
    said: 'every command is skipped',
  },
  { page: shown('$ npm ci'), args: ['--path=bin'], said: 'is the program built' },
  {
    page: fence('tesh', '! requires no-such', '$ true'),
    args: [],
    said: 'every command is skipped',
  },
  { page: '# Install\n\n    $ true\n', args: [], said: 'the page has no example' },
  { page: 'Some prose.\n\n    $ true\n', args: [], said: 'the page has no example to run' },
])('a page on which nothing runs is an error: $said', async ({ page, args, said }) => {
  const { code, output } = await runFiles({ ...PROGRAMS, 'p.md': page }, [...args, 'p.md']);
  expect([code, output]).toEqual([1, expect.stringContaining(said)]);
});
