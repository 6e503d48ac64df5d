// The stack that a program gets, and the limits of a problem package.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { cli, folderWith, run, runSuite } from '../support/tesh.js';
import { grade } from './support.js';

// Reads a depth and a number of MiB to fill, and prints the depth. A level takes over 100 bytes.
const DEEP = String.raw`
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
int depth(int n) { volatile char pad[100] = {1}; return n ? depth(n - 1) + pad[0] : 0; }
void *idle(void *none) { return none; }
int main(void) {
  int n, mib;
  pthread_t thread;
  if (scanf("%d %d", &n, &mib) != 2 || pthread_create(&thread, 0, idle, 0)) return 9;
  memset(malloc(mib << 20), 1, mib << 20);
  if (mib) usleep(100000);
  printf("%d\n", depth(n));
}`;
let program;

function solution(context) {
  needs(context, 'gcc', '/proc/self/stat');
  if (!program) {
    const cwd = folderWith({ 'deep.c': DEEP });
    execFileSync('gcc', ['-pthread', '-o', 'deep', 'deep.c'], { cwd });
    program = `${cwd}/deep`;
  }
  return [program];
}

const packaged = (yaml, input = '500000 0') => ({
  't/problem.yaml': yaml,
  't/data/1.in': input,
  't/data/1.ans': input.split(' ')[0],
});

describe.concurrent('a recursion of depth 500,000', () => {
  const files = { 't/1.in': '500000 0', 't/1.out': '500000' };
  test.for([
    // rules, result
    [['limit stack 8MiB'], 'SIGSEGV'],
    [['limit stack 256MiB'], 'passed'],
    [['limit memory 256MiB'], 'passed'],
    [['limit memory 4096GiB'], 'passed'],
    [['limit memory 256MiB', 'limit stack 1MiB'], 'SIGSEGV'],
  ])('under %j is %s', async ([rules, label], context) => {
    expect((await grade(files, { rules, command: solution(context) })).labels).toEqual([label]);
  });

  test.for(['', 'limits:\n  memory: 256\n'])(
    'passes in a package that says %j',
    async (yaml, context) => {
      const ran = await grade(packaged(yaml), { command: solution(context) });
      expect([ran.labels, ran.result.warnings]).toEqual([['passed'], []]);
    },
  );
});

describe.concurrent('limit stack', () => {
  test('holds for its own block alone, and for every stage', async (context) => {
    needs(context, '/proc/self/stat');
    const own = execFileSync('sh', ['-c', 'ulimit -s']).toString().trim();
    const ran = await runSuite([
      '! limit stack 2MiB',
      '$ true | sh -c "ulimit -s"',
      '> 2048',
      '',
      '$ sh -c "ulimit -s"',
      `> ${own}`,
    ]);
    expect(ran.verdicts).toEqual(['passed', 'passed']);
  });

  test('above what the system allows is an error', async (context) => {
    needs(context, '/proc/self/stat');
    const cwd = folderWith({ 'a.tesh': '! limit stack 1GiB\n$ true\n' });
    const ran = await run(
      ['sh', '-c', 'ulimit -s 8192; exec "$@"', 'sh', process.execPath, cli, 'a.tesh'],
      { cwd },
    );
    expect([ran.code, ran.output]).toEqual([4, expect.stringContaining('more than the 8 MiB')]);
  });
});

describe.concurrent('a problem package', () => {
  const hungry = packaged('limits:\n  memory: 32\n', '1 100');

  test('has its memory limit applied, unless a rule replaces it', async (context) => {
    const command = solution(context);
    expect((await grade(hungry, { command })).labels).toEqual(['memory limit']);
    expect((await grade(hungry, { command, rules: ['limit memory 1GiB'] })).labels).toEqual([
      'passed',
    ]);
  });

  test('runs with a warning where no limit can be enforced', async (context) => {
    const ran = await grade(hungry, {
      command: solution(context),
      env: { TESH_LAUNCHER: 'portable' },
    });
    expect([ran.labels, ran.result.warnings]).toEqual([
      ['passed'],
      [expect.stringContaining('memory limit is not applied')],
    ]);
  });

  test('is refused for a memory limit that is no number', async () => {
    const ran = await grade(packaged('limits: { memory: 256MB }'));
    expect(ran.failure.headline).toBe(
      't/problem.yaml: limits.memory is a number of MiB, such as 256',
    );
  });

  test.for([
    // what is not applied, problem.yaml, other files, the rule that replaces it
    ['time limit', 'limits: { time_limit: 2 }', {}, 'timeout 2'],
    ['time limit', '', { 't/.timelimit': '2' }, 'timeout 2'],
    ['time limit', '', { 't/domjudge-problem.ini': "timelimit='2'" }, 'timeout 2'],
    ['scoring', 'type: scoring', {}, 'points 100'],
    ['output limit', 'limits: { output: 8 }', {}],
    ['include/ folder', '', { 't/include/c/main.c': '' }],
  ])('warns that its %s is not applied: %j %j', async ([what, yaml, others, rule]) => {
    const ran = await grade({ ...packaged(yaml, '1'), ...others });
    expect([ran.labels, ran.result.warnings]).toEqual([
      ['passed'],
      [expect.stringContaining(`t/problem.yaml: the package's ${what} is not applied`)],
    ]);
    if (rule) expect((await grade(ran.cwd, { rules: [rule] })).result.warnings).toEqual([]);
  });
});
