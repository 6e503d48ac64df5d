// Finds and runs the programs that read cores and debug information.
import fs from 'node:fs';
import path from 'node:path';
import { namesIn } from '../files/stat.js';
import { capture } from '../process/capture.js';
import { definedVariables, type Environment } from '../process/environment.js';
import { findProgram } from '../process/find-program.js';

const TOOL_TIMEOUT_MS = 30_000;

/** Distributions install LLVM's as `lldb-18`, often with no plain name. The newest is taken. */
export function findTool(name: string): string | undefined {
  const find = (each: string): string | undefined =>
    findProgram(each, process.cwd(), toolEnvironment());
  const plain = find(name);
  if (plain) return plain;
  const versions = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap(namesIn)
    .flatMap(
      (each) => (each.startsWith(`${name}-`) && /^[\d.]+$/.exec(each.slice(name.length + 1))) || [],
    );
  return versions
    .sort((a, b) => parseFloat(b) - parseFloat(a))
    .map((version) => find(`${name}-${version}`))
    .find(Boolean);
}

/** Returns the tool's output even if it failed: one bad frame makes these tools return an error. */
export async function askTool(argv: readonly string[], signal?: AbortSignal): Promise<string> {
  if (signal?.aborted) return '';
  return (await capture(argv, { env: toolEnvironment(), timeoutMs: TOOL_TIMEOUT_MS, signal }))
    .stdout;
}

/** Turns off debuginfod, which Ubuntu sets up and which can take minutes to answer. */
export function toolEnvironment(): Environment {
  return definedVariables({
    ...process.env,
    DEBUGINFOD_URLS: '',
    LC_ALL: 'C',
    TZ: 'UTC',
    SYSTEMD_COLORS: '0',
  });
}

/** A file of /proc; empty where there is none, or once its process has ended. */
export function readProc(name: string): string {
  try {
    return fs.readFileSync(`/proc/${name}`, 'utf8');
  } catch {
    return '';
  }
}
