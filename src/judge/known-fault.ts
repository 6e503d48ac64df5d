// `! xfail`: a failure is what the block expects, and a pass is not.
import { EXIT_MISMATCH } from '../result/exit-codes.js';
import type { Failure, FailureKind, TestResult, Verdict } from '../result/result.js';
import type { Block } from '../suite/suite.js';
import { isStartCode } from './vague-ending.js';

// With these the program never ran or was never judged, so they cannot be its known fault.
const NEVER_EXCUSED: readonly FailureKind[] = [
  'invalid',
  'notFound',
  'system',
  'notStarted',
  'checker',
];

/**
 * Whether an `! xfail` test failed by passing. Only that mismatch has no status; its label cannot
 * be used, since redaction may have hidden a word of it.
 */
export function isUnexpectedPass({ kind, status }: Failure): boolean {
  return kind === 'mismatch' && status === undefined;
}

export function withKnownFault(test: TestResult, block: Block, hasFailedStart = false): TestResult {
  const { xfail } = block.settings;
  if (xfail === undefined) return test;
  return { ...test, verdict: verdictOf(test, xfail, hasFailedStart) };
}

function verdictOf(
  { verdict, place }: TestResult,
  reason: string,
  hasFailedStart: boolean,
): Verdict {
  if (verdict.kind === 'failed') {
    const { failure } = verdict;
    if (isExcused(failure) && !hasFailedStart) return { kind: 'xfailed', reason, failure };
    const notes = [...failure.notes, '"! xfail" excuses only a program that ran and was judged'];
    return { ...verdict, failure: { ...failure, notes } };
  }
  if (verdict.kind !== 'passed' && verdict.kind !== 'flaky') return verdict;
  const failure: Failure = {
    kind: 'mismatch',
    exitCode: EXIT_MISMATCH,
    label: 'unexpected pass',
    headline: `passed, though marked as a known fault (${reason}); remove the "! xfail" line`,
    notes: [],
    excerpt: [],
    place,
  };
  return { kind: 'failed', failure, earlier: [] };
}

function isExcused({ kind, status }: Failure): boolean {
  return !NEVER_EXCUSED.includes(kind) && !(status?.kind === 'exited' && isStartCode(status.code));
}
