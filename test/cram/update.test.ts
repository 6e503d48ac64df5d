import { describe, expect, test } from 'vitest';
import { runFiles, transcript } from '../support/cram.js';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { folderWith, git, trackAll } from '../support/tesh.js';

const [STALE, FRESH] = [false, true].map((isFresh) =>
  transcript(
    'Patterns that match stay:',
    '$ echo a1; echo b2; echo c3',
    String.raw`a\d (re)`,
    isFresh ? 'b2' : 'x',
    'c? (glob)',
    'Codes come and go:',
    '$ (exit 3)',
    ...(isFresh ? ['[3]'] : []),
    '$ true',
    ...(isFresh ? [] : ['[1]']),
    String.raw`$ printf 'é\t\\\n$ a\n> b\n\nx\ry'`,
    ...(isFresh
      ? [
          String.raw`\xc3\xa9\t\\ (esc)`,
          String.raw`\x24 a (esc)`,
          String.raw`\x3e b (esc)`,
          '',
          String.raw`x\r (no-eol) (esc)`,
          'y (no-eol)',
        ]
      : ['old']),
    'The end:',
  ),
);

describe.concurrent('an update of a cram file', () => {
  test.for([
    ['LF', (text) => text],
    ['CRLF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ])('rewrites what differs and nothing else, with %s', async ([, saved]) => {
    const ran = await runFiles({ 'a.t': saved(STALE) }, ['--update', '.']);
    expect([ran.code, ran.read('a.t')]).toEqual([0, saved(FRESH)]);
    expect((await runFiles(ran.folder)).code).toBe(0);
  });

  test.for([
    ['a crash', "$ sh -c 'kill -SEGV $$'", 179],
    ['the end of the shell', '$ echo a; exit 3', 43],
    ['a timeout', '$ echo a; sleep 100', 3],
    ['a missing program', '$ missing', 167],
    ['one that a pipeline hides', '$ missing | wc -l', 2],
    ['one that is not heard of', '$ missing 2>/dev/null', 167],
  ])('takes neither %s nor what follows it', async ([, command, code]) => {
    const text = transcript(command, '$ echo b');
    const ran = await runFiles({ 'a.t': text }, [
      '--update',
      '--timeout',
      code === 3 ? '2' : '30',
      '.',
    ]);
    expect([ran.code, ran.read('a.t')]).toEqual([code, text]);
  });

  test('takes the words for a missing program once its code is expected', async () => {
    const ran = await runFiles({ 'a.t': transcript('$ missing', '[127]') }, ['--update', '.']);
    expect([ran.code, ran.read('a.t')]).toEqual([0, expect.stringMatching(/found\n {2}\[127]/)]);
  });

  test('gives its reason in the original’s form of the log too', async () => {
    const args = ['--update', '--reporter', 'tesh', '.'];
    expect((await runFiles({ 'a.t': transcript('$ missing') }, args)).output).toContain(
      'not updated',
    );
  });

  test('is the patch of the action, beside an annotation for each command', async (context) => {
    needs(context, 'git');
    const workspace = trackAll(folderWith({ 'tests/a.t': STALE }));
    const ran = await runAction({ workspace, inputs: { suites: 'tests' } });
    expect(ran.check.annotations.map((each) => each.start_line)).toEqual([2, 7, 8, 10]);
    const patch = folderWith({ patch: ran.artifact.files['update.patch'] });
    git(workspace, 'apply', `${patch}/patch`);
    const after = await runFiles(workspace);
    expect([after.code, after.read('tests/a.t')]).toEqual([0, FRESH]);
  });
});

test("the action's default finds no cram file, and says where they are", async () => {
  const ran = await runAction({ files: { 'tests/a.t': FRESH } });
  expect(ran.code).not.toBe(0);
  expect(ran.output).toContain('1 cram file (.t) can be found in tests: use "suites: tests"');
});

test.for([
  [['t'], true],
  [['t/*'], true],
  [['t/*.tesh'], false],
  [['t', 't/*.t'], false],
  [['t', '!t/*.t'], false],
])('%j tells of the cram files that a .tesh file hides: %s', async ([args, isTold]) => {
  const ran = await runFiles({ 't/a.t': FRESH, 't/b.tesh': '$ true\n' }, args);
  expect([ran.code, ran.output.includes('left out 1 cram file')]).toEqual([0, isTold]);
});

test('an update keeps the wildcards that still fit, and UTF-8 where the file has some', async () => {
  const rows: Record<string, [command: string, before: string[], after: string[]]> = {
    re: ['echo "Created (at) $$"', ['Added at \\d+ (re)'], ['Created \\(at\\) \\d+ (re)']],
    glob: ['echo "Created? at $$"', ['Added at * (glob)'], ['Created\\? at * (glob)']],
    noEol: ['printf "took $$ ms"', ['took * s (glob)'], ['took * ms (no-eol) (glob)']],
    escaped: [
      'printf "job\\tdone at $$\\n"',
      ['job done at * (glob)'],
      ['job\\\\tdone at * (esc) (glob)'],
    ],
    withCode: ['echo "now pid $$"; false', ['pid \\d+ (re)'], ['now pid \\d+ (re)', '[1]']],
    optional: ['echo b', ['x (?)', 'a'], ['x (?)', 'b']],
    likeOptional: ['echo "a (?)"', [], ['a (?) (esc)']],
    ascii: ['echo é', [], ['\\xc3\\xa9 (esc)']],
    utf8: ['printf "é\\nü\\t\\n\\351é\\n"', ['à'], ['é', 'ü\\t (esc)', '\\xe9\\xc3\\xa9 (esc)']],
    utf8Pattern: ['echo "créé à $$"', ['ajouté à * (glob)'], ['créé à * (glob)']],
  };
  const filesOf = (column: 1 | 2) =>
    Object.fromEntries(
      Object.entries(rows).map(([name, row]) => [
        `${name}.t`,
        transcript(`$ ${row[0]}`, ...row[column]),
      ]),
    );
  const { folder, read } = await runFiles(filesOf(1), ['--update', '.']);
  const after = filesOf(2);
  expect(Object.fromEntries(Object.keys(after).map((name) => [name, read(name)]))).toEqual(after);
  expect((await runFiles(folder)).code).toBe(0);
});

test('an update warns of a pattern that it cannot keep', async () => {
  const file = transcript('$ echo never', 'at \\d+ (re)');
  const { code, output } = await runFiles({ 'a.t': file }, ['--update', '.']);
  expect([code, output]).toEqual([0, expect.stringContaining('keep the pattern "at \\d+ (re)"')]);
});

test.for([
  { shell: 'bash', command: 'f() { nope; true; }; f' },
  { shell: 'zsh', command: 'f() { nope; true; }; f' },
  { shell: 'zsh', command: 'nope | cat' },
])(
  'an update is refused for a missing program: $command, in $shell',
  async ({ shell, command }, context) => {
    needs(context, shell);
    const file = transcript(`$ ${command}`);
    const ran = await runFiles({ 'a.t': file }, ['--update', '--shell', shell, '.']);
    expect([ran.code, ran.read('a.t')]).toEqual([2, file]);
  },
);
