// A result that a release wrote must open, whole, in every later one. Never edit these files.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, tesh } from '../../support/tesh.js';

test('a result of version 1 opens whole', async () => {
  const [file, cwd] = [path.join(import.meta.dirname, 'version-1.json'), folderWith()];
  expect((await tesh(['merge', '--json', 'merged.json', file], { cwd })).code).toBe(10);
  const [stored, merged] = [file, path.join(cwd, 'merged.json')].map((each) =>
    JSON.parse(fs.readFileSync(each, 'utf8')),
  );
  expect(merged.suites).toEqual(stored.suites);
});
