// Judges a whole suite by the properties of the build's test that runs it.
import type { Place, TestResult } from '../../result/result.js';
import { countTests } from '../../result/totals.js';
import { bareAttempt, toTest } from '../verdict.js';
import { applyRules } from './apply-rules.js';
import type { PassRules } from './rules.js';

/** What ctest would have seen, had it started a tesh on the suite. */
export interface SuiteEnding {
  readonly tests: readonly TestResult[];
  readonly code: number;
  readonly log: string;
}

/** A failure that only the properties cause is one more test, at `place`. */
export function judgeSuiteByRules(
  { tests, code, log }: SuiteEnding,
  rules: PassRules,
  place: Place,
): readonly TestResult[] {
  if (countTests([{ tests }]).unfinished > 0) return tests;
  const outcome = applyRules(rules, code, Buffer.from(log));
  if (outcome.kind === 'skipped') {
    const verdict = { kind: 'skipped', reason: outcome.reason } as const;
    return tests.map((test) => ({ ...test, verdict }));
  }
  if (outcome.kind === 'passed') return code === 0 ? tests : withFailuresPassed(tests);
  const [first, ...others] = outcome.causes;
  if (!first) return tests;
  const failure = {
    ...first,
    headline: first.headline,
    notes: others.map(({ headline }) => `also: ${headline}`),
    excerpt: [],
    place,
  };
  const identity = { name: '(properties)', line: place.firstLine, place };
  return [...tests, toTest(identity, bareAttempt({ kind: 'failed', failure }))];
}

/** The blocks after the wanted failure are not meant to run, so they are not listed as skipped. */
function withFailuresPassed(tests: readonly TestResult[]): TestResult[] {
  return tests
    .filter(({ verdict }) => verdict.kind !== 'skipped')
    .map((test) =>
      test.verdict.kind === 'failed' ? { ...test, verdict: { kind: 'passed' } } : test,
    );
}
