// Runs a `$` block as one test, with its retries.
import { withKnownFault } from '../../judge/known-fault.js';
import type { Trial } from '../../judge/trial.js';
import {
  bareAttempt,
  systemError,
  toTest,
  type Attempt,
  type Identity,
} from '../../judge/verdict.js';
import type { TestNames } from '../../plan/test-names.js';
import type { Failure, TestResult } from '../../result/result.js';
import { placeAtLine } from '../../result/totals.js';
import type { Block } from '../../suite/suite.js';
import type { Captures } from '../../text/pattern.js';
import { awaitAttempt } from '../attempt/await-attempt.js';
import { trialOf } from '../attempt/prepare-trial.js';
import { startAttempt, type StartedAttempt } from '../attempt/start-attempt.js';
import type { Scope } from '../scope.js';
import { placeOf, type SuiteContext } from '../suite-context.js';
import { unexpandedWordWarnings } from './unexpanded-words.js';

export interface FinishedTest {
  readonly test: TestResult;
  readonly captures?: Captures;
}

export function identityOf(block: Block, names: TestNames, suite: SuiteContext): Identity {
  const { points, hidden } = block.settings;
  const { name, count = 1, file } = block.case ?? {};
  return {
    name: names.of(block),
    line: block.line,
    place: file === undefined ? placeOf(block, suite) : placeAtLine(file),
    case: name,
    points: points && { ...points, count, block: names.indexOf(block) },
    hidden,
    inputHash: names.inputHashOf(block),
  };
}

/** `prepare` is called for each attempt, since one may change the files that the next reads. */
export async function runTest(
  identity: Identity,
  block: Block,
  scope: Scope,
  suite: SuiteContext,
  prepare = (): Promise<Trial> => trialOf(identity.name, block, scope, suite),
): Promise<FinishedTest> {
  const { signal } = suite.run;
  const attemptOnce = async (isLast: boolean): Promise<Attempt> => {
    if (signal?.aborted) return bareAttempt({ kind: 'unfinished' });
    let started: StartedAttempt;
    try {
      started = await startAttempt(await prepare(), scope, suite);
    } catch (error) {
      if (signal?.aborted) return bareAttempt({ kind: 'unfinished' });
      if (isLast) suite.updater?.haltAfter(block);
      return systemError(error, placeOf(block, suite));
    }
    return awaitAttempt(started, suite, { isLast });
  };

  const earlier: Failure[] = [];
  let durationMs = 0;
  let cpuMs: number | undefined;
  suite.progress(identity.line, identity.name);
  for (;;) {
    const isLast = earlier.length >= (block.settings.retries ?? 0);
    const attempt = await attemptOnce(isLast);
    durationMs += attempt.durationMs;
    if (attempt.cpuMs !== undefined) cpuMs = (cpuMs ?? 0) + attempt.cpuMs;
    if (attempt.outcome.kind !== 'failed' || isLast || signal?.aborted) {
      const test = toTest(identity, { ...attempt, durationMs, cpuMs }, earlier);
      const { hasFailedStart, captures } = attempt;
      const isPassed = attempt.outcome.kind === 'passed';
      const warnings = test.warnings.concat(
        isPassed ? await unexpandedWordWarnings(block, scope) : [],
      );
      return { test: withKnownFault({ ...test, warnings }, block, hasFailedStart), captures };
    }
    earlier.push(attempt.outcome.failure);
  }
}
