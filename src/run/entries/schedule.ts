// Runs suites side by side, but sends their events one suite after the other, in the plan's order.
import { redact } from '../../judge/redact.js';
import type { Entry } from '../../plan/entry.js';
import { longestFirst } from '../../plan/timings.js';
import type { Progressed } from '../../result/events.js';
import type { Emit, RedactedEvent, RunContext } from '../context.js';
import { runEntry } from './run-entry.js';
import { runByNeeds, type RunOne } from './schedule-by-needs.js';

export async function runAll(
  entries: readonly Entry[],
  run: RunContext,
  onEvent: Emit,
): Promise<void> {
  const { jobs = 1, timings } = run.options;
  // An entry's events, while an earlier one is still running.
  const held = new Map(entries.map((entry): [Entry, RedactedEvent[]] => [entry, []]));
  const ended = new Set<Entry>();
  let sentCount = 0;

  const release = (): void => {
    for (let entry = entries[sentCount]; entry; entry = entries[++sentCount]) {
      const events = held.get(entry) ?? [];
      held.delete(entry);
      for (const event of events) onEvent(event);
      if (!ended.has(entry)) return;
    }
  };
  const runOne: RunOne = async (entry, changes) => {
    const progress = (line: number, name: string, verdict?: Progressed['verdict']): void =>
      onEvent({
        type: 'progressed',
        suitesDone: ended.size,
        file: entry.file,
        line,
        ...redact({ name, entry: entry.name }, run.secrets),
        verdict,
      });
    const result = await runEntry({
      run,
      entry: changes?.entry ?? entry,
      outlast: changes?.outlast,
      emit(event) {
        if (event.type === 'testFinished') {
          const { line, name, verdict } = event.test;
          if (verdict.kind === 'failed' && run.failFast) run.failFast.hasFailed = true;
          if (run.options.tracksProgress) progress(line, name, { kind: verdict.kind });
        }
        const events = held.get(entry);
        if (events) events.push(event);
        else onEvent(event);
      },
      progress,
    });
    ended.add(entry);
    release();
    return result;
  };

  release();
  const ordered = jobs > 1 && timings ? longestFirst(entries, timings) : entries;
  if (entries.some(({ needs }) => needs)) {
    return runByNeeds(ordered, run, runOne);
  }
  const queue = ordered.values();
  const work = async (): Promise<void> => {
    for (const entry of queue) await runOne(entry);
  };
  // Settled, not all: if one worker throws, the others must still stop their processes.
  const outcomes = await Promise.allSettled(
    Array.from({ length: Math.min(jobs, entries.length) }, work),
  );
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
