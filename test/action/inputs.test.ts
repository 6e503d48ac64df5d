import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { manifest, runAction } from '../support/runner.js';
import { lines, projectRoot, run } from '../support/tesh.js';

const MISMATCH = lines('$ echo hi', '> ho', '', '$ false');

test('the tables of docs/action.md are those of action.yml', async () => {
  const argv = [process.execPath, 'scripts/action-tables.js', '--check'];
  expect(await run(argv, { cwd: projectRoot })).toMatchObject({ code: 0, output: '' });
});

describe.concurrent('inputs', () => {
  test('no suite found is a failure that says where it looked', async () => {
    const ran = await runAction({ inputs: { 'fail-on-failure': false } });
    expect(ran.code).toBe(1);
    expect(ran.check.conclusion).toBe('failure');
    expect(ran.check.annotations[0].message).toBe(
      `no suite found: looked for **/*.tesh in ${ran.workspace}`,
    );
    expect(ran.summary).toContain('❌ tesh: 1 error, no tests');
  });

  test('fail-on-empty: false makes that a warning', async () => {
    const ran = await runAction({ inputs: { 'fail-on-empty': false } });
    expect(ran.code).toBe(0);
    expect(ran.check.annotations).toMatchObject([{ annotation_level: 'warning' }]);
  });

  test('fail-on-failure: false passes the step, and still tells the truth', async () => {
    const ran = await runAction({
      files: { 'a.tesh': MISMATCH },
      inputs: { 'fail-on-failure': false },
    });
    expect([ran.code, ran.outputs['exit-code'], ran.check.conclusion]).toEqual([0, '2', 'failure']);
  });

  test.for([
    [{ suites: 'typo.tesh' }, 1],
    [{ 'working-directory': 'lost' }, 4],
    [{ cases: '*.in', command: 'cat' }, 1],
    [{ cases: '*.in', command: 'cat', 'fail-on-empty': false }, 0],
  ])('fail-on-failure: false does not excuse %j', async ([inputs, code]) => {
    expect(
      (
        await runAction({
          inputs: { ...inputs, 'fail-on-failure': false, 'upload-artifact': false },
        })
      ).code,
    ).toBe(code);
  });

  test('timings that cannot be read stop nothing', async () => {
    const ran = await runAction({
      files: { 'a.tesh': '$ true\n', 't.json': '{"version":2}' },
      inputs: { timings: 't.json' },
    });
    expect([ran.code, ran.log.warnings.length]).toEqual([0, 1]);
  });

  test('an empty input is its default', async () => {
    const inputs = Object.fromEntries(Object.keys(manifest.inputs).map((name) => [name, '']));
    const ran = await runAction({ files: { 'a.tesh': MISMATCH }, inputs });
    expect(ran.code).toBe(2);
    expect(ran.log.errors).toMatchObject([{ file: 'a.tesh', line: '1', endLine: '2' }]);
    expect(ran.log.warnings).toEqual([]);
    expect(ran.artifact.name).toBe('tesh-results');
  });

  test('suites, keep-going, args and junit-file reach the run', async () => {
    const files = { 't/a.tesh': MISMATCH, 't/old/b.tesh': MISMATCH, 'c.tesh': MISMATCH };
    const inputs = {
      suites: 't\n!t/old',
      'keep-going': true,
      args: '--junit-strict',
      'junit-file': 'out/j.xml',
    };
    const ran = await runAction({ files, inputs });
    expect(ran.outputs).toMatchObject({
      failed: '2',
      total: '2',
      'junit-file': path.join(ran.workspace, 'out/j.xml'),
    });
    expect(fs.readFileSync(ran.outputs['junit-file'], 'utf8')).not.toContain(' line=');
  });

  test('exclude leaves suites out, and may not leave out all', async () => {
    const files = { 'slow/a.tesh': MISMATCH, 'b.tesh': '$ true\n', 'net.tesh': MISMATCH };
    const [some, all] = await Promise.all(
      ['^slow/\nnet', 'tesh$'].map((exclude) => runAction({ files, inputs: { exclude } })),
    );
    expect([some.code, some.outputs.total, all.code]).toEqual([0, '1', 1]);
  });

  test('suites that another input replaces are not left out in silence', async () => {
    const files = { 'a.tesh': MISMATCH, '1.in': 'a\n', '1.out': 'a\n' };
    const ran = await runAction({
      files,
      inputs: { cases: '*.in', command: 'cat', suites: 'a.tesh' },
    });
    expect(ran.log.warnings).toMatchObject([
      { message: expect.stringContaining('"suites" has no effect beside "cases"') },
    ]);
  });

  test('fail-on: flaky fails the step and the check run for a flaky test', async () => {
    const files = {
      'a.tesh': lines('! retry 1', "$ sh -c 'test -e once || { touch once; exit 1; }'"),
    };
    const ran = await runAction({ files, inputs: { 'fail-on': 'flaky' } });
    expect([ran.code, ran.check.conclusion, ran.outputs.failed]).toEqual([41, 'failure', '0']);
  });

  test('compat changes the exit code and the log', async () => {
    const ran = await runAction({
      files: { 'a.tesh': lines('$ false') },
      inputs: { compat: 'simgrid' },
    });
    expect(ran.code).toBe(2);
    expect(ran.log.text).toContain("Test suite `a.tesh': NOK (<a.tesh:1> returned code 1)");
  });

  test('annotations: none and summary: false report nowhere else than the log', async () => {
    const ran = await runAction({
      files: { 'a.tesh': MISMATCH },
      inputs: { annotations: 'none', summary: false },
    });
    expect([ran.code, ran.check, ran.summary, ran.log.errors]).toEqual([2, undefined, '', []]);
    expect(ran.log.text).toContain('FAIL a.tesh:1  echo hi');
  });

  test.for([
    // [the inputs, the error]
    [{ timeout: 'soon' }, /^input "timeout": .*'soon'.*Expected a time/],
    [{ 'keep-going': 'yes' }, /^input "keep-going": "yes" is not true or false/],
    [{ annotations: 'all' }, /^input "annotations": "all" is not one of auto, check, log, none/],
    [{ 'fail-on': 'old' }, /^input "fail-on": /],
    [{ exclude: '(' }, /exclude/],
    [{ shard: '3/2' }, /^input "shard": /],
    [{ args: '--jbos 2' }, /^input "args": unknown option '--jbos' \(Did you mean --jobs\?\)/],
    [{ args: '--watch' }, /^input "args": --watch/],
    [{ cases: '*.in' }, /"cases" and "command" go together/],
    [{ env: 'novalue' }, /"novalue" is not of the form NAME=value/],
  ])('%j is refused by name', async ([inputs, message]) => {
    const ran = await runAction({ files: { 'a.tesh': MISMATCH }, inputs });
    expect([ran.code, ran.outputs['exit-code']]).toEqual([1, '1']);
    expect(ran.log.errors).toMatchObject([{ message: expect.stringMatching(message) }]);
    expect(ran.output).not.toMatch(/^\s+at /m);
  });
});
