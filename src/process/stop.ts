// Ends everything that a command started: SIGTERM, then SIGKILL for what is still there.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Family, findMembers } from './process-table.js';

const TERM_GRACE_MS = 500;
const KILL_GRACE_MS = 1000;
const POLL_MS = 10;

export async function stopFamily(family: Family): Promise<void> {
  if (family.leaders.length === 0) return;
  if (process.platform === 'win32') {
    const { stopWindowsTree } = await import('./windows-tree.js');
    const left = await Promise.all(family.leaders.map(stopWindowsTree));
    return left.flat().forEach((pid) => send(pid, 'SIGKILL'));
  }
  let known: number[] = [];
  const survivors = (): number[] => {
    // Without /proc only whole groups can be reached, by their negated ids.
    known =
      findMembers({ ...family, known }) ?? family.leaders.filter(groupExists).map((id) => -id);
    return known;
  };

  for (const target of survivors()) {
    send(target, 'SIGTERM');
    // A stopped process acts on SIGTERM only once it continues.
    send(target, 'SIGCONT');
  }
  await until(() => survivors().length === 0, TERM_GRACE_MS);
  await until(() => {
    if (known.length === 0) return true;
    // Whole groups too, so that a process forking right now leaves no child behind.
    for (const target of [...family.leaders.map((id) => -id), ...known]) send(target, 'SIGKILL');
    return survivors().length === 0;
  }, KILL_GRACE_MS);
}

export function groupExists(leader: number): boolean {
  // The raw call answers with a number; process.kill would build an exception for every command.
  const { _kill: rawKill } = process as { _kill?: (pid: number, signal: number) => number };
  if (process.platform === 'win32') return false;
  return rawKill ? rawKill(-leader, 0) === 0 : send(-leader, 0);
}

export function send(target: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(target, signal);
  } catch {
    // It ended first.
    return false;
  }
}

async function until(isDone: () => boolean, limitMs: number): Promise<void> {
  const deadline = Date.now() + limitMs;
  while (!isDone() && Date.now() < deadline) await sleep(POLL_MS);
}
