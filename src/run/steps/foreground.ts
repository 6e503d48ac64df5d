// Runs a `$` block as one test, with its retries.
import { withKnownFault } from '../../judge/known-fault.js';
import {
  bareAttempt,
  systemError,
  toTest,
  type Attempt,
  type Identity,
} from '../../judge/verdict.js';
import type { TestNames } from '../../plan/test-names.js';
import type { Failure, TestResult } from '../../result/result.js';
import { lineOf } from '../../result/totals.js';
import type { Block } from '../../suite/suite.js';
import type { Captures } from '../../text/pattern.js';
import { finishAttempt } from '../attempt/finish-attempt.js';
import { trialOf } from '../attempt/prepare-trial.js';
import { startAttempt, type StartedAttempt } from '../attempt/start-attempt.js';
import type { Scope } from '../scope.js';
import { placeOf, type SuiteContext } from '../suite-context.js';

export interface FinishedTest {
  readonly test: TestResult;
  readonly captures: Captures;
}

export function identityOf(block: Block, names: TestNames, suite: SuiteContext): Identity {
  const { points, hidden } = block.settings;
  const { name, count = 1, file } = block.case ?? {};
  return {
    name: names.of(block),
    line: block.line,
    place: file === undefined ? placeOf(block, suite) : lineOf(file),
    case: name && suite.secrets.present(name),
    points: points && { ...points, count, block: names.indexOf(block) },
    hidden,
  };
}

export async function runTest(
  identity: Identity,
  block: Block,
  scope: Scope,
  suite: SuiteContext,
): Promise<FinishedTest> {
  const earlier: Failure[] = [];
  let durationMs = 0;
  let cpuMs: number | undefined;
  suite.progress(identity.line, identity.name);
  for (;;) {
    const isLast = earlier.length >= (block.settings.retries ?? 0);
    const attempt = await attemptOnce(block, scope, suite, isLast);
    durationMs += attempt.durationMs;
    if (attempt.cpuMs !== undefined) cpuMs = (cpuMs ?? 0) + attempt.cpuMs;
    if (attempt.outcome.kind !== 'failed' || isLast || suite.run.signal?.aborted) {
      return {
        test: withKnownFault(
          toTest(
            identity,
            earlier.length > 0 ? { ...attempt, durationMs, cpuMs } : attempt,
            earlier,
          ),
          block,
          suite.secrets,
          attempt.hasFailedStart,
        ),
        captures: attempt.captures,
      };
    }
    earlier.push(attempt.outcome.failure);
  }
}

async function attemptOnce(
  block: Block,
  scope: Scope,
  suite: SuiteContext,
  isLast: boolean,
): Promise<Attempt> {
  if (suite.run.signal?.aborted) return bareAttempt({ kind: 'unfinished' });
  let started: StartedAttempt;
  try {
    const trial = await trialOf(block, scope, suite);
    started = await startAttempt(trial, scope, suite);
  } catch (error) {
    if (suite.run.signal?.aborted) return bareAttempt({ kind: 'unfinished' });
    if (isLast) suite.revisions?.haltAfter(block);
    return systemError(error, placeOf(block, suite), suite.secrets);
  }
  return finishAttempt(started, suite, { isLast });
}
