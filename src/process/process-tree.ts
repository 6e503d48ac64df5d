// Follows the processes of one running command, cheaply enough to do so every millisecond.
import {
  listPids,
  newestPid,
  oldestFirst,
  openFilesOf,
  pidsBetween,
  type ProcessEntry,
  readProcess,
} from './proc.js';
import type { Family } from './process-table.js';

// /proc shows a process a moment after its id is given out, so now and then all ids are read again.
const LOOKS_PER_RECOUNT = 16;

export class ProcessTree {
  readonly #family: Required<Family>;
  /** As last seen. Parents come first, so that a child that is reaped meanwhile counts once. */
  readonly #members = new Map<number, ProcessEntry>();
  #newest = 0;
  #lookCount = 0;
  /** Each member's own time, of those that have gone. */
  #goneMs = 0;
  /** The CPU time of ended members that no other member waited for, so that no status includes it. */
  #orphanedMs = 0;

  constructor(family: Required<Family>) {
    this.#family = family;
  }

  /** `reapedMs` is the CPU time that came with the statuses of the leaders. */
  look(reapedMs: number): { members: ProcessEntry[]; cpuMs: number } {
    this.#refresh();
    this.#admitNewcomers();
    const members = [...this.#members.values()];
    const total = (of: (member: ProcessEntry) => number): number =>
      members.reduce((sum, member) => sum + of(member), 0);
    const ownMs = total(({ cpuMs }) => cpuMs);
    const waitedMs = total(({ childrenCpuMs }) => childrenCpuMs) + reapedMs + this.#orphanedMs;
    // `waitedMs` misses children that nobody waited for, and `goneMs` those too brief to be seen.
    return { members, cpuMs: ownMs + Math.max(waitedMs, this.#goneMs) };
  }

  #refresh(): void {
    const gone: ProcessEntry[] = [];
    for (const [pid, before] of this.#members) {
      const now = readProcess(pid);
      if (now?.startTicks === before.startTicks) this.#members.set(pid, now);
      else gone.push(before);
    }
    for (const { pid, parent, cpuMs, childrenCpuMs } of gone) {
      this.#goneMs += cpuMs;
      const isOrphan = !this.#members.has(parent) && !this.#family.leaders.includes(pid);
      if (isOrphan) this.#orphanedMs += cpuMs + childrenCpuMs;
    }
    for (const { pid } of gone) this.#members.delete(pid);
  }

  #admitNewcomers(): void {
    const { leaders, running, pipes } = this.#family;
    const newest = newestPid();
    const after =
      this.#lookCount++ % LOOKS_PER_RECOUNT === 0 ? (leaders[0] ?? 0) - 1 : this.#newest;
    this.#newest = newest ?? 0;
    const entries = (newest === undefined ? listPids() : pidsBetween(after, newest))
      .filter((pid) => !this.#members.has(pid) && (running.has(pid) || !leaders.includes(pid)))
      .flatMap((pid) => readProcess(pid) ?? [])
      .filter(({ pid, isThread }) => !isThread && pid !== process.pid)
      .sort(oldestFirst);
    for (const entry of entries) {
      const { pid, parent, session } = entry;
      const isMember =
        leaders.includes(session) ||
        this.#members.has(parent) ||
        (parent !== process.pid && openFilesOf(pid).some((file) => pipes().includes(file)));
      if (isMember) this.#members.set(pid, entry);
    }
  }
}
