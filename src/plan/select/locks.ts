// `! lock`: the scheduler must know of one before its suite starts.
import { MAX_SUITE_BYTES, textOrNothing } from '../../files/read-file.js';
import { mapInTurns } from '../../text/work.js';
import type { Entry } from '../entry.js';
import { loadSuite, pathOf } from '../load-suite.js';

export async function withLocks(entries: readonly Entry[]): Promise<Entry[]> {
  const locked = [...entries];
  const suspects = await mapInTurns(entries, (entry) => mayLock(pathOf(entry)));
  for (const [index, entry] of entries.entries()) {
    const loaded = suspects[index] ? await loadSuite(entry) : undefined;
    if (loaded?.kind !== 'ready') continue;
    const own = loaded.suite.steps.flatMap((step) => (step.kind === 'lock' ? step.names : []));
    const locks = [...new Set([...(entry.needs?.locks ?? []), ...own])];
    if (own.length > 0) locked[index] = { ...entry, needs: { ...entry.needs, locks } };
  }
  return locked;
}

/** A quick search that spares most suites a second parse. It skips a FIFO, which reads only once. */
function mayLock(path: string | undefined): boolean {
  return (
    path !== undefined && /![\s\\]*(lock|include)\b/i.test(textOrNothing(path, MAX_SUITE_BYTES))
  );
}
