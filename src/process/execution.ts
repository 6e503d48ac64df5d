// One run of one command, from its start until nothing of it is left.
import { setImmediate } from 'node:timers/promises';
import { nowMs } from './clock.js';
import { CommandStreams, type StreamSettings } from './command-streams.js';
import { setDeadline } from './deadline.js';
import type { Exit, Launcher } from './launcher.js';
import type { Meter, Usage } from './limits.js';
import type { Captured } from './output-buffer.js';
import { decidingStage, type Pipeline, type StartedPipeline, startPipeline } from './pipeline.js';
import { type Family, outlivesLeaders } from './process-table.js';
import { groupExists } from './send.js';
import { signalByNumber } from './signals.js';
import { type Exited, type Signaled, signaled, type Status } from './status.js';
import { stopFamily, type Survivor } from './stop.js';

const LEAK_GRACE_MS = 250;
const SIGKILL = 9;

export interface Launch extends StreamSettings, Pipeline {
  readonly timeoutMs: number;
  /** Stops the command, as `stop` does. */
  readonly signal?: AbortSignal;
  /** Stops the command once it is past a limit. */
  readonly meter?: Meter;
  /** Stop the command once a stream exceeds the retained head. */
  readonly stopOnOverflow?: boolean;
  /** A descendant that holds the pipe counts as the command still running. */
  readonly waitForPipe?: boolean;
  /** Runs at the timeout, while the processes are still there. */
  readonly beforeTimeout?: (leaders: readonly number[]) => Promise<void>;
}

export type StopReason = 'timeout' | 'overflow' | 'limit' | 'request';

export interface Ending {
  readonly status: Status;
  /** The index of the stage that gave the status. */
  readonly stage: number;
  readonly stages: readonly EndedStage[];
  readonly stdout: Captured;
  readonly stderr: Captured;
  /** On a terminal: `stdout` with its long lines whole, for those who read it as text. */
  readonly unwrapped?: Captured;
  /** Why we stopped it; the status is then likely our own signal. */
  readonly stoppedFor?: StopReason;
  /** A descendant outlived the command and still held its output. */
  readonly leaked: boolean;
  readonly durationMs: number;
  /** User and system time of all stages; only the native launcher can tell. */
  readonly cpuMs?: number;
  /** From the meter. */
  readonly usage?: Usage;
  /** What we could not stop. A stage among them is given as killed by us. */
  readonly survivors: readonly Survivor[];
}

export interface EndedStage {
  readonly pid: number;
  readonly path: string;
  readonly status: Exited | Signaled;
  /** By the wall clock, as `Date.now` gives it. The process lived between the two. */
  readonly startedAt: number;
  readonly endedAt: number;
  /** It had ended before we stopped anything. */
  readonly byItself: boolean;
  /** As in `Exit`. */
  readonly pageFaults?: number;
}

export class Execution {
  readonly #launcher: Launcher;
  readonly #launch: Launch;
  readonly #streams: CommandStreams;
  readonly #startMs = nowMs();
  readonly #running = new Set<number>();
  /** Each ends the wait for one stage. */
  readonly #endWaits = new Map<number, (exit: Exit) => void>();
  #leaders: readonly number[] = [];
  #stoppedFor: StopReason | undefined;
  #stopping: Promise<void> | undefined;
  #survivors: readonly Survivor[] = [];
  #mayHaveLeftovers = true;
  #finished = false;
  #closed = false;
  #cancelTimeout = (): void => {};
  #onStopped = (): void => {};

