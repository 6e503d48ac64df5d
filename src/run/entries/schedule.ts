// Runs suites side by side, yet tells of them one after the other, in the plan's order.
import type { Entry } from '../../plan/entry.js';
import { longestFirst } from '../../plan/timings.js';
import type { RunEvent } from '../../result/events.js';
import type { RunContext } from '../context.js';
import { runEntry } from './run-entry.js';
import type { RunTurn } from './turns.js';

export async function runAll(
  entries: readonly Entry[],
  run: RunContext,
  onEvent: (event: RunEvent) => void,
): Promise<void> {
  const { jobs = 1, timings } = run.options;
  // An entry's events, while an earlier one is still being told of.
  const held = new Map(entries.map((entry): [Entry, RunEvent[]] => [entry, []]));
  const ended = new Set<Entry>();
  let told = 0;

  const release = (): void => {
    for (let entry = entries[told]; entry; entry = entries[++told]) {
      const events = held.get(entry) ?? [];
      held.delete(entry);
      for (const event of events) onEvent(event);
      if (!ended.has(entry)) return;
    }
  };
  const runTurn: RunTurn = async (entry, turn) => {
    const result = await runEntry({
      run,
      entry: turn?.entry ?? entry,
      outlast: turn?.outlast,
      emit(event) {
        const events = held.get(entry);
        if (events) events.push(event);
        else onEvent(event);
      },
      progress: (line, name) =>
        onEvent({ type: 'progressed', suitesDone: ended.size, file: entry.file, line, name }),
    });
    ended.add(entry);
    release();
    return result;
  };

  release();
  const ordered = jobs > 1 && timings ? longestFirst(entries, timings) : entries;
  if (entries.some(({ needs }) => needs)) {
    return (await import('./turns.js')).runInTurns(ordered, run, runTurn);
  }
  const queue = ordered.values();
  const work = async (): Promise<void> => {
    for (const entry of queue) await runTurn(entry);
  };
  // Settled, not all: if one worker throws, the others must still stop their processes.
  const outcomes = await Promise.allSettled(
    Array.from({ length: Math.min(jobs, entries.length) }, work),
  );
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
