// Where a native crash's stack comes from, and what is left behind.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { pathWithout } from '../../scripts/crash-programs.js';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { cli, folderWith, lines, projectRoot, run, tesh, trackAll } from '../support/tesh.js';

const WITH_COREDUMPCTL = path.join(projectRoot, 'scripts/coredump/run');
// What scripts/coredump/fetch leaves.
const SYSTEMD = path.join(projectRoot, 'build/systemd/kernel');
const STACK_TOOLS = ['eu-stack', 'gdb', 'lldb'];

// It counts its runs. With `moves` it crashes elsewhere the second time, and says so.
const SOURCE = lines(
  '#include <stdio.h>',
  '#include <string.h>',
  '#include <unistd.h>',
  'int *volatile nowhere; void abort(void);',
  'int main(int argc, char **argv) {',
  '  const char *mode = argc > 1 ? argv[1] : "";',
  '  int isAgain = access("runs", F_OK) == 0;',
  '  FILE *runs = fopen("runs", "a"); fputs("x", runs); fclose(runs);',
  '  if (!strcmp(mode, "serves")) { puts("ready"); fflush(stdout); while (access("go", F_OK)) usleep(1000); }',
  '  if (!strcmp(mode, "reads") && getchar() != 121) return 0;',
  '  if (!strcmp(mode, "spins") || (!strcmp(mode, "once") && !isAgain)) for (;;) continue;',
  '  if (!strcmp(mode, "other")) *nowhere = 2;',
  '  if (!strcmp(mode, "moves") && isAgain) { fputs("again", stderr); *nowhere = 3; }',
  '  if (strcmp(mode, "aborts")) *nowhere = 1;',
  '  abort();',
  '}',
);
const LINE = { spins: 11, other: 12, plain: 14, aborts: 15 };

function project(context, suite: string[], files = {}) {
  needs(context, 'cc', 'git', '/proc/sys/kernel/core_pattern');
  const cwd = trackAll(folderWith({ 'a.c': SOURCE, 't.tesh': lines(...suite), ...files }));
  execFileSync('cc', ['-g', '-o', 'program', 'a.c'], { cwd });
  return cwd;
}

async function teshIn(
  cwd,
  { args = [], limit = '-S -c 0', hidden = [], prefix = [], env = {} } = {},
) {
  const PATH = hidden.length > 0 ? pathWithout(hidden, folderWith()) : process.env.PATH;
  const argv = [
    ...prefix,
    process.execPath,
    cli,
    '--keep-going',
    '--json',
    'r.json',
    ...args,
    't.tesh',
  ];
  const ran = await run(['bash', '-c', `ulimit ${limit}; exec "$@"`, 'bash', ...argv], {
    cwd,
    env: { PATH, ...env },
  });
  const read = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');
  const failures = JSON.parse(read('r.json')).suites[0].tests.flatMap(
    ({ verdict }) => verdict.failure ?? [],
  );
  return {
    ...ran,
    lines: failures.map(({ crash }) => crash?.line),
    notes: failures.flatMap(({ notes }) => notes).join('\n'),
    runs: fs.existsSync(path.join(cwd, 'runs')) ? read('runs').length : 0,
    cores: fs
      .readdirSync(cwd, { recursive: true })
      .filter((name) => /(^|\/)core(\.\d+)?$/.test(name)),
  };
}

