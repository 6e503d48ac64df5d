// Files as people save them, and output as programs print it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, lines, runSuite, tesh } from '../support/tesh.js';

const FORMS = {
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
};

describe.concurrent.for(Object.entries(FORMS))('with %s', ([, save]) => {
  test('a suite gives the same result, and an update keeps its form', async () => {
    const suite = (word) => lines('# é', '< b', '< é', '$ cat', '> b', `> ${word}`);
    expect((await runSuite(save(suite('é')))).code).toBe(0);
    expect((await runSuite(save(suite('x')))).failure.headline).toBe(
      'output differs at line 6: expected "x", obtained "é"',
    );
    const { folder } = await runSuite(save(suite('x')), { args: ['--update'] });
    expect(fs.readFileSync(path.join(folder, 't.tesh'))).toEqual(save(suite('é')));
  });

  test('so do .in and .out files', async () => {
    const cwd = folderWith({
      '1.in': save('a\né\n'),
      '1.out': save('[a]\n[é]\n'),
      '2.in': save('a\né\n'),
      '2.out': save('[a]\nx\n'),
    });
    const cases = (...args) => tesh(['cases', ...args, '*.in', '--', 'sed', 's/.*/[&]/'], { cwd });
    expect((await cases()).stdout).toMatch(
      /output differs at 2.out:2: expected "x", obtained "\[é\]"[^]*1 failed, 1 passed/,
    );
    await cases('--update');
    expect(fs.readFileSync(path.join(cwd, '2.out'))).toEqual(save('[a]\n[é]\n'));
  });
});

describe.concurrent('text', () => {
  test('a Latin-1 suite is compared by its bytes, and a difference of encoding is named', async () => {
    const latin1 = (...texts) => Buffer.from(lines(...texts), 'latin1');
    expect((await runSuite(latin1('$ echo café', '> café'))).code).toBe(0);
    const { failure } = await runSuite(latin1("$ printf 'caf\\303\\251'", '> café'));
    expect(failure.notes).toEqual([
      expect.stringContaining('differ only in encoding: the expected one is Latin-1'),
    ]);
  });

  test.for([
    ['echo “a”', 'a curly quote (U+201C)'],
    ['echo\u00a0a', 'a no-break space (U+00A0)'],
  ])('%s fails with the name of its character', async ([command, name]) => {
    expect((await runSuite([`$ ${command}`, '> a'])).stdout).toContain(name);
  });

  test.for([
    ["'b \\n'", 'b', '+b·'],
    ["'a\\tb\\n'", 'a b', '+a\\tb'],
    ["'\\215\\n'", 'x', '+\\x8d'],
  ])('printf %s shows in the diff', async ([format, expected, shown]) => {
    const { code, failure } = await runSuite([`$ printf ${format}`, `> ${expected}`]);
    expect([code, failure.excerpt.at(-1)]).toEqual([2, shown]);
  });

  test('two different invalid bytes are not equal', async () => {
    expect((await runSuite(Buffer.from("$ printf '\\215'\n> \x8e\n", 'latin1'))).code).toBe(2);
  });

  test('a character split between two reads is intact', async () => {
    expect(
      (await runSuite([`$ sh -c "printf '\\346\\227'; sleep 0.2; printf '\\245'"`, '> 日'])).code,
    ).toBe(0);
  });

  test('many ellipses before patterns end, on a long output', async () => {
    const suite = (last) => [
      '$ seq 20000',
      ...Array(30).fill(['...', '~ {{\\d+}}']).flat(),
      '...',
      `> ${last}`,
    ];
    expect([(await runSuite(suite('20000'))).code, (await runSuite(suite('x'))).code]).toEqual([
      0, 2,
    ]);
  });

  test('100,000 lines that all differ show the first', async () => {
    const { failure } = await runSuite(`$ seq 100000\n${'> x\n'.repeat(100_000)}`);
    expect(failure.headline).toBe('output differs at line 2: expected "x", obtained "1"');
    expect(failure.excerpt.at(-1)).toBe(
      '… more differences left out; 100,000 lines expected, 100,000 obtained',
    );
  });
});
