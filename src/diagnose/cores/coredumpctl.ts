// The crashes that systemd-coredump has kept, with the stacks that it took of them.
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { statOf } from '../../files/stat.js';
import { listPids, newestFirst, readProcFile } from '../../process/proc.js';
import { signalByNumber } from '../../process/signals.js';
import { type Mapping, parseMappings } from '../elf.js';
import type { Thread } from '../frame.js';
import { type CommandProcesses, isOfCommand } from '../ended-command.js';
import { askTool, findTool } from '../tools.js';
import { type Core, openCore } from './core.js';
import type { CorePattern } from './core-pattern.js';

export interface JournalEntry {
  readonly pid: number;
  readonly signal: string;
  /** The one that took the signal first. Their frames have addresses, but no lines. */
  readonly threads: readonly Thread[];
  readonly mappings: readonly Mapping[];
}

export interface CoreQuery extends CommandProcesses {
  readonly signal?: string;
  /** A process is known to have died, though not of which signal. */
  readonly hasDied?: boolean;
  /** The kernel said that it dumped a core of `pid`. */
  readonly isDumped?: boolean;
  /** The processes whose cores have been read already. */
  readonly except?: readonly number[];
}

// The entry is written once the core has been compressed and unwound.
const CERTAIN_WAIT_MS = 10_000;
const UNCERTAIN_WAIT_MS = 3000;
const POLL_MS = 100;
const MAX_FAILED_WAITS = 2;
const SECOND_MS = 1000;
const FRAME = /^ +#\d+ +(0x[\da-f]+) (.*?)(?: \((.+) \+ (0x[\da-f]+)\))?$/;

export class Coredumpctl {
  readonly #program: string;
  readonly #isHandler: boolean;
  readonly #signal: AbortSignal | undefined;
  #failedWaits = 0;

  private constructor(program: string, isHandler: boolean, signal: AbortSignal | undefined) {
    this.#program = program;
    this.#isHandler = isHandler;
    this.#signal = signal;
  }

  static find(pattern: CorePattern | undefined, signal?: AbortSignal): Coredumpctl | undefined {
    const program = findTool('coredumpctl');
    const isHandler = pattern?.kind === 'handler' && /systemd.coredump/.test(pattern.program);
    return program === undefined ? undefined : new Coredumpctl(program, isHandler, signal);
  }

