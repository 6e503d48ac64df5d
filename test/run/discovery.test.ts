// Each suite is found once, and nothing else is taken for one.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { copyOf, folderWith, git, projectRoot, run, tesh, trackAll } from '../support/tesh.js';

const PASS = '$ true\n';
const FAIL = '$ true\n\n$ false\n';

async function found(cwd, ...args) {
  const json = path.join(folderWith(), 'r.json');
  const ran = await tesh(['--json', json, ...args], { cwd });
  const result = JSON.parse(fs.readFileSync(json, 'utf8'));
  const failures = result.suites.flatMap(({ tests }) =>
    tests.flatMap(({ verdict }) => verdict.failure ?? []),
  );
  return {
    ...ran,
    result,
    files: result.suites.map(({ file }) => file),
    places: failures.map(({ place }) => place.file),
  };
}

describe.concurrent('a search', () => {
  test("passes over editors' and macOS's files, but not a broken link", async () => {
    const cwd = folderWith({ 'a.tesh': PASS, '._a.tesh': '\0\x05', '.hidden.tesh': PASS });
    fs.symlinkSync('me@host.1', path.join(cwd, '.#a.tesh'));
    expect(await found(cwd, '.')).toMatchObject({ code: 0, files: ['.hidden.tesh', 'a.tesh'] });
    fs.symlinkSync('gone', path.join(cwd, 'b.tesh'));
    expect((await found(cwd, '*.tesh')).code).toBe(1);
  });

  test.for([3, 12])(
    'finds %i folders that link to each other once each',
    async (count, context) => {
      needs(context, 'git');
      const names = Array.from({ length: count }, (_, index) => `d${index + 10}`);
      const cwd = folderWith(Object.fromEntries(names.map((name) => [`${name}/t.tesh`, PASS])));
      for (const from of names) {
        for (const to of names) fs.symlinkSync(`../${to}`, path.join(cwd, from, to));
      }
      fs.symlinkSync('t.tesh', path.join(cwd, 'd10/alias.tesh'));
      expect((await found(cwd, '.')).files).toEqual(names.map((name) => `${name}/t.tesh`));
      expect((await found(cwd, 'd10')).files).toHaveLength(count);
      trackAll(cwd);
      expect((await found(cwd, 'd10')).files).toHaveLength(count);
    },
  );

  test.for([
    ['app (old)/*.tesh', 'app (old)/a.tesh'],
    ['app (old)/*', 'app (old)/a.tesh'],
    ['*/v (2)/*.tesh', 'x/v (2)/a.tesh'],
    ['[x]/**/*.tesh', '[x]/a.tesh'],
    ['{y,z}/*.tesh', 'y/a.tesh'],
  ])('for %s finds %s', async ([pattern, file]) => {
    const names = ['app (old)', 'x/v (2)', '[x]', 'x', 'y'];
    const cwd = folderWith(Object.fromEntries(names.map((name) => [`${name}/a.tesh`, PASS])));
    expect((await found(cwd, pattern)).files).toEqual([file]);
  });

  test('runs the suites in a folder whose name is not UTF-8', async (context) => {
    if (process.platform !== 'linux') context.skip('needs a file system that takes any name');
    const cwd = folderWith({ 'a.tesh': PASS });
    await run(['sh', '-c', `d=$(printf 'caf\\351'); mkdir $d; echo '$ false' >$d/b.tesh`], { cwd });
    const { code, output } = await found(cwd, '.');
    await run(['sh', '-c', 'rm -r caf*'], { cwd });
    expect(code).toBe(41);
    expect(output).toContain('caf\\xe9/b.tesh');
  });

  test('finds suites whose paths hold a line break or a backslash', async (context) => {
    if (process.platform === 'win32') context.skip('needs a file system that takes such names');
    const names = ['\nz.tesh', 'a\nb/x.tesh', 'c\\d/e/y\\z.tesh', '\u{10000}\u2028/x.tesh'];
    const cwd = folderWith(Object.fromEntries(names.map((name) => [name, PASS])));
    const [all, inner] = await Promise.all([found(cwd, '.'), found(cwd, 'c\\d')]);
    expect([all.code, all.files.length, inner.code, inner.files.length]).toEqual([0, 4, 0, 1]);
  });

  test('fails on a folder that cannot be read, unless it is excluded', async () => {
    const cwd = folderWith({ 'a.tesh': PASS, 'private/b.tesh': FAIL });
    const dist = copyOf(path.join(projectRoot, 'dist'));
    for (const folder of [cwd, dist]) fs.chmodSync(folder, 0o755);
    fs.chmodSync(path.join(cwd, 'private'), 0);
    const uid = process.getuid() === 0 ? 65534 : undefined;
    const search = (...args) =>
      run([process.execPath, `${dist}/cli/index.js`, '.', ...args], { cwd, uid });
    const runs = await Promise.all([
      search(),
      search('!**/other/**'),
      search('!private'),
      search('!**/private/**'),
    ]);
    fs.chmodSync(path.join(cwd, 'private'), 0o755);
    expect(runs.map(({ code }) => code)).toEqual([1, 1, 0, 0]);
    expect(runs[0].output).toContain('cannot read the folder private: permission denied');
  });

  test('that finds nothing says where suites are, and suggests ctest', async () => {
    const top = folderWith({
      'CMakeLists.txt': '',
      'tests/a.tesh': PASS,
      'build/CTestTestfile.cmake': '',
    });
    const { code, output } = await found(path.join(top, 'build'), '.');
    expect(code).toBe(1);
    expect(output).toContain('1 suite can be found in ../tests');
    expect(output).toContain('--ctest .');
  });
});

