// Finds the processes of a command, even those that have left their process group.
import {
  listPids,
  newestPid,
  oldestFirst,
  openFilesOf,
  type ProcessEntry,
  readProcess,
} from './proc.js';

const MOST_PROBED = 500;
// Process ids cannot wrap around in less time than this.
const LEAST_WRAP_MS = 200;

export interface Family {
  /** The processes that we started; each leads a session. */
  readonly leaders: readonly number[];
  /** The leaders that have not been reaped. The default is all. */
  readonly running?: ReadonlySet<number>;
  /** Their output pipes, as /proc names them. */
  readonly pipes?: () => readonly string[];
}

/** The processes of one moment. One table answers for any number of families. */
export class ProcessTable {
  readonly #byPid: ReadonlyMap<number, ProcessEntry>;
  readonly #living: readonly ProcessEntry[];
  readonly #bySession: Index<number>;
  readonly #byParent: Index<number>;
  #byOpenFile: Index<string> | undefined;

  private constructor(self: ProcessEntry) {
    const entries = listPids().flatMap((pid) => readProcess(pid) ?? []);
    this.#byPid = new Map(entries.map((entry) => [entry.pid, entry]));
    // Nothing older than us can be ours, even if it was handed our pipe.
    this.#living = entries.filter(
      ({ pid, startTicks, isZombie }) =>
        !isZombie && pid !== self.pid && startTicks >= self.startTicks,
    );
    this.#bySession = indexBy(this.#living, ({ session }) => [session]);
    this.#byParent = indexBy(this.#living, ({ parent }) => [parent]);
  }

  /** Undefined where there is no /proc. */
  static read(): ProcessTable | undefined {
    const self = process.platform === 'linux' ? readProcess(process.pid) : undefined;
    return self && new ProcessTable(self);
  }

  has(pid: number): boolean {
    return this.#byPid.has(pid);
  }

  /** The living members, oldest first. `known` are members from an earlier table, whose parent may have ended. */
  membersOf(
    { leaders, running, pipes }: Family,
    known: readonly ProcessEntry[] = [],
  ): ProcessEntry[] {
    // If a reaped leader's id is in use again, the session of that id is no longer the command's.
    const sessions = leaders.filter((pid) => (running?.has(pid) ?? true) || !this.has(pid));
    const members = new Set([
      ...sessions.flatMap((session) => this.#bySession.get(session) ?? []),
      ...known.flatMap(({ pid, startTicks }) => {
        const entry = this.#byPid.get(pid);
        return entry?.startTicks === startTicks && !entry.isZombie ? entry : [];
      }),
      ...(pipes?.() ?? []).flatMap((pipe) => this.#holdersOf(pipe)),
    ]);
    for (const { pid } of members) {
      for (const child of this.#byParent.get(pid) ?? []) members.add(child);
    }
    return [...members].sort(oldestFirst);
  }

  #holdersOf(pipe: string): ProcessEntry[] {
    // Our own children are left out: until its exec, each has the pipes of every command open.
    this.#byOpenFile ??= indexBy(this.#living, ({ pid, parent, session }) =>
      parent === process.pid && session === pid ? [] : openFilesOf(pid),
    );
    return this.#byOpenFile.get(pipe) ?? [];
  }
}

/** The living members, oldest first; undefined where there is no /proc. */
export function findMembers(family: Family): number[] | undefined {
  return ProcessTable.read()
    ?.membersOf(family)
    .map(({ pid }) => pid);
}

/**
 * Whether a process is left in the session of one of these, which have just ended. Only ids given
 * out since they started can be, and usually there are none, so this is cheap enough for every
 * command. Undefined where /proc does not tell.
 */
export function outlivesLeaders(
  leaders: readonly number[],
  livedMs: number,
  sessionOf = (pid: number): number | undefined => readProcess(pid)?.session,
): boolean | undefined {
  const [first] = leaders;
  if (first === undefined) return false;
  const newest = newestPid();
  if (newest === undefined) return undefined;
  const mayHaveWrapped = newest < first || livedMs > LEAST_WRAP_MS;
  if (newest === first && !mayHaveWrapped) return false;
  const isLeft = (pid: number): boolean => leaders.includes(sessionOf(pid) ?? 0);
  if (mayHaveWrapped || newest - first > MOST_PROBED) return listPids().some(isLeft);
  for (let pid = first + 1; pid <= newest; pid++) if (isLeft(pid)) return true;
  return false;
}

type Index<Key> = ReadonlyMap<Key, ProcessEntry[]>;

function indexBy<Key>(
  entries: readonly ProcessEntry[],
  keysOf: (entry: ProcessEntry) => readonly Key[],
): Index<Key> {
  const index = new Map<Key, ProcessEntry[]>();
  for (const entry of entries) {
    for (const key of keysOf(entry)) {
      const list = index.get(key);
      if (list) list.push(entry);
      else index.set(key, [entry]);
    }
  }
  return index;
}
