// Holds a command to its CPU time and resident memory, by looking at its processes while it runs.
// The system's own limits will not do: they bind each process alone, and count address space.
import { nowMs } from './clock.js';
import type { Exit, Launcher } from './launcher.js';
import { readProcess } from './proc.js';
import type { Family } from './process-table.js';
import { ProcessTree } from './process-tree.js';
import { ownPeakBytes, residentBytesOf } from './resident.js';

export interface Limits {
  readonly cpuMs?: number;
  readonly memoryBytes?: number;
}

/** What a command was seen to use. The memory is fit to be shown only when it is past the limit. */
export interface Usage {
  readonly cpuMs: number;
  readonly memoryBytes: number;
}

const SHORTEST_PAUSE_MS = 1;
const LONGEST_PAUSE_MS = 10;
// About the fastest that a program can get new pages.
const BYTES_PER_MS = 8 * 1024 * 1024;

/** Undefined where limits can be enforced. */
export function whyNoLimits(launcher: Launcher): string | undefined {
  if (!launcher.isNative) {
    return 'needs Linux and the native launcher, and this is the portable one';
  }
  return readProcess(process.pid) ? undefined : 'needs /proc, which is not mounted';
}

export class Meter {
  readonly #limits: Limits;
  readonly #exits: Exit[] = [];
  #tree: ProcessTree | undefined;
  #timer: NodeJS.Timeout | undefined;
  #cpuMs = 0;
  #memoryBytes = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  start(family: Required<Family>, onExceeded: () => void): void {
    const { cpuMs = Infinity, memoryBytes = Infinity } = this.#limits;
    this.#tree = new ProcessTree(family);
    const attend = (): void => {
      const startMs = nowMs();
      this.#look();
      if (this.#cpuMs > cpuMs || this.#memoryBytes > memoryBytes) return onExceeded();
      // However many processes there are, looking at them takes a small part of a core.
      const pauseMs = Math.min(4 * (nowMs() - startMs), 10 * LONGEST_PAUSE_MS);
      this.#timer = setTimeout(attend, Math.max(pauseMs, this.#pauseMs())).unref();
    };
    this.#timer = setTimeout(attend, this.#pauseMs()).unref();
  }

  /** Call as each stage is reaped. */
  add(exit: Exit): void {
    this.#exits.push(exit);
  }

  /** Call once every stage has ended. */
  finish(): Usage {
    clearTimeout(this.#timer);
    this.#look();
    const peakBytes = Math.max(0, ...this.#exits.map((exit) => exit.peakBytes ?? 0));
    // A child starts out with our peak as its own, so only a higher one is the program's.
    if (peakBytes > (this.#limits.memoryBytes ?? Infinity) && peakBytes > ownPeakBytes()) {
      this.#memoryBytes = Math.max(this.#memoryBytes, peakBytes);
    }
    return { cpuMs: this.#cpuMs, memoryBytes: this.#memoryBytes };
  }

  #look(): void {
    const { memoryBytes } = this.#limits;
    const reapedMs = this.#exits.reduce((sum, exit) => sum + (exit.cpuMs ?? 0), 0);
    const { members = [], cpuMs = 0 } = this.#tree?.look(reapedMs) ?? {};
    this.#cpuMs = Math.max(this.#cpuMs, cpuMs);
    if (memoryBytes === undefined) return;
    this.#memoryBytes = Math.max(this.#memoryBytes, residentBytesOf(members, memoryBytes));
  }

  /** Near the limit we look often, since the peak of a process that has ended may be lost. */
  #pauseMs(): number {
    const roomBytes = (this.#limits.memoryBytes ?? Infinity) - this.#memoryBytes;
    const pauseMs = Math.floor(roomBytes / BYTES_PER_MS / 4);
    return Math.max(SHORTEST_PAUSE_MS, Math.min(LONGEST_PAUSE_MS, pauseMs));
  }
}
