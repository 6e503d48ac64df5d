// The stacks of a dead process, from a core file or from coredumpctl.
import { withScratchFolder } from '../../files/scratch.js';
import type { Core } from '../cores/core.js';
import { findCoreFiles } from '../cores/core-files.js';
import type { JournalEntry, Wanted } from '../cores/coredumpctl.js';
import type { Mapping } from '../elf.js';
import type { Fault } from '../fault.js';
import type { Thread } from '../frame.js';
import type { Scene } from '../scene.js';
import { isUnwound, placeThreads, takeStacks } from '../stacks/take-stacks.js';
import { Knowledge } from './knowledge.js';
import type { Watch } from './watch.js';

export interface Remains {
  readonly fault: Fault;
  /** The one that took the signal first. Empty when no tool could unwind them. */
  readonly threads: readonly Thread[];
  readonly mappings: readonly Mapping[];
  readonly programCounter?: bigint;
  /** The core file, if it is still there. */
  readonly kept?: string;
}

/** Only with `wanted.signal` is it sure that something died, and so worth a wait. */
export async function findRemains(
  wanted: Wanted,
  scene: Scene,
  watch?: Watch,
): Promise<Remains | undefined> {
  const { run, cwd } = scene;
  const known = Knowledge.of(run);
  const isWanted = ({ fault, pid, mappings }: Core): boolean =>
    mappings.length > 0 &&
    (wanted.signal ?? fault.signal) === fault.signal &&
    (!wanted.isDumped || pid === (wanted.pid ?? pid));
  const opened: Core[] = [];
  try {
    // A search of whole trees takes a while, so there must be a reason to expect a core there.
    const isLikely = watch
      ? watch.hasForked || wanted.isDumped
      : known.keepsCores || wanted.isDumped || scene.output.includes('core dumped');
    for (const trees of isLikely ? [[], [cwd, run.root]] : [[]]) {
      if (watch) watch.findCores(trees);
      else opened.push(...findCoreFiles(known.pattern, wanted, { folders: [cwd], trees }));
      const cores = (watch?.cores ?? opened).filter(isWanted);
      const core = cores.find(({ pid }) => pid === wanted.pid) ?? cores[0];
      if (core) {
        return {
          ...(await fromCore(core, [], run.signal)),
          kept: watch?.removesCores ? undefined : core.path,
        };
      }
    }
  } finally {
    for (const core of opened) core.close();
  }

  const journal = wanted.signal ? known.coredumpctl : undefined;
  const entry = await journal?.waitFor(wanted);
  if (journal === undefined || entry === undefined) return undefined;
  return withScratchFolder(async (folder) => {
    const core = await journal.dump(entry, wanted, folder);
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
): Promise<Remains> {
  const { fault, mappings, programCounter, handle, executable, threadId } = core;
  let threads = placeThreads(unwound, mappings);
  if (!isUnwound(threads, mappings)) {
    threads = await takeStacks({ kind: 'core', core: handle, executable }, mappings, signal);
  }
  const first = threads.find(({ id }) => id === threadId) ?? { id: threadId, frames: [] };
  const ordered =
    threads.length > 0 ? [first, ...threads.filter((thread) => thread !== first)] : [];
  return { fault, threads: ordered, mappings, programCounter };
}

function fromEntry({ signal, threads, mappings }: JournalEntry): Remains {
  // Without the core, only the address shows a jump into nothing.
  const jump = threads[0]?.frames[0]?.address === 0n ? {} : undefined;
  return { fault: { signal, jump }, threads: placeThreads(threads, mappings), mappings };
}
