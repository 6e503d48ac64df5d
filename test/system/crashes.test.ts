// Real programs, compiled here, that really crash.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import {
  cli,
  copyOf,
  folderWith,
  lineOf,
  lines,
  projectRoot,
  run,
  tesh,
  trackAll,
} from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

const programs = path.join(import.meta.dirname, 'programs');
const cc = (flags = '') => `cc -g -w -pthread ${flags} -o program faults.c`;
// Newer kernels randomise more address bits than older sanitizers expect.
const SANITIZED = 'setarch -R ./program';

function siteOf(mark: string, file = 'faults.c') {
  return { file, line: lineOf(path.join(programs, file), `at: ${mark}`) };
}

/** Builds in a fresh repository, then runs the suite there. `shell` comes before tesh. */
async function buildAndRun(
  context,
  build: string,
  suite: string[],
  { args = [], shell = 'ulimit -c 0', env = {} } = {},
) {
  needs(context, 'git', build.split(' ')[0]);
  const cwd = trackAll(copyOf(programs));
  expect(await run(build.split(/ +/), { cwd })).toMatchObject({ code: 0 });
  fs.writeFileSync(path.join(cwd, 't.tesh'), lines(...suite));
  const argv = [process.execPath, cli, '--timeout', '60', '--json', 'r.json', ...args, 't.tesh'];
  const ran = await run(['/bin/sh', '-c', `${shell}; exec "$@"`, 'sh', ...argv], { cwd, env });
  const last = JSON.parse(fs.readFileSync(path.join(cwd, 'r.json'), 'utf8')).suites[0].tests.at(-1);
  return { ...ran, cwd, test: last, failure: last.verdict.failure };
}

describe.concurrent('what a failing command printed', () => {
  test.for([
    [
      'AddressSanitizer: heap-use-after-free',
      cc('-fsanitize=address'),
      `${SANITIZED} use_after_free`,
      siteOf('use_after_free'),
    ],
    [
      'UndefinedBehaviorSanitizer: signed integer overflow',
      cc('-fsanitize=undefined'),
      './program overflow',
      siteOf('overflow'),
    ],
    [
      'LeakSanitizer: detected memory leaks',
      cc('-fsanitize=leak'),
      `${SANITIZED} leak`,
      siteOf('leak'),
    ],
    [
      'ThreadSanitizer: data race',
      cc('-fsanitize=thread'),
      `${SANITIZED} start_race`,
      siteOf('race'),
    ],
    [
      'valgrind: Invalid read of size 4',
      cc(),
      'valgrind -q ./program use_after_free',
      siteOf('use_after_free'),
    ],
    [
      'helgrind: Possible data race',
      cc(),
      'valgrind -q --tool=helgrind ./program start_race',
      siteOf('race'),
    ],
    ['assertion failed: sink == 1', cc(), './program assertion', siteOf('assertion')],
    [
      'Rust panic: index out of bounds',
      'rustc -g -o program panics.rs',
      './program',
      siteOf('panic', 'panics.rs'),
    ],
    ['glibc: free(): double free detected', cc(), './program double_free', undefined],
    ['glibc: stack smashing detected', cc('-fstack-protector-all'), './program smash', undefined],
    [
      'uncaught C++ exception: std::runtime_error: no such key',
      'c++ -g -o program throws.cpp',
      './program',
      undefined,
    ],
  ])('%s', async ([cause, build, command, site], context) => {
    if (!command.startsWith('.')) needs(context, command.split(' ')[0]);
    const { failure } = await buildAndRun(context, build, [`$ ${command}`]);
    expect(failure.notes[0]).toContain(cause);
    expect(failure.crash && { file: failure.crash.file, line: failure.crash.line }).toEqual(site);
  });

  test('in the ignored output of a passing command is a warning', async (context) => {
    const ran = await buildAndRun(context, cc('-fsanitize=undefined'), [
      '! output ignore',
      '$ ./program overflow',
    ]);
    expect(ran).toMatchObject({
      code: 0,
      test: { warnings: [{ kind: 'crashReport', crash: siteOf('overflow') }] },
    });
  });

  test('as simgrid, a segmentation fault is run again under valgrind', async (context) => {
    needs(context, 'valgrind');
    const suite = ['! setenv ARMED=1', '$ mkfile here', '', '< y', '$ ./program on_input'];
    const runWith = (...flags) =>
      buildAndRun(context, cc(), suite, { args: ['--compat', 'simgrid', ...flags] });
    expect(await runWith()).toMatchObject({ code: 11, failure: { crash: siteOf('on_input') } });
    expect((await runWith('--no-auto-valgrind')).failure.crash).toBeUndefined();
  });
});

