// Which fences of a page run, and when a page runs at all.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runFiles } from '../support/cram.js';
import { cli, folderWith, lines, start, tesh, waitUntil, writeAtOnce } from '../support/tesh.js';
import { fence, outcomesOf, PROGRAMS, runPage } from './support.js';

const PASS = fence('tesh', '$ true');
const FAIL = fence('tesh', '$ false');
const prefixed = (margin: string, text: string) => text.replace(/^(?=.)/gm, margin);

describe.concurrent('fences', () => {
  test('are found as CommonMark says', async () => {
    const { outcomes, expected } = await outcomesOf({
      list: [`1. One\n\n   - Two\n\n${prefixed('     ', FAIL)}`, 'returned 1'],
      listItem: [lines('- ```console', '  $ say " a"', '   a', '  ```'), 'passed'],
      deepList: [`${'- '.repeat(30)}a\n${prefixed('  '.repeat(30), FAIL)}`, 'returned 1'],
      quotation: [prefixed('> ', fence('console', '$ say a', 'b')) + 'Prose', 'output differs'],
      tildes: [lines('~~~ tesh title="x"', '$ echo "```"', '> ```', '~~~'), 'passed'],
      tildesOnly: [lines('~~~console', '$ false', '$ say ""', '~~~'), 'skipped, passed'],
      longer: [lines('````console', '$ say "```"', '```', '````'), 'passed'],
      shownInLonger: [`${PASS}\`\`\`\`md\n${FAIL}\`\`\`\`\n`, 'passed'],
      indentedCode: [`${PASS}\n${prefixed('    ', FAIL)}`, 'passed'],
      comment: [`${PASS}<!--\n${FAIL}-->\n`, 'passed'],
      details: [`<details>\n\n${FAIL}\n</details>\n`, 'returned 1'],
      unclosed: ['```tesh\n$ false', 'returned 1'],
      crlf: [`\ufeff${fence('trycmd', '$ say a', 'a')}`.replaceAll('\n', '\r\n'), 'passed'],
      ignored: [
        PASS + fence('tesh,ignore', '$ false') + fence('console,ignore', '$ say a'),
        'passed',
      ],
      otherLanguage: [PASS + fence('sh', '$ false') + fence('', '$ false'), 'passed'],
    });
    expect(outcomes).toEqual(expected);
  });

  test('are one suite, in the order of the page', async () => {
    const page = [
      fence('tesh', '! tmpdir', '! setenv A=1', '< abc', '$ mkfile f', '', '! include more.inc'),
      fence('console', `$ run 'echo $A$B; cat f'`, '12', 'abc', ''),
      fence('tesh', '! setenv A=3', '< x'),
      fence('tesh', `$ run 'echo $A; cat'`, '> 3', '> x'),
    ].join('\nProse.\n\n');
    const ran = await runPage(page, [], { 'more.inc': `${'#\n'.repeat(50)}! setenv B=2\n` });
    expect(ran.outcomes['p.md'], ran.output).toBe('passed, passed');
  });

  test.for([
    { fault: 'a bad line', page: prefixed('> ', fence('tesh', '$ true', ' oops')), place: '3:4' },
    {
      fault: 'an open quote',
      page: `- a\n${prefixed('  ', fence('console', '$ say', '> "a'))}`,
      place: '4:5',
    },
    {
      fault: 'a line with no command',
      page: fence('tesh', '> a') + fence('console', '$ say ""'),
      place: '2:1',
    },
    { fault: 'a last backslash', page: fence('tesh', '$ echo \\'), place: '2:1' },
  ])('with $fault are an error at its place', async ({ page, place }) => {
    const { code, output } = await runPage(`${page}\nProse.\n`);
    expect([code, output]).toEqual([1, expect.stringContaining(`p.md:${place}: `)]);
  });

  test('keep their line numbers after a lone CR', async () => {
    expect((await runPage(`a\rb\n${FAIL}`)).failures[0].place.firstLine).toBe(3);
  });
});

test.concurrent.for([
  { args: ['.'], files: ['docs/a.tesh'] },
  { args: ['docs/*'], files: ['docs/a.tesh'] },
  { args: ['**/*.md', '!docs'], files: ['README.md'] },
  { args: ['docs/*.md', 'README.md'], files: ['README.md', 'docs/b.md'] },
  { args: ['--format=markdown', 'docs/c.txt'], files: ['docs/c.txt'] },
])('$args runs $files', async ({ args, files }) => {
  const pages = { 'README.md': PASS, 'docs/b.md': PASS, 'docs/c.txt': PASS };
  const { code, outcomes } = await runFiles({ ...pages, 'docs/a.tesh': '$ true\n' }, args);
  expect([code, Object.keys(outcomes)]).toEqual([0, files]);
});

test.concurrent.for([
  { args: ['README*'], said: 'a glob that ends in .md' },
  { args: ['--format=markdown', '.'], said: 'never searched for Markdown' },
  { args: ['--format=tesh', 'README.md'], said: 'a line cannot start with "`"' },
])('$args runs no page', async ({ args, said }) => {
  const { code, output } = await runFiles({ 'README.md': PASS }, args);
  expect([code, output]).toEqual([1, expect.stringContaining(said)]);
});

test('a .md file that is a valid tesh suite stays one', async () => {
  const { outcomes } = await runFiles({ 'a.md': '# Title\n$ echo a\n> a\n' }, ['a.md']);
  expect(outcomes).toEqual({ 'a.md': 'passed' });
});

test('check reads a page, and runs nothing', async () => {
  const page = fence('tesh', '$ ls *.c') + fence('console', '$say a', '$ say {{a}}', '{{a}}');
  const cwd = folderWith({ 'a.md': page, 'b.md': fence('console', '$ say'), 'c.md': 'No fence.' });
  const { code, output } = await tesh(['check', '*.md'], { cwd });
  expect(code).toBe(1);
  expect(output.match(/^\S+ \w+:/gm)).toEqual([
    'a.md:2:6: warning:',
    'a.md:5:1: warning:',
    'b.md:1:1: warning:',
    'c.md:1:1: error:',
    '3 suites:',
  ]);
});

test('--watch runs a page again once its program is built, and when the page changes', async () => {
  const cwd = folderWith({ 'p.md': fence('console', '$ say a', 'a'), 'bin/.keep': '' });
  const { child, seen, ended } = start([process.execPath, cli, '--watch', '--path=bin', 'p.md'], {
    cwd,
  });
  try {
    await waitUntil(() => seen.output.includes('is the program built'));
    writeAtOnce(path.join(cwd, 'bin/say'), PROGRAMS['bin/say']);
    await waitUntil(() => seen.output.includes('1 passed'));
    writeAtOnce(path.join(cwd, 'p.md'), fence('console', '$ say a', 'b'));
    await waitUntil(() => seen.output.includes('FAIL p.md:2'));
  } finally {
    child.kill();
    await ended;
  }
  expect(seen.output).toContain('-b');
});
