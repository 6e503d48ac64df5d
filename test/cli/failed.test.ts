// `--failed` and `--failed-from`.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { folderWith, lines, tesh, trackAll } from '../support/tesh.js';

const failsWithout = (file) => `$ test -e ${file}\n`;
const FILES = { 'a.tesh': failsWithout('A'), 'b.tesh': failsWithout('B'), 'c.tesh': '$ true\n' };

/** A project with a cache folder of its own. */
function project(files = FILES) {
  const [cwd, cache] = [folderWith(files), folderWith()];
  const run = (...args) => tesh(args, { cwd, env: { XDG_CACHE_HOME: cache } });
  const write = (name, text = '') => fs.writeFileSync(path.join(cwd, name), text);
  const suitesOf = async (...args) =>
    (await run(...args)).stdout.match(/^(PASS|FAIL) [^\s:]+/gm).join(', ');
  return { cwd, cache, run, write, suitesOf };
}

describe.concurrent('--failed', () => {
  test('runs what failed until it passes, and keeps its record out of the project', async () => {
    const { cwd, run, write, suitesOf } = project();
    await run('.');
    expect(fs.readdirSync(cwd)).toEqual(Object.keys(FILES));
    write('A');
    expect(await suitesOf('--failed')).toBe('PASS a.tesh, FAIL b.tesh');
    write('B');
    expect(await suitesOf('--failed', '.')).toBe('PASS b.tesh');
    expect(await run('--failed')).toMatchObject({
      stdout: expect.stringContaining('3 passed'),
      stderr: 'tesh: there is no failure on record for this folder, so all tests run\n',
    });
  });

  test.for([
    { args: ['c.tesh'] },
    { args: ['--filter', 'c.tesh', '.'] },
    { args: ['--fail-fast', '.'] },
    { args: ['b.tesh:1'] },
    { args: ['--exclude', 'test -e B', '.'] },
  ])('keeps a test that $args did not run again', async ({ args }) => {
    const { run, suitesOf } = project({ ...FILES, 'b.tesh': `$ true\n\n${failsWithout('B')}` });
    await run('.');
    await run(...args);
    expect(await suitesOf('--failed')).toBe('FAIL a.tesh, FAIL b.tesh');
  });

  test('drops a suite whose failing test was renamed, and one that is gone', async () => {
    const { cwd, run, write } = project();
    await run('.');
    write('a.tesh', '$ true\n');
    fs.rmSync(path.join(cwd, 'b.tesh'));
    expect((await run('--failed')).code).toBe(0);
    expect((await run('--failed')).stderr).toContain('no failure on record');
  });

  test('keeps a test that was skipped, and marks its own result as partial', async () => {
    const { cwd, run, write } = project();
    await run('.');
    write('a.tesh', `! requires no-such-program\n${FILES['a.tesh']}`);
    await run('--failed', '--json', 'r.json');
    expect(JSON.parse(fs.readFileSync(path.join(cwd, 'r.json'), 'utf8')).partial).toBe(true);
    expect((await run('--failed', '--list')).stdout).toMatch(/^a\.tesh/);
  });

  test('finds a suite that a search of the folder would not', async () => {
    const { run, suitesOf } = project({ 'check.txt': '$ false\n', 'c.tesh': '$ true\n' });
    await run('check.txt', 'c.tesh');
    expect(await suitesOf('--failed')).toBe('FAIL check.txt');
  });

  test('runs all that is named, if none of that has failed', async () => {
    const { run } = project();
    await run('.');
    expect((await run('--failed', 'c.tesh')).stdout).toMatch(
      /PASS c.tesh[^]*none of these tests failed before/,
    );
  });

  test('takes single cases', async () => {
    const { run } = project({ 't/1.in': 'a', 't/1.out': 'a', 't/2.in': 'a', 't/2.out': 'b' });
    await run('cases', 't', '--', 'cat');
    expect((await run('cases', '--failed', '--list', 't', '--', 'cat')).stdout).toBe('t/2.in\n');
  });

  test('forgets a case that was deleted', async () => {
    const { cwd, run } = project({ 't/1.in': 'a', 't/1.out': 'a', 't/2.in': 'a', 't/2.out': 'b' });
    await run('cases', 't', '--', 'cat');
    for (const file of ['t/2.in', 't/2.out']) fs.rmSync(path.join(cwd, file));
    await run('cases', 't', '--', 'cat');
    expect((await run('--failed')).stderr).toContain('there is no failure on record');
  });

  test('survives a damaged record, and a cache folder that cannot be made', async () => {
    const { cwd, cache, run } = project();
    await run('.');
    const folder = path.join(cache, 'tesh/failed');
    fs.writeFileSync(path.join(folder, fs.readdirSync(folder)[0]), '{"failed":[null]}');
    expect((await run('--failed')).stdout).toContain('PASS c.tesh');
    const env = { XDG_CACHE_HOME: path.join(cwd, 'a.tesh') };
    expect(await tesh(['.'], { cwd, env })).toMatchObject({ code: 41, stderr: '' });
    expect((await tesh(['--failed'], { cwd, env })).stderr).toContain('cannot keep the record');
  });

  test('removes the old records of other folders', async () => {
    const cache = folderWith({ 'tesh/failed/old.json': '', 'tesh/failed/new.json': '' });
    fs.utimesSync(path.join(cache, 'tesh/failed/old.json'), 0, 0);
    await tesh(['.'], { cwd: folderWith(FILES), env: { XDG_CACHE_HOME: cache } });
    expect(fs.readdirSync(path.join(cache, 'tesh/failed'))).toEqual([
      expect.stringMatching(/^_\w+\.json$/),
      'new.json',
    ]);
  });

  test('has its record under HOME if XDG_CACHE_HOME is relative', async () => {
    const [cwd, HOME] = [folderWith(FILES), folderWith()];
    await tesh(['.'], { cwd, env: { HOME, XDG_CACHE_HOME: 'cache' } });
    expect([fs.readdirSync(cwd), fs.readdirSync(HOME).length]).toEqual([Object.keys(FILES), 1]);
  });
});

describe.concurrent('--failed-from', () => {
  test('adds up the failures of several results', async () => {
    const { run, suitesOf } = project();
    await run('--json', '1.json', 'a.tesh', 'c.tesh');
    await run('--json', '2.json', 'b.tesh');
    expect(await suitesOf('--failed-from', '1.json')).toBe('FAIL a.tesh');
    expect(await suitesOf('--failed-from', '1.json', '--failed-from', '2.json', '.')).toBe(
      'FAIL a.tesh, FAIL b.tesh',
    );
  });

  test('reads a result that was made in another folder of the repository', async (context) => {
    needs(context, 'git');
    const cwd = trackAll(folderWith({ 'app/a.tesh': '$ false\n', 'app/c.tesh': '$ true\n' }));
    await tesh(['--json', 'r.json', '.'], { cwd });
    const ran = await tesh(['--list', '--failed-from', '../r.json'], {
      cwd: path.join(cwd, 'app'),
    });
    expect(ran.stdout).toBe(lines('a.tesh:1  false'));
  });

  test.for(['missing.json', 'a.tesh'])('refuses %s', async (file) => {
    const ran = await project().run('--failed-from', file);
    expect([ran.code, ran.stdout, ran.stderr]).toEqual([1, '', expect.stringContaining(file)]);
  });
});
