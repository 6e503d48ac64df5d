// include, unsetenv, umask, lock, skip, xfail and mkfile.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { folderWith, lines, runSuite, tesh } from '../support/tesh.js';

describe.concurrent('include', () => {
  test('says that it cannot use a variable of the suite', async () => {
    const ran = await runSuite(['! setenv F=b.inc', '! include $F', '$ true']);
    expect([ran.code, ran.output]).toEqual([1, expect.stringContaining('not of "! setenv"')]);
  });

  test('takes settings and blocks from beside the suite, and from beside the included file', async () => {
    const cwd = folderWith({
      'tests/a.tesh': lines('! include ../lib/setup.inc', '$ echo $who $where', '> you there'),
      'lib/setup.inc': '\ufeff! setenv who=you\r\n! include more.inc\r\n',
      'lib/more.inc': '! setenv where=there\n$ echo $who\n> you',
    });
    const { code, output } = await tesh(['tests'], { cwd });
    expect(output).toContain('2 passed');
    expect(code).toBe(0);
  });

  test.for([
    ['a command', ['! include b.inc'], ['# b', '$ true', '', '$ false'], 41, 4],
    ['a bad line', ['$ true', '! include b.inc'], ['# b', 'oops'], 1, 2],
    ['a directive', ['! include b.inc', '$ true'], ['! tmpdir', '! copy missing'], 4, 2],
    ['expected lines', ['$ seq 3', '! include b.inc'], ['> 1', '> 2', '> 4'], 2, 3],
  ])('puts the failure of %s in the included file', async ([, suite, included, code, line]) => {
    const ran = await runSuite(suite, { files: { 'b.inc': lines(...included) } });
    expect(ran.code).toBe(code);
    expect(ran.failure.place).toEqual({ file: 'b.inc', firstLine: line, lastLine: line });
    expect(ran.output).toContain('t.tesh');
  });

  test('keeps the lines of the suite after it', async () => {
    const files = { 'b.inc': lines('# 1', '# 2', '# 3', '# 4', '! setenv a=1') };
    const { failure } = await runSuite(['! include b.inc', '$ echo $a', '> 2'], { files });
    expect(failure.place).toEqual({ file: 't.tesh', firstLine: 2, lastLine: 3 });
  });

  test.for([
    ['t.tesh', 't.tesh includes itself: t.tesh → t.tesh'],
    ['a.inc', 'a.inc includes itself: a.inc → b.inc → a.inc'],
    ['missing', 't.tesh:1:11: cannot read missing: no such file'],
    ['.', 'it is not a file'],
  ])('refuses %s', async ([name, message]) => {
    const files = { 'a.inc': '! include b.inc', 'b.inc': '! include a.inc' };
    const { code, failure } = await runSuite([`! include ${name}`, '$ true'], { files });
    expect(code).toBe(1);
    expect(failure.headline).toContain(message);
  });
});

describe.concurrent('the scope of a suite', () => {
  test('unsetenv and umask hold for the rest of it, and for no other', async () => {
    const show = `$ sh -c 'echo \${GIVEN-unset}; umask'`;
    const cwd = folderWith({
      'a.tesh': lines(
        '! unsetenv GIVEN',
        '! umask 077',
        '',
        show,
        '> unset',
        '> 0077',
        '',
        '$ mkfile d/e/f',
        '$ echo new >d/written 2>>d/appended',
        '$ find d -perm /077',
      ),
      'b.tesh': lines(show, '> yes', `> ${process.umask().toString(8).padStart(4, '0')}`),
    });
    for (const TESH_LAUNCHER of ['native', 'portable']) {
      const { code, output } = await tesh(['-j2', '.'], {
        cwd,
        env: { GIVEN: 'yes', TESH_LAUNCHER },
      });
      expect(code, output).toBe(0);
    }
    expect(fs.existsSync(path.join(cwd, 'd/e/f'))).toBe(true);
  });

  test.for([
    '! umask 8',
    '! umask',
    '! unsetenv A=b',
    '! lock',
    '! lock $NAME',
    '! lock "a',
    '! lock # why',
    '! skip',
    '! xfail',
    '! copy a | b',
  ])('refuses %s', async (line) => {
    expect((await runSuite([line, '$ true'])).code).toBe(1);
  });

  test('mkfile fails where a folder is a file', async () => {
    expect((await runSuite(['$ mkfile t.tesh/a/b', '$ true'])).code).toBe(4);
  });

  test('suites with one lock never overlap, and others do', async () => {
    const alone = ['$ mkdir busy', '$ sleep 0.2', '$ rmdir busy'];
    const meet = (own, other) =>
      `$ sh -c 'touch ${own}; until test -e ${other}; do sleep 0.02; done'`;
    const cwd = folderWith({
      'a.tesh': lines('! lock db', '! timeout 30', meet('a', 'd'), '', ...alone),
      'b.tesh': lines('! include lock.inc', ...alone),
      'c.tesh': lines(...alone, '', '! LOCK other, "db", more # and no port'),
      'd.tesh': lines('! lock port', '! timeout 30', meet('d', 'a')),
      'lock.inc': '! lock db',
    });
    const { code, output } = await tesh(['-j3', '.'], { cwd });
    expect(code, output).toBe(0);
  });
});

