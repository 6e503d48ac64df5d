// Starts the bundle as the Actions runner would: from action.yml, with INPUT_* and GITHUB_*.
import fs from 'node:fs';
import path from 'node:path';
import YAML from 'yaml';
import { startGitHub, TOKEN } from './github-server.js';
import { readRunnerLog } from './runner-log.js';
import { folderWith, git, projectRoot, start } from './tesh.js';

export const manifest = YAML.parse(fs.readFileSync(path.join(projectRoot, 'action.yml'), 'utf8'));
export const MERGE_SHA = 'a'.repeat(40);
export const HEAD_SHA = 'b'.repeat(40);
const claims = Buffer.from(JSON.stringify({ scp: 'Actions.Results:run-1:job-1' })).toString(
  'base64url',
);
export const RUNTIME_TOKEN = `e30.${claims}.unsigned`;
const CONTEXT = { 'github.token': TOKEN, 'github.job': 'test', 'strategy.job-index': '0' };

export function pullRequest(repository = 'octo/project') {
  return { pull_request: { number: 7, head: { sha: HEAD_SHA, repo: { full_name: repository } } } };
}

export const AUTHOR = ['-c', 'user.name=test', '-c', 'user.email=test@example.test'];

/** Returns the new commit's SHA. */
export function commitAll(repository: string, message: string) {
  git(repository, 'add', '-A');
  git(repository, ...AUTHOR, 'commit', '--allow-empty', '-qm', message);
  return git(repository, 'rev-parse', 'HEAD').trim();
}

/** `files` make a workspace, unless one is given. `runtime` is the command that stands for Node. */
export async function startAction({
  files = {},
  workspace = folderWith(files),
  inputs = {},
  env = {},
  faults = [],
  github,
  event = 'pull_request',
  payload = pullRequest(),
  runtime = [process.execPath],
  action = projectRoot,
} = {}) {
  github ??= await startGitHub(faults);
  const temp = folderWith({ 'event.json': JSON.stringify(payload), output: '', summary: '' });
  const started = start([...runtime, path.join(action, manifest.runs.main)], {
    cwd: workspace,
    env: {
      ...inputVariables(inputs),
      // Nothing may leave the loopback server, whatever proxy this machine has.
      no_proxy: '*',
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: 'octo/project',
      GITHUB_SHA: MERGE_SHA,
      GITHUB_RUN_ID: '42',
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: path.join(temp, 'event.json'),
      GITHUB_OUTPUT: path.join(temp, 'output'),
      GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_API_URL: github.apiUrl,
      ACTIONS_RESULTS_URL: github.url,
      ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN,
      RUNNER_TEMP: temp,
      RUNNER_TRACKING_ID: 'github_tracking',
      ...env,
    },
  });
  const read = (name: string) => fs.readFileSync(path.join(temp, name), 'utf8');
  const finished = started.ended.then((ended) => {
    const pairs = read('output').matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2$/gm);
    const outputs = Object.fromEntries(Array.from(pairs, ([, name, , value]) => [name, value]));
    const undeclared = Object.keys(outputs).filter((name) => !(name in manifest.outputs));
    if (undeclared.length + github.violations.length > 0) {
      throw new Error([...undeclared, ...github.violations].join('; '));
    }
    const summary = read('summary');
    return {
      ...ended,
      workspace,
      github,
      outputs,
      // The runner drops a larger one whole.
      summary: Buffer.byteLength(summary) > 1024 * 1024 ? '' : summary,
      log: readRunnerLog(ended.output),
      check: github.checkRuns.at(-1),
      artifact: github.artifacts.at(-1),
    };
  });
  return { child: started.child, workspace, github, finished };
}

export async function runAction(options?: Parameters<typeof startAction>[0]) {
  return (await startAction(options)).finished;
}

function inputVariables(inputs) {
  const unknown = Object.keys(inputs).find((name) => !(name in manifest.inputs));
  if (unknown) throw new Error(`action.yml has no input ${unknown}`);
  return Object.fromEntries(
    Object.entries(manifest.inputs).map(([name, { default: fallback = '' }]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? fallback.replace(/\$\{\{ (\S+) \}\}/g, (_, key) => CONTEXT[key])),
    ]),
  );
}
