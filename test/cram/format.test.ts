// What a cram file may say, and which files are taken.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runFiles, table, transcript } from '../support/cram.js';
import { needs } from '../support/needs.js';
import { folderWith, lines, projectRoot, tesh } from '../support/tesh.js';

const DIFFERS = 'output differs';
const PASSING = transcript('$ echo a', 'a');
const PERL = lines('=pod', '', '  $ prove -l', '', '=cut', '', 'use Test::More;');

describe.concurrent('expected lines', () => {
  test('match by bytes, by regex, by glob and by escapes', async () => {
    const rows: [command: string, passes: string, fails: string][] = [
      ['echo "a "', 'a ', 'a'],
      [String.raw`printf '\033[31ma\n'`, String.raw`\x1b[31ma (esc)`, 'a'],
      [String.raw`printf 'a\r\n'`, String.raw`a\r (esc)`, 'a'],
      [String.raw`printf '\377\n'`, String.raw`\377 (esc)`, String.raw`\xfe (esc)`],
      [String.raw`printf 'a\rb\n'`, String.raw`a\r (no-eol) (esc)` + '\n  b', 'b'],
      [String.raw`printf 'a\rb\n'`, String.raw`a\rb (esc)`, 'ab'],
      [String.raw`printf 'a\tb\n'`, String.raw`a\tb (re)`, 'a b (re)'],
      [String.raw`printf 'a\tb\n'`, String.raw`a\\t* (esc) (glob)`, String.raw`a\\n* (glob)`],
      ['echo; echo', '\n  ', ''],
      ['printf a', 'a (no-eol)', 'a'],
      ['echo a', 'a', 'a (no-eol)'],
      ['printf ab', 'a? (no-eol) (glob)', 'a? (glob)'],
      ['echo é', 'é', 'e'],
      ['echo é', '.. (re)', '. (re)'],
      ['echo à', String.raw`\S+ (re)`, String.raw`.\s (re)`],
      ['echo abc', 'a.c (re)', 'ab (re)'],
      ['echo abc', 'x|abc (re)', 'a|x (re)'],
      ['echo ABAB', String.raw`(?i)\A(?P<x>a{,2}b)(?P=x)\Z (re)`, 'abab (re)'],
      ['echo aay', '(?>a++)y (re)', String.raw`aa\y (re)`],
      ["echo 'a( (re)'", 'a( (re)', 'a( (glob)x'],
      ['echo a/b.c', '*/?.c (glob)', '*/[b].c (glob)'],
      ['echo abab', 'a*b (glob)', 'a*a (glob)'],
      ["echo 'a*b'", String.raw`a\*? (glob)`, String.raw`a\?b (glob)`],
      ["echo '{{x}} ${x} ...'", '{{x}} ${x} ...', '...'],
      ["echo '[1]'", '[1]', '[2]'],
      ['true', '$ true', '[0]'],
    ];
    const { files, outcomes } = table(
      Object.fromEntries(
        rows.flatMap(([command, passes, fails], index) => [
          [
            `${index}-passes`,
            [`$ ${command}`, passes, passes === '$ true' ? 'passed, passed' : 'passed'],
          ],
          [`${index}-fails`, [`$ ${command}`, fails, DIFFERS]],
        ]),
      ),
    );
    expect((await runFiles(files, ['-j2', '.'])).outcomes).toEqual(outcomes);
  });

  test('end with the code', async () => {
    const { files, outcomes } = table({
      right: ['$ echo a >&2; (exit 3)', 'a', '[3]', 'passed'],
      other: ['$ (exit 4)', '[3]', 'returned 4'],
      zero: ['$ true', '[3]', 'returned 0'],
      unexpected: ['$ false', 'returned 1'],
      patterns: ['$ false', String.raw`\[[12]\] (re)`, '$ false', '[?] (glob)', 'passed, passed'],
      list: ['$ echo {}', '[*] (glob)', DIFFERS],
      'any-line': ['$ false', '* (glob)', 'returned 1'],
      'not-last': ['$ false', '[1]', 'a', 'returned 1'],
      eighty: ['$ (exit 80)', '[80]', 'passed'],
    });
    expect((await runFiles(files)).outcomes).toEqual(outcomes);
  });

  test('each failure has its own place, and the first gives the exit code', async () => {
    const text = transcript(
      'Some prose:',
      '$ echo a',
      '> echo b',
      'a',
      'c',
      '$ true',
      '$ (exit 3)',
    );
    const ran = await runFiles({ 'a.t': text });
    expect(ran.failures).toMatchObject([
      {
        headline: 'output differs at line 5: expected "c", obtained "b"',
        place: { file: 'a.t', firstLine: 2, lastLine: 5 },
      },
      { headline: 'returned 3; expected to return 0', exitCode: 43, place: { firstLine: 7 } },
    ]);
    expect(ran.code).toBe(2);
    expect(fs.readdirSync(ran.folder)).toEqual(['a.t']);
  });

  test('a runaway regex is stopped', async () => {
    const ran = await runFiles({ 'a.t': transcript(`$ echo ${'a'.repeat(60)}`, '(a+)+b (re)') });
    expect(ran.outcomes).toEqual({ 'a.t': 'runaway pattern' });
  });

  test('CRLF, a byte-order mark and UTF-16 change nothing', async () => {
    const text = transcript(
      '$ cat <<EOF',
      '> é',
      '> EOF',
      'é',
      '$ false',
      '[1]',
      '$ echo a',
      'b (re)',
    );
    const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
    const ran = await runFiles({
      'plain.t': text,
      'windows.t': windows,
      'wide.t': Buffer.from(windows, 'utf16le'),
      'open.t': text.trimEnd(),
    });
    expect(Object.values(ran.outcomes)).toEqual(Array(4).fill(`passed, passed, ${DIFFERS}`));
    const printed = { 'a.t': transcript(String.raw`$ printf 'a\r\n'`, 'a\r', '$ echo a', 'a\r') };
    expect((await runFiles(printed)).outcomes).toEqual({ 'a.t': `passed, ${DIFFERS}` });
  });
});

