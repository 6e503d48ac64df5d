// Reports the entries of one group as one suite.
import { redact, type Redacted } from '../../judge/redact.js';
import type { Entry } from '../../plan/entry.js';
import type { SuiteResult } from '../../result/result.js';
import type { Secrets } from '../../text/secrets.js';
import type { Emit } from '../context.js';

/** A filter for the events of these entries, which come in their order. */
export function joinGroups(entries: readonly Entry[], secrets: Secrets, emit: Emit): Emit {
  const joins = (index: number): boolean =>
    entries[index]?.group !== undefined && entries[index].group === entries[index - 1]?.group;
  let at = 0;
  let suitesDone = 0;
  let parts: Redacted<SuiteResult>[] = [];
  return (event) => {
    if (event.type === 'progressed' && entries[at]?.group) return emit({ ...event, suitesDone });
    if (event.type === 'suiteStarted' && joins(at)) return;
    if (event.type !== 'suiteFinished') return emit(event);
    const group = entries[at]?.group;
    parts.push(event.suite);
    if (joins(++at)) return;
    emit({
      ...event,
      suite: group ? joined(parts, redact(group, secrets).reproduce) : event.suite,
    });
    parts = [];
    suitesDone++;
  };
}

export function countSuites(entries: readonly Entry[]): number {
  return entries.filter(({ group }, index) => !group || group !== entries[index - 1]?.group).length;
}

function joined(
  parts: Redacted<SuiteResult[]>,
  reproduce: Redacted<string>,
): Redacted<SuiteResult> {
  // They may have run side by side, and in any order.
  let [startMs, endMs] = [Infinity, 0];
  for (const { startedAt, durationMs } of parts) {
    const ownStartMs = Date.parse(startedAt);
    startMs = Math.min(startMs, ownStartMs);
    endMs = Math.max(endMs, ownStartMs + durationMs);
  }
  const warnings = parts.flatMap((part) => part.warnings);
  return {
    ...(parts[0] as Redacted<SuiteResult>),
    reproduce,
    startedAt: new Date(startMs).toISOString(),
    durationMs: endMs - startMs,
    messages: [...new Set(parts.flatMap(({ messages }) => messages))],
    warnings: [...new Map(warnings.map((each) => [each.message, each])).values()],
    tests: parts.flatMap(({ tests }) => tests),
  };
}
