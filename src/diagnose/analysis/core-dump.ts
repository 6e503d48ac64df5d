// Finds the core of a command, as a file or through coredumpctl, and takes its stacks.
import { withScratchFolder } from '../../files/scratch.js';
import type { Core } from '../cores/core.js';
import { findCoreFiles } from '../cores/core-files.js';
import type { JournalEntry, CoreQuery } from '../cores/coredumpctl.js';
import type { Mapping } from '../elf.js';
import type { Fault } from '../fault.js';
import type { Thread } from '../frame.js';
import type { EndedCommand } from '../ended-command.js';
import { isUnwound, placeThreads, takeStacks } from '../stacks/take-stacks.js';
import { RunCache } from './run-cache.js';
import type { Backtracer } from './backtracer.js';

export interface CoreDump {
  readonly pid: number;
  readonly fault: Fault;
  /** The one that took the signal first. Empty when no tool could unwind them. */
  readonly threads: readonly Thread[];
  readonly mappings: readonly Mapping[];
  readonly programCounter?: bigint;
  /** The core file, if it is still there. */
  readonly kept?: string;
}

/** Waits for coredumpctl only if the query says that a process died. */
export async function findCoreDump(
  query: CoreQuery,
  command: EndedCommand,
  backtracer?: Backtracer,
): Promise<CoreDump | undefined> {
  const { run, cwd } = command;
  const cache = RunCache.of(run);
  const isWanted = ({ fault, pid, mappings }: Core): boolean =>
    mappings.length > 0 &&
    !query.except?.includes(pid) &&
    (query.signal ?? fault.signal) === fault.signal &&
    (!query.isDumped || pid === (query.pid ?? pid));
  const opened: Core[] = [];
  try {
    // A search of whole trees takes a while, so there must be a reason to expect a core there.
    const isLikely = backtracer
      ? backtracer.hasForked || query.isDumped
      : cache.keepsCores || query.isDumped || command.output.includes('core dumped');
    for (const trees of isLikely ? [[], [cwd, run.root]] : [[]]) {
      if (backtracer) backtracer.findCores(trees);
      else opened.push(...findCoreFiles(cache.pattern, query, { folders: [cwd], trees }));
      const cores = (backtracer?.cores ?? opened).filter(isWanted);
      const core = cores.find(({ pid }) => pid === query.pid) ?? cores[0];
      if (core) {
        return {
          ...(await fromCore(core, [], run.signal)),
          kept: backtracer?.removesCores ? undefined : core.path,
        };
      }
    }
  } finally {
    for (const core of opened) core.close();
  }

  const journal = (query.signal ?? query.hasDied) ? cache.coredumpctl : undefined;
  const entry = await journal?.waitFor(query);
  if (journal === undefined || entry === undefined) return undefined;
  return withScratchFolder(async (folder) => {
    const core = await journal.dump(entry, query, folder);
    try {
      return core ? await fromCore(core, entry.threads, run.signal) : fromEntry(entry);
    } finally {
      core?.close();
    }
  });
}

async function fromCore(
  core: Core,
  unwound: readonly Thread[],
  signal?: AbortSignal,
): Promise<CoreDump> {
  const { pid, fault, mappings, programCounter, handle, executable, threadId } = core;
  let threads = placeThreads(unwound, mappings);
  if (!isUnwound(threads, mappings)) {
    threads = await takeStacks({ kind: 'core', core: handle, executable }, mappings, signal);
  }
  const first = threads.find(({ id }) => id === threadId) ?? { id: threadId, frames: [] };
  const ordered =
    threads.length > 0 ? [first, ...threads.filter((thread) => thread !== first)] : [];
  return { pid, fault, threads: ordered, mappings, programCounter };
}

function fromEntry({ pid, signal, threads, mappings }: JournalEntry): CoreDump {
  // Without the core, only the address shows a jump into nothing.
  const jump = threads[0]?.frames[0]?.address === 0n ? {} : undefined;
  return { pid, fault: { signal, jump }, threads: placeThreads(threads, mappings), mappings };
}
