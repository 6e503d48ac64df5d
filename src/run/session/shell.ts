// The running shell of a cram file. It goes from command to command by itself, and the marks in
// its output tell us where each one ended.
import fs from 'node:fs';
import path from 'node:path';
import { nowMs } from '../../process/clock.js';
import { setDeadline } from '../../process/deadline.js';
import { type Ending, Execution, type Launch } from '../../process/execution.js';
import type { Launcher } from '../../process/launcher.js';
import { type Captured, OutputBuffer } from '../../process/output-buffer.js';
import { send } from '../../process/send.js';
import type { Status } from '../../process/status.js';
import { type Mark, MarkReader } from './marks.js';
import { EXIT_FILE, type Marking, waitsAfter } from './script.js';

/** What became of one command. */
export interface CommandEnd {
  readonly index: number;
  readonly status: Status;
  readonly output: Captured;
  /** What followed the last command, as from a trap. */
  readonly trailing?: Captured;
  /** By the wall clock. */
  readonly startedAt: number;
  readonly endedAt: number;
  readonly durationMs: number;
  readonly stoppedFor?: 'timeout' | 'overflow';
  /** The shell did not come to the next command, but to a later one. */
  readonly passesOver: boolean;
  /** On the last one: how the shell ended, and whether it had come past the command by then. */
  readonly end?: { readonly shell: Ending; readonly when: 'before' | 'during' | 'after' };
}

export interface ShellPlan {
  readonly launch: Launch;
  readonly marking: Marking;
  readonly commandCount: number;
  readonly maxOutputBytes: number;
  timeoutOf(index: number): number;
  /** Runs at a timeout, while the command's processes are still there. */
  readonly beforeTimeout?: (pids: readonly number[]) => Promise<void>;
}

interface Running {
  readonly index: number;
  readonly output: OutputBuffer;
  readonly startedAt: number;
  startMs: number;
  timeoutMs: number;
  stoppedFor?: CommandEnd['stoppedFor'];
}

// How long the shell has to come to its next command, once we have stopped what it waited for.
const RESUME_MS = 1000;

export class Shell {
  readonly #plan: ShellPlan;
  readonly #ends: CommandEnd[] = [];
  #execution: Execution | undefined;
  #pid: number | undefined;
  #running: Running;
  /** The last command, until the shell has ended too. */
  #last: CommandEnd | undefined;
  /** The index of the command that the shell waits to start. */
  #heldAt: number | undefined;
  #fault: { readonly error: unknown } | undefined;
  #inspection: Promise<void> | undefined;
  #cancelDeadline = (): void => {};
  #wake = (): void => {};

  constructor(plan: ShellPlan) {
    this.#plan = plan;
    this.#running = this.#newRunning(0);
  }

  /** Known once it has reached its first command. */
  get pid(): number | undefined {
    return this.#pid;
  }

  /** Rejects, with nothing started, when the pipe cannot be opened. */
  async start(launcher: Launcher): Promise<Execution> {
    const reader = new MarkReader(this.#plan.marking.salt, {
      onOutput: (bytes) => this.#onOutput(bytes),
      onMark: (mark) => this.#onMark(mark),
    });
    const launch = { ...this.#plan.launch, onOutput: (chunk: Buffer) => reader.read(chunk) };
    const { execution, ended } = await Execution.start(launcher, launch);
    this.#execution = execution;
    this.#startClock();
    ended
      .then((ending) => {
        reader.flush();
        this.#onEnd(ending);
      })
      .catch((error: unknown) => {
        this.#fault = { error };
        this.#wake();
      });
    return execution;
  }

