// The tutorial's commands run with the other pages' (docs.test.ts). Here, its files and its last step.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runAction } from '../support/runner.js';
import { folderWith, projectRoot, tesh } from '../support/tesh.js';

const page = fs.readFileSync(path.join(projectRoot, 'docs/tutorial.md'), 'utf8');
// A fence that follows "`NAME`:" is the content of that file.
const saved = Array.from(page.matchAll(/`([\w./]+)`:\n\n```.*\n([^]*?)```/g), ([, name, text]) => [
  name,
  text,
]);

test('the files that the page first gives are those that its commands run on', () => {
  const first = Object.fromEntries(saved.toReversed());
  const onDisk = (name) =>
    fs.readFileSync(path.join(projectRoot, 'docs/tutorial.in', name), 'utf8');
  expect(Object.keys(first)).toHaveLength(6);
  for (const [name, text] of Object.entries(first)) expect(onDisk(name), name).toBe(text);
});

test('the pull request has one annotation, on the bug, and the given line mends it', async () => {
  const files = Object.fromEntries(saved);
  const { check } = await runAction({ files });
  expect(check.annotations.map((each) => [each.path, each.start_line])).toEqual([
    ['tests/empty.tesh', 3],
  ]);

  const [, mended] = /```sh\n( +cat .*)\n```/.exec(page);
  const program = files['bin/todo'].replace(/^ +grep .*/m, () => mended);
  const cwd = folderWith({ ...files, 'bin/todo': program });
  expect((await tesh(['tests'], { cwd })).code).toBe(0);
});
