// `--update` on a page: only the expected lines change, and the page then passes.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runFiles } from '../support/cram.js';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { folderWith, git, lines, trackAll } from '../support/tesh.js';
import { fence, PROGRAMS, runPage } from './support.js';

const shown = (...content: string[]) => fence('console', ...content);
const quoted = (text: string) => text.replace(/^(?=.)/gm, '> ').replace(/\n\n/g, '\n>\n');
const ARGS = ['--path=bin', '*.md'];

function pagesOf(rows: Record<string, string[]>, index: number) {
  return Object.fromEntries(Object.entries(rows).map(([name, row]) => [`${name}.md`, row[index]]));
}

describe.concurrent('an update', () => {
  test('rewrites the output in its fence', async () => {
    const rows: Record<string, [before: string, after: string]> = {
      fresh: [shown('$ say "a\\n"', '$ say b'), shown('$ say "a\\n"', 'a', '', '$ say b', 'b')],
      gone: [shown('$ say ""', 'a', '', '$ say ""'), shown('$ say ""', '', '$ say ""')],
      habit: [shown('$ say "a\\n"', 'b'), shown('$ say "a\\n"', 'a')],
      newline: [shown('$ say a', 'a', ''), shown('$ say a', 'a')],
      emptyLine: [shown('$ say "a\\n\\n"', 'a'), shown('$ say "a\\n\\n"', 'a', '', '')],
      indented: [shown('$ say "  a\\nb"', '  a'), shown('$ say "  a\\nb"', '  a', 'b')],
      code: [
        shown('$ run "echo b; exit 2"', '? 2', 'a', ''),
        shown('$ run "echo b; exit 2"', '? 2', 'b', ''),
      ],
      likeCommand: [shown('$ say "> a"'), shown('$ say "> a"', '? success', '> a')],
      folder: [shown('$ run pwd'), shown('$ run pwd', '[CWD]', '')],
      wildcards: [
        shown(
          `$ run 'echo $$ up; echo x; echo Created at $$; echo z'`,
          '[..] up',
          '...',
          'Added at [..]',
          'y',
          '',
        ),
        shown(
          `$ run 'echo $$ up; echo x; echo Created at $$; echo z'`,
          '[..] up',
          '...',
          'Created at [..]',
          'z',
          '',
        ),
      ],
      exe: [
        shown('$ say "Run: say now"', 'Use: say[EXE] now'),
        shown('$ say "Run: say now"', 'Run: say[EXE] now'),
      ],
      quotation: [
        `Prose\n${quoted(shown('$ say "a\\n\\n b\\n"') + fence('tesh', '$ echo a', '> b'))}`,
        `Prose\n${quoted(shown('$ say "a\\n\\n b\\n"', 'a', '', ' b', '') + fence('tesh', '$ echo a', '> a'))}`,
      ],
      list: [
        lines('10. ```console', '    $ say "a\\n"', '    ```', '', '    old'),
        lines('10. ```console', '    $ say "a\\n"', '    a', '', '    ```', '', '    old'),
      ],
      crlf: [shown('$ say a', 'b'), shown('$ say a', 'a')].map((page) =>
        page.replaceAll('\n', '\r\n'),
      ),
      skipped: [shown('$ echo a', 'old', '$ say a'), shown('$ echo a', 'old', '$ say a', 'a')],
    };
    const ran = await runFiles({ ...PROGRAMS, ...pagesOf(rows, 0) }, ['--update', ...ARGS]);
    const after = pagesOf(rows, 1);
    expect(Object.fromEntries(Object.keys(after).map((name) => [name, ran.read(name)]))).toEqual(
      after,
    );
    expect([ran.code, (await runFiles(ran.folder, ARGS)).code]).toEqual([0, 0]);
  });

  test('is refused where the page could not say it', async () => {
    const rows: Record<string, [page: string, reason: string]> = {
      command: [shown('$ say "a\\n$ say b"'), 'would be run'],
      fence: [shown('$ say " \\140\\140\\140"'), 'would close the fence'],
      anyLines: [shown('$ say ...'), 'read as a wildcard'],
      folder: [shown('$ say [CWD]'), 'read as a wildcard'],
      control: [shown('$ say "1\\r2"'), 'control character'],
      code: [shown('$ run "echo a; exit 1"'), 'more is wrong than the output'],
    };
    const ran = await runFiles({ ...PROGRAMS, ...pagesOf(rows, 0) }, ['--update', ...ARGS]);
    for (const { file, tests } of ran.suites) {
      const [page, reason] = rows[file.replace('.md', '')];
      expect([ran.read(file), tests[0].verdict.failure?.notes.join()]).toEqual([
        page,
        expect.stringContaining(reason),
      ]);
    }
    expect(ran.suites).toHaveLength(Object.keys(rows).length);
  });
});

