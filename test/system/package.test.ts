// The package as a user gets it, installed outside the checkout.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { folderWith, git, lines, projectRoot, run, trackAll } from '../support/tesh.js';

const PROGRAM = lines(
  "import { capture, describeStatus, parseSuite, runSuites, toJUnit, type RunEvent } from 'tesh-action';",
  "const { status } = await capture(['sh', '-c', 'kill -34 $$']);",
  "if (status.kind === 'signaled') console.log(status.signal, describeStatus(status).length > 0);",
  "const events: RunEvent['type'][] = [];",
  "const result = await runSuites({ source: '$ false', onEvent: ({ type }) => events.push(type) });",
  "console.log(result.exitCode, events.at(-1), toJUnit(result).includes('<failure'), parseSuite('').kind);",
  '// @ts-expect-error Only a process that exited has a code.',
  'void status.code;',
);

const SOURCES = {
  async 'npm pack'() {
    const folder = folderWith();
    await run(['npm', 'pack', '--pack-destination', folder], { cwd: projectRoot });
    return path.join(folder, fs.readdirSync(folder)[0]);
  },
  async 'a git URL'() {
    const folder = folderWith();
    const names = git(
      projectRoot,
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    ).split('\0');
    for (const name of names.filter(
      (each) => each && fs.existsSync(path.join(projectRoot, each)),
    )) {
      fs.cpSync(path.join(projectRoot, name), path.join(folder, name));
    }
    git(
      trackAll(folder),
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.test',
      'commit',
      '-qm',
      'Copy',
    );
    return `git+file://${folder}`;
  },
};

describe.concurrent('installed from', () => {
  test.for(Object.keys(SOURCES))('%s', async (source, context) => {
    needs(context, 'git', 'npm');
    const cwd = folderWith({ 'package.json': '{"type":"module"}', 'use.ts': PROGRAM });
    expect(
      await run(['npm', 'install', '--offline', '--no-audit', await SOURCES[source]()], { cwd }),
    ).toMatchObject({ code: 0 });

    const installed = path.join(cwd, 'node_modules/tesh-action');
    expect(
      fs.readdirSync(path.join(cwd, 'node_modules')).filter((name) => !name.startsWith('.')),
    ).toEqual(['tesh-action']);
    expect(fs.readdirSync(installed).sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'package.json',
    ]);
    expect(fs.readdirSync(path.join(installed, 'dist')).sort()).toEqual([
      'cli',
      'lib',
      'native',
      'types',
    ]);

    const examples = await run(
      ['node_modules/.bin/tesh', path.join(projectRoot, 'examples/passing')],
      { cwd, env: { TESH_LAUNCHER: 'native' } },
    );
    expect(examples).toMatchObject({ code: 0, stdout: expect.stringContaining('13 passed') });

    const tsc = [process.execPath, path.join(projectRoot, 'node_modules/typescript/bin/tsc')];
    expect(
      await run([...tsc, '--strict', '--module', 'nodenext', 'use.ts'], { cwd }),
    ).toMatchObject({ code: 0, output: '' });
    expect((await run([process.execPath, 'use.js'], { cwd })).output).toBe(
      'SIGRTMIN true\n41 runFinished true invalid\n',
    );
  });
});

test.for([
  ['cli', 'commander'],
  ['lib', 'junit-report-builder'],
  ['action', '@actions/artifact'],
  ['native', 'koffi'],
])('dist/%s carries the licence of %s', ([folder, name]) => {
  expect(fs.readFileSync(path.join(projectRoot, 'dist', folder, 'licenses.txt'), 'utf8')).toMatch(
    new RegExp(`^${name}\n[^]*?Permission is hereby`, 'm'),
  );
});
