// What follows the end of an attempt: its causes, an update, its words, and the event.
import { attemptEvent } from '../../judge/attempt-event.js';
import type { Cause } from '../../judge/causes.js';
import { outputText } from '../../judge/excerpts.js';
import { type Attempt, bareAttempt } from '../../judge/verdict.js';
import type { Ending } from '../../process/execution.js';
import { EXIT_SYSTEM } from '../../result/exit-codes.js';
import type { Warning } from '../../result/result.js';
import { ignoresStderr } from '../../suite/suite.js';
import { DISPLAY_LINES, outputLines } from '../../text/excerpt.js';
import type { SuiteContext } from '../suite-context.js';
import { gatherCauses } from './gather-causes.js';
import { disposeAtEnd, survivorNotes } from './leftovers.js';
import type { StartedAttempt } from './start-attempt.js';

export interface Circumstances {
  /** No retry follows, so a mismatch may be revised. */
  readonly isLast: boolean;
  /** Found while it ran. */
  readonly causes?: readonly Cause[];
}

// Spares a passing test the readers of reports.
const REPORT_WORDS =
  /Sanitizer|runtime error|==\d+== |Assertion|\(\): |corrupt|detected \*|terminate called|uncaught exception|panic|Traceback|Exception in thread|^Node\.js v/m;
const LEAK: Warning = {
  kind: 'leak',
  message:
    'leak: a process that this command started outlived it and held its output open; it is stopped when the suite ends',
};
const NO_EXPECTED_FILE: Cause = {
  kind: 'stated',
  words: {
    kind: 'system',
    exitCode: EXIT_SYSTEM,
    label: 'no expected output',
    headline: 'the file of its expected output does not exist',
  },
};

export async function finishAttempt(
  started: StartedAttempt,
  suite: SuiteContext,
  { isLast, causes: early = [] }: Circumstances,
): Promise<Attempt> {
  const { trial, execution, command } = started;
  const { options } = suite.settings;
  const ending = await started.ended;
  const { durationMs, status } = ending;
  if (execution.hasLeftovers) disposeAtEnd(execution, suite);
  else execution.close();
  if (ending.stoppedFor === 'request' && suite.run.signal?.aborted) {
    return bareAttempt({ kind: 'unfinished' }, durationMs);
  }

  const judged = await gatherCauses(started, ending, suite, early);
  // A comparison or a checker that was cut short has judged nothing.
  if ('isVoid' in judged || (trial.block.settings.checker && suite.run.signal?.aborted)) {
    return bareAttempt({ kind: 'unfinished' }, durationMs);
  }
  if ('skip' in judged) {
    return bareAttempt({ kind: 'skipped', reason: suite.secrets.present(judged.skip) }, durationMs);
  }
  const mayRevise = isLast || judged.causes.length === 0;
  const considered = mayRevise
    ? suite.revisions?.consider(judged.causes, trial, ending)
    : undefined;
  const accepted = considered?.kind === 'accepted' ? considered : undefined;
  const updated = options.update === 'write' ? accepted?.verdict : undefined;
  const refusal =
    options.update === 'write' && considered?.kind === 'refused' ? considered.reason : undefined;
  // Only a file that was to be made can be refused with nothing else wrong.
  const found = refusal && judged.causes.length === 0 ? [NO_EXPECTED_FILE] : judged.causes;
  const hiding = trial.block.settings.hidden && (await import('../../judge/hidden.js'));
  const causes = updated ? [] : (hiding?.concealCauses(found) ?? found);

  const isDisplayed = trial.block.settings.uncompared === 'display';
  const isUnread = causes.length === 0 && mayHideReport(started, ending);
  const needsOutput = causes.length > 0 || isUnread || isDisplayed || options.debug;
  const text = needsOutput ? outputText(ending, suite.secrets) : '';
  const output = hiding ? [] : outputLines(text, DISPLAY_LINES);
  const ended = { started, ending, causes, output: text };
  const { failure, findings } =
    causes.length > 0
      ? await (await import('./explain-failure.js')).explainFailure(ended, suite, refusal)
      : {};
  started.watch?.close();
  if (options.debug) {
    for (const line of output) suite.emit({ type: 'traced', text: `output: ${line}` });
  }
  const finalStatus = ending.stages[ending.stage]?.status ?? failure?.status ?? status;
  suite.emit(
    attemptEvent(
      { trial, command, causes, status, finalStatus, output, failure, findings },
      suite.secrets,
    ),
  );

  return {
    outcome: failure ? { kind: 'failed', failure } : (updated ?? { kind: 'passed' }),
    durationMs,
    cpuMs: ending.cpuMs,
    fraction: causes.find((cause) => cause.kind === 'stated')?.fraction,
    hasFailedStart:
      failure &&
      trial.block.settings.xfail !== undefined &&
      (await import('../../judge/failed-start.js')).failedStartsOf(ending, trial).length > 0,
    warnings: [
      ...(failure
        ? []
        : survivorNotes(ending).map((message): Warning => ({
            kind: 'leak',
            message: suite.secrets.present(message),
          }))),
      // strace holds the pipe for as long as any descendant lives.
      ...(ending.leaked && !started.tracing ? [LEAK] : []),
      ...(isUnread && REPORT_WORDS.test(text)
        ? await (await import('./diagnosis.js')).unreadReports(ended, suite)
        : []),
    ],
    output: isDisplayed ? output : undefined,
    captures: { ...judged.captures, ...accepted?.captures },
  };
}

/** Some output went unread: all of it, or what `...` or `! ignore` took. */
function mayHideReport({ trial, scope }: StartedAttempt, { stdout, stderr }: Ending): boolean {
  if (stdout.head.length + stderr.head.length === 0) return false;
  if (!trial.isCompared || (stderr.head.length > 0 && ignoresStderr(trial.block))) return true;
  const hasEllipsis = [trial.stdout, trial.block.stderr].some((side) =>
    side.some(({ kind }) => kind === 'ellipsis'),
  );
  const expectsCrash = trial.block.settings.ending?.kind === 'signal';
  return !expectsCrash && (hasEllipsis || scope.ignores.some(({ line }) => line));
}