  private constructor(launcher: Launcher, launch: Launch) {
    this.#launcher = launcher;
    this.#launch = launch;
    this.#streams = new CommandStreams(launch, () => {
      if (launch.stopOnOverflow) this.#stop('overflow');
    });
  }

  /** Rejects, with nothing started, when a pipe or a redirection cannot be opened. */
  static async start(
    launcher: Launcher,
    launch: Launch,
  ): Promise<{ execution: Execution; ended: Promise<Ending> }> {
    const execution = new Execution(launcher, launch);
    try {
      const pipeline = await execution.#streams.lend(launcher, (streams) =>
        startPipeline(launcher, launch, streams),
      );
      return { execution, ended: execution.#watch(pipeline) };
    } catch (error) {
      execution.#streams.close();
      throw error;
    }
  }

  /** The id of each stage, which is also that of its session. */
  get leaders(): readonly number[] {
    return this.#leaders;
  }

  /** False once every stage has ended, even if descendants remain. */
  get isRunning(): boolean {
    return this.#running.size > 0;
  }

  /** After the end: whether `dispose` has processes to stop. */
  get hasLeftovers(): boolean {
    return this.#mayHaveLeftovers;
  }

  cancelTimeout(): void {
    this.#cancelTimeout();
  }

  stop(): void {
    if (this.isRunning || this.#launch.waitForPipe) this.#stop('request');
  }

  /** Stops what the command left running, and closes its pipes. Gives what would not stop. */
  async dispose(): Promise<readonly Survivor[]> {
    if (this.#closed) return [];
    const survivors = this.#mayHaveLeftovers ? await this.#stopFamily() : [];
    this.close();
    return survivors;
  }

  /** For a command that has no leftovers. */
  close(): void {
    this.#closed = true;
    this.#streams.close();
  }

  get #family(): Required<Family> {
    return { leaders: this.#leaders, running: this.#running, pipes: () => this.#streams.procNames };
  }

  async #watch({ children, refused }: StartedPipeline): Promise<Ending> {
    const { timeoutMs, waitForPipe, signal, meter } = this.#launch;
    this.#leaders = children.map(({ pid }) => pid);
    for (const pid of this.#leaders) this.#running.add(pid);
    this.#cancelTimeout = setDeadline(timeoutMs, () => this.#stop('timeout'));
    const stopped = waitForPipe && new Promise<void>((resolve) => (this.#onStopped = resolve));
    const abort = (): void => this.#stop('request');
    if (refused ?? signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    if (!refused) meter?.start(this.#family, () => this.#stop('limit'));

    let cpuMs: number | undefined;
    const stages: EndedStage[] = [];
    const waits = children.map(({ pid, path, startedAt, ended }, index) => {
      const record = (exit: Exit): void => {
        if (exit.cpuMs !== undefined) cpuMs = (cpuMs ?? 0) + exit.cpuMs;
        meter?.add(exit);
        const byItself = this.#stoppedFor === undefined;
        stages[index] = {
          pid,
          path,
          status: exit.status,
          startedAt,
          endedAt: Date.now(),
          byItself,
          pageFaults: exit.pageFaults,
        };
      };
      return new Promise<void>((resolve, reject) => {
        const end = (exit: Exit): void =>
          resolve(this.#running.delete(pid) ? record(exit) : undefined);
        this.#endWaits.set(pid, end);
        ended.then(end, reject);
      });
    });
    // With nothing to wait for, a row of commands that do not start would hold the event loop.
    if (waits.length === 0) await setImmediate();
    await Promise.all(waits);
    this.#streams.flush();
    if (stopped) await Promise.race([this.#streams.drained, stopped]);
    this.#cancelTimeout();
    signal?.removeEventListener('abort', abort);
    const usage = refused ? undefined : meter?.finish();
    const durationMs = nowMs() - this.#startMs;
    if (this.#streams.isHeld) await this.#awaitRestOfOutput();
    if (this.#stopping) await this.#stopping;
    this.#finished = true;
    // Asked now: by the end of the suite, other processes may have been given these ids.
    this.#mayHaveLeftovers =
      !this.#stopping && (this.#streams.isHeld || this.#hasLivingDescendants());

    const statuses = stages.map(({ status }) => status);
    const stage = refused?.stage ?? decidingStage(statuses);
    const stoppedFor = refused ? undefined : this.#stoppedFor;
    const own = stoppedFor === 'timeout' ? undefined : statuses[stage];
    const [stdout, stderr] = this.#streams.take();
    return {
      status: refused?.status ?? own ?? { kind: 'timedOut', timeoutMs },
      stage,
      stages,
      stdout,
      stderr,
      stoppedFor,
      leaked: this.#streams.isHeld && this.#stoppedFor === undefined,
      durationMs,
      cpuMs: usage?.cpuMs ?? cpuMs,
      usage,
      survivors: this.#survivors,
    };
  }

  #hasLivingDescendants(): boolean {
    const leaders = this.#leaders;
    const livedMs = nowMs() - this.#startMs;
    return outlivesLeaders(leaders, livedMs, this.#launcher.sessionOf) ?? leaders.some(groupExists);
  }

  /** Output may still be in the pipe, or a descendant may hold it for ever. */
  async #awaitRestOfOutput(): Promise<void> {
    if (this.#stopping) await this.#stopping;
    await new Promise<void>((resolve) => {
      const cancel = setDeadline(LEAK_GRACE_MS, resolve);
      void this.#streams.drained.then(() => (cancel(), resolve()));
    });
  }

  #stop(reason: StopReason): void {
    if (this.#stoppedFor !== undefined || this.#finished) return;
    this.#stoppedFor = reason;
    const inspection = reason === 'timeout' ? this.#launch.beforeTimeout : undefined;
    this.#stopping = Promise.resolve(inspection?.([...this.#running]))
      .finally(async () => void (this.#survivors = await this.#stopFamily()))
      .finally(this.#onStopped);
  }

  async #stopFamily(): Promise<Survivor[]> {
    // In the time that SIGTERM allows, a program could take all the memory that there is.
    const survivors = await stopFamily(this.#family, this.#stoppedFor === 'limit' ? 0 : undefined);
    for (const { pid } of survivors.filter((each) => this.#running.has(each.pid))) {
      this.#launcher.abandon(pid);
      this.#endWaits.get(pid)?.({ status: signaled(signalByNumber(SIGKILL)) });
    }
    return survivors;
  }
}