describe.concurrent('in a repository', () => {
  const repository = (tracked, untracked = {}) => {
    const cwd = trackAll(folderWith(tracked));
    fs.cpSync(folderWith(untracked), cwd, { recursive: true });
    return cwd;
  };

  test("a build's copy runs only alone, and fails on the tracked file", async (context) => {
    needs(context, 'git');
    const cwd = repository(
      { 'tests/a.tesh': FAIL, 'other/a.tesh': FAIL },
      { 'build/tests/a.tesh': FAIL },
    );
    const both = await found(cwd, '.');
    expect(both.files).toEqual(['other/a.tesh', 'tests/a.tesh']);
    expect(both.output).toContain('1 suite left out');
    expect((await found(cwd, 'build')).places).toEqual(['tests/a.tesh']);
    expect((await found(path.join(cwd, 'build'), 'tests/a.tesh')).places).toEqual([
      '../tests/a.tesh',
    ]);
  });

  test('a new suite with the text of another and files of its own runs', async (context) => {
    needs(context, 'git');
    const suite = '! output file out\n$ echo 1\n';
    const cwd = repository(
      { 'ex1/t.tesh': suite, 'ex1/out': '1\n' },
      { 'ex2/t.tesh': suite, 'ex2/out': '2\n' },
    );
    expect((await found(cwd, '.')).code).toBe(2);
  });

  test('ignored suites and those of submodules run, and are counted', async (context) => {
    needs(context, 'git');
    const cwd = repository(
      { '.gitignore': 'build\n', 'a.tesh': PASS },
      { 'build/a.tesh': FAIL, 'build/x/b.tesh': PASS, 'vendor/lib/a.tesh': PASS },
    );
    git(path.join(cwd, 'vendor/lib'), 'init', '-q');
    const { files, output, places } = await found(cwd, '.');
    expect([files.length, places]).toEqual([4, ['build/a.tesh']]);
    expect(output).toContain("2 suites that git ignores ran too; to exclude, add '!build'");
    expect(output).toContain("1 suite of a submodule ran too; to exclude, add '!vendor/lib'");
    expect((await found(cwd, '.', '!build', '!vendor/lib')).result.notes).toBeUndefined();
  });

  test('a link fails on the file that it leads to', async (context) => {
    needs(context, 'git');
    const cwd = folderWith({ 'common/a.txt': FAIL, 'tests/.keep': '' });
    fs.symlinkSync('../common/a.txt', path.join(cwd, 'tests/a.tesh'));
    expect(await found(trackAll(cwd), '.')).toMatchObject({
      files: ['tests/a.tesh'],
      places: ['common/a.txt'],
    });
  });
});
