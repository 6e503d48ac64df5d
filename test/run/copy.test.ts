import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { folderWith, lines, runSuite, tesh, trackAll } from '../support/tesh.js';

describe.concurrent('copy', () => {
  test('gives writable copies, through which no original can be changed', async () => {
    const cwd = folderWith({
      'tests/t.tesh': lines(
        '! tmpdir',
        '! copy data "deep/a b.sh"',
        '$ "./a b.sh"',
        '> ran',
        '$ find data -type f ! -perm -200',
        '$ sh -c "echo new >data/inner; echo new >data/outer; cat data/file"',
        '> new',
      ),
      'tests/deep/a b.sh': '#!/bin/sh\necho ran\n',
      'tests/data/file': 'old',
      'tests/other': 'old',
    });
    const at = (name) => path.join(cwd, 'tests', name);
    fs.chmodSync(at('data/file'), 0o444);
    fs.symlinkSync('file', at('data/inner'));
    fs.symlinkSync(at('other'), at('data/outer'));
    expect((await tesh(['tests/t.tesh'], { cwd })).code).toBe(0);
    expect(['data/file', 'other'].map((name) => fs.readFileSync(at(name), 'utf8'))).toEqual([
      'old',
      'old',
    ]);
  });

  test.for([
    ['data', 'cannot copy data: the copy would land on the original; put "! tmpdir" first'],
    ['.', 'cannot copy .: the copy would land on the original; put "! tmpdir" first'],
    ['missing', 'cannot copy missing: no such file or directory'],
    ['$unset', 'a path of "! copy" is empty; is a variable unset?'],
  ])('refuses %s, and stops the suite', async ([name, headline]) => {
    const ran = await runSuite([`! copy ${name}`, '$ rm data'], {
      files: { data: 'kept' },
      args: ['--keep-going'],
    });
    expect([ran.code, ran.failure.headline, ran.read('data')]).toEqual([4, headline, 'kept']);
  });

  test.for([
    ['a tracked file', 'file', { 'tests/file': 'new' }, 'git tracks'],
    ['one in a folder', 'dir/file', { 'tests/dir/file': 'new' }, 'git tracks'],
    ['a file, for a folder', 'notes', { 'tests/notes/a': 'new' }, 'is no folder'],
  ])('does not replace %s', async ([, own, fixtures, why], context) => {
    needs(context, 'git');
    const suite = lines(`! copy ${own.split('/')[0]}`, '$ true');
    const cwd = trackAll(folderWith({ [own]: 'kept', 'tests/t.tesh': suite, ...fixtures }));
    expect(await tesh(['tests'], { cwd })).toMatchObject({
      code: 4,
      stdout: expect.stringContaining(why),
    });
    expect(fs.readFileSync(path.join(cwd, own), 'utf8')).toBe('kept');
  });

  test('does not replace its own suite', async () => {
    const ran = await runSuite(['! copy a/t.tesh', '$ true'], { files: { 'a/t.tesh': '' } });
    expect([ran.code, ran.read('t.tesh')]).toEqual([4, '! copy a/t.tesh\n$ true\n']);
  });

  test('replaces an earlier copy, and accepts a tracked file that is the same', async (context) => {
    needs(context, 'git');
    const suite = lines('! copy a b', '$ cat a', '> fresh', '', '$ echo used >a');
    const files = { 'tests/t.tesh': suite, 'tests/a': 'fresh', 'tests/b': 'same', b: 'same' };
    const cwd = trackAll(folderWith(files));
    expect([(await tesh(['tests'], { cwd })).code, (await tesh(['tests'], { cwd })).code]).toEqual([
      0, 0,
    ]);
  });

  /** A repository whose suite copies `dir` over files of its own. */
  const clashing = () =>
    folderWith({
      'tests/t.tesh': lines('! copy dir', '$ true'),
      'tests/dir/a': 'new',
      'tests/dir/inner/file': 'new',
      'dir/inner/file': 'kept',
    });

  test.for([
    [
      'in a repository inside another',
      (cwd) => trackAll(path.join(cwd, 'dir/inner')),
      'git tracks',
    ],
    ['where git fails', (cwd) => fs.mkdirSync(path.join(cwd, '.git')), 'gave no answer'],
  ])('changes nothing %s', async ([, prepare, why], context) => {
    needs(context, 'git');
    const cwd = clashing();
    prepare(cwd);
    const { code, output } = await tesh(['tests'], { cwd });
    expect([code, output]).toEqual([4, expect.stringContaining(why)]);
    expect(fs.readFileSync(path.join(cwd, 'dir/inner/file'), 'utf8')).toBe('kept');
    expect(fs.readdirSync(path.join(cwd, 'dir'))).toEqual(['inner']);
  });

  test('replaces files outside any repository', async () => {
    const cwd = clashing();
    expect((await tesh(['tests'], { cwd })).code).toBe(0);
    expect(fs.readFileSync(path.join(cwd, 'dir/inner/file'), 'utf8')).toBe('new');
  });

  test('leaves a tracked link that has the same bytes', async (context) => {
    needs(context, 'git');
    const cwd = folderWith({ 'tests/t.tesh': lines('! copy a', '$ true'), 'tests/a': '1', b: '1' });
    fs.symlinkSync('b', path.join(cwd, 'a'));
    expect((await tesh(['tests'], { cwd: trackAll(cwd) })).code).toBe(0);
    expect(fs.readlinkSync(path.join(cwd, 'a'))).toBe('b');
  });

  test('replaces anything in the temporary folder', async (context) => {
    needs(context, 'git');
    const own = "$ sh -c 'touch a dir; git init -q . 2>/dev/null; git add .'";
    const suite = ['! tmpdir', own, '! copy a dir', '$ cat a dir/b', '> 12'];
    expect((await runSuite(suite, { files: { a: '1', 'dir/b': '2' } })).code).toBe(0);
  });
});