describe.concurrent('with no option', () => {
  test('the limit stays, the command runs once, and one hint says what would give the line', async (context) => {
    const ran = await teshIn(project(context, ['$ sh -c "ulimit -c"', '> 0', '', '$ ./program']), {
      hidden: ['coredumpctl'],
    });
    expect(ran).toMatchObject({ code: 15, lines: [undefined], runs: 1, cores: [] });
    expect(ran.notes).toBe(
      'hint: for the line of the crash, use --backtrace on a program built with -g',
    );
  });

  test('a core file that the system kept is read, and stays', async (context) => {
    const ran = await teshIn(project(context, ['$ ./program']), {
      limit: '-c hard',
      hidden: STACK_TOOLS,
    });
    expect(ran).toMatchObject({ lines: [LINE.plain], runs: 1, cores: [expect.any(String)] });
  });

  test('a core is found though tesh was suspended as its command ran', async (context) => {
    const suspend = 'kill -STOP $PPID; (sleep 2; kill -CONT $PPID) >&- 2>&- &';
    const cwd = project(context, ['! timeout 60', `$ sh -c '${suspend} exec ./program'`]);
    expect(await teshIn(cwd, { limit: '-c hard' })).toMatchObject({ lines: [LINE.plain] });
  });

  test('an earlier command’s core is not taken for this one’s', async (context) => {
    const ran = await teshIn(
      project(context, ['$ ./program other', '', '$ sh -c "ulimit -c 0; exec ./program"']),
      { limit: '-c hard' },
    );
    expect(ran.lines).toEqual([LINE.other, undefined]);
  });

  test('a passing test loads nothing that reads crashes', async (context) => {
    needs(context, 'strace');
    const cwd = project(context, [
      '! output ignore',
      '$ echo a',
      '',
      '! expect signal SIGSEGV',
      '$ ./program',
    ]);
    const opened = async (args) => {
      await teshIn(cwd, { args, prefix: ['strace', '-f', '-e', 'trace=openat', '-o', 'trace'] });
      const trace = fs.readFileSync(path.join(cwd, 'trace'), 'utf8');
      // The chunks of the bundle are numbered, so tell them by what they hold.
      const chunks = Array.from(trace.matchAll(/"([^"]*\/dist\/[^"]*\.js)"/g), ([, file]) => file);
      return (
        trace.includes('core_pattern') ||
        chunks.some((file) => fs.readFileSync(file, 'utf8').includes('COREDUMP_PROC'))
      );
    };
    expect([await opened([]), await opened(['--backtrace'])]).toEqual([false, true]);
  });
});

describe.concurrent('the real coredumpctl', () => {
  const onGitHub = { prefix: [WITH_COREDUMPCTL], hidden: STACK_TOOLS };

  test('gives each crash its own line, behind a shell too', async (context) => {
    needs(context, SYSTEMD);
    const suite = [
      '$ ./program other',
      '',
      '$ ./program',
      '',
      '! shell',
      '$ ./program; ./program other; exit $?',
      '',
      '$ sh -c "exit 139"',
    ];
    expect(await teshIn(project(context, suite), onGitHub)).toMatchObject({
      lines: [LINE.other, LINE.plain, LINE.other, undefined],
      runs: 4,
      cores: [],
    });
  });

  test('gives a hang its line under --backtrace, where nothing may attach', async (context) => {
    needs(context, SYSTEMD);
    const cwd = project(context, ['! timeout 1', '$ sh -c "./program spins; touch went-on"']);
    expect(await teshIn(cwd, { ...onGitHub, args: ['--backtrace'] })).toMatchObject({
      code: 3,
      lines: [LINE.spins],
      runs: 1,
    });
    expect(fs.existsSync(path.join(cwd, 'went-on'))).toBe(false);
  });
});

