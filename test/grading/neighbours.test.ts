// Which cases a name stands for, and those near them.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runSuite } from '../support/tesh.js';
import { grade } from './support.js';

test('a new answer is of the kind of those beside it, and so hides none', async () => {
  const files = { 't/1.in': 'a\n', 't/1.ans': 'a\n', 't/2.in': 'b\n' };
  const { cwd } = await grade(files, { globs: ['t/2.in'], args: ['--update'] });
  expect(fs.readdirSync(path.join(cwd, 't'))).toEqual(['1.ans', '1.in', '2.ans', '2.in']);
  expect((await grade(cwd)).labels).toEqual(['passed', 'passed']);
});

test('a folder whose cases all lie deeper fails, and gives the glob for them', async () => {
  const ran = await grade({ 't/secret/1.in': 'a', 't/secret/1.ans': 'a' });
  expect([ran.code, ran.output]).toEqual([1, expect.stringContaining('"t/**/*.in" takes them')]);
});

test.for([
  ['c/*.in', '^c/2.in$', 2],
  ['c/*.in', '^./c/2.in$', 1],
  ['$TESH_SUITE_DIR/c/*.in', '^c/1.out$', 1],
  ['$TESH_SUITE_DIR/c/*.in', 'c/2.in', 2],
])('"! cases %s" under --filter %s ends with %i', async ([glob, filter, code]) => {
  const files = { 'c/1.in': 'a', 'c/1.out': 'a', 'c/2.in': 'a', 'c/2.out': 'b' };
  const ran = await runSuite([`! cases ${glob}`, '$ cat'], { files, args: ['--filter', filter] });
  expect(ran.code).toBe(code);
});
