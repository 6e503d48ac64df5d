// What was written against a release, or stored by it, keeps working.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { manifest, runAction } from '../support/runner.js';
import { needs } from '../support/needs.js';
import { folderWith, lines, projectRoot, run, tesh, withTeshOnPath } from '../support/tesh.js';

const RELEASES = [
  // 27570bf changed two things: mkfile makes a missing folder, and a listener gets more kinds of events.
  { commit: '2cb4f6e', corrected: ['folders.tesh:45'], optionsType: "Omit<RunOptions, 'onEvent'>" },
  { commit: '27570bf', corrected: [], optionsType: 'RunOptions' },
];
const FAILING = {
  'code.tesh': '$ sh -c "exit 3"\n$ true\n',
  'crash.tesh': "$ sh -c 'kill -SEGV $$'\n> a\n",
  'differs.tesh': '! name sorted\n< b\n< a\n$ sort\n> a\n> c\n',
  'flaky.tesh': "! tmpdir\n! retry 1\n$ sh -c 'test -e seen || { touch seen; exit 1; }'\n",
  'invalid.tesh': '! timout 3\n$ true\n',
  'missing.tesh': '$ ./missing\n',
  'skipped.tesh': '! requires no-such-program\n$ true\n',
  'slow.tesh': '! timeout 0.1\n$ sleep 30\n',
  'cases/1.in': 'a\n',
  'cases/1.out': 'a\n',
  'cases/2.in': 'a\n',
  'cases/2.out': 'b\n',
};

describe.for(RELEASES)('the release $commit', ({ commit, corrected, optionsType }) => {
  let unpacked;
  const release = (context) => {
    needs(context, 'git', 'tar', 'bash', path.join(projectRoot, '.git'));
    if (unpacked) return unpacked;
    unpacked = folderWith();
    execFileSync('sh', ['-c', 'git archive "$0" | tar -x -C "$1"', commit, unpacked], {
      cwd: projectRoot,
    });
    return unpacked;
  };
  const old = (context, args, options) =>
    run([process.execPath, `${release(context)}/dist/cli/index.js`, ...args], options);

  test('has suites that still pass, unedited', async (context) => {
    const folders = ['test/suites', 'examples/passing'].map((each) =>
      path.join(release(context), each),
    );
    const json = path.join(folderWith(), 'result.json');
    const args = ['--timeout', '30', '--keep-going', '--json', json];
    const ran = await tesh([...args, ...folders], {
      cwd: folderWith(),
      env: withTeshOnPath(),
    });
    const { suites, errors } = JSON.parse(fs.readFileSync(json, 'utf8'));
    const failed = suites.flatMap(({ file, tests }) =>
      tests
        .filter(({ verdict }) => verdict.kind === 'failed')
        .map(({ line }) => `${path.basename(file)}:${line}`),
    );
    expect([failed, errors], ran.output).toEqual([corrected, []]);
    expect(suites.length).toBeGreaterThan(10);
  });

  test.for([
    '.',
    '--compat simgrid --keep-going code.tesh differs.tesh',
    '--shard 2/3 .',
    '--filter code .',
    'cases cases -- cat',
  ])('gives the same verdicts for "%s", in a result that opens whole', async (words, context) => {
    const args = words.split(' ');
    const cwd = folderWith(FAILING);
    const withJson = (file) =>
      args[0] === 'cases' ? args.toSpliced(1, 0, '--json', file) : ['--json', file, ...args];
    const read = (file) => JSON.parse(fs.readFileSync(path.join(cwd, file), 'utf8'));
    const gist = ({ exitCode, suites }) => [
      exitCode,
      suites.map(({ file, tests }) => [
        file,
        tests.map(({ name, line, verdict: { kind, failure } }) => [
          name,
          line,
          kind,
          failure?.kind,
          failure?.exitCode,
          failure?.place,
        ]),
      ]),
    ];
    await old(context, withJson('old.json'), { cwd });
    await tesh(withJson('new.json'), { cwd });
    expect(gist(read('new.json'))).toEqual(gist(read('old.json')));

    await tesh(['merge', '--json', 'merged.json', 'old.json'], { cwd });
    expect(read('merged.json').suites).toEqual(read('old.json').suites);
  });

  test('has no option that is gone', async (context) => {
    for (const command of [[], ['cases'], ['check'], ['exec'], ['merge'], ['record']]) {
      const options = async (ran) => (await ran).stdout.match(/(?<=^ {2}(?:-\w, )?)--[a-z-]+/gm);
      const before = await options(old(context, [...command, '--help']));
      const { stdout } = await tesh([...command, '--help']);
      expect(before.filter((option) => !new RegExp(`${option}\\b`).test(stdout))).toEqual([]);
    }
  });

  test('has an action whose verdicts, outputs and annotations are still given', async (context) => {
    const gist = async (folder) => {
      const { code, outputs, check, artifact } = await runAction({
        files: FAILING,
        action: folder,
      });
      const lines = check.annotations.map(
        (each) => `${each.path}:${each.start_line} ${each.annotation_level}`,
      );
      const { 'junit-file': _junit, 'json-file': _json, ...values } = outputs;
      const files = Object.fromEntries(Object.keys(artifact.files).map((name) => [name, true]));
      return { code, values, conclusion: check.conclusion, lines: lines.sort(), files };
    };
    const [now, then] = await Promise.all([projectRoot, release(context)].map(gist));
    expect(now).toMatchObject(then);
  });

  test('has types that code written against it can still use', async (context) => {
    const types = (folder) => JSON.stringify(`${folder}/dist/types/index.js`);
    const declared = fs.readFileSync(`${release(context)}/dist/types/index.d.ts`, 'utf8');
    const names = Array.from(declared.matchAll(/^export (?:type )?\{([^}]*)\}/gm), ([, list]) =>
      list.replace(/\btype |\w+ as /g, '').match(/\w+/g),
    ).flat();
    const cwd = folderWith({
      'use.mts': lines(
        `import type * as before from ${types(release(context))};`,
        `import type { ${names.join(', ')} } from ${types(projectRoot)};`,
        'declare const [options, result]: [before.RunOptions, before.RunResult];',
        `options satisfies ${optionsType};`,
        'result satisfies RunResult;',
      ),
    });
    const tsc = path.join(projectRoot, 'node_modules/typescript/bin/tsc');
    const flags = ['--strict', '--noEmit', '--module', 'nodenext'];
    expect(await run([process.execPath, tsc, ...flags, 'use.mts'], { cwd })).toMatchObject({
      code: 0,
      output: '',
    });
  });

  test('has no input, output or export that is gone', async (context) => {
    const before = YAML.parse(fs.readFileSync(`${release(context)}/action.yml`, 'utf8'));
    const exportsOf = async (folder) => {
      const code = `console.log(JSON.stringify(Object.keys(await import("${folder}/dist/lib/index.js"))))`;
      return JSON.parse((await run([process.execPath, '--input-type=module', '-e', code])).stdout);
    };
    for (const [now, then] of [
      [Object.keys(manifest.inputs), Object.keys(before.inputs)],
      [Object.keys(manifest.outputs), Object.keys(before.outputs)],
      [await exportsOf(projectRoot), await exportsOf(release(context))],
    ]) {
      expect(now).toEqual(expect.arrayContaining(then));
    }
  });
});