describe.concurrent('--backtrace', () => {
  const args = ['--backtrace'];

  test('runs it again with the same input, directory and environment', async (context) => {
    needs(context, 'gdb');
    const suite = [
      '! setenv ARMED=1',
      '$ mkdir sub',
      '$ cd sub',
      '$ mkfile here',
      '',
      '< y',
      '$ cat | ../program on_input',
    ];
    const ran = await buildAndRun(context, cc(), suite, { args });
    expect(ran).toMatchObject({
      code: 15,
      failure: { crash: { ...siteOf('on_input'), function: 'on_input' } },
    });
    expect(ran.stdout).toMatch(/^FAIL .*\n.*SIGSEGV.*\n {5}crashed in on_input at faults.c:\d+\n/);
  });

  test('uses the core file if there is one, and says where it went', async (context) => {
    needs(context, 'gdb', '/proc/sys/kernel/core_pattern');
    const ran = await buildAndRun(
      context,
      cc(),
      ["$ sh -c 'echo >>runs; exec ./program double_free'"],
      { args, shell: 'ulimit -c unlimited' },
    );
    expect(ran.failure).toMatchObject({
      status: { coreDumped: true },
      crash: siteOf('double_free'),
    });
    const [, core] = /the core went to (\S+) \(core_pattern\)/.exec(ran.stdout);
    // Where a handler takes the core, the stack can only come from a second run.
    expect(fs.readFileSync(path.join(ran.cwd, 'runs'), 'utf8')).toBe(
      core.startsWith(ran.cwd) ? '\n' : '\n\n',
    );
  });

  test('finds an uncaught exception’s line', async (context) => {
    needs(context, 'gdb');
    const ran = await buildAndRun(context, 'c++ -g -o program throws.cpp', ['$ ./program'], {
      args,
    });
    expect(ran).toMatchObject({ code: 10, failure: { crash: siteOf('throw', 'throws.cpp') } });
  });

  test('says where a command hung, and it is still a timeout', async (context) => {
    needs(context, 'gdb');
    const ran = await buildAndRun(context, cc(), ['! timeout 1', '$ ./program hang'], { args });
    expect(ran).toMatchObject({
      code: 3,
      failure: { crash: siteOf('hang') },
      stdout: expect.stringContaining('hung in hang at'),
    });
  });

  test('says what to add or install', async (context) => {
    needs(context, 'gdb');
    const suite = ['$ ./program double_free'];
    expect(
      (await buildAndRun(context, 'cc -w -o program faults.c', suite, { args })).stdout,
    ).toContain('build with -g');
    const withoutGdb = await buildAndRun(context, cc(), suite, {
      args,
      env: { PATH: folderWith() },
    });
    expect(withoutGdb).toMatchObject({
      code: 10,
      stdout: expect.stringContaining('apt-get install gdb'),
    });
  });
});

