// Beside Debian's cram, on real files and on generated ones; and crashes of real programs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runFiles, transcript } from '../support/cram.js';
import { corpus, needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { copyOf, folderWith, lines, run, trackAll } from '../support/tesh.js';

const AG = '/usr/bin/ag';

async function cramVerdicts(cwd: string, ...args: string[]) {
  const { stdout } = await run(['cram3', '-qv', ...args], { cwd });
  const found = stdout.matchAll(/^(?:\.\/)?(\S+\.t): (passed|failed|skipped)/gm);
  return Object.fromEntries(Array.from(found, ([, file, verdict]) => [file, verdict]));
}

function ownVerdicts(suites) {
  const verdictOf = (kinds) =>
    ['failed', 'unfinished', 'skipped', 'passed'].find((kind) => kinds.includes(kind));
  return Object.fromEntries(
    suites.map(({ file, tests }) => [file, verdictOf(tests.map(({ verdict }) => verdict.kind))]),
  );
}

describe.concurrent('ag', () => {
  function workspaceOf(context) {
    needs(context, corpus, AG, 'cram3');
    const setup = 'alias ag="$TESTDIR/../ag --noaffinity --nocolor --workers=1 --parallel"\n';
    const workspace = folderWith({ 'tests/setup.sh': setup });
    fs.cpSync(copyOf(path.join(corpus, 'ag')), path.join(workspace, 'tests'), { recursive: true });
    fs.symlinkSync(AG, path.join(workspace, 'ag'));
    return workspace;
  }

  test("gets cram's verdicts through the CLI", async (context) => {
    const workspace = workspaceOf(context);
    const own = ownVerdicts((await runFiles(workspace, ['-j2', 'tests'])).suites);
    expect(own).toEqual(await cramVerdicts(workspace, 'tests'));
    expect(Object.keys(own)).toHaveLength(41);
    expect(Object.keys(own).filter((file) => own[file] === 'failed')).toEqual([
      'tests/list_file_types.t',
    ]);
  });

  test('has its one failure annotated through the action', async (context) => {
    const ran = await runAction({ workspace: workspaceOf(context), inputs: { suites: 'tests' } });
    expect(ran.check.annotations.map((each) => each.path)).toEqual(['tests/list_file_types.t']);
    expect(ran.outputs).toMatchObject({ failed: '1', 'exit-code': '2' });
    expect(ran.output).toContain('41 suites');
  });
});

describe.concurrent('generated files', () => {
  const PRINTABLE = ['a', 'bc', '12', ' ', '*', '?', '.', '\\', '(', ')', '[1]', '$', '"', ' (re)'];
  const textFrom = (pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((each) => each.join(''));
  const hex = (text: string) => Buffer.from(text).toString('hex').replace(/../g, '\\x$&');
  // Each takes a line that starts with a number and a colon.
  const ANY_WAY = [
    (line) => line,
    (line) => `${hex(line)} (esc)`,
    (line) => `${line.split(':')[0]}:* (glob)`,
    (line) => `${line.split(':')[0]}:.* (re)`,
  ];
  const PRINTABLE_WAYS = [
    (line) => `${line.replace(/[*?\\]/g, '\\$&').replace(/[a-z]/g, '?')} (glob)`,
    (line) => `${line.replace(/[^\w :]/g, '\\$&').replace(/12/g, '(\\d{2}|x)')} (re)`,
  ];
  const WRONG_WAYS = [
    (line) => `${line} `,
    (line) => `${line}? (glob)`,
    (line) => `x${line} (re)`,
    () => 'gone',
  ];
  const waysFrom = (ways) =>
    fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...ways) },
      { weight: 1, arbitrary: fc.constantFrom(...WRONG_WAYS) },
    );
  const printed = fc.oneof(
    fc.tuple(textFrom(PRINTABLE), waysFrom([...ANY_WAY, ...PRINTABLE_WAYS])),
    fc.tuple(textFrom([...PRINTABLE, '\t', 'é', '\x1b[0m', '\x7f']), waysFrom(ANY_WAY)),
  );
  const command = fc.record({
    output: fc.array(printed, { maxLength: 3 }),
    isOpen: fc.constantFrom(false, false, false, true),
    // What it returns, and what is expected.
    codes: fc.constantFrom(
      ...Array(12).fill([0, 0]),
      [1, 1],
      [3, 3],
      [255, 255],
      [1, 0],
      [0, 2],
      [2, 3],
    ),
    form: fc.constantFrom(
      (print) => [`$ ${print}`],
      (print) => [`$ ${print} >&2`],
      (print) => ['$ f() {', `> ${print}`, '> }', '$ f'],
      (print) => ['$ mkdir -p d; cd d', `$ ${print} >file`, '$ cat ./file'],
      (print) => [
        '$ cat >script <<\\EOF',
        `> ${print}`,
        '> EOF',
        '$ alias go=". ./script"',
        '$ go',
      ],
    ),
    prose: fc.constantFrom('', '', '\n', 'Some prose.\n', ' $x\n\n'),
  });

  function textOf({ output, isOpen, codes: [code, expectedCode], form, prose }) {
    const numbered = output.map(([text], index) => `${index}:${text}`);
    const bytes = Buffer.from(numbered.join('\n') + (isOpen || output.length === 0 ? '' : '\n'));
    const octal = Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
    const expected = output.map(([, way], index) =>
      way(numbered[index] + (isOpen && index === output.length - 1 ? ' (no-eol)' : '')),
    );
    const commands = [...form(`printf '${octal}'`), ...(code ? [`> (exit ${code})`] : [])];
    return (
      prose + transcript(...commands, ...expected, ...(expectedCode ? [`[${expectedCode}]`] : []))
    );
  }

  const batch = fc
    .array(fc.array(command, { minLength: 1, maxLength: 4 }), { minLength: 100, maxLength: 100 })
    .map((all) =>
      Object.fromEntries(all.map((each, index) => [`${index}.t`, each.map(textOf).join('')])),
    );
  const ONCE = { endOnFailure: true, ...(!process.env.FUZZ_SECONDS && { numRuns: 1 }) };

  test.for(['/bin/sh', '/bin/bash'])("get cram's verdicts under %s", async (shell, context) => {
    needs(context, 'cram3', shell);
    const flags = [
      `--shell=${shell}`,
      ...(shell === '/bin/bash' ? ['--shell-opts=--posix'] : []),
      '.',
    ];
    const agrees = async (files) => {
      const ran = await runFiles(files, ['-j2', ...flags, '.']);
      const theirs = await cramVerdicts(ran.folder, ...flags, ...Object.keys(files));
      expect(ownVerdicts(ran.suites)).toEqual(theirs);
      expect(new Set(Object.values(theirs))).toEqual(new Set(['passed', 'failed']));
    };
    await fc.assert(fc.asyncProperty(batch, agrees), ONCE);
  });

  test('pass after an update, whichever patterns it keeps', async () => {
    const passes = async (files) => {
      const updated = await runFiles(files, ['-j2', '--update', '.']);
      const again = await runFiles(updated.folder, ['-j2', '.']);
      expect([updated.code, again.code], again.output).toEqual([0, 0]);
    };
    await fc.assert(fc.asyncProperty(batch, passes), ONCE);
  });

  test('are updated as by cram -i', async (context) => {
    needs(context, 'cram3', 'patch');
    // Unlike cram, tesh keeps readable UTF-8, and the wildcards of a pattern that fails.
    const differs = /é|\? \(glob\)$|^ {2}x/m;
    const agrees = async (all) => {
      const files = Object.fromEntries(
        Object.entries(all).filter(([, text]) => !differs.test(text)),
      );
      const ran = await runFiles(files, ['-j2', '--update', '.']);
      const cwd = folderWith(files);
      await run(['cram3', '-iy', ...Object.keys(files)], { cwd });
      const contents = (folder) =>
        Object.keys(files).map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
      expect(contents(ran.folder)).toEqual(contents(cwd));
      expect(contents(cwd)).not.toEqual(Object.values(files));
    };
    await fc.assert(fc.asyncProperty(batch, agrees), ONCE);
  });
});

