// One shell for a file: what carries over, and what must not pass.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runFiles, table, transcript } from '../support/cram.js';
import { needs } from '../support/needs.js';
import { cli, folderWith, isRunning, start, waitForFile } from '../support/tesh.js';

const CRASH = "sh -c 'kill -SEGV $$'";
const passed = (count: number) => Array(count).fill('passed').join(', ');

const { files, outcomes } = table({
  state: ['$ x=1; f() { echo f$x; }; mkdir d; cd d', '$ f; basename "$PWD"', 'f1', 'd', passed(2)],
  alias: ['$ alias hi="echo ho"', '> hi', 'ho', '$ hi', 'ho', passed(2)],
  status: ['$ (exit 3)', '[3]', '$ echo $?', '3', '$ false', '[1]', '$ # none', passed(4)],
  'status-as-recorded': ['$ false', '[1]', '$ echo $?', '0', passed(2)],
  'status-under-e': ['$ set -eu', '$ ! true', '[1]', '$ echo $?', '1', passed(3)],
  'here-document': ['$ cat <<EOF', '> $TESTFILE', '> ', '> EOF', 'here-document.t', '', 'passed'],
  trap: ['$ trap "echo bye" EXIT', '$ false', '[1]', 'bye (no-eol)', passed(2)],
  'trap-prints': ['$ trap "echo bye" EXIT', '$ true', 'passed, output differs'],
  'trap-fails': ['$ trap "exit 3" EXIT', '$ true', 'passed, shell exited'],
  input: [
    '$ cat; read x',
    '[1]',
    '$ test -c /dev/stdin',
    '[1]',
    '$ false',
    'passed, passed, returned 1',
  ],
  'own-echo': ['$ echo() { :; }; alias command=:; PATH=; IFS=0', '$ false', 'passed, returned 1'],
  traced: ['$ set -x', '$ true', '+ true', passed(2)],
  redirected: ['$ exec >log 7>other', '$ echo a', '$ false', 'passed, passed, returned 1'],
  message: [
    '$ no-such',
    String.raw`/\S*bin/(ba)?sh: (line )?(2: )?no-such: .*not found (re)`,
    '[127]',
    'passed',
  ],
  arguments: ['$ echo $#; ls -A', '0', 'passed'],
  'last-exit': ['$ true', '$ echo a; exit 0', 'a', passed(2)],
  'last-crash': ['$ true', '$ kill -SEGV $$', 'passed, SIGSEGV'],
  'last-under-e': ['$ set -e', '$ false', '[1]', 'passed, shell exited'],
  'last-eighty': ['$ (exit 80)', 'returned 80'],
  'last-unheard': ['$ echo "ex""ec >log" >lib; . ./lib; false', 'shell exited'],
  'early-exit': ['$ exit 0', '$ true', 'shell exited, skipped'],
  'open-quote': ['$ echo "a', '$ true', 'unfinished command, skipped'],
  'open-document': ['$ cat >f 2>&1 <<EOF', '$ true', 'unfinished command, skipped'],
  'passed-over': ['$ if false; then', '$ fi', '$ true', 'unfinished command, not run, passed'],
  skip: ['$ true', '$ echo why; exit 80', '$ false', 'skipped, skipped, skipped'],
  'skip-late': ['$ false', '$ exit 80', '$ true', 'returned 1, skipped, skipped'],
  'no-folder': ['$ rm -r "$CRAMTMP"', `$ { ${CRASH}; } 2>/dev/null`, '[139]', '$ true', passed(3)],
  long: [`$ : ${'x'.repeat(200_000)}`, '$ false', 'passed, returned 1'],
});

