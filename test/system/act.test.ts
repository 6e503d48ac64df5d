// The README's workflow under act, a runner that we did not write, and every workflow under actionlint.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { unzip } from '../support/github-server.js';
import { conda, needs, node24 } from '../support/needs.js';
import { commitAll } from '../support/runner.js';
import { folderWith, git, lines, projectRoot, run, trackAll } from '../support/tesh.js';

const [act, actionlint] = ['act', 'actionlint'].map((name) => path.join(conda, 'bin', name));
const ISOLATED = ['unshare', '-rn', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];
const OURS = 'org/tesh-action@v1';
const PASSING = { 'tests/a.tesh': lines('$ echo hi', '> hi') };
const CRASHING = { 'tests/b.tesh': lines('$ true', '', "$ sh -c 'kill -SEGV $$'") };

const read = (file) => fs.readFileSync(path.join(projectRoot, file), 'utf8');
const workflowsOf = (page) =>
  Array.from(read(page).matchAll(/^```yaml\n([^]*?)^```/gm), ([, text]) => text).filter((text) =>
    /^jobs:/m.test(text),
  );

/** The README's first workflow, with one more step that prints the action's outputs. */
function readmeWorkflow() {
  const workflow = YAML.parse(workflowsOf('README.md')[0]);
  const [job] = Object.values(workflow.jobs);
  job.steps.find(({ uses }) => uses === OURS).id = 'tesh';
  const env = { OUTPUTS: '${{ toJSON(steps.tesh.outputs) }}' };
  job.steps.push({ if: 'always()', env, run: 'echo outputs: $OUTPUTS' });
  return { workflow, job };
}

/** Commits the workflow and the files, and runs the push of that commit. */
async function push(context, workflow, files, { forward = true } = {}) {
  needs(context, act, node24, 'unshare', 'ip', 'git');
  const cwd = trackAll(
    folderWith({ ...files, '.github/workflows/test.yml': YAML.stringify(workflow) }),
  );
  const sha = commitAll(cwd, 'Test');
  git(cwd, 'branch', '-M', 'main');
  git(cwd, 'remote', 'add', 'origin', 'https://github.com/octo/project');
  const [action, stored, home] = [folderWith(), folderWith(), folderWith()];
  for (const part of ['action.yml', 'dist/action', 'dist/native']) {
    fs.cpSync(path.join(projectRoot, part), path.join(action, part), { recursive: true });
  }
  const ran = await run(
    [
      ...ISOLATED,
      process.execPath,
      path.join(import.meta.dirname, 'act/run-isolated.js'),
      act,
      String(forward),
      'push',
      `--local-repository=${OURS}=${action}`,
      `--artifact-server-path=${stored}`,
    ],
    {
      cwd,
      env: {
        PATH: `${path.dirname(node24)}:${process.env.PATH}`,
        HOME: home,
        XDG_CACHE_HOME: home,
        XDG_CONFIG_HOME: home,
        no_proxy: '*',
      },
    },
  );
  expect(ran.code, ran.stderr).toBe(0);
  const { output, ...result } = JSON.parse(ran.stdout);
  expect(result.violations).toEqual([]);
  const log = output.match(/^\{.*/gm).map((line) => JSON.parse(line));
  const zips = fs.readdirSync(stored, { recursive: true }).filter((name) => name.endsWith('.zip'));
  return {
    ...result,
    sha,
    output,
    log,
    jobResults: log.flatMap(({ jobResult }) => jobResult ?? []),
    outputs: JSON.parse(log.find(({ msg }) => msg.startsWith('outputs: '))?.msg.slice(9) ?? '{}'),
    artifacts: zips.map((name) => unzip(fs.readFileSync(path.join(stored, name)))),
  };
}

describe('under act, the README’s workflow', () => {
  test('passes', async (context) => {
    const ran = await push(context, readmeWorkflow().workflow, PASSING);
    expect([ran.code, ran.jobResults], ran.output).toEqual([0, ['success']]);
    expect(ran.outputs).toMatchObject({ conclusion: 'success', passed: '1', 'exit-code': '0' });
    expect(ran.checkRuns).toMatchObject([{ conclusion: 'success', head_sha: ran.sha }]);
    expect(ran.artifacts).toHaveLength(1);
  });

  test('fails on a crash, annotates it, and stores the results', async (context) => {
    const ran = await push(context, readmeWorkflow().workflow, { ...PASSING, ...CRASHING });
    expect([ran.code, ran.jobResults], ran.output).toEqual([1, ['failure']]);
    expect(ran.outputs).toMatchObject({ 'exit-code': '15', signal: 'SIGSEGV', failed: '1' });
    expect(ran.checkRuns[0].annotations).toMatchObject([
      { path: 'tests/b.tesh', start_line: 3, title: expect.stringContaining('SIGSEGV') },
    ]);
    const [files] = ran.artifacts;
    expect(String(files['junit.xml'])).toContain('type="SIGSEGV"');
    expect(JSON.parse(files['result.json']).exitCode).toBe(15);
  });

  test('gives up at once on an upload that act refuses, and annotates in the log', async (context) => {
    const { workflow, job } = readmeWorkflow();
    job.steps.find(({ uses }) => uses === OURS).with = { annotations: 'log' };
    const ran = await push(context, workflow, CRASHING, { forward: false });
    const commands = (name) => ran.log.filter(({ command }) => command === name);
    expect(commands('warning'), ran.output).toMatchObject([
      { arg: expect.stringMatching(/^No artifact: HTTP \d+.*act's artifact server refuses/) },
    ]);
    expect(commands('error')).toMatchObject([{ kvPairs: { file: 'tests/b.tesh', line: '3' } }]);
  });

  test('stores an artifact for each job of a matrix', async (context) => {
    const { workflow, job } = readmeWorkflow();
    job.strategy = { matrix: { compiler: ['gcc', 'clang'] }, 'max-parallel': 1 };
    const ran = await push(context, workflow, PASSING);
    expect([ran.code, ran.artifacts.length], ran.output).toEqual([0, 2]);
  });
});

test('actionlint accepts our workflows and the manual’s, and refuses an unknown input', async (context) => {
  needs(context, actionlint, 'git');
  const names = (folder) =>
    fs.readdirSync(path.join(projectRoot, folder)).map((name) => `${folder}/${name}`);
  const pages = ['README.md', ...names('docs').filter((name) => name.endsWith('.md'))];
  const texts = [...pages.flatMap(workflowsOf), ...names('.github/workflows').map(read)];
  // Only a local action has its inputs and outputs checked.
  const lint = (workflows) => {
    const files = workflows.map((text, at) => [
      `.github/workflows/${at}.yml`,
      text.replaceAll(OURS, './'),
    ]);
    const action = { 'action.yml': read('action.yml'), 'dist/action/index.js': '' };
    const cwd = trackAll(folderWith({ ...action, ...Object.fromEntries(files) }));
    return run([actionlint, '-shellcheck=', '-pyflakes='], { cwd });
  };
  expect(await lint(texts)).toMatchObject({ code: 0, output: '' });
  const { workflow, job } = readmeWorkflow();
  job.steps.find(({ uses }) => uses === OURS).with = { suits: 'tests' };
  expect((await lint([YAML.stringify(workflow)])).output).toContain('input "suits" is not defined');
});
