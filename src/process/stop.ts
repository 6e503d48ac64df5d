// Ends everything that a command started: SIGTERM, then SIGKILL for what is still there.
import { nowMs } from './clock.js';
import type { ProcessEntry } from './proc.js';
import { type Family, ProcessTable } from './process-table.js';
import { groupExists, send } from './send.js';

export const TERM_GRACE_MS = 500;
// Giving back many gigabytes takes seconds.
const KILL_GRACE_MS = 5000;
const POLL_MS = 10;
const MOST_NAMED = 5;

/** A process that we could not stop. */
export interface Survivor {
  readonly pid: number;
  readonly name?: string;
  /** We may not signal it; else it outlived SIGKILL. */
  readonly isRefused: boolean;
}

/** Without /proc only whole groups can be reached, by their negated ids. */
type Target = Pick<ProcessEntry, 'pid'> & Partial<ProcessEntry>;

let nextTable: Promise<ProcessTable | undefined> | undefined;
let restUntilMs = 0;

/** Always comes back, within seconds. */
export async function stopFamily(family: Family, graceMs = TERM_GRACE_MS): Promise<Survivor[]> {
  if (family.leaders.length === 0) return [];
  if (process.platform === 'win32') return stopOnWindows(family);
  const look = watcherOf(family);
  let targets = await look();

  for (const { pid } of graceMs > 0 ? targets : []) {
    send(pid, 'SIGTERM');
    // A stopped process acts on SIGTERM only once it continues.
    send(pid, 'SIGCONT');
  }
  const killAtMs = nowMs() + graceMs;
  while (targets.length > 0 && nowMs() < killAtMs) targets = await look();

  const giveUpAtMs = nowMs() + KILL_GRACE_MS;
  for (; targets.length > 0; targets = await look()) {
    const left = targets.map(({ pid, name }) => ({
      pid: Math.abs(pid),
      name,
      isRefused: send(pid, 'SIGKILL') === 'refused',
    }));
    // Whole groups too, so that a process forking right now leaves no child behind.
    for (const leader of family.leaders) {
      if (targets.some(({ group }) => group === leader)) send(-leader, 'SIGKILL');
    }
    if (left.every(({ isRefused }) => isRefused) || nowMs() > giveUpAtMs) return left;
  }
  return [];
}

function watcherOf(family: Family): () => Promise<Target[]> {
  const isRunning = (pid: number): boolean => family.running?.has(pid) ?? true;
  let known: ProcessEntry[] = [];
  let groups = family.leaders;
  return async () => {
    const table = await sharedTable();
    if (table === undefined) {
      groups = groups.filter((leader) => isRunning(leader) || groupExists(leader));
      return groups.map((leader) => ({ pid: -leader }));
    }
    known = table.membersOf(family, known);
    // With `hidepid`, /proc leaves out a process that has become another user's.
    const hidden = family.leaders.filter((pid) => family.running?.has(pid) && !table.has(pid));
    return [...known, ...hidden.map((pid) => ({ pid }))];
  };
}

/** A table for each of a thousand commands that time out together would be quadratic. */
function sharedTable(): Promise<ProcessTable | undefined> {
  return (nextTable ??= new Promise((resolve) => {
    const read = (): void => {
      const startMs = nowMs();
      nextTable = undefined;
      resolve(ProcessTable.read());
      restUntilMs = nowMs() + Math.max(POLL_MS, nowMs() - startMs);
    };
    setTimeout(read, Math.max(0, restUntilMs - nowMs()));
  }));
}

async function stopOnWindows({ leaders, running }: Family): Promise<Survivor[]> {
  const { stopWindowsTree } = await import('./windows-tree.js');
  // Windows hands an ended process's id to another at once.
  const left = await Promise.all([...(running ?? leaders)].map(stopWindowsTree));
  for (const pid of left.flat()) send(pid, 'SIGKILL');
  return [];
}

export function describeSurvivors(survivors: readonly Survivor[]): string {
  const named = survivors
    .slice(0, MOST_NAMED)
    .map(({ pid, name }) => (name ? `${pid} (${name})` : pid));
  const more = survivors.length > MOST_NAMED ? ` and ${survivors.length - MOST_NAMED} more` : '';
  const why = survivors.every(({ isRefused }) => isRefused)
    ? 'we may not signal a process of another user, as one under sudo is'
    : 'not even SIGKILL ended it';
  return `process ${named.join(', ')}${more} could not be stopped and may still be running: ${why}`;
}
