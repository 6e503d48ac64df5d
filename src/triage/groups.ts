// A run's failures, grouped by cause and in the order in which every report shows them.
import { groupBy } from '../result/group-by.js';
import type { Finding, RunResult } from '../result/result.js';
import { type FailedTest, failedTests, isNew } from '../result/totals.js';
import { crashedFunction, findingsOf, isCrash, symptomsOf } from './evidence.js';
import { withoutAddresses } from './varying-text.js';

/** Failures with one cause and one kind of `onBase`. The first serves as their example. */
export interface Group {
  readonly failures: readonly [FailedTest, ...FailedTest[]];
  /** The same number for the groups that one cause is split into. */
  readonly cause: number;
  readonly isNew: boolean;
  readonly isCrash: boolean;
}

export interface Groups {
  /** New failures first. Among those and among the rest: crashes, then the rarest cause. */
  readonly groups: readonly Group[];
  /** Less than the number of groups when a cause has both new and old failures. */
  readonly causeCount: number;
}

// A run has many reports, and each asks.
const known = new WeakMap<RunResult['suites'], Groups>();

export function groupsOf({ suites }: Pick<RunResult, 'suites'>): Groups {
  const groups = known.get(suites) ?? groupFailures(failedTests(suites));
  known.set(suites, groups);
  return groups;
}

export function compareGroups(a: Group, b: Group): number {
  return (
    Number(b.isNew) - Number(a.isNew) ||
    Number(b.isCrash) - Number(a.isCrash) ||
    a.failures.length - b.failures.length
  );
}

function groupFailures(failed: readonly FailedTest[]): Groups {
  const causes = groupBy(failed, (each, index) => causeKey(each) ?? index);
  const groups = [...causes.values()]
    .flatMap((alike, cause) =>
      [...groupBy(alike, ({ test }) => test.onBase?.kind).values()].map((failures) => {
        const [{ test, failure }] = failures;
        return { failures, cause, isNew: isNew(test), isCrash: isCrash(failure) };
      }),
    )
    .sort(compareGroups);
  return { groups, causeCount: causes.size };
}

/** Undefined for a failure that cannot be shown to equal any other. */
function causeKey({ test, failure }: FailedTest): string | undefined {
  const findings = findingsOf(failure);
  const keys = [...new Set(findings.map(findingKey))];
  if (findings[0]?.file !== undefined) {
    // A wrong code or output follows from the findings. A signal or a timeout is a fact of its own.
    const { kind, signal } = failure;
    return JSON.stringify([signal ?? (kind === 'mismatch' ? 'code' : kind), keys]);
  }
  const symptoms = symptomsOf(test, failure);
  return symptoms && JSON.stringify([symptoms, keys, crashedFunction(failure)]);
}

/** At one place the values in a message may differ, but not the name of an exception. */
function findingKey({ kind, message, file, line }: Finding): string {
  if (file === undefined) return `${kind} ${withoutAddresses(message)}`;
  return `${kind} ${file}:${line} ${kind === 'exception' ? /^[\w.$]*/.exec(message)?.[0] : ''}`;
}
