// Ends our own process by a signal, so that our parent sees the same status as we saw of the child.
import fs from 'node:fs';
import { loadLibc, supportsLibc } from './libc.js';
import { makeScratchFolder } from '../files/scratch.js';
import { SHELL_OFFSET } from './signals.js';

const PR_SET_DUMPABLE = 4;

/** Where the signal does not end us, leaves the exit code that a shell would give. */
export function dieOf(signal: { name: string; number: number }): void {
  process.exitCode = SHELL_OFFSET + signal.number;
  if (process.platform === 'win32') return;
  if (!prepareWithLibc(signal.number)) prepareWithoutLibc(signal.name);
  process.kill(process.pid, signal.number);
}

function prepareWithLibc(signalNumber: number): boolean {
  if (!supportsLibc() || process.env.TESH_LAUNCHER === 'portable') return false;
  try {
    const libc = loadLibc();
    libc.prctl(PR_SET_DUMPABLE, 0);
    libc.signal(signalNumber, null);
    return true;
  } catch {
    return false;
  }
}

function prepareWithoutLibc(name: string): void {
  // Moving into a folder and removing it keeps the kernel from writing a core file of Node.
  const folder = makeScratchFolder();
  process.chdir(folder);
  fs.rmdirSync(folder);
  if (name === 'SIGKILL') return;
  // Dropping the last listener restores the default, also where Node ignores or uses the signal.
  process.on(name, () => {}).removeAllListeners(name);
}
