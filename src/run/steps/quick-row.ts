// Runs plain tests one after another, with no promise between them, for as long as they pass.
import { passEvent } from '../../judge/attempt-event.js';
import { toTest, type Attempt } from '../../judge/verdict.js';
import type { TestNames } from '../../plan/test-names.js';
import type { QuickRunner } from '../../process/launcher.js';
import type { TestResult } from '../../result/result.js';
import type { Step } from '../../suite/suite.js';
import { NO_CAPTURES } from '../../text/pattern.js';
import { plainTestOf, quickCommandOf, trialOfPlain } from '../attempt/plain-test.js';
import type { HeadStart } from '../attempt/start-attempt.js';
import type { Scope } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';
import { identityOf } from './foreground.js';

export interface RowEnd {
  /** The index of the first step that is left. */
  readonly next: number;
  readonly headStart?: HeadStart;
}

export interface Row {
  readonly steps: readonly Step[];
  readonly names: TestNames;
  readonly suite: SuiteContext;
  readonly runner: QuickRunner;
  readonly onTest: (test: TestResult) => void;
}

/** Undefined if the first step is no plain test. */
export function runQuickRow(
  { steps, names, suite, runner, onTest }: Row,
  first: number,
  scope: Scope,
): Promise<RowEnd> | undefined {
  let next = plainTestOf(steps[first], scope, suite);
  if (!next) return undefined;

  return new Promise((resolve, reject) => {
    const start = (index: number): void => {
      const quick = next && quickCommandOf(next, scope, suite, runner);
      if (!next || !quick) return resolve({ next: index });
      const { block, command } = next;
      const identity = identityOf(block, names, suite);
      suite.progress(block.line, identity.name);
      if (suite.run.signal?.aborted) {
        if (typeof quick.input === 'number') runner.close(quick.input);
        return resolve({ next: index });
      }
      suite.emit({ type: 'commandStarted', line: block.line, command, background: false });
      runner.run(quick, (outcome) => {
        try {
          if (outcome.kind !== 'asExpected') {
            const trial = trialOfPlain(block, quick, suite);
            return resolve({ next: index, headStart: { trial, child: outcome } });
          }
          const { exit, durationMs } = outcome;
          suite.revisions?.confirm(trialOfPlain(block, quick, suite));
          suite.emit(passEvent(block, command, exit.status));
          onTest(toTest(identity, passed(durationMs, exit.cpuMs)));
          start(index + 1);
        } catch (error) {
          reject(error as Error);
        }
      });
      next = plainTestOf(steps[index + 1], scope, suite);
    };
    start(first);
  });
}

function passed(durationMs: number, cpuMs: number | undefined): Attempt {
  return { outcome: { kind: 'passed' }, durationMs, cpuMs, warnings: [], captures: NO_CAPTURES };
}
