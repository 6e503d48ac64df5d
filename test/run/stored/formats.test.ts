// A result or a digest that a release wrote must open, whole, in every later one. Never edit these
// files.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compareWithBase } from '../../../src/triage/compare.js';
import { readDigest } from '../../../src/triage/digest.js';
import { folderWith, tesh } from '../../support/tesh.js';

const read = (file) => fs.readFileSync(path.resolve(import.meta.dirname, file), 'utf8');

test.for([
  { name: 'version-1.json', code: 10 },
  { name: 'version-1-findings.json', code: 41 },
])('$name opens whole', async ({ name, code }) => {
  const [file, cwd] = [path.join(import.meta.dirname, name), folderWith()];
  expect((await tesh(['merge', '--json', 'merged.json', file], { cwd })).code).toBe(code);
  const [stored, merged] = [file, path.join(cwd, 'merged.json')].map((each) =>
    JSON.parse(read(each)),
  );
  expect([merged.suites, merged.comparison]).toEqual([stored.suites, stored.comparison]);
});

test('a digest of version 1 still knows the failures of the run that wrote it', () => {
  const baseline = readDigest(read('digest-1.txt'));
  const { suites } = compareWithBase(JSON.parse(read('version-1-findings.json')), {
    name: 'main',
    baseline,
  });
  expect(suites[0].tests.flatMap(({ onBase }) => onBase?.kind ?? [])).toEqual(Array(5).fill('old'));
});
