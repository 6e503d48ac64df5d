// `! xfail`: a failure is what the block expects, and a pass is not.
import { EXIT_MISMATCH } from '../result/exit-codes.js';
import type { Failure, FailureKind, TestResult, Verdict } from '../result/result.js';
import type { Block } from '../suite/suite.js';
import type { Secrets } from '../text/secrets.js';
import { tellsOfFailedStart } from '../text/shell-reports.js';
import { isStartCode } from './vague-ending.js';

// These say nothing of the program, so they cannot be its known fault.
const NEVER_EXCUSED: readonly FailureKind[] = [
  'invalid',
  'notFound',
  'system',
  'notStarted',
  'checker',
];

// Added in a diff, or quoted as output.
const UNEXPECTED_LINE = /^[+|]/;

export const UNEXPECTED_PASS = 'unexpected pass';

export function withKnownFault(test: TestResult, block: Block, secrets: Secrets): TestResult {
  const { xfail } = block.settings;
  return xfail === undefined ? test : { ...test, verdict: verdictOf(test, secrets.present(xfail)) };
}

function verdictOf({ verdict, place }: TestResult, reason: string): Verdict {
  if (verdict.kind === 'failed') {
    const { failure } = verdict;
    if (isExcused(failure)) return { kind: 'xfailed', reason, failure };
    const notes = [...failure.notes, '"! xfail" excuses only a program that ran and was judged'];
    return { ...verdict, failure: { ...failure, notes } };
  }
  if (verdict.kind !== 'passed' && verdict.kind !== 'flaky') return verdict;
  const failure: Failure = {
    kind: 'mismatch',
    exitCode: EXIT_MISMATCH,
    label: UNEXPECTED_PASS,
    headline: `passed, though marked as a known fault (${reason}); remove the "! xfail" line`,
    notes: [],
    excerpt: [],
    place,
  };
  return { kind: 'failed', failure, earlier: [] };
}

function isExcused({ kind, status, excerpt }: Failure): boolean {
  if (NEVER_EXCUSED.includes(kind)) return false;
  if (status?.kind === 'exited' && isStartCode(status.code)) return false;
  // A shell goes on after such a command, and may end with any code.
  return !excerpt.some((line) => UNEXPECTED_LINE.test(line) && tellsOfFailedStart(line.slice(1)));
}
