// Runs the bundled CLI as a user would, in a folder that is removed when the test ends.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export const projectRoot = path.resolve(import.meta.dirname, '../..');
export const cli = path.join(projectRoot, 'dist/cli/index.js');

/** A fresh folder holding these files; one that starts with `#!` is executable. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tesh-test-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const isScript = typeof content === 'string' && content.startsWith('#!');
    fs.writeFileSync(file, content, { mode: isScript ? 0o755 : 0o644 });
  }
  return folder;
}

export function lines(...texts: string[]) {
  return texts.map((text) => `${text}\n`).join('');
}

interface Start {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
  uid?: number;
  gid?: number;
}

/** Starts any program. `output` holds both streams, and grows while it runs. */
export function start(argv: string[], { input = '', env = {}, ...options }: Start = {}) {
  const child = spawn(argv[0], argv.slice(1), {
    ...options,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
  });
  const seen = { stdout: '', stderr: '', output: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      seen[stream] += text;
      seen.output += text;
    });
  }
  // The program may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const ended = new Promise<typeof seen & { code: number | null; signal: string | null }>(
    (resolve, reject) => {
      child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...seen }));
    },
  );
  return { child, seen, ended };
}

export function run(argv: string[], options?: Start) {
  return start(argv, options).ended;
}

export function tesh(args: string[], options?: Start) {
  return run([process.execPath, cli, ...args], options);
}

/** Runs one suite, saved as `t.tesh`, and reads back its JSON result. */
export async function runSuite(suite, { args = [] as string[], files = {}, env = {} } = {}) {
  const folder = folderWith({ 't.tesh': Array.isArray(suite) ? lines(...suite) : suite, ...files });
  const ran = await tesh(['--json', 'result.json', ...args, 't.tesh'], { cwd: folder, env });
  const read = (name: string) => fs.readFileSync(path.join(folder, name), 'utf8');
  const result = JSON.parse(read('result.json'));
  const tests = result.suites.flatMap((each) => each.tests);
  const failure = tests.find((test) => test.verdict.kind === 'failed')?.verdict.failure;
  const verdicts = tests.map((test) => test.verdict.kind);
  return { ...ran, folder, read, result, tests, verdicts, failure };
}

/** A zombie that no init has collected yet does not count. */
export function isRunning(pid: number | string) {
  try {
    process.kill(Number(pid), 0);
    if (process.platform !== 'linux') return true;
    return !/\) Z /.test(fs.readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