describe.concurrent('--trace-children', () => {
  const args = ['--trace-children'];
  const behindSystem = (fault) => ['! output ignore', `$ ./program system './program ${fault}'`];

  test('catches a double free behind system(), which otherwise passes', async (context) => {
    needs(context, 'strace');
    expect((await buildAndRun(context, cc(), behindSystem('double_free'))).code).toBe(0);
    const ran = await buildAndRun(context, cc(), behindSystem('double_free'), { args });
    expect([ran.code, ran.failure.headline]).toEqual([
      10,
      'the child process ./program was killed by SIGABRT (6): aborted',
    ]);
  });

  test('passes healthy children, a child that is told to end, and an expected crash', async (context) => {
    needs(context, 'strace');
    const suite = [
      ...behindSystem('none'),
      '',
      '! output ignore',
      "$ sh -c 'sleep 9 & kill $!; wait; :'",
      '',
      '! output ignore',
      '! expect signal abrt',
      '$ ./program assertion',
    ];
    expect((await buildAndRun(context, cc(), suite, { args })).stdout).toMatch(/^3 passed/m);
  });

  test.for([
    ['both_abort', 10],
    ['thread_aborts', 0],
  ])('tells a fork from a thread, in %s', async ([fault, code], context) => {
    needs(context, 'strace');
    expect(
      (await buildAndRun(context, cc(), ['! expect signal abrt', `$ ./program ${fault}`], { args }))
        .code,
    ).toBe(code);
  });

  test('hides neither where a command hung nor why it did not start', async (context) => {
    needs(context, 'strace', 'gdb');
    const hung = await buildAndRun(context, cc(), ['! timeout 2', '$ ./program hang'], {
      args: [...args, '--backtrace'],
    });
    expect(hung.failure.crash).toMatchObject(siteOf('hang'));
    const lost = await tesh(args, {
      input: '$ ./lost\n',
      cwd: folderWith({ lost: '#!/no/such/shell\n' }),
    });
    expect(lost).toMatchObject({
      code: 167,
      stdout: expect.stringContaining('/no/such/shell, does not exist'),
    });
  });

  test('is an error without strace', async () => {
    const ran = await tesh(args, { input: '$ /bin/true\n', env: { PATH: folderWith() } });
    expect(ran).toMatchObject({ code: 1, stderr: expect.stringContaining('needs strace') });
  });
});

describe.concurrent('the action, on the C example', () => {
  const example = path.join(projectRoot, 'examples/c');
  const source = {
    path: 'stats.c',
    start_line: lineOf(path.join(example, 'stats.c'), 'this is a null pointer'),
  };

  test('shows each kind of failure, and with backtrace the faulting lines', async (context) => {
    needs(context, 'cc', 'gdb', 'git');
    const ran = await runAction({
      workspace: trackAll(copyOf(example)),
      inputs: { backtrace: true, 'keep-going': true },
    });
    expect(ran.code).toBe(15);
    expect(
      ran.check.annotations.map(({ path: file, title }) => `${file} ${title.split(':')[0]}`),
    ).toEqual([
      'stats.tesh SIGSEGV',
      'stats.c SIGSEGV in print_max',
      'stats.tesh output differs',
      'stats.tesh returned 1',
      'stats.tesh timeout',
      'stats.c timeout in gcd',
    ]);
    expect(ran.check.annotations[1]).toMatchObject({
      ...source,
      message: expect.stringContaining('in the test at stats.tesh:15'),
    });
    expect(elementsNamed(ran.artifact.files['junit.xml'], 'failure')[0].text).toContain(
      `crashed in print_max at stats.c:${source.start_line}`,
    );
  });

  test('annotates the faulting line of a sanitizer build, with no option', async (context) => {
    needs(context, 'cc', 'git', 'setarch');
    const runtime = ['setarch', '-R', process.execPath];
    const ran = await runAction({
      workspace: trackAll(copyOf(example)),
      env: { CFLAGS: '-fsanitize=address' },
      runtime,
    });
    expect(ran.check.annotations[1]).toMatchObject({
      ...source,
      message: expect.stringContaining('AddressSanitizer: SEGV'),
    });
  });
});