  /** If we may not read the journal, no entry ever appears. So after two failed waits, we wait no more. */
  async waitFor(query: CoreQuery): Promise<JournalEntry | undefined> {
    for (;;) {
      const isBusy = isHandlerRunning();
      const isCertain = isBusy || (query.isDumped === true && this.#isHandler);
      const waitMs =
        this.#failedWaits >= MAX_FAILED_WAITS ? 0 : isCertain ? CERTAIN_WAIT_MS : UNCERTAIN_WAIT_MS;
      const isLast = Date.now() >= query.endedAt + waitMs || this.#signal?.aborted;
      // While systemd is still saving a core, the newest entry may be an earlier crash of the script.
      const entry = await this.#look(query, isLast === true || !isBusy);
      if (entry) this.#failedWaits = 0;
      else if (isLast) this.#failedWaits++;
      if (entry ?? isLast) return entry;
      await sleep(POLL_MS);
    }
  }

  /** Undefined where only the stack was kept. */
  async dump({ pid }: JournalEntry, query: CoreQuery, folder: string): Promise<Core | undefined> {
    const file = path.join(folder, 'core');
    await this.#ask(query, 'dump', String(pid), `--output=${file}`);
    return openCore(file);
  }

  async #look(query: CoreQuery, isSettled: boolean): Promise<JournalEntry | undefined> {
    const own = query.pid === undefined ? undefined : await this.#entry(query.pid, query);
    if (own || (query.isDumped && query.pid) || !isSettled) return own;
    // A wrapper or a script stands between us and the process that died.
    const listed = await this.#ask(query, 'list', '--json=short');
    const pids = Array.from(listed.matchAll(/"pid" ?: ?(\d+)/g), ([, pid]) => Number(pid));
    for (const pid of newestFirst(pids, query.sessions[0] ?? 0)) {
      if (query.except?.includes(pid)) continue;
      const status = await this.#field('COREDUMP_PROC_STATUS', pid, query);
      const field = (name: string): number =>
        Number(new RegExp(`^${name}:\\s+(\\d+)`, 'm').exec(status)?.[1]);
      const ids = { session: field('NSsid'), parent: field('PPid') };
      const entry = isOfCommand(ids, query.sessions) && (await this.#entry(pid, query));
      if (entry) return entry;
    }
    return undefined;
  }

  async #entry(pid: number, query: CoreQuery): Promise<JournalEntry | undefined> {
    const entries = (await this.#ask(query, 'info', String(pid))).split(/^(?= *PID: \d)/m);
    const text = entries.findLast((each) => isWanted(each, pid, query));
    if (text === undefined) return undefined;
    const maps = parseMappings(await this.#field('COREDUMP_PROC_MAPS', pid, query));
    return {
      pid,
      signal: signalIn(text),
      threads: threadsIn(text),
      mappings: maps.length > 0 ? maps : mappingsIn(text),
    };
  }

  #field(name: string, pid: number, query: CoreQuery): Promise<string> {
    return this.#ask(query, 'list', `--field=${name}`, String(pid));
  }

  #ask({ startedAt }: CoreQuery, ...args: string[]): Promise<string> {
    const since = `--since=@${Math.floor(startedAt / SECOND_MS)}`;
    return askTool([this.#program, ...args, since, '--no-pager'], this.#signal);
  }
}

/** The kernel keeps 15 characters of a name. */
function isHandlerRunning(): boolean {
  return listPids().some((pid) => readProcFile(pid, 'comm') === 'systemd-coredum\n');
}

/** Process ids are reused, so the time must fit too. The journal gives it in whole seconds. */
function isWanted(text: string, pid: number, { startedAt, endedAt, signal }: CoreQuery): boolean {
  const [, day, time] = /^ *Timestamp: .*?(\d{4}-\d\d-\d\d) ([\d:]{8})/m.exec(text) ?? [];
  const diedAt = Date.parse(`${day}T${time}Z`);
  return (
    Number(/^ *PID: (\d+)/m.exec(text)?.[1]) === pid &&
    diedAt >= startedAt - 2 * SECOND_MS &&
    diedAt <= endedAt + CERTAIN_WAIT_MS &&
    (signal ?? signalIn(text)) === signalIn(text)
  );
}

function signalIn(text: string): string {
  return signalByNumber(Number(/^ *Signal: (\d+)/m.exec(text)?.[1] ?? 0)).name;
}

function threadsIn(text: string): Thread[] {
  const [, ...parts] = text.split(/Stack trace of thread (?=\d+:)/);
  return parts.map((part) => ({
    id: parseInt(part),
    frames: part.split('\n').flatMap((line) => {
      const [, address, name] = FRAME.exec(line) ?? [];
      return address
        ? { address: BigInt(address), function: name === 'n/a' ? undefined : name }
        : [];
    }),
  }));
}

/** From the frames' `(module + offset)`. A module is a path, or only a base name. */
function mappingsIn(text: string): Mapping[] {
  const executable = /^ *Executable: (.+)$/m.exec(text)?.[1] ?? '';
  return text.split('\n').flatMap((line) => {
    const [, address, , module, offset] = FRAME.exec(line) ?? [];
    if (!address || !module || !offset) return [];
    const file = path.resolve(path.dirname(executable), module);
    const start = BigInt(address) - BigInt(offset);
    return statOf(file) ? { start, end: BigInt(address) + 1n, fileOffset: 0n, path: file } : [];
  });
}
