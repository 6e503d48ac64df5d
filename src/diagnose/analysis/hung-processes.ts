// Looks at a command's processes at its timeout, before they are stopped.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { findSignal } from '../../process/signals.js';
import { send } from '../../process/send.js';
import { isSystemModule, parseMappings } from '../elf.js';
import type { Thread } from '../frame.js';
import { takeStacks } from '../stacks/take-stacks.js';
import { readProc } from '../tools.js';

export interface HungProcess {
  readonly pid: number;
  /** It runs a program of the system, such as `sleep` or `python3`. */
  readonly isSystem: boolean;
  /** The threads that were using the processor. */
  readonly spinning: readonly number[];
  /** Empty when no tool could attach. */
  readonly threads: readonly Thread[];
  /** Set if no tool could attach, and we made it dump core with this signal. */
  readonly dumpedBy?: string;
}

const MAX_PROCESSES = 4;
const SAMPLES = 5;
const SAMPLE_MS = 10;
const DUMP_WAIT_MS = 20_000;
// Each dumps core, and none is taken for a crash. A shell ignores the first in background jobs.
const DUMPING_SIGNALS = ['SIGQUIT', 'SIGSYS', 'SIGXFSZ'] as const;

/** `pids` has parents first. The result has children first, since parents are usually just waiting. */
export async function inspectHung(
  pids: readonly number[],
  canDump: (pid: number) => boolean,
  signal?: AbortSignal,
): Promise<HungProcess[]> {
  const members = pids.toReversed();
  const built = members.filter((pid) => !isSystemProgram(pid));
  const suspects = (built.length > 0 ? built : members).slice(0, MAX_PROCESSES);
  const hung: HungProcess[] = [];
  for (const pid of suspects) {
    const spinning = await spinningThreads(pid);
    const mappings = parseMappings(readProc(`${pid}/maps`));
    hung.push({
      pid,
      isSystem: built.length === 0 && mappings.length > 0,
      spinning,
      threads: await takeStacks({ kind: 'process', pid }, mappings, signal),
    });
  }
  hung.sort((a, b) => Math.sign(b.spinning.length) - Math.sign(a.spinning.length));

  // Ubuntu lets a debugger attach only to its own children. A core needs no permission.
  const [first, ...others] = hung;
  if (!first || first.threads.length > 0 || built.length === 0 || !canDump(first.pid)) return hung;
  return [{ ...first, dumpedBy: await dumpCore(first.pid, members) }, ...others];
}

function isSystemProgram(pid: number): boolean {
  try {
    return isSystemModule(fs.readlinkSync(`/proc/${pid}/exe`));
  } catch {
    return true;
  }
}

async function spinningThreads(pid: number): Promise<number[]> {
  const tasks = fs.existsSync(`/proc/${pid}/task`) ? fs.readdirSync(`/proc/${pid}/task`) : [];
  const seen: string[] = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    seen.push(...tasks.filter((task) => stateOf(`${pid}/task/${task}`) === 'R'));
    await sleep(SAMPLE_MS);
  }
  return tasks
    .filter((task) => seen.filter((each) => each === task).length > SAMPLES / 2)
    .map(Number);
}

async function dumpCore(pid: number, members: readonly number[]): Promise<string | undefined> {
  const status = readProc(`${pid}/status`);
  const masks = [...status.matchAll(/^Sig(?:Blk|Ign|Cgt):\s*(\w+)/gm)].map(([, mask]) =>
    BigInt(`0x${mask}`),
  );
  const signal = DUMPING_SIGNALS.find((name) => {
    const bit = 1n << BigInt((findSignal(name)?.number ?? 1) - 1);
    return masks.every((mask) => (mask & bit) === 0n);
  });
  if (signal === undefined) return undefined;
  // A script must not go on to its next command. A tracer has to pass the signal on.
  const tracer = Number(/^TracerPid:\s*(\d+)/m.exec(status)?.[1]);
  for (const other of members) if (other !== pid && other !== tracer) send(other, 'SIGSTOP');
  send(pid, signal);
  send(pid, 'SIGCONT');
  const deadline = Date.now() + DUMP_WAIT_MS;
  while ((stateOf(String(pid)) ?? 'Z') !== 'Z' && Date.now() < deadline) await sleep(SAMPLE_MS);
  return signal;
}

function stateOf(task: string): string | undefined {
  return /^State:\s*(\w)/m.exec(readProc(`${task}/status`))?.[1];
}
