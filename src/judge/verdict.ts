// From the attempts at a test to its verdict.
import type { Failure, Place, TestResult, Verdict, Warning } from '../result/result.js';
import { reasonOf } from '../text/errors.js';
import type { Captures } from '../text/pattern.js';
import { outrightFailure } from './outright.js';

export interface Attempt {
  readonly outcome:
    | { readonly kind: 'passed'; readonly updated?: true }
    | { readonly kind: 'failed'; readonly failure: Failure }
    | { readonly kind: 'skipped'; readonly reason: string }
    | { readonly kind: 'unfinished' };
  readonly durationMs: number;
  readonly cpuMs?: number;
  /** The part of its points that a failed attempt earns. */
  readonly fraction?: number;
  /** Its output says that a program did not start. Only a known fault is searched. */
  readonly hasFailedStart?: boolean;
  readonly warnings: readonly Warning[];
  readonly output?: readonly string[];
  readonly fullOutput?: readonly string[];
  readonly captures: Captures;
}

/** The fields of a test that are known before it runs. */
export type Identity = Pick<
  TestResult,
  'name' | 'line' | 'place' | 'case' | 'points' | 'hidden' | 'inputHash'
>;

export function toTest(
  identity: Identity,
  { outcome, durationMs, cpuMs, fraction, warnings, output, fullOutput }: Attempt,
  earlier: readonly Failure[] = [],
): TestResult {
  let verdict: Verdict = outcome.kind === 'failed' ? { ...outcome, earlier } : outcome;
  if (outcome.kind === 'passed' && isFlaky(outcome, earlier)) verdict = { kind: 'flaky', earlier };
  return {
    name: identity.name,
    line: identity.line,
    place: identity.place,
    case: identity.case,
    points: identity.points && fraction ? { ...identity.points, fraction } : identity.points,
    hidden: identity.hidden,
    inputHash: identity.inputHash,
    durationMs: inTenths(durationMs),
    cpuMs: cpuMs && inTenths(cpuMs),
    verdict,
    warnings,
    output,
    fullOutput,
  };
}

export function inTenths(ms: number): number {
  return Math.round(ms * 10) / 10;
}

/** The mismatches that led to an update are no flakiness, but a crash among them is. */
export function isFlaky(
  { updated }: { readonly updated?: true },
  earlier: readonly Failure[],
): boolean {
  return earlier.some(({ kind }) => !updated || kind !== 'mismatch');
}

/** An attempt with no output, warnings or captures. */
export function bareAttempt(outcome: Attempt['outcome'], durationMs = 0): Attempt {
  return { outcome, durationMs, warnings: [], captures: {} };
}

/** An attempt that failed before any process started. */
export function systemError(error: unknown, place: Place): Attempt {
  const failure = outrightFailure(place, { kind: 'system', headline: reasonOf(error) });
  return bareAttempt({ kind: 'failed', failure });
}
