// The one way from an ending to an outcome: judge it, update it if asked, and explain a failure.
import { attemptEvent } from '../../judge/attempt-event.js';
import type { Cause, Judgement } from '../../judge/causes.js';
import { wholeOutput } from '../../judge/excerpts.js';
import { failedStartsOf } from '../../judge/failed-start.js';
import { needsFullOutput } from '../../judge/full-output.js';
import { concealCauses } from '../../judge/hidden.js';
import { judgeEnding } from '../../judge/judge-ending.js';
import { type Attempt, bareAttempt } from '../../judge/verdict.js';
import type { Warning } from '../../result/result.js';
import { DISPLAY_LINES, outputLines } from '../../text/excerpt.js';
import { variablesOf } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';
import type { EndedAttempt } from './ended-attempt.js';
import { keepOutput } from './keep-output.js';
import { survivorNotes } from './leftovers.js';
import { unreadReportsOf } from './unread-reports.js';

/** `isLast` says that no retry follows, so that a mismatch may be updated. */
export async function finishAttempt(
  ended: EndedAttempt,
  suite: SuiteContext,
  isLast: boolean,
): Promise<Attempt> {
  const { trial, ending, command } = ended;
  const { durationMs, status } = ending;
  const { hidden, uncompared, xfail } = trial.block.settings;
  const { debug, showOutput, update } = suite.settings.options;
  const judged = await judge(ended, suite);
  if ('isUnfinished' in judged) return bareAttempt({ kind: 'unfinished' }, durationMs);
  if ('skip' in judged) {
    const whole = showOutput && !hidden ? wholeOutput(ending, suite.secrets) : undefined;
    const fullOutput = keepOutput(whole, suite, 'others');
    return { ...bareAttempt({ kind: 'skipped', reason: judged.skip }, durationMs), fullOutput };
  }

  const mayUpdate = isLast || judged.causes.length === 0;
  const decision = mayUpdate ? suite.updater?.consider(judged.causes, trial, ending) : undefined;
  const accepted = decision?.kind === 'accepted' ? decision : undefined;
  const isUpdated = update === 'write' && accepted !== undefined;
  const refusal = update === 'write' && decision?.kind === 'refused' ? decision.reason : undefined;
  // Only a file that was to be made can be refused with nothing else wrong.
  const found: readonly Cause[] =
    refusal && judged.causes.length === 0 ? [{ kind: 'noExpectedFile' }] : judged.causes;
  const causes = isUpdated ? [] : hidden ? concealCauses(found) : found;

  const isDisplayed = uncompared === 'display';
  const needsText = causes.length > 0 || isDisplayed || debug || showOutput;
  const whole = needsText ? wholeOutput(ending, suite.secrets) : undefined;
  const text = whole?.text ?? '';
  const output = hidden ? [] : outputLines(text, DISPLAY_LINES);
  const explaining = causes.length > 0 ? await import('./explain-failure.js') : undefined;
  const { failure, findings } =
    (await explaining?.explainFailure(ended, { causes, output: text, refusal }, suite)) ?? {};
  if (debug) for (const line of output) suite.emit({ type: 'traced', text: `output: ${line}` });
  const finalStatus = ending.stages[ending.stage]?.status ?? failure?.status ?? status;
  const details = { trial, command, causes, status, finalStatus, output, failure, findings };
  suite.emit(attemptEvent(details, suite.secrets));

  const keepsOutput = failure
    ? isLast && (showOutput || needsFullOutput(trial, causes, text, failure.findings))
    : showOutput;
  return {
    outcome: failure
      ? { kind: 'failed', failure }
      : { kind: 'passed', ...(isUpdated && { updated: true }) },
    durationMs,
    cpuMs: ending.cpuMs,
    fraction: causes.find((cause) => cause.kind === 'stated')?.fraction,
    hasFailedStart: failure && xfail !== undefined && failedStartsOf(ending, trial).length > 0,
    warnings: [
      ...asWarnings('suite', [...(judged.warnings ?? []), ...(accepted?.warnings ?? [])]),
      ...ended.warnings,
      // A failure has these among its notes.
      ...(failure ? [] : asWarnings('leak', survivorNotes(ending))),
      ...(failure ? [] : await unreadReportsOf(ended, suite.secrets)),
    ],
    output: isDisplayed ? output : undefined,
    fullOutput: keepOutput(
      keepsOutput && !hidden ? whole : undefined,
      suite,
      failure ? 'failed' : 'others',
    ),
    captures: { ...judged.captures, ...accepted?.captures },
  };
}

function asWarnings(kind: Warning['kind'], messages: readonly string[]): Warning[] {
  return messages.map((message) => ({ kind, message }));
}

/** A checker is a program, so it is run from here, and only if nothing else is wrong. */
async function judge(ended: EndedAttempt, suite: SuiteContext): Promise<Judgement> {
  const { trial, scope, ending, observed } = ended;
  const { run, settings } = suite;
  const judged = await judgeEnding(ending, trial, {
    observed,
    isWrapped: settings.wrapper.length > 0,
    signal: run.signal,
    cleaning: settings.mode.cleaning,
    ignores: scope.ignores,
    lookUp: variablesOf(scope),
  });
  const { checker } = trial.block.settings;
  if (!checker || !('causes' in judged) || judged.causes.length > 0) return judged;
  const causes = await (await import('../grading/checker.js')).runChecker(checker, ended, suite);
  return run.signal?.aborted ? { isUnfinished: true } : { ...judged, causes };
}