describe.concurrent('which files', () => {
  const files = {
    'cram/a.t': PASSING,
    'cram/deep/b.t': PASSING,
    'cram/prose.t': 'Nothing yet.\n',
    'cram/perl.t': PERL,
    'cram/.hidden/c.t': PASSING,
    'both/a.tesh': '$ true\n',
    'both/b.t': PASSING,
    'old/a.t': lines('$ echo a', '> a'),
    't/basic.t': PERL,
    't/bare.t': 'print "1..0\\n";\n',
  };
  const CRAM = ['cram/a.t', 'cram/deep/b.t', 'cram/prose.t'];

  test.for([
    [['cram'], CRAM],
    [['cram/*'], CRAM],
    [['cram', '!cram/deep', '!cram/prose.t'], ['cram/a.t']],
    [['both'], ['both/a.tesh']],
    [['{both,old,t}/*.t'], ['both/b.t', 'old/a.t']],
    [['cram/a.t', 't/basic.t'], ['cram/a.t']],
    [['cram', '--filter', 'deep'], ['cram/deep/b.t']],
  ])('%j', async ([args, taken]) => {
    const ran = await runFiles(files, args);
    expect([ran.code, Object.keys(ran.outcomes)]).toEqual([0, taken]);
  });

  test.for(['t', 't/*.t', 't/basic.t'])("Perl's tests are no suites: %s", async (argument) => {
    const ran = await runFiles(files, [argument]);
    expect(ran).toMatchObject({ code: 1, outcomes: {} });
    expect(ran.output).toContain('4 cram files');
  });

  test('no file that would fail is taken for prose or for Perl', async () => {
    const ran = await runFiles(
      {
        'tight.t': lines('$echo a', '>b'),
        'words.t': lines('use strict mode;', 'use libfoo;', 'require 2 files;', '  $ echo a'),
      },
      ['*.t'],
    );
    expect(ran.failures.map(({ place }) => place.file)).toEqual(['tight.t', 'words.t']);
  });

  test('a file with no command is skipped, and one with stray output is invalid', async () => {
    const ran = await runFiles(
      { 'empty.t': '', 'stray.t': `  Title\n${PASSING}`, 'wide.t': '    $ true\n' },
      ['*.t'],
    );
    expect(ran.outcomes).toEqual({
      'empty.t': 'skipped',
      'stray.t': 'invalid',
      'wide.t': 'invalid',
    });
    expect(ran.failures[1].headline).toMatch(/^wide.t:1:3: .* --indent 4$/);
  });
});

describe.concurrent('settings', () => {
  const show = 'echo "${TESTSHELL##*/} $TZ"; case $- in *u*) echo strict; esac';
  const files = {
    '.cramrc':
      '# Ours\r\n[cram]\r\nshell = bash\r\nshell-opts: -u\r\nindent=4\r\npreserve-env = True\r\nverbose = 1\r\n',
    'a.t': lines(`    $ ${show}`, '    bash Own', '    strict'),
  };

  test('come from .cramrc, and flags win', async (context) => {
    needs(context, 'bash');
    expect((await runFiles(files, ['.'], { TZ: 'Own' })).outcomes).toEqual({ 'a.t': 'passed' });
    const ran = await runFiles(files, ['--shell', 'sh', '--shell-opts=-f', '.'], { TZ: 'Own' });
    expect(ran.failures[0].headline).toContain('obtained "sh Own"');
    expect(ran.suites[0].reproduce).toBe('tesh --shell sh --shell-opts -f a.t');
  });

  test('a wrong one is named by its line', async () => {
    const ran = await runFiles({ '.cramrc': '[cram]\nindent = wide\n', 'a.t': PASSING });
    expect(ran.failures[0].headline).toBe('.cramrc:2:1: indent must be from 1 to 99');
    expect(await runFiles({ 'a.t': PASSING }, ['--shell-opts', '"', '.'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--shell-opts'),
    });
  });
});

test('tesh check lints, and runs nothing', async () => {
  const cwd = folderWith({
    'clean.t': transcript('$ touch "$TESTDIR/ran" *', '{{a}}', '(a|b)+ (re)'),
    'odd.t': transcript(
      '$ true',
      '$true',
      'a( (re)',
      'a | b (re)',
      'a* (glob) ',
      'a*(glob)',
      'a (re) (no-eol)',
      'Some prose:',
      '[0]',
      '$ diff a b',
      '< a',
      '> b',
    ),
  });
  const ran = await tesh(['check', '.'], { cwd });
  const warned = Array.from(ran.stdout.matchAll(/^(\S+:\d+):\d+: warning/gm), ([, place]) => place);
  expect(warned).toEqual([2, 3, 4, 5, 6, 7, 9, 9, 11].map((line) => `odd.t:${line}`));
  expect([ran.code, fs.readdirSync(cwd)]).toEqual([0, ['clean.t', 'odd.t']]);
  expect((await tesh(['check', '--indent', '1', 'odd.t'], { cwd })).code).toBe(1);
});

test("the manual's example passes", async () => {
  const manual = fs.readFileSync(path.join(projectRoot, 'docs/cram.md'), 'utf8');
  const [, example] = /^```cram\n([^]*?)^```/m.exec(manual);
  expect((await runFiles({ 'a.t': example })).outcomes).toEqual({
    'a.t': 'passed, passed, passed',
  });
});
