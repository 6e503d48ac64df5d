// Collects the exact wait status of our own children, and never of the host program's.
import { isMainThread } from 'node:worker_threads';
import { nowMs } from './clock.js';
import type { Exit } from './launcher.js';
import type { Libc } from './libc.js';
import { signalByNumber } from './signals.js';
import { type Exited, type Signaled, signaled } from './status.js';

const SYS_PIDFD_OPEN = 434;
const POLLIN = 1;
const WNOHANG = 1;
const RUSAGE_FIELDS = 18;
const STOPPED = 0x7f;
/** Most commands end within this time. For them, SIGCHLD would cost more than all else that we do. */
const YOUNG_MS = 10;
const MOST_YOUNG = 32;
/** The longest that we keep the event loop waiting. */
const BLOCK_MS = 1;

interface Child {
  readonly pid: number;
  resolve(exit: Exit): void;
  reject(error: Error): void;
}

/** One that has just started is polled through a pidfd; an old one is awaited by SIGCHLD. */
interface YoungChild extends Child {
  readonly pidfd: number;
  readonly untilMs: number;
}

export class Reaper {
  readonly #libc: Libc;
  readonly #status = new Int32Array(1);
  /** The fields have 64 bits, and their lower halves suffice. */
  readonly #usage = new Uint32Array(2 * RUSAGE_FIELDS);
  /** Each `struct pollfd` is a descriptor, and then the events asked for and those that came. */
  readonly #polled = new Int32Array(2 * MOST_YOUNG);
  readonly #old = new Set<Child>();
  readonly #abandoned = new Set<number>();
  readonly #young: YoungChild[] = [];
  #isTurnDue = false;
  #isSweepDue = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(libc: Libc) {
    this.#libc = libc;
  }

  waitFor(pid: number): Promise<Exit> {
    return new Promise((resolve, reject) => {
      // It fails before Linux 5.3, and in some sandboxes.
      const pidfd =
        this.#young.length < MOST_YOUNG ? this.#libc.syscall(SYS_PIDFD_OPEN, pid, 0) : -1;
      if (pidfd < 0) return this.#listenFor({ pid, resolve, reject });
      this.#young.push({ pid, resolve, reject, pidfd, untilMs: nowMs() + YOUNG_MS });
      this.#askForTurn();
    });
  }

  /** It is still reaped if it ends, but no longer keeps Node alive. */
  abandon(pid: number): void {
    this.#abandoned.add(pid);
    this.#holdWhileAwaited();
  }

  #askForTurn(): void {
    if (!this.#isTurnDue) setImmediate(this.#turn);
    this.#isTurnDue = true;
  }

  /** Polls once in each turn of the event loop, so that a signal is heard between any two commands. */
  readonly #turn = (): void => {
    this.#isTurnDue = false;
    const oldCount = this.#old.size;
    if (this.#isSweepDue) this.#sweep();
    if (this.#young.length > 0) this.#poll(this.#old.size < oldCount ? 0 : BLOCK_MS);
    if (this.#young.length > 0) this.#askForTurn();
  };

  #poll(timeoutMs: number): void {
    const polled = this.#polled;
    const young = this.#young;
    const count = young.length;
    for (let index = 0; index < count; index++) {
      polled[2 * index] = (young[index] as YoungChild).pidfd;
      polled[2 * index + 1] = POLLIN;
    }
    this.#libc.poll(polled, count, timeoutMs);
    const now = nowMs();
    for (let index = 0, at = 0; index < count; index++, at++) {
      const child = young[at] as YoungChild;
      const isReady = polled[2 * index + 1] !== POLLIN;
      if (!isReady && now < child.untilMs) continue;
      young.splice(at--, 1);
      const exit = isReady ? this.#collect(child.pid) : undefined;
      if (exit === undefined || exit === 'lost') this.#listenFor(child);
      else child.resolve(exit);
      this.#libc.close(child.pidfd);
    }
  }

  #listenFor(child: Child): void {
    this.#old.add(child);
    if (!this.#timer) {
      process.on('SIGCHLD', this.#askForSweep);
      this.#tick();
    }
    this.#holdWhileAwaited();
    // Its signal may have come before we listened.
    this.#askForSweep();
  }

  /** One sweep serves all the signals of a turn. */
  readonly #askForSweep = (): void => {
    this.#isSweepDue = true;
    this.#askForTurn();
  };

  #tick(): void {
    const onTime = (): void => {
      this.#timer = undefined;
      if (this.#old.size === 0) return void process.off('SIGCHLD', this.#askForSweep);
      this.#tick();
      this.#sweep();
    };
    // A worker thread gets no signals, so there the timer does all the work.
    this.#timer = setTimeout(onTime, isMainThread ? 200 : 2);
  }

  #sweep(): void {
    this.#isSweepDue = false;
    for (const child of this.#old) {
      const exit = this.#collect(child.pid);
      if (exit === undefined) continue;
      this.#old.delete(child);
      this.#abandoned.delete(child.pid);
      if (exit !== 'lost') child.resolve(exit);
      else {
        child.reject(new Error(`the status of process ${child.pid} was collected by someone else`));
      }
    }
    this.#holdWhileAwaited();
  }

  /** A signal listener does not keep Node alive; the timer does. */
  #holdWhileAwaited(): void {
    if (this.#old.size > this.#abandoned.size) this.#timer?.ref();
    else this.#timer?.unref();
  }

  /** Undefined while it runs. */
  #collect(pid: number): Exit | 'lost' | undefined {
    const usage = this.#usage;
    const found = this.#libc.wait4(pid, this.#status, WNOHANG, usage);
    const status = this.#status[0] ?? 0;
    if (found !== pid) return found === 0 ? undefined : 'lost';
    // A child that asked to be traced reports its stops to us as well.
    if ((status & 0xff) === STOPPED) return undefined;
    const seconds = (usage[0] ?? 0) + (usage[4] ?? 0);
    const microseconds = (usage[2] ?? 0) + (usage[6] ?? 0);
    return {
      status: decodeWaitStatus(status),
      cpuMs: seconds * 1000 + microseconds / 1000,
      peakBytes: (usage[8] ?? 0) * 1024,
      pageFaults: usage[16],
    };
  }
}

function decodeWaitStatus(status: number): Exited | Signaled {
  const signalNumber = status & 0x7f;
  if (signalNumber === 0) return { kind: 'exited', code: (status >> 8) & 0xff };
  return signaled(signalByNumber(signalNumber), (status & 0x80) !== 0);
}