describe.concurrent('skip and xfail', () => {
  test('skip takes one block', async () => {
    const { code, tests } = await runSuite(['! skip not yet', '$ false', '', '$ sh -c "exit 2"']);
    expect(code).toBe(42);
    expect(tests[0].verdict).toEqual({ kind: 'skipped', reason: 'not yet' });
  });

  test.for([[[]], [['--retries', '1']], [['--repeat', '2']], [['--update']]])(
    'a known fault is counted apart, and the suite goes on, under %j',
    async ([args]) => {
      const suite = [
        '! xfail a',
        '$ echo new',
        '> old',
        '',
        '! xfail b',
        "& sh -c 'kill -SEGV $$'",
        '',
        '$ true',
      ];
      const { code, verdicts, read } = await runSuite(suite, { args });
      expect([code, ...verdicts]).toEqual([0, 'xfailed', 'passed', 'xfailed']);
      expect(read('t.tesh')).toBe(lines(...suite));
    },
  );

  test.for([
    [['$ true'], 2, 'remove the "! xfail" line'],
    [['$ ./missing'], 167, 'could not start'],
    [['$ env missing'], 167, 'returned 127'],
    [['! shell', '$ missing | grep x'], 167, 'returned 127'],
    [['! shell', '$ missing; echo done', '> done'], 2, 'not found'],
    [['! shell', '$ ./missing || exit 1'], 41, 'returned 1'],
    [['$ sh -c "missing; exit 1"', '...'], 41, 'returned 1'],
    [['! shell', '! hidden', '$ missing; true'], 2, 'hidden'],
    [['! shell', '$ seq 100; missing; true'], 2, 'output differs'],
    [['! shell', '$ printf result; missing; true'], 2, 'output differs'],
    [['! shell', '$ printf result:; ./missing; true'], 2, 'output differs'],
    [['! shell', '! ignore .*sh: ', '$ missing; echo new', '> old'], 2, 'output differs'],
    [['! shell', '$ env A=1 missing; true'], 2, 'output differs'],
    [['! shell', '$ timeout 3 missing; true'], 2, 'output differs'],
    [['! shell', '$ ./t.tesh; true'], 2, 'output differs'],
    [['! shell', '$ missing key; true', '> key not found'], 2, 'output differs'],
    [['! shell', '$ missing key; true', '~ {{.*}} not found!'], 2, 'output differs'],
    [['! shell', '$ ./missing > ./missing.out; true'], 2, 'output differs'],
    [['! shell', '$ sort < missing; true'], 2, 'output differs'],
    [['$ sh -c "sort < missing; true"'], 2, 'output differs'],
    [['! output file missing', '$ true'], 4, 'cannot read'],
  ])('xfail does not excuse %j', async ([block, code, headline], context) => {
    if (block.includes('! shell')) needs(context, 'bash');
    const ran = await runSuite(['! xfail known', ...block]);
    expect(ran.code).toBe(code);
    expect(ran.failure.headline).toContain(headline);
  });

  test.for([
    ['that is expected', ['$ sh -c "missing; echo new"', '~ {{.*}}not found', '> old']],
    ['of the program under test', ['$ echo mysh: a: command not found']],
    ['of a script under test', ['$ echo ./a.sh: line 1: a: command not found']],
    ['inside a message', ['$ echo cannot load env: .env: No such file or directory']],
    [
      'that is written out',
      ['$ printf "sh: 1: a: not found\\nnew"', '> sh: 1: a: not found', '> old'],
    ],
    ['of cd', ['! shell', '$ cd out/dir; true']],
    ['of cat', ['! shell', '$ cat out/a.txt; true']],
  ])('xfail excuses a failure beside a "not found" %s', async ([, block]) => {
    expect((await runSuite(['! xfail known', ...block])).verdicts).toEqual(['xfailed']);
  });

  test('--repeat keeps a skipped test whose line number an included one has', async () => {
    const suite = ['! skip later', '$ echo', '', '! include b.inc'];
    const ran = await runSuite(suite, { args: ['--repeat', '2'], files: { 'b.inc': '\n$ true' } });
    expect(ran.verdicts).toEqual(['skipped', 'passed']);
  });

  test('--retries does not hide that a known fault passed', async () => {
    const suite = ['! xfail known', '$ rm once'];
    const ran = await runSuite(suite, { args: ['--retries', '1'], files: { once: '' } });
    expect([ran.code, ran.failure?.label]).toEqual([2, 'unexpected pass']);
  });

  test.for([
    [['! skip no', '$ cd /', '', '$ true'], 'run in another folder'],
    [['! include b.inc', '$ false'], 'applies to one in another file'],
  ])('%j warns', async ([suite, warning]) => {
    const ran = await runSuite(suite, { files: { 'b.inc': '$ true\n! xfail known\n' } });
    expect([ran.code, ran.output]).toEqual([0, expect.stringContaining(warning)]);
  });
});