describe.concurrent('--backtrace', () => {
  const args = ['--backtrace'];

  test.for(STACK_TOOLS)('needs only %s, under a versioned name', async (tool, context) => {
    needs(context, tool);
    const PATH = pathWithout(STACK_TOOLS, folderWith());
    fs.symlinkSync(
      execFileSync('which', [tool], { encoding: 'utf8' }).trim(),
      path.join(PATH, `${tool}-18`),
    );
    const ran = await teshIn(project(context, ['$ ./program aborts']), { args, env: { PATH } });
    expect(ran).toMatchObject({ lines: [LINE.aborts], runs: 1, cores: [] });
  });

  test('removes every core that it causes, and changes no verdict', async (context) => {
    const suite = [
      ['! expect signal SIGSEGV', '$ ./program', '', '$ find . -name "core*"', ''],
      ['! expect signal SIGSEGV', '$ timeout 60 ./program', ''],
      ['$ sh -c "./program; :"', '> Segmentation fault', ''],
      ['! output ignore', '$ sh -c "mkdir sub; cd sub; ../program; :"'],
    ].flat();
    expect(await teshIn(project(context, suite), { args })).toMatchObject({ code: 0, cores: [] });
  });

  test('finds the crash of a service, and that of a script that went on', async (context) => {
    needs(context, 'eu-stack');
    const suite = [
      '! ready ready',
      '& ./program serves',
      '',
      '$ sh -c "touch go; sleep 1; ./program other; exit 1"',
    ];
    expect(await teshIn(project(context, suite), { args })).toMatchObject({
      lines: [LINE.other, LINE.plain],
      runs: 2,
      cores: [],
    });
  });

  test('does not run again a program that chose to return 139', async (context) => {
    const ran = await teshIn(project(context, ['$ sh -c "printf x >>runs; exit 139"']), { args });
    expect(ran).toMatchObject({ lines: [undefined], runs: 1 });
  });

  test('lets no core replace a file named core', async (context) => {
    needs(context, 'gdb');
    const cwd = project(context, ['$ ./program'], { core: 'notes\n' });
    expect((await teshIn(cwd, { args })).lines).toEqual([LINE.plain]);
    expect(fs.readFileSync(path.join(cwd, 'core'), 'utf8')).toBe('notes\n');
  });

  test('lets no core replace a program named core that git ignores', async (context) => {
    const files = { '.gitignore': 'out/\n', 'out/core': '#!/bin/sh\n' };
    const cwd = project(context, ['$ sh -c "cd out && ../program; :"', '...'], files);
    execFileSync('git', ['rm', '-q', '--cached', '--ignore-unmatch', 'out/core'], { cwd });
    await teshIn(cwd, { args });
    expect(fs.readFileSync(path.join(cwd, 'out/core'), 'utf8')).toBe('#!/bin/sh\n');
  });

  test('lets no core replace such a file in the second of two repositories', async (context) => {
    const cwd = folderWith();
    const crash = ['$ sh -c "cd $TESH_SUITE_DIR/out && ../program; :"', '...'];
    for (const [name, file] of [
      ['a', 'out/other'],
      ['b', 'out/core'],
    ]) {
      const made = project(context, crash, { '.gitignore': 'out/\n', [file]: 'kept' });
      execFileSync('git', ['rm', '-q', '--cached', '--ignore-unmatch', file], { cwd: made });
      fs.cpSync(made, path.join(cwd, name), { recursive: true });
    }
    await tesh([...args, '-j1', 'a', 'b'], { cwd });
    expect(fs.readFileSync(path.join(cwd, 'b/out/core'), 'utf8')).toBe('kept');
  });

  test('takes the first run’s line when a second would crash elsewhere', async (context) => {
    needs(context, 'eu-stack');
    expect(await teshIn(project(context, ['$ ./program moves']), { args })).toMatchObject({
      lines: [LINE.plain],
      runs: 1,
    });
  });
});

