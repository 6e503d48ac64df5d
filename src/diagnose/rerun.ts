// Runs a command again, with one of its stages under a tool.
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { chooseLauncher } from '../process/choose-launcher.js';
import { nowMs } from '../process/clock.js';
import { type Ending, Execution, type Launch } from '../process/execution.js';
import type { Stage } from '../process/pipeline.js';
import { findMembers } from '../process/process-table.js';
import { send } from '../process/send.js';
import { readProc } from './tools.js';

// Tools start slowly, and reading debug information takes a while.
const TOOL_ALLOWANCE_MS = 20_000;
const POLL_MS = 50;
const LONGEST_RERUN_MS = 300_000;
const COMPARED_BYTES = 65_536;

export interface Rerun {
  readonly launch: Launch;
  /** How the first run ended. */
  readonly first: Ending;
  readonly stage: number;
  readonly signal?: AbortSignal;
  /** Whether to raise its core limit. */
  readonly dumpCore?: boolean;
}

/**
 * Uses the same input, folder and environment. Redirections to files go to /dev/null instead.
 * With `interrupts`, the tool's youngest descendant gets SIGINT once the command's timeout has passed.
 */
export async function rerunWith(
  { launch, stage, signal, dumpCore }: Rerun,
  wrap: (stage: Stage) => Stage,
  interrupts = false,
): Promise<Ending | undefined> {
  if (signal?.aborted) return undefined;
  const stages = launch.stages.map((each, index): Stage => {
    const redirections = each.redirections?.map((redirection) =>
      redirection.mode === 'write' || redirection.mode === 'append'
        ? { ...redirection, path: os.devNull }
        : redirection,
    );
    return index === stage ? wrap({ ...each, redirections }) : { ...each, redirections };
  });
  const { execution, ended } = await Execution.start((await chooseLauncher()).launcher, {
    stages,
    cwd: launch.cwd,
    input: launch.input,
    inputFile: launch.inputFile,
    umask: launch.umask,
    stackBytes: launch.stackBytes,
    merge: launch.merge,
    dumpCore,
    timeoutMs: interrupts
      ? 1
      : Math.min(2 * launch.timeoutMs, LONGEST_RERUN_MS) + TOOL_ALLOWANCE_MS,
    beforeTimeout: interrupts
      ? (leaders) =>
          interrupt(leaders[stage] ?? 0, Math.min(launch.timeoutMs, LONGEST_RERUN_MS), signal)
      : undefined,
    retention: { headBytes: COMPARED_BYTES, tailBytes: 0 },
    signal,
  });
  return ended.finally(() => execution.dispose());
}

/** Ignores numbers, since ids, addresses and times differ from run to run. */
export function printedTheSame(first: Ending, second: Ending): boolean {
  return (['stdout', 'stderr'] as const).every((stream) => {
    const [left = '', right = ''] = [first, second].map((ending) =>
      ending[stream].head
        .toString('latin1', 0, COMPARED_BYTES)
        .replace(/ *\(core dumped\)|0x[\da-f]+|[\d\s]+/g, ''),
    );
    // Long outputs are cut, and a longer number shifts the cut, so compare only the first half.
    const length = first[stream].head.length < COMPARED_BYTES ? Infinity : left.length / 2;
    return left.slice(0, length) === right.slice(0, length);
  });
}

/** Sends SIGINT once the program has run for `afterMs`, not counting the time that it is stopped. */
async function interrupt(tool: number, afterMs: number, signal?: AbortSignal): Promise<void> {
  const deadline = nowMs() + afterMs + 2 * TOOL_ALLOWANCE_MS;
  let leftMs = afterMs;
  while (nowMs() < deadline && !signal?.aborted) {
    const members = findMembers({ leaders: [tool] }) ?? [];
    if (!members.includes(tool)) return;
    // The newest process is the one that hangs; its parents are waiting for it.
    const youngest = members.at(-1) ?? tool;
    const isRunning = /^State:\s*[RSD][^]*^TracerPid:\s*[1-9]/m.test(
      readProc(`${youngest}/status`),
    );
    await sleep(POLL_MS);
    if (!isRunning || leftMs <= 0) continue;
    leftMs -= POLL_MS;
    if (leftMs <= 0) send(youngest, 'SIGINT');
  }
}
