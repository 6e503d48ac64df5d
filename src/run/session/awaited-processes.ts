// Finds and stops the processes that a shell is waiting for, when a command has run out of time.
import { setTimeout as sleep } from 'node:timers/promises';
import { type ProcessEntry, readProcess, readProcFile } from '../../process/proc.js';
import { ProcessTable } from '../../process/process-table.js';
import { send } from '../../process/send.js';
import { TERM_GRACE_MS } from '../../process/stop.js';

const POLL_MS = 10;
const SIGINT_AND_SIGQUIT = 0b110;

/** Parents first. None where there is no /proc. */
export function foregroundOf(shellPid: number): ProcessEntry[] {
  const members = ProcessTable.read()?.membersOf({ leaders: [shellPid] }) ?? [];
  const found = new Set(
    members.filter(({ pid, parent }) => parent === shellPid && !isInBackground(pid)),
  );
  for (const { pid } of found) {
    for (const member of members) if (member.parent === pid) found.add(member);
  }
  return [...found];
}

export async function stopProcesses(processes: readonly ProcessEntry[]): Promise<void> {
  const living = (): ProcessEntry[] =>
    processes.filter(({ pid, startTicks }) => {
      const now = readProcess(pid);
      return now?.startTicks === startTicks && !now.isZombie;
    });
  for (const { pid } of living()) {
    send(pid, 'SIGTERM');
    send(pid, 'SIGCONT');
  }
  for (let ms = 0; ms < TERM_GRACE_MS && living().length > 0; ms += POLL_MS) await sleep(POLL_MS);
  for (const { pid } of living()) send(pid, 'SIGKILL');
}

/** A script starts its `&` jobs with both signals ignored. Either counts, as a program may reset one. */
function isInBackground(pid: number): boolean {
  const mask = /^SigIgn:.*(.)$/m.exec(readProcFile(pid, 'status') ?? '')?.[1] ?? '0';
  return (parseInt(mask, 16) & SIGINT_AND_SIGQUIT) !== 0;
}
