// What reporters are told of one attempt.
import type { Status } from '../process/status.js';
import type { AttemptJudged } from '../result/events.js';
import type { Failure } from '../result/result.js';
import type { Secrets } from '../text/secrets.js';
import { hunkLines } from './excerpts.js';
import type { Evidence } from './wording.js';

export interface Judged extends Pick<Evidence, 'trial' | 'causes' | 'status'> {
  /** For the log. */
  readonly command: string;
  readonly finalStatus: Status;
  /** From `outputLines`. */
  readonly output: readonly string[];
  readonly failure?: Failure;
  /** What was learnt after a failure, but for our hints. */
  readonly findings?: readonly string[];
}

export function attemptEvent(judged: Judged, secrets: Secrets): AttemptJudged {
  const { trial, causes, failure, findings = [] } = judged;
  const { line, background, settings } = trial.block;
  const isTold = causes.every(({ kind }) => kind === 'status' || kind === 'mismatch');
  const untold = isTold || !failure ? [] : [failure.headline];
  return {
    type: 'attemptJudged',
    line,
    command: judged.command,
    background,
    status: failure?.status ?? judged.status,
    finalStatus: judged.finalStatus,
    statusExpected: !causes.some(({ kind }) => kind === 'status'),
    passed: failure === undefined,
    uncompared: settings.uncompared,
    hunks:
      causes.length === 0
        ? []
        : causes
            .flatMap((cause) => (cause.kind === 'mismatch' ? cause.diff.hunks : []))
            .map((hunk) => ({
              expectedOffset: hunk.expectedOffset,
              obtainedOffset: hunk.obtainedOffset,
              lines: hunkLines(hunk, secrets),
            })),
    output: failure || settings.uncompared === 'display' ? judged.output : [],
    findings: [...untold, ...findings].map((text) => secrets.present(text)),
  };
}
