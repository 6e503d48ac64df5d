// The table of test frameworks, and the failures that they printed.
import { BOOST_TEST } from './boost.js';
import { CATCH2 } from './catch2.js';
import { CHECK } from './check.js';
import { CMOCKA } from './cmocka.js';
import { CPPUTEST } from './cpputest.js';
import { CRITERION } from './criterion.js';
import { DOCTEST } from './doctest.js';
import type { CaseFailure, Framework } from './framework.js';
import { GO_TEST } from './go.js';
import { GOOGLETEST } from './googletest.js';
import { PYTEST, UNITTEST } from './python.js';
import { RUST_TEST } from './rust.js';
import { BATS, TAP, TEST_MORE } from './tap.js';
import { UNITY } from './unity.js';

export interface FrameworkFailure extends CaseFailure {
  readonly framework: Framework;
}

export interface PrintedFailures {
  /** Those at a new place come before those at a place that another case failed at already. */
  readonly failures: readonly FrameworkFailure[];
  /** How many more there were. */
  readonly omitted: number;
}

// TAP is the fallback: it is read only if no other framework has a failure, since several print it.
export const FRAMEWORKS: readonly Framework[] = [
  GOOGLETEST,
  CATCH2,
  DOCTEST,
  BOOST_TEST,
  UNITY,
  CMOCKA,
  CHECK,
  CRITERION,
  CPPUTEST,
  PYTEST,
  UNITTEST,
  GO_TEST,
  RUST_TEST,
  BATS,
  TEST_MORE,
  TAP,
];

// More than a test keeps, since the source will show that some are no failures.
const MAX_FAILURES = 300;

/** `lines` are those of `output`. An assertion that fails many times in one case counts once. */
export function readFailures(output: string, lines: readonly string[]): PrintedFailures {
  const [places, cases] = [new Set<string>(), new Set<string>()];
  const first: FrameworkFailure[] = [];
  const repeated: FrameworkFailure[] = [];
  for (const framework of FRAMEWORKS) {
    if ((framework === TAP && cases.size > 0) || !framework.mark.test(output)) continue;
    for (const failure of framework.read(lines)) {
      const place = placeOf(failure);
      const key = `${failure.case}\n${place}`;
      if (cases.has(key)) continue;
      const list = places.has(place) ? repeated : first;
      if (list.length < MAX_FAILURES) {
        list.push({ ...failure, message: failure.message || 'failed', framework });
      }
      cases.add(key);
      places.add(place);
    }
  }
  const failures = [...first, ...repeated].slice(0, MAX_FAILURES);
  return { failures, omitted: cases.size - failures.length };
}

function placeOf({ frames = [], message }: CaseFailure): string {
  return frames.length > 0 ? frames.map(({ file, line }) => `${file}:${line}`).join() : message;
}