describe.concurrent('a crash', () => {
  function project(context, text: string) {
    needs(context, 'cc', 'gdb', 'strace');
    const source = lines('int main(void) {', '  volatile int *p = 0;', '  return *p;', '}');
    const folder = trackAll(folderWith({ 'crash.c': source, 'a.t': text }));
    execFileSync('cc', ['-g', 'crash.c', '-o', 'crash'], { cwd: folder });
    return folder;
  }

  test('gets its line, beside one that is expected, and leaves no core', async (context) => {
    const text = transcript(
      '$ "$TESTDIR/crash"',
      '*Segmentation fault (glob)',
      '[139]',
      '$ mkdir d; cd d; "$TESTDIR/crash"',
      '$ ls',
      '$ exec "$TESTDIR/crash"',
    );
    const ran = await runFiles(project(context, text), ['--backtrace', '.']);
    expect(ran.outcomes).toEqual({ 'a.t': 'passed, returned 139, passed, SIGSEGV' });
    expect(ran.failures.map(({ crash }) => `${crash?.file}:${crash?.line}`)).toEqual([
      'crash.c:3',
      'crash.c:3',
    ]);
  });

  test('that a command hides is seen by --trace-children', async (context) => {
    const quiet = '$ { "$TESTDIR/crash"; } 2>/dev/null';
    const folder = project(context, transcript(`${quiet} || true`, '$ true', quiet, '[139]'));
    expect((await runFiles(folder)).code).toBe(0);
    const ran = await runFiles(folder, ['--trace-children', '.']);
    expect(ran.outcomes).toEqual({ 'a.t': 'SIGSEGV, passed, passed' });
  });
});
