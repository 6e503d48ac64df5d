// Ways in which a wrong program, or a check that never ran, could pass for a success.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, RACES_A_GRACE, runSuite, tesh } from '../support/tesh.js';

describe.concurrent('no false pass', () => {
  test.for([
    [
      'a background command above a skip',
      ["& sh -c 'sleep 0.3; exit 1'", '', '! platform windows', '$ true'],
      41,
    ],
    ['a command above a skip in its block', ['$ false', '! requires no-such-program'], 41],
    [
      'a second crash in a pipeline',
      ['! expect signal segv', "$ sh -c 'kill -SEGV $$' | sh -c 'kill -ABRT $$'"],
      10,
    ],
    [
      'a missing program behind a shell',
      ['! shell', '! output ignore', '! expect return nonzero', '$ ./typo'],
      167,
    ],
    ['a value inside a class', ['! setenv x=a-c', '$ echo b', '~ {{[${x}]}}'], 2],
    ['the first of two globs', ['! cases a/*.in', '! cases b/*.in', '$ cat'], 2],
  ])('for %s', async ([, suite, code]) => {
    const files = { 'a/1.in': 'x', 'a/1.out': 'y', 'b/1.in': 'x', 'b/1.out': 'x' };
    expect((await runSuite(suite, { files })).code).toBe(code);
  });

  test('for a service that ends with the suite', RACES_A_GRACE, async () => {
    expect((await runSuite(['! ready up', "& sh -c 'echo up; exit 1'"])).code).toBe(41);
  });

  test('for a missing program behind a wrapper', async () => {
    const suite = (program) => ['! output ignore', '! expect return nonzero', `$ ${program}`];
    const args = ['--wrapper', 'env'];
    expect([
      (await runSuite(suite('./typo'), { args })).code,
      (await runSuite(suite('false'), { args })).code,
    ]).toEqual([167, 0]);
  });

  test('for a link that leads nowhere', async () => {
    const cwd = folderWith({ 'a.tesh': '$ true\n' });
    fs.symlinkSync('gone', path.join(cwd, 'b.tesh'));
    expect(await tesh(['.'], { cwd })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('FAIL b.tesh'),
    });
  });

  test('for a case in capitals, run by a program with a space in its path', async () => {
    const cwd = folderWith({
      't/1.in': 'x',
      't/1.out': 'x',
      't/2.IN': 'x',
      't/2.OUT': 'y',
      "Ann O'Neil/s": '#!/bin/sh\ncat',
    });
    expect((await tesh(['cases', 't', '--', "./Ann O'Neil/s"], { cwd })).stdout).toMatch(
      /t\/2.OUT:1[^]*1 failed, 1 passed/,
    );
  });
});

describe.concurrent('a pass warns', () => {
  test.for([
    [
      ['! expect return 1', `$ sh -c 'echo "==1==ERROR: AddressSanitizer: SEGV"; exit 1'`, '...'],
      'holds a crash report',
    ],
    [
      ['! expect return 1', '! expect return 0', '$ true'],
      'a later line of this block overrides this one',
    ],
    [['! output ignore', '$ true', '2> a'], 'also turns off'],
    [['$ mkfile x'], 'it checks nothing'],
  ])('of %j', async ([suite, warning]) => {
    expect(await runSuite(suite)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(warning),
    });
  });
});

describe.concurrent('a failure names its cause', () => {
  test.for([
    [
      ['! ready up', "& sh -c 'echo no database; echo up; exec sleep 60'", '', '$ false'],
      [],
      '| no database',
    ],
    [['$ $bindir/program'], [], 'hint: $bindir is not set'],
    [['$ echo a', '> a '], [], 'differ only in the blanks at their end'],
    [['$ false'], ['--repeat', '3', '--reporter', 'tesh'], 'failed 3 of 3: returned 1'],
  ])('in %j', async ([suite, args, cause]) => {
    expect((await runSuite(suite, { args })).stdout).toContain(cause);
  });
});

test('a built-in that works in a later pass was flaky', async () => {
  const ran = await runSuite(
    ["$ sh -c 'test -e once && mkdir d; touch once'", '$ cd d', '$ true'],
    { args: ['--retries', '1'] },
  );
  expect([ran.code, ran.verdicts]).toEqual([0, ['passed', 'flaky', 'passed']]);
});