describe.concurrent('--backtrace where no core can be had', () => {
  const noCores = { args: ['--backtrace'], limit: '-c 0' };

  test.for([
    ['gdb', 'lldb'],
    ['lldb', 'gdb'],
  ])('runs it again under %s, and says so', async ([tool, other], context) => {
    needs(context, tool);
    const cwd = project(context, [
      '< y',
      '$ ./program reads',
      '',
      '$ rm runs',
      '',
      '$ ./program moves',
    ]);
    const ran = await teshIn(cwd, { ...noCores, hidden: [other] });
    expect(ran).toMatchObject({ lines: [LINE.plain, undefined], runs: 2 });
    expect(ran.notes).toContain(
      `no core could be had, so the command was run again under ${tool}\n`,
    );
    expect(ran.notes).toContain('it did not die in the same way, so there is no line');
  });

  test('gives no line if the first run left a file that turns the second', async (context) => {
    needs(context, 'gdb');
    const script = 'test -e seen && exec ./program other; touch seen; exec ./program';
    const ran = await teshIn(project(context, [`$ sh -c '${script}'`]), noCores);
    expect(ran).toMatchObject({ lines: [undefined], runs: 2 });
  });

  test('finds the crash behind a wrapper that raises its signal again', async (context) => {
    needs(context, 'gdb');
    const ran = await teshIn(project(context, ['$ timeout 60 ./program >log']), noCores);
    expect(ran).toMatchObject({ lines: [LINE.plain], runs: 2 });
  });

  test('follows a script under gdb', async (context) => {
    needs(context, 'gdb');
    const ran = await teshIn(
      project(context, ['$ sh -c "/bin/true; ./program; exit \\$?"']),
      noCores,
    );
    expect(ran).toMatchObject({ code: 179, lines: [LINE.plain], runs: 2 });
  });

  test('follows a script that starts one command as another ends', async (context) => {
    needs(context, 'gdb');
    const script = `${'/bin/true; '.repeat(20)}./program; exit $?`;
    const ran = await teshIn(project(context, ['! timeout 60', `$ sh -c '${script}'`]), noCores);
    expect(ran).toMatchObject({ code: 179, lines: [LINE.plain], runs: 2 });
  });

  test('finds a hang by a second run, where nothing may attach', async (context) => {
    needs(context, 'gdb', 'strace');
    const cwd = project(context, ['! timeout 1', '$ ./program spins']);
    const ran = await teshIn(cwd, { ...noCores, args: ['--backtrace', '--trace-children'] });
    expect(ran).toMatchObject({ code: 3, lines: [LINE.spins], runs: 2 });
  });

  test.for([
    ['gdb', 'it did not hang again', ['lldb']],
    ['lldb', 'it did not hang again', ['gdb']],
    ['broken gdb', 'that gave none either', []],
  ])('after a second run under %s, says "%s"', async ([tool, outcome, hidden], context) => {
    needs(context, 'gdb', 'lldb', 'strace');
    const cwd = project(context, ['! timeout 1', '$ sh -c "./program once; exit 0"']);
    const broken = folderWith({ gdb: '#!/bin/sh\nexit 1\n' });
    const env = tool === 'broken gdb' ? { PATH: `${broken}:${process.env.PATH}` } : {};
    const args = ['--backtrace', '--trace-children'];
    const ran = await teshIn(cwd, { ...noCores, args, hidden, env });
    expect(ran).toMatchObject({ code: 3, notes: expect.stringContaining(`; ${outcome}`) });
  });
});

describe.concurrent('the action, with gdb hidden', () => {
  test.for([
    ['by coredumpctl', { runtime: [WITH_COREDUMPCTL, process.execPath] }, STACK_TOOLS],
    ['by backtrace', { inputs: { backtrace: true } }, ['gdb']],
  ])('annotates a segmentation fault on its line, %s', async ([, options, hidden], context) => {
    needs(context, options.runtime ? SYSTEMD : 'eu-stack');
    const workspace = project(context, ['$ ./program']);
    const ran = await runAction({
      ...options,
      workspace,
      env: { PATH: pathWithout(hidden, folderWith()) },
    });
    expect(ran.check.annotations[1]).toMatchObject({
      path: 'a.c',
      start_line: LINE.plain,
      title: 'SIGSEGV in main',
      message: expect.stringContaining('null pointer dereference\n14 | if (strcmp'),
    });
    expect(fs.readFileSync(path.join(workspace, 'runs'), 'utf8')).toBe('x');
  });
});
