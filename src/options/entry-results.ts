// A result, split into what can be run again alone: a suite, a test of a build, or a case.
import type { RunResult, TestResult } from '../result/result.js';
import { isRealFile } from '../result/totals.js';

export interface EntryResult {
  readonly kind: 'suite' | 'ctest' | 'case';
  /** As in the plan. */
  readonly name: string;
  readonly tests: readonly TestResult[];
  /** Only some of its tests were chosen. */
  readonly partial?: true;
}

/** A suite from standard input is left out, since it has no name to run it by. */
export function entryResultsOf({ suites }: RunResult): EntryResult[] {
  return suites.flatMap(({ file, name, tests, partial }): EntryResult[] => {
    if (name !== undefined) return [{ kind: 'ctest', name, tests }];
    if (isRealFile(file)) return [{ kind: 'suite', name: file, tests, partial }];
    return tests.flatMap((test) =>
      test.case === undefined ? [] : { kind: 'case', name: test.case, tests: [test] },
    );
  });
}
