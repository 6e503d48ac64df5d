// Whether a command ended as expected.
import type { Ending } from '../process/execution.js';
import { decidingStage } from '../process/pipeline.js';
import { asSystemCode, isCrash, type Status } from '../process/status.js';
import type { ExpectedEnding } from '../suite/suite.js';
import { fitsInByte } from '../suite/tesh/idle-checks.js';
import type { Cause, StatusCause } from './causes.js';

export function judgeStatus(ending: Ending, expected: ExpectedEnding | undefined): StatusCause[] {
  const { stages, stoppedFor } = ending;
  if (stages.length === 1 && !stoppedFor && isExpected(ending.status, expected)) return [];
  const causes = ownStatuses(ending).filter(({ status }) => !isExpected(status, expected));
  return ending.stoppedFor === 'timeout'
    ? [{ kind: 'status', status: ending.status, stage: ending.stage }, ...causes]
    : causes;
}

/** tesh stops a service with SIGTERM. If its block has an `expect` line, it must then end that way. */
export function judgeStopped(ending: Ending, expected: ExpectedEnding | undefined): Cause[] {
  const isAsked =
    expected !== undefined && !(expected.kind === 'return' && expected.codes === 'any');
  const isMet =
    ending.stoppedFor !== 'request' ||
    (ending.survivors.length === 0 && isExpected(ending.status, expected));
  return isAsked && !isMet ? [{ kind: 'stillRunning' }] : [];
}

/** The status that decides, then the other crashes. */
function ownStatuses({ stoppedFor, stages, status, stage }: Ending): StatusCause[] {
  // The status of a stage that we stopped is no fault of its own, unless it crashed as it ended.
  const own = stages.flatMap((each, index): StatusCause[] =>
    each.byItself || isCrash(each.status)
      ? [{ kind: 'status', status: each.status, stage: index }]
      : [],
  );
  const deciding =
    stoppedFor === undefined ? { status, stage } : decidingOfStopped(own, stages.length);
  const crashes = own.filter((each) => each.stage !== deciding?.stage && isCrash(each.status));
  return deciding ? [{ kind: 'status', ...deciding }, ...crashes] : crashes;
}

/** None, when the stage that would decide is one that we stopped. */
function decidingOfStopped(own: readonly StatusCause[], count: number): StatusCause | undefined {
  const at = (index: number): StatusCause | undefined => own.find(({ stage }) => stage === index);
  const statuses = Array.from(
    { length: count },
    (_, index): Status => at(index)?.status ?? { kind: 'exited', code: 0 },
  );
  return at(decidingStage(statuses));
}

/** A program that did not start never passes: `expect return nonzero` must not hide a typo. */
function isExpected(status: Status, expected: ExpectedEnding | undefined): boolean {
  if (expected?.kind === 'signal') {
    const { names } = expected;
    return status.kind === 'signaled' && (names.length === 0 || names.includes(status.signal));
  }
  if (expected === undefined) return status.kind === 'exited' && status.code === 0;
  const { codes } = expected;
  if (status.kind === 'signaled' && typeof codes !== 'string') {
    // On Windows a crash is a code, and a suite may expect that very code.
    return codes.some((code) => asSystemCode(code) === status.windowsCode);
  }
  if (status.kind !== 'exited') return false;
  if (typeof codes === 'string') return codes === 'any' || status.code !== 0;
  const isPossible = (code: number): boolean => process.platform === 'win32' || fitsInByte(code);
  return codes.some((code) => isPossible(code) && asSystemCode(code) === status.code);
}
