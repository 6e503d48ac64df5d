// Past a limit comes a clear refusal, which needs little memory.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { cli, folderWith, run } from '../support/tesh.js';

const MEMORY_CAP_KIB = 600 * 1024;

function capped(cwd: string, line: string) {
  return run(
    [
      'sh',
      '-c',
      `ulimit -d ${MEMORY_CAP_KIB}; tesh() { "$0" "${cli}" "$@"; }; ${line}`,
      process.execPath,
    ],
    { cwd },
  );
}

function withHugeFile(name: string, files = {}) {
  const folder = folderWith({ [name]: '', ...files });
  fs.truncateSync(path.join(folder, name), 2 ** 31);
  return folder;
}

describe('under a cap on memory', () => {
  test.for([
    ['a suite', 'huge.tesh', 'tesh huge.tesh', 1],
    ['a suite to check', 'huge.tesh', 'tesh check huge.tesh', 1],
    ['a suite on standard input', 'huge', 'tesh <huge', 1],
    ['an endless suite', 'unused', 'tesh /dev/zero', 1],
    ['a result', 'huge.json', 'tesh merge huge.json', 1],
    ['a case', 'huge.in', 'tesh cases huge.in -- cat', 4],
  ])('%s over 128 MiB is refused', async ([, name, line, code]) => {
    expect(await capped(withHugeFile(name), line)).toMatchObject({
      code,
      output: expect.stringContaining('larger than the limit of 128 MiB'),
    });
  });

  test('a small result of very many objects is refused', async () => {
    const cwd = folderWith({ 'r.json': `[${'{},'.repeat(5e6)}{}]` });
    expect(await capped(cwd, 'tesh merge r.json')).toMatchObject({
      code: 1,
      output: expect.stringContaining('too many values'),
    });
  });

  test('endless output stops at the limit, and a gibibyte of ignored output passes', async (context) => {
    needs(context, '/dev/zero');
    const cwd = folderWith({
      'a.tesh': '$ cat /dev/zero\n',
      'b.tesh': '! output ignore\n$ head -c 1073741824 /dev/zero\n',
    });
    expect((await capped(cwd, 'tesh --timeout 50 .')).output).toMatch(
      /exceeds the limit of 64 MiB[^]*PASS b.tesh/,
    );
  });
});
