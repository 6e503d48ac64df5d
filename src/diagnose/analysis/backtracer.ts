// `--backtrace` for one command: raises its core limit, collects and removes its cores, and takes
// its stacks if it times out.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Ending } from '../../process/execution.js';
import { findMembers } from '../../process/process-table.js';
import { SHELL_OFFSET } from '../../process/signals.js';
import { isCrash, type Status } from '../../process/status.js';
import { newestPid } from '../../process/proc.js';
import type { Core } from '../cores/core.js';
import { findCoreFiles, removeCoreFile } from '../cores/core-files.js';
import { allowsCores } from '../cores/core-pattern.js';
import { coreCouldReplaceFile } from '../cores/core-safety.js';
import type { RunInfo } from '../ended-command.js';
import { RunCache } from './run-cache.js';
import { inspectHung, type HungProcess } from './hung-processes.js';

const FILE_CLOCK_TICK_MS = 12;

export interface BacktraceTarget {
  readonly run: RunInfo;
  readonly cwd: string;
  /** The folder of its suite. */
  readonly folder: string;
  /** A shell would add "(core dumped)" to output that the test compares. */
  readonly refusesCores: boolean;
}

export class Backtracer {
  /** Whether to raise the command's limit. */
  readonly dumpCore: boolean;
  /** Open, the newest first. */
  readonly cores: Core[] = [];
  readonly startedAt = Date.now();
  hung: readonly HungProcess[] = [];
  readonly #target: BacktraceTarget;
  readonly #cache: RunCache;
  /** The process ids of the cores seen so far. A kept core must not be blamed on a later command. */
  readonly #seen = new Set<number>();
  #sessions: readonly number[] = [];
  /** False where no other process started while it ran, which spares a search of its whole tree. */
  #hasForked = true;

  private constructor(target: BacktraceTarget, dumpCore: boolean) {
    this.#target = target;
    this.#cache = RunCache.of(target.run);
    this.dumpCore = dumpCore;
  }

  static async start(target: BacktraceTarget): Promise<Backtracer> {
    const { run, cwd, folder, refusesCores } = target;
    const cache = RunCache.of(run);
    const isSafe =
      cache.pattern !== undefined &&
      !refusesCores &&
      (cache.keepsCores ||
        !(await coreCouldReplaceFile(cache.pattern, cwd, (name) =>
          cache.filesNamed(name, folder),
        )));
    const backtracer = new Backtracer(target, isSafe);
    // Wait a tick, so that the files that this command writes can be told by their times.
    if (!backtracer.canGetCores) await sleep(FILE_CLOCK_TICK_MS);
    return backtracer;
  }

  /** Another, for a second run of the same command. */
  again(): Backtracer {
    return new Backtracer(this.#target, this.dumpCore);
  }

  get removesCores(): boolean {
    return this.dumpCore && !this.#cache.keepsCores;
  }

  /** Whether a crash would have left a core where we look. */
  get canGetCores(): boolean {
    const { pattern, coredumpctl } = this.#cache;
    return (
      coredumpctl !== undefined ||
      (this.dumpCore && pattern?.kind === 'file' && allowsCores('self', 'hard'))
    );
  }

  get hasForked(): boolean {
    return this.#hasForked;
  }

  /** Call this once the command has started. */
  follow(sessions: readonly number[]): void {
    this.#sessions = sessions;
  }

  async until(ended: Promise<Ending>): Promise<Ending> {
    const ending = await ended;
    this.collectCores(ending.stages.flatMap(({ status, byItself }) => (byItself ? status : [])));
    return ending;
  }

  /** Call this when the command ends, before the next one can see its core or overwrite it. */
  collectCores(statuses: readonly Status[]): void {
    this.#hasForked = newestPid() !== this.#sessions.at(-1);
    this.findCores([]);
    const hasDied = statuses.some((status) =>
      status.kind === 'signaled'
        ? status.coreDumped || isCrash(status)
        : status.kind === 'exited' && status.code > SHELL_OFFSET,
    );
    if (hasDied && this.cores.length === 0) {
      this.findCores([this.#target.cwd, this.#target.run.root]);
    }
  }

  /** Adds to `cores` those in its own folder, and anywhere in `trees`. */
  findCores(trees: readonly string[]): void {
    const { cwd } = this.#target;
    const processes = { sessions: this.#sessions, startedAt: this.startedAt };
    const found = findCoreFiles(this.#cache.pattern, processes, { folders: [cwd], trees });
    for (const core of found.reverse()) {
      if (this.removesCores) removeCoreFile(core);
      if (this.#seen.has(core.pid)) core.close();
      else this.cores.unshift(core);
      this.#seen.add(core.pid);
    }
  }

  /** Call this at the timeout. Whatever goes wrong here, the command must still be stopped and judged. */
  async inspect(pids = findMembers({ leaders: this.#sessions }) ?? this.#sessions): Promise<void> {
    const { pattern, coredumpctl } = this.#cache;
    const canDump = (pid: number): boolean =>
      coredumpctl !== undefined || (pattern?.kind === 'file' && allowsCores(pid));
    this.hung = await inspectHung(pids, canDump, this.#target.run.signal).catch(() => []);
  }

  close(): void {
    for (const core of this.cores.splice(0)) core.close();
  }

  /** Removes the cores that are left: those of children that died unnoticed in other folders. */
  static sweep(backtracers: readonly Backtracer[]): void {
    for (const backtracer of backtracers) backtracer.close();
    const raised = backtracers.filter(({ removesCores }) => removesCores);
    const [first] = raised;
    if (first === undefined) return;
    const processes = {
      sessions: raised.flatMap((backtracer) => backtracer.#sessions),
      startedAt: first.startedAt,
    };
    const folders = raised.map((backtracer) => backtracer.#target.cwd);
    const trees = raised.flatMap((backtracer) =>
      backtracer.#hasForked ? backtracer.#target.cwd : [],
    );
    for (const core of findCoreFiles(first.#cache.pattern, processes, { folders, trees })) {
      removeCoreFile(core);
      core.close();
    }
  }
}
