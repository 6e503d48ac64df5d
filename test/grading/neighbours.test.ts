// The cases near those that were named.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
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
