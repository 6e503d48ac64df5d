// What a later run needs to know of an earlier one: which tests ran, and how those that failed did.
import { groupBy } from '../result/group-by.js';
import type { Failure, RunResult, TestResult, Verdict } from '../result/result.js';
import { type Cause, causeOf, hashOf, isExplainedBy } from './cause.js';
import { identify } from './identity.js';

/** The digest stores this as it is, so a field may be added but never changed. */
export interface Baseline {
  /** The run left tests out, or did not finish. */
  readonly partial?: true;
  /** Hashes of the branch that was pushed and of the job, by which the action chooses a digest. */
  readonly branch?: string;
  readonly job?: string;
  /** What did not fit in the digest: some of `suites`, or all of those and some of `histories`. */
  readonly dropped?: 'suites' | 'histories';
  /** The tests that ran, by their names as written; a name that two blocks have is here twice. */
  readonly suites: readonly { readonly key: string; readonly tests: readonly string[] }[];
  readonly histories: readonly History[];
}

/** The recent runs of a test that failed in at least one of them. */
export interface History {
  /** A hash of its suite's key and its name. */
  readonly test: string;
  readonly inputHash?: string;
  /** "2/3" for the second of three blocks that share a name. */
  readonly position?: string;
  /** A letter a run, oldest first: passed, failed, passed on a retry, or did not run (`pfr-`). */
  readonly outcomes: string;
  /** The latest first. */
  readonly causes: readonly Cause[];
}

export const MOST_OUTCOMES = 20;
const MOST_CAUSES = 3;
const LETTERS: Partial<Record<Verdict['kind'], string>> = { passed: 'p', failed: 'f', flaky: 'r' };

/** `earlier` is the baseline of the run before, whose histories this run continues. */
export function baselineOf(result: RunResult, earlier?: Baseline): Baseline {
  const unmatched = new Set(earlier?.histories);
  const earlierById = groupBy([...unmatched], ({ test }) => test);
  const histories: History[] = [];
  const suites = identify(result).map(({ key, namesakes }) => {
    for (const [name, tests] of namesakes) {
      if (unmatched.size === 0 && tests.every((test) => failuresOf(test).length === 0)) continue;
      const id = testId(key, name);
      const positions = positionsOf(tests);
      const candidates = earlierById.get(id) ?? [];
      // Failures choose first, since their causes say which history is theirs.
      for (const test of tests.toSorted((a, b) => failuresOf(b).length - failuresOf(a).length)) {
        const causes = failuresOf(test).map((failure) => causeOf(test, failure, result));
        const free = candidates.filter((each) => unmatched.has(each) && mayBeOf(each, test));
        const before = free.find((each) => causes.some((cause) => hasHad(each, cause))) ?? free[0];
        if (before) unmatched.delete(before);
        const history = {
          outcomes: '',
          causes: [],
          ...before,
          test: id,
          inputHash: test.inputHash,
          position: positions.get(test),
        };
        histories.push(continued(history, LETTERS[test.verdict.kind], causes));
      }
    }
    const tests = [...namesakes].flatMap(([name, all]) => all.filter(hasRun).map(() => name));
    return { key, tests };
  });
  for (const history of unmatched) histories.push(continued(history, undefined, []));
  return {
    partial: isPartial(result) || undefined,
    suites,
    histories: histories.filter(({ outcomes }) => /[fr]/.test(outcomes)),
  };
}

export function testId(suiteKey: string, name: string): string {
  return hashOf([suiteKey, name]);
}

export function positionsOf(namesakes: readonly TestResult[]): Map<TestResult, string> {
  const { length } = namesakes;
  return new Map(length > 1 ? namesakes.map((test, at) => [test, `${at + 1}/${length}`]) : []);
}

/** Of the blocks that share a name, a history belongs only to the one with its hash. */
export function mayBeOf({ inputHash }: History, test: TestResult): boolean {
  return inputHash === undefined || test.inputHash === undefined || inputHash === test.inputHash;
}

export function hasHad({ causes }: History, cause: Cause): boolean {
  return causes.some((earlier) => isExplainedBy(cause, earlier));
}

export function isPartial({ partial, shard, interrupted, errors }: RunResult): boolean {
  return partial === true || shard !== undefined || interrupted || errors.length > 0;
}

/** A failure with no status stands for something that did not run, such as an invalid suite. */
export function hasRun({ verdict }: TestResult): boolean {
  if (verdict.kind === 'failed') return verdict.failure.status !== undefined;
  return verdict.kind !== 'skipped' && verdict.kind !== 'unfinished';
}

function failuresOf({ verdict }: TestResult): readonly Failure[] {
  if (verdict.kind === 'failed') return [verdict.failure];
  return verdict.kind === 'flaky' ? verdict.earlier : [];
}

function continued(
  history: History,
  letter: string | undefined,
  causes: readonly Cause[],
): History {
  const all = [...causes, ...history.causes];
  const distinct = new Map(all.map((cause) => [JSON.stringify(cause), cause]));
  // A test that breaks in a new way has not failed again, so it must not come to look flaky.
  const isBroken = letter === 'f' && !causes.some((cause) => hasHad(history, cause));
  const before = isBroken && !history.outcomes.includes('r') ? '' : history.outcomes;
  return {
    ...history,
    outcomes: (before + (letter ?? '-')).slice(-MOST_OUTCOMES),
    causes: [...distinct.values()].slice(0, MOST_CAUSES),
  };
}
