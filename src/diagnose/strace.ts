// `--trace-children`: uses strace to see the crashes of descendants, which their parents may hide.
import fs from 'node:fs';
import path from 'node:path';
import { definedVariables } from '../process/environment.js';
import { capture } from '../process/capture.js';
import { findProgram } from '../process/find-program.js';
import { withScratchFolder } from '../files/scratch.js';
import { CRASH_SIGNALS, findSignal } from '../process/signals.js';
import { type Signaled, signaled } from '../process/status.js';
import { decodeBytes } from '../text/bytes.js';
import { UsageError } from '../text/errors.js';

export interface ChildCrash {
  /** Absent for a fork that ran no program of its own. */
  readonly program?: string;
  readonly status: Signaled;
}

export interface Trace {
  /** False when the program never started, or strace did not follow it. */
  readonly started: boolean;
  readonly crashes: readonly ChildCrash[];
}

/** The most that one failure names. */
export const MAX_CRASHES = 5;

/** Throws unless strace is there and may trace: without it, a hidden crash would pass. */
export async function findStrace(): Promise<string> {
  const strace = findProgram('strace', process.cwd(), definedVariables(process.env));
  if (strace === undefined) {
    throw new UsageError(
      '--trace-children needs strace, which is not on the PATH; install it (Linux only): apt-get install strace',
    );
  }
  return withScratchFolder(async (folder) => {
    const file = path.join(folder, 'trace');
    const { stderr } = await capture(underStrace(strace, file, ['/bin/sh', '-c', ':']), {
      timeoutMs: 10_000,
    });
    if (fs.existsSync(file) && fs.readFileSync(file, 'latin1').includes('execve(')) return strace;
    throw new UsageError(
      `--trace-children: strace cannot trace here; a container needs --cap-add=SYS_PTRACE: ${stderr.trim()}`,
    );
  });
}

/** With -D the program stays our own child, so its status reaches us untouched. */
export function underStrace(strace: string, file: string, argv: readonly string[]): string[] {
  const options = [
    '-D',
    '-f',
    '--seccomp-bpf',
    '-q',
    '-z',
    '-xx',
    '-s',
    '0',
    '-e',
    'trace=execve,clone,?clone3',
  ];
  return [strace, ...options, '-o', file, '--', ...argv];
}

export function readTrace(file: string, rootPid: number): Trace {
  const programs = new Map<number, string>();
  const deaths: (ChildCrash & { pid: number })[] = [];
  const trace = fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '';
  for (const [, id, hex, name = '', core] of trace.matchAll(
    /^(\d+) +(?:execve\("([^"]*)"|\+\+\+ killed by (\w+)( \(core dumped\))?)/gm,
  )) {
    const pid = Number(id);
    const signal = CRASH_SIGNALS.has(name) ? findSignal(name) : undefined;
    if (hex !== undefined) {
      programs.set(pid, decodeBytes(Buffer.from(hex.replaceAll('\\x', ''), 'hex')));
    }
    if (signal) {
      deaths.push({
        pid,
        program: programs.get(pid),
        status: signaled(signal, core !== undefined),
      });
    }
  }
  // Every thread of a dying process is listed, and only its first counts.
  const threads = new Set(
    Array.from(trace.matchAll(/^\d+ +clone3?\(.*CLONE_THREAD.* = (\d+)/gm), ([, id]) => Number(id)),
  );
  const crashes = deaths.filter(({ pid }) => pid !== rootPid && !threads.has(pid));
  return { started: programs.has(rootPid), crashes };
}