test('the action annotates a page, and its patch mends it', async (context) => {
  needs(context, 'git');
  const page = (word: string) =>
    `# Title\n\n${quoted(shown('$ say "new 1\\n"', `${word} [..]`, ''))}`;
  const workspace = trackAll(folderWith({ ...PROGRAMS, 'README.md': page('old') }));
  const ran = await runAction({ workspace, inputs: { suites: 'README.md', path: 'bin' } });
  expect(ran.check.annotations).toMatchObject([{ path: 'README.md', start_line: 4, end_line: 5 }]);
  git(workspace, 'apply', `${folderWith({ patch: ran.artifact.files['update.patch'] })}/patch`);
  const after = await runFiles(workspace, ARGS);
  expect([after.code, after.read('README.md')]).toEqual([0, page('new')]);
});

test('whatever a program prints, an update passes again or changes nothing', async () => {
  const PIECES = [
    'a',
    '12',
    ' ',
    '\t',
    '\n',
    '\n',
    '$ ',
    '> ',
    '? 1',
    '...',
    '[..]',
    '[EXE]',
    '```',
    '~~~',
    '\\',
    'é',
    '\r',
  ];
  const OLD_LINES = ['a', '', '...', 'a [..]', '[..]12', ' a[EXE]'];
  const example = fc.record({
    output: fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }),
    old: fc.array(fc.constantFrom(...OLD_LINES), { maxLength: 3 }),
    margin: fc.constantFrom('', '  ', '> ', '  > > '),
  });
  const pages = Object.fromEntries(
    fc.sample(example, { seed: 1, numRuns: 150 }).map(({ output, old, margin }, index) => {
      const octal = Array.from(
        Buffer.from(output.join('')),
        (byte) => `\\${byte.toString(8).padStart(3, '0')}`,
      );
      const fenced = shown(`$ say '${octal.join('')}'`, ...old, `$ say end`, 'end');
      return [`${index}.md`, `- Item\n\n${fenced.replace(/^(?=[^])/gm, margin)}\nThe end.\n`];
    }),
  );
  const updated = await runFiles({ ...PROGRAMS, ...pages }, ['--update', ...ARGS]);
  const again = await runFiles(updated.folder, ARGS);
  expect(again.outcomes).toEqual(updated.outcomes);
  const passed = Object.keys(pages).filter((name) => again.outcomes[name] === 'passed, passed');
  expect(passed.length).toBeGreaterThan(100);
  const changed = Object.keys(pages).filter((name) => again.read(name) !== pages[name]);
  expect(passed).toEqual(expect.arrayContaining(changed));
});

test('a backslash never makes updated output a part of its command', async () => {
  const dangling = fence('console', '$ args a \\');
  const refused = await runPage(dangling, ['--update']);
  expect([refused.code, refused.read('p.md')]).toEqual([1, dangling]);
  expect(refused.output).toContain('p.md:2:10: the command ends in a backslash');

  const updated = await runPage(fence('console', '$ args a # C:\\', 'old'), ['--update']);
  expect(updated.read('p.md')).toBe(fence('console', '$ args a # C:\\', '<a>'));
});
