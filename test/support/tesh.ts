// Runs the bundled CLI as a user would, in a folder that is removed when the file's tests end.
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanUps } from './clean-ups.js';

export const projectRoot = path.resolve(import.meta.dirname, '../..');
export const cli = path.join(projectRoot, 'dist/cli/index.js');

/** A fresh folder holding these files; one that starts with `#!` is executable. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tesh-test-')));
  cleanUps.push(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const isScript = typeof content === 'string' && content.startsWith('#!');
    fs.writeFileSync(file, content, { mode: isScript ? 0o755 : 0o644 });
  }
  return folder;
}

/** For a test in which a process must act within one of tesh's fixed graces, of 0.1 to 0.5 s. */
export const RACES_A_GRACE = { retry: 2 };

/** A line of a suite. The process must have written its id to the file `pid`. */
export const UNTIL_ENDED = "$ sh -c 'while kill -0 $(cat pid) 2>/dev/null; do sleep 0.02; done'";

/** So that a watcher never sees half of it. */
export function writeAtOnce(file: string, text: string) {
  const draft = path.join(folderWith(), 'draft');
  fs.writeFileSync(draft, text, { mode: 0o755 });
  fs.renameSync(draft, file);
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
    env: {
      ...process.env,
      FORCE_COLOR: undefined,
      NO_COLOR: undefined,
      TESH_COMPAT: undefined,
      ...env,
    },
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

/** Variables that put the bundle on the PATH as `tesh`, for suites that call it. */
export function withTeshOnPath() {
  const bindir = folderWith();
  fs.symlinkSync(cli, path.join(bindir, 'tesh'));
  return { bindir, PATH: [bindir, path.dirname(process.execPath), process.env.PATH].join(':') };
}

/** A copy of a folder that its suites may write to. */
export function copyOf(source: string) {
  const folder = folderWith();
  fs.cpSync(source, folder, { recursive: true });
  execFileSync('chmod', ['-R', 'u+w', folder]);
  return folder;
}

export function git(cwd: string, ...args: string[]) {
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

export function trackAll(folder: string) {
  git(folder, 'init', '-q');
  git(folder, 'add', '.');
  return folder;
}

/** The line of a file that holds this text. */
export function lineOf(file: string, text: string) {
  return (
    fs
      .readFileSync(file, 'utf8')
      .split('\n')
      .findIndex((line) => line.includes(text)) + 1
  );
}

/** Gives the first value that is truthy. */
export async function waitUntil(look: () => unknown) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await sleep(20)) {
    const value = look();
    if (value) return value;
  }
  throw new Error(`waited in vain for ${look.toString()}`);
}

/** Gives the file's first line, once a process has written it whole. */
export function waitForFile(file: string) {
  return waitUntil(() => fs.existsSync(file) && /^(.+)\n/.exec(fs.readFileSync(file, 'utf8'))?.[1]);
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