  /** In order. Commands that the shell passed over have none. The last has `end`. */
  async *commandEnds(): AsyncGenerator<CommandEnd> {
    for (;;) {
      if (this.#fault) throw this.#fault.error;
      if (this.#ends.length === 0) {
        this.#release();
        await new Promise<void>((resolve) => (this.#wake = resolve));
      }
      for (const ended of this.#ends.splice(0)) {
        // Looking at a program that hangs may end it, and the command with it.
        if (ended.stoppedFor) await this.#inspection;
        yield ended;
        if (ended.end) return;
      }
    }
  }

  /** A paced shell then exits in place of its next command, and so runs its traps. */
  exitBeforeNext(): void {
    this.#goAhead(EXIT_FILE);
  }

  #onOutput(bytes: Buffer): void {
    const { output, stoppedFor } = this.#running;
    // What follows is only the shell's report of the signals that we sent.
    if (stoppedFor) return;
    output.add(bytes);
    if (output.overflowed) void this.#stopCommand('overflow');
  }

  #onMark({ index, code, shellPid }: Mark): void {
    this.#pid = shellPid;
    const { commandCount, marking } = this.#plan;
    const isLast = index === commandCount;
    const isHeld = index > 0 && !isLast && waitsAfter(code, marking);
    // A loop that spans several commands comes by the same marks again.
    if (index <= this.#running.index) return isHeld ? this.#goAhead(index) : undefined;

    const ended = this.#endOf({ kind: 'exited', code }, index > this.#running.index + 1);
    this.#running = this.#newRunning(index);
    if (isLast) this.#last = ended;
    else this.#push(ended);
    if (isHeld) this.#heldAt = index;
    else this.#startClock();
  }

  #onEnd(shell: Ending): void {
    const own = this.#endOf(shell.status);
    const last = this.#last;
    if (last === undefined) {
      return this.#push({ ...own, end: { shell, when: this.#pid ? 'during' : 'before' } });
    }
    const stop = own.stoppedFor && { status: own.status, stoppedFor: own.stoppedFor };
    // The shell may pass on the code of its last command, which says nothing new.
    const isEcho =
      last.status.kind === 'exited' &&
      shell.status.kind === 'exited' &&
      last.status.code === shell.status.code;
    const ending: Ending = isEcho ? { ...shell, status: { kind: 'exited', code: 0 } } : shell;
    this.#push({ ...last, ...stop, trailing: own.output, end: { shell: ending, when: 'after' } });
  }

  #newRunning(index: number): Running {
    const output = new OutputBuffer({ headBytes: this.#plan.maxOutputBytes, tailBytes: 0 });
    return { index, output, startedAt: Date.now(), startMs: nowMs(), timeoutMs: Infinity };
  }

  #endOf(own: Status, passesOver = false): CommandEnd {
    this.#cancelDeadline();
    const { index, output, startedAt, startMs, timeoutMs, stoppedFor } = this.#running;
    return {
      index,
      status: stoppedFor === 'timeout' ? { kind: 'timedOut', timeoutMs } : own,
      output: output.take(),
      startedAt,
      endedAt: Date.now(),
      durationMs: nowMs() - startMs,
      stoppedFor,
      passesOver,
    };
  }

  #push(ended: CommandEnd): void {
    this.#ends.push(ended);
    this.#wake();
  }

  #startClock(): void {
    const running = this.#running;
    running.timeoutMs = this.#plan.timeoutOf(Math.min(running.index, this.#plan.commandCount - 1));
    this.#cancelDeadline();
    this.#cancelDeadline = setDeadline(running.timeoutMs, () => void this.#stopCommand('timeout'));
  }

  /** Every command so far has been dealt with. */
  #release(): void {
    if (this.#heldAt === undefined) return;
    this.#running.startMs = nowMs();
    this.#startClock();
    this.#goAhead(this.#heldAt);
    this.#heldAt = undefined;
  }

  #goAhead(to: number | typeof EXIT_FILE): void {
    const file = `${this.#plan.marking.goAhead}${to}`;
    try {
      // The commands may have removed the folder.
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, '');
    } catch {
      this.#execution?.stop();
    }
  }

  /** The shell goes on if it can; a loop of its own, or a `wait`, takes it along. */
  async #stopCommand(reason: 'timeout' | 'overflow'): Promise<void> {
    const running = this.#running;
    // After the shell's end, its leftovers are stopped with the suite.
    if (running.stoppedFor || (reason === 'timeout' && !this.#execution?.isRunning)) return;
    running.stoppedFor = reason;
    const { foregroundOf, stopProcesses } = await import('./awaited-processes.js');
    if (running !== this.#running) return;
    const processes = this.#pid === undefined ? [] : foregroundOf(this.#pid);
    const inspection =
      reason === 'timeout' && this.#plan.beforeTimeout?.(processes.map(({ pid }) => pid));
    if (inspection) this.#inspection = inspection;
    await inspection;
    await stopProcesses(processes);
    // An inspection may have suspended the others.
    if (inspection && this.#pid) send(-this.#pid, 'SIGCONT');
    if (running !== this.#running || !this.#execution?.isRunning) return;
    this.#cancelDeadline();
    this.#cancelDeadline = setDeadline(processes.length > 0 ? RESUME_MS : 1, () =>
      this.#execution?.stop(),
    );
  }
}
