// Most commands end within milliseconds and print just what they should. For those, setting up an
// `Execution` would cost half as much again as running them. Any other is handed to one.
import fs from 'node:fs';
import { nowMs } from './clock.js';
import { watchForSuspension } from './deadline.js';
import { readPipeLazily } from './descriptors.js';
import type { Exit, QuickCommand, QuickOutcome, QuickRunner, Unwatched } from './launcher.js';
import { type Libc, O_CLOEXEC } from './libc.js';
import type { NativePipes } from './native-pipes.js';
import { emptyInput } from './pipeline.js';
import type { Spawn } from './posix-spawn.js';
import { outlivesLeaders } from './process-table.js';
import type { Reaper } from './reaper.js';

interface Parts {
  readonly libc: Libc;
  readonly reaper: Reaper;
  readonly pipes: NativePipes;
  readonly spawn: Spawn;
}

interface Started {
  readonly command: QuickCommand;
  readonly pid: number;
  readonly readEnd: number;
  readonly startMs: number;
  readonly startedAt: number;
}

/** Of an output and of a file. */
export const MOST_QUICK_BYTES = 65_536;
const AT_FDCWD = -100;
const STATX_TYPE = 1;
// In units of 16 bits.
const STATX = { length: 128, modeAt: 14 };
const { S_IFMT, S_IFREG } = fs.constants;
const NOT_STARTED = { kind: 'notStarted' } as const;

export class NativeQuickRunner implements QuickRunner {
  readonly #parts: Parts;
  readonly #bytes = Buffer.allocUnsafeSlow(MOST_QUICK_BYTES);
  readonly #beyond = Buffer.allocUnsafeSlow(1);
  readonly #stats = new Uint16Array(STATX.length);
  #runningCount = 0;
  #stopWatching = (): void => {};

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  run(command: QuickCommand, onEnd: (outcome: QuickOutcome) => void): void {
    if (this.#runningCount++ === 0) this.#stopWatching = watchForSuspension();
    const started = this.#start(command);
    if (started === undefined) {
      this.#countOut();
      return onEnd(NOT_STARTED);
    }
    const { libc, reaper } = this.#parts;
    reaper.waitBriefly(started.pid, started.startMs, (exit, endMs) => {
      const outcome = this.#outcomeOf(started, exit, endMs);
      onEnd(outcome);
      // The next command need not wait for these.
      if (outcome.kind === 'asExpected') libc.close(started.readEnd);
      this.#countOut();
    });
  }

  openSmallFile(path: string): { descriptor: number; text: string } | undefined {
    const { libc } = this.#parts;
    // Merely opening a FIFO would wake its writer.
    const isFile =
      path.isWellFormed() &&
      libc.statx(AT_FDCWD, path, 0, STATX_TYPE, this.#stats) === 0 &&
      ((this.#stats[STATX.modeAt] ?? 0) & S_IFMT) === S_IFREG;
    const descriptor = isFile ? libc.open(path, O_CLOEXEC) : -1;
    if (descriptor < 0) return undefined;
    const length = libc.pread(descriptor, this.#bytes, MOST_QUICK_BYTES, 0);
    const isWhole = length >= 0 && libc.pread(descriptor, this.#beyond, 1, length) === 0;
    const text = isWhole ? this.#textOf(length) : undefined;
    if (text !== undefined) return { descriptor, text };
    libc.close(descriptor);
    return undefined;
  }

  close(descriptor: number): void {
    this.#parts.libc.close(descriptor);
  }

  #countOut(): void {
    if (--this.#runningCount === 0) this.#stopWatching();
  }

  #start(command: QuickCommand): Started | undefined {
    const { libc, pipes, spawn } = this.#parts;
    const { input } = command;
    let stdin = typeof input === 'number' ? input : undefined;
    try {
      if (typeof input === 'object') stdin = pipes.forInput(input).childEnd;
      const source = stdin ?? emptyInput();
      const { readEnd, writeEnd } = pipes.forOutput();
      const startMs = nowMs();
      const startedAt = Date.now();
      const pid = spawn(command, [source, writeEnd, writeEnd]);
      libc.close(writeEnd);
      if (pid > 0) return { command, pid, readEnd, startMs, startedAt };
      libc.close(readEnd);
    } catch {
      // An execution will meet the same fault, and say what it is.
    } finally {
      if (stdin !== undefined) libc.close(stdin);
    }
    return undefined;
  }

  #outcomeOf(started: Started, exit: Exit | undefined, endMs: number): QuickOutcome {
    const { libc } = this.#parts;
    const { command, pid, readEnd } = started;
    if (exit?.status.kind !== 'exited' || exit.status.code !== command.code) {
      return this.#unwatched(started, exit);
    }
    const length = libc.read(readEnd, this.#bytes, MOST_QUICK_BYTES);
    const more = length > 0 ? libc.read(readEnd, this.#beyond, 1) : length;
    const durationMs = endMs - started.startMs;
    if (
      more === 0 &&
      this.#textOf(length) === command.output &&
      this.#leftNothing(pid, durationMs) &&
      !command.signal?.aborted
    ) {
      return { kind: 'asExpected', exit, durationMs };
    }
    const read = length > 0 ? [this.#bytes.subarray(0, length)] : [];
    return this.#unwatched(started, exit, Buffer.concat(more > 0 ? [...read, this.#beyond] : read));
  }

  #leftNothing(pid: number, livedMs: number): boolean {
    try {
      return outlivesLeaders([pid], livedMs, this.#parts.libc.getsid) === false;
    } catch {
      return false;
    }
  }

  #unwatched(started: Started, exit?: Exit, read?: Buffer): Unwatched {
    const { command, pid, readEnd, startMs, startedAt } = started;
    const { libc, reaper } = this.#parts;
    return {
      kind: 'unwatched',
      pid,
      path: command.path,
      startMs,
      startedAt,
      ended: exit ? Promise.resolve(exit) : reaper.waitLonger(pid),
      readOutput(listener) {
        if (read?.length) listener.onData(read);
        return readPipeLazily(readEnd, listener, libc.close, 0);
      },
    };
  }

  /** Undefined where different bytes could give the same text. */
  #textOf(length: number): string | undefined {
    const text = this.#bytes.toString('utf8', 0, length);
    return text.includes('\ufffd') ? undefined : text;
  }
}