describe.concurrent('a session', () => {
  test.for([
    ['sh', [], {}],
    ['bash', ['--shell', 'bash', '--shell-opts', '-O expand_aliases'], {}],
    ['the portable launcher', [], { TESH_LAUNCHER: 'portable' }],
  ])('under %s', async ([, args, env], context) => {
    needs(context, 'bash');
    const TMPDIR = folderWith();
    const ran = await runFiles(files, ['-j2', ...args, '.'], { ...env, TMPDIR });
    expect(ran.outcomes).toEqual(outcomes);
    expect(fs.readdirSync(TMPDIR)).toEqual([]);
  });

  test('has its variables', async () => {
    const text = transcript(
      '$ echo "$LANG $LC_ALL $LANGUAGE $TZ $COLUMNS [${CDPATH-x}${GREP_OPTIONS-x}] $TESTSHELL $OWN"',
      'C C C GMT 80 [] /bin/sh given',
      '$ test "$PWD" = "$CRAMTMP/a b.t" && test -f "$TESTDIR/$TESTFILE"',
      '$ test "$TMP$TEMP" = "$TMPDIR$CRAMTMP/tmp" && test -d "$TMP"',
    );
    const env = { LANG: 'fr_FR', TZ: 'Own', CDPATH: '/' };
    const ran = await runFiles({ 'in/a b.t': text }, ['--setenv', 'OWN=given', '.'], env);
    expect(ran.outcomes).toEqual({ 'in/a b.t': passed(3) });
  });

  test('says how the shell ended, and why a file is skipped', async () => {
    const ran = await runFiles(files, ['early-exit.t', 'last-crash.t', 'skip.t']);
    expect(ran.failures).toMatchObject([
      {
        exitCode: 40,
        headline: 'the shell exited with 0 during this command; 1 later command never ran',
      },
      {
        exitCode: 15,
        headline: expect.stringMatching(/^the shell died during this command, killed by SIGSEGV/),
      },
    ]);
    expect(ran.verdicts.at(-1).reason).toBe('exit 80 at line 2: why');
  });

  test.for([
    ['no-such-shell', 'could not start'],
    ['true', 'shell exited'],
  ])('fails with the shell %s', async ([shell, label]) => {
    const ran = await runFiles({ 'a.t': transcript('$ true') }, ['--shell', shell, '.']);
    expect(ran.outcomes).toEqual({ 'a.t': label });
  });

  test('goes on after a timeout or a flood, and spares the jobs of earlier commands', async (context) => {
    needs(context, '/proc/self');
    const text = transcript(
      '$ sleep 100 & echo $! >"$TESTDIR/job"',
      '$ sh -c "trap \'\' TERM; sleep 100" | cat',
      '$ yes',
      '$ kill -0 $!',
      '$ wait',
      '$ true',
    );
    const ran = await runFiles({ 'a.t': text }, ['--timeout', '2', '--max-output', '100k', '.']);
    expect(ran.outcomes['a.t']).toBe('passed, timeout, too much output, passed, timeout, skipped');
    expect([ran.code, isRunning(ran.read('job'))]).toEqual([3, false]);
  });

  test('gives each command its own time, 60 s by default', async () => {
    const short = { 'a.t': transcript(...Array(5).fill('$ sleep 0.5')) };
    const long = { 'a.t': transcript('$ sleep 100') };
    const [each, scaled] = await Promise.all([
      runFiles(short, ['--timeout', '2', '.']),
      runFiles(long, ['--timeout-scale', '0.01', '.']),
    ]);
    expect(each.code).toBe(0);
    expect(scaled.failures[0].headline).toBe('timed out after 600 ms');
  });

  test('stops a daemon that holds the output', async () => {
    const ran = await runFiles({ 'a.t': transcript('$ sleep 100 & echo $! >"$TESTDIR/job"') });
    expect([ran.code, isRunning(ran.read('job'))]).toEqual([0, false]);
  });

  test('is tried again whole, in a new folder', async () => {
    const text = transcript('$ mkdir d', '$ test -e "$TESTDIR/tried" || ! touch "$TESTDIR/tried"');
    const ran = await runFiles({ 'a.t': text }, ['--retries', '1', '.']);
    expect([ran.code, ran.outcomes['a.t']]).toEqual([0, 'passed, flaky']);
  });

  test('is shared out whole', async () => {
    const two = { 'a.t': files['state.t'], 'b.t': files['state.t'] };
    const shards = await Promise.all(
      ['1/2', '2/2'].map((shard) => runFiles(two, ['--shard', shard, '.'])),
    );
    expect({ ...shards[0].outcomes, ...shards[1].outcomes }).toEqual({
      'a.t': passed(2),
      'b.t': passed(2),
    });
    expect(shards.map(({ suites }) => suites.length)).toEqual([1, 1]);
  });

  test('keeps its verdicts when it is interrupted', async () => {
    const sleeper = `$ sh -c 'echo $$ >"$TESTDIR/pid"; exec sleep 100'`;
    const cwd = folderWith({ 'a.t': transcript('$ true', sleeper, '$ true') });
    const TMPDIR = folderWith();
    const { child, ended } = start([process.execPath, cli, '--json', 'r.json', '.'], {
      cwd,
      env: { TMPDIR },
    });
    const pid = await waitForFile(path.join(cwd, 'pid'));
    child.kill('SIGINT');
    expect((await ended).signal).toBe('SIGINT');
    const [{ tests }] = JSON.parse(fs.readFileSync(path.join(cwd, 'r.json'), 'utf8')).suites;
    expect(tests.map(({ verdict }) => verdict.kind)).toEqual([
      'passed',
      'unfinished',
      'unfinished',
    ]);
    expect([isRunning(pid), fs.readdirSync(TMPDIR)]).toEqual([false, []]);
  });

  test('explains 139, and hides secrets', async () => {
    const text = transcript(`$ echo "$A_TOKEN"; ${CRASH}`);
    const ran = await runFiles({ 'a.t': text }, ['.'], { A_TOKEN: 'sésame\\ouvre-toi' });
    expect(ran.code).toBe(179);
    expect(ran.stdout).toContain('139 is how a shell reports SIGSEGV');
    expect(ran.stdout).toContain('+***');
    expect(ran.stdout).not.toContain('ouvre');
  });
});

test.concurrent.for(['dash', 'bash'])(
  'under %s --fail-fast starts no command after a failure, and lets a trap clean up',
  async (shell, context) => {
    needs(context, shell);
    const file = transcript(
      `$ trap 'echo >"$TESTDIR/cleaned"' EXIT`,
      '$ false',
      '$ echo >"$TESTDIR/ran"',
    );
    const ran = await runFiles({ 'a.t': file }, ['--fail-fast', '--shell', shell, '.']);
    expect(ran.outcomes).toEqual({ 'a.t': 'passed, returned 1, skipped' });
    expect(fs.readdirSync(ran.folder).sort()).toEqual(['a.t', 'cleaned']);
  },
);
