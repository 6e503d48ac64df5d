// `! limit cpu` and `! limit memory`, and the CPU time of every test.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { folderWith, isRunning, runSuite } from '../support/tesh.js';

// Its arguments are steps: a letter and a number.
const USE = String.raw`
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
int main(int count, char **steps) {
  for (int at = 1; at < count; at++) {
    size_t n = atol(steps[at] + 1);
    switch (steps[at][0]) {
      case 'm': memset(malloc(n << 20), 1, n << 20); break;
      case 'r': if (mmap(0, n << 20, 0, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) == MAP_FAILED) return 9; break;
      case 'c': for (clock_t end = clock() + n * 1000; clock() < end;); break;
      case 's': usleep(n * 1000); break;
      case 'f': while (n-- && fork()); break;
      case 'v': if (!vfork()) { usleep(n * 1000); _exit(0); } break;
      case 'w': while (wait(0) > 0); break;
      case 'i': signal(SIGTERM, SIG_IGN); break;
    }
  }
}`;
let folder;

function limited(context, suite, options = {}) {
  needs(context, 'gcc', '/proc/self/stat');
  if (!folder) {
    folder = folderWith({ 'use.c': USE });
    execFileSync('gcc', ['-o', 'use', 'use.c'], { cwd: folder });
  }
  const env = { PATH: `${folder}:${process.env.PATH}` };
  return runSuite(suite, { env, args: ['--timeout', '50'], ...options });
}

describe('limit cpu', () => {
  test.for([
    ['a loop', '$ use c99000'],
    ['stages that are each within it', '$ use c200 | use c200'],
    ['children that are each within it', '$ use f3 c150 w'],
    ['children too brief to be seen', "$ sh -c 'while :; do use c1; done'"],
    ['a child that nobody waits for', "$ sh -c '(use c99000 &); sleep 40'"],
    ['orphans that have ended', "$ sh -c 'while :; do (use c100 &) | cat; done'"],
    ['a child in a session of its own', '$ setsid --fork --wait use c99000'],
    ['a background command', '& use c99000'],
  ])('fails %s', async ([, command], context) => {
    const ran = await limited(context, ['! limit cpu 300ms', command]);
    expect([ran.code, ran.failure.kind]).toEqual([3, 'cpuLimit']);
    expect(ran.failure.headline).toMatch(/^CPU limit exceeded: used (.* of|just over) 300 ms/);
    expect(ran.tests[0].cpuMs).toBeGreaterThan(300);
    expect(ran.tests[0].cpuMs).toBeLessThan(3000);
  });

  test('counts neither sleep, nor a child twice, nor another command', async (context) => {
    const ran = await limited(context, [
      '& use c600',
      '! limit cpu 500ms',
      "$ sh -c 'use c150; use c150; sleep 0.6'",
    ]);
    expect(ran.verdicts).toEqual(['passed', 'passed']);
    expect(ran.tests[1].cpuMs).toBeGreaterThanOrEqual(600);
    expect(ran.tests[0].cpuMs).toBeGreaterThanOrEqual(300);
  });

  test('is not excused by an expected signal, nor taken by an update', async (context) => {
    const suite = [
      '! limit cpu 100ms',
      '! expect signal SIGKILL',
      "$ sh -c 'echo new; use c99000'",
    ];
    const ran = await limited(context, suite, { args: ['--update'] });
    expect([ran.code, ran.failure.notes, ran.read('t.tesh')]).toEqual([
      3,
      [],
      `${suite.join('\n')}\n`,
    ]);
  });

  test('lengthens the default timeout, and no other', async (context) => {
    const ran = await limited(
      context,
      ['! limit cpu 20', '& sleep 5.2', '! limit cpu 20', '! timeout 0.1', '& sleep 5'],
      { args: [] },
    );
    expect([ran.verdicts, ran.failure.kind]).toEqual([['passed', 'failed'], 'timeout']);
  });
});

describe('limit memory', () => {
  test.for([
    ['a peak just before the end', 128, '$ use m140'],
    ['a peak of a child', 128, "$ sh -c 'use m140; true'"],
    ['a limit below our own size', 8, '$ use m24 s40000'],
    ['stages that are each within it', 128, '$ use m80 s40000 | use m80 s40000'],
    ['forks that are each within it', 128, '$ use f2 m60 s40000'],
    ['a child that nobody waits for', 128, "$ sh -c '(use m140 s40000 &); sleep 40'"],
  ])('fails %s', async ([, mebibytes, command], context) => {
    const ran = await limited(context, [`! limit memory ${mebibytes}MiB`, command]);
    expect([ran.code, ran.failure.kind]).toEqual([3, 'memoryLimit']);
    expect(ran.failure.headline).toMatch(
      new RegExp(`^memory limit exceeded: used (.* MiB of|just over) ${mebibytes} MiB`),
    );
  });

  test.for([
    ['a small program, though we are larger', 8, '$ use m1'],
    ['address space', 8, '$ use r65536 s50'],
    ['pages that forks share', 64, '$ use m40 f4 s200 w'],
    ['the one memory of a vfork', 64, '$ use m40 v200'],
    ['one child after another', 64, "$ sh -c 'use m40 s30; use m40 s30; use m40 s30'"],
  ])('passes %s', async ([, mebibytes, command], context) => {
    const ran = await limited(context, [`! limit memory ${mebibytes}MiB`, command]);
    expect(ran.verdicts).toEqual(['passed']);
  });

  test('stops a service at once, though it ignores SIGTERM', async (context) => {
    const ran = await limited(context, [
      '! limit memory 64MiB',
      '! ready up',
      "& sh -c 'echo $$ >pid; echo up; exec use i m100 s40000'",
      "$ sh -c 'while kill -0 $(cat pid) 2>/dev/null; do sleep 0.05; done'",
    ]);
    expect([ran.code, ran.verdicts, isRunning(ran.read('pid'))]).toEqual([
      3,
      ['passed', 'failed'],
      false,
    ]);
    expect(ran.failure.headline).toMatch(/, and was stopped$/);
  });
});

test('a limit that cannot be measured is an error, and the command does not run', async () => {
  const ran = await runSuite(['! limit cpu 1', '$ echo ran'], {
    env: { TESH_LAUNCHER: 'portable' },
  });
  expect([ran.code, ran.failure.headline, ran.failure.excerpt]).toEqual([
    4,
    '"! limit" needs Linux and the native launcher, and this is the portable one',
    [],
  ]);
});
