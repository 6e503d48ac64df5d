// What reporters are told of one attempt.
import type { Status } from '../process/status.js';
import type { AttemptJudged } from '../result/events.js';
import type { Failure } from '../result/result.js';
import type { Secrets } from '../text/secrets.js';
import { hunkLines } from './excerpts.js';
import type { Evidence } from './evidence.js';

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
  // The event has fields for these two kinds. Any other is given by the headline.
  const hasFields = causes.every(({ kind }) => kind === 'status' || kind === 'mismatch');
  const headlines = hasFields || !failure ? [] : [failure.headline];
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
    hunks: causes
      .flatMap((cause) => (cause.kind === 'mismatch' ? cause.diff.hunks : []))
      .map((hunk) => ({
        expectedOffset: hunk.expectedOffset,
        obtainedOffset: hunk.obtainedOffset,
        lines: hunkLines(hunk, secrets),
      })),
    output: failure || settings.uncompared === 'display' ? judged.output : [],
    findings: [...headlines, ...findings],
  };
}
