// One pass through the steps of a suite.
import { setImmediate } from 'node:timers/promises';
import { failedTest } from '../../judge/run-problems.js';
import { systemError, toTest } from '../../judge/verdict.js';
import { TestNames } from '../../plan/test-names.js';
import type { TestResult, Verdict } from '../../result/result.js';
import { NOT_RUN_FAIL_FAST, placeAtLine } from '../../result/totals.js';
import type { Block, Directive, Step, Suite } from '../../suite/suite.js';
import type { Captures } from '../../text/pattern.js';
import { withVariables, type Scope } from '../scope.js';
import { fileOf, isOutOfTime, type SuiteContext } from '../suite-context.js';
import { Background } from './background.js';
import { runBuiltin } from './builtins.js';
import { CleanUp } from './clean-up.js';
import { applyDirective, initialScope } from './directives.js';
import { identityOf, runTest, type FinishedTest } from './foreground.js';

// A step that starts no process waits for nothing, and a row of them would hold the event loop.
const OWN_STEPS_PER_TURN = 32;
let ownStepCount = 0;

export class SuitePass {
  readonly #steps: readonly Step[];
  readonly #suite: SuiteContext;
  readonly #onTest: (test: TestResult) => void;
  readonly #names: TestNames;
  readonly #cleanUp: CleanUp;
  readonly #background: Background;
  #scope: Scope;
  /** Set once the remaining commands are not to run. */
  #skipReason: string | undefined;
  /** A failure set that reason, so the blocks with `! always` may still run. */
  #isCutShort = false;

  constructor(parsed: Suite, suite: SuiteContext, onTest: (test: TestResult) => void) {
    this.#suite = suite;
    this.#steps = suite.settings.options.isolate
      ? [{ kind: 'tmpdir', line: 1 }, ...parsed.steps]
      : parsed.steps;
    this.#onTest = onTest;
    this.#background = new Background(suite);
    this.#cleanUp = new CleanUp(parsed.steps);
    for (const step of parsed.steps) {
      if (step.kind === 'setenv') suite.secrets.learn(step.name, step.value);
    }
    this.#scope = initialScope(this.#suite);
    this.#names = new TestNames(parsed, suite.secrets);
  }

  async run(): Promise<void> {
    // A suite that has not begun has nothing to clean up.
    if (this.#suite.isStopped()) this.#skipReason = NOT_RUN_FAIL_FAST;
    for (const step of this.#steps) {
      await this.#take(step);
      const startsNoProcess = step.kind !== 'block' || step.builtin !== undefined;
      if (startsNoProcess && ++ownStepCount % OWN_STEPS_PER_TURN === 0) await setImmediate();
      if (this.#suite.isStopped()) this.#cutShort(NOT_RUN_FAIL_FAST);
    }
    const skipReason = this.#isCutShort ? this.#skipReason : undefined;
    for (const test of await this.#background.finish(skipReason)) this.#onTest(test);
  }

  async #take(step: Step): Promise<void> {
    const suite = this.#suite;
    const verdict = this.#verdictWithoutRunning(step);
    if (suite.settings.options.debug) suite.emit({ type: 'traced', text: traceOf(step) });
    if (verdict) {
      if (step.kind !== 'block') return;
      this.#cleanUp.noteEnd(step);
      if (step.builtin) return;
      return this.#onTest({
        ...identityOf(step, this.#names, suite),
        durationMs: 0,
        verdict,
        warnings: [],
      });
    }
    if (step.kind === 'block') return this.#cleanUp.noteEnd(step, await this.#runBlock(step));
    if (step.kind !== 'message') return this.#apply(step);
    suite.emit({
      type: 'messagePrinted',
      line: step.line,
      text: step.text,
      always: step.always,
    });
  }

  #verdictWithoutRunning(step: Step): Verdict | undefined {
    if (this.#skipReason !== undefined && !(this.#isCutShort && this.#cleanUp.takes(step))) {
      const why = this.#isCutShort && step.kind === 'block' && this.#cleanUp.whyNotTaken(step);
      return {
        kind: 'skipped',
        reason: why ? `${this.#skipReason}, and ${why}` : this.#skipReason,
      };
    }
    if (step.kind === 'block' && step.settings.skip !== undefined) {
      return { kind: 'skipped', reason: step.settings.skip };
    }
    return this.#suite.run.signal?.aborted ? { kind: 'unfinished' } : undefined;
  }

  async #apply(directive: Directive): Promise<void> {
    try {
      const applied = await applyDirective(directive, this.#scope, this.#suite);
      if (!('skip' in applied)) this.#scope = applied;
      else if (this.#isCutShort) {
        this.#cleanUp.refuse(`the rest of the suite is skipped: ${applied.skip}`);
      } else this.#skipReason = applied.skip;
    } catch (error) {
      const place = placeAtLine(fileOf(directive, this.#suite), directive.line);
      this.#failToPrepare(failedTest(`! ${directive.kind}`, place, { kind: 'error', error }));
    }
  }

  /** Gives what the block has captured. */
  async #runBlock(block: Block): Promise<Captures | undefined> {
    const suite = this.#suite;
    const identity = identityOf(block, this.#names, suite);
    if (block.builtin) {
      try {
        this.#scope = runBuiltin(block.builtin, block, this.#scope, suite);
      } catch (error) {
        suite.updater?.haltAfter(block);
        const test = toTest(identity, systemError(error, identity.place));
        if (block.builtin === 'cd') this.#failToPrepare(test);
        else this.#record({ test });
      }
      return undefined;
    }
    if (block.background) {
      const start = await this.#background.start(identity, block, this.#scope);
      if (start.kind === 'finished') return this.#record(start);
      this.#scope = withVariables(this.#scope, start.captures, suite.secrets);
      return start.captures;
    }
    if (!(block.case ?? block.settings.cases)) {
      return this.#record(await runTest(identity, block, this.#scope, suite));
    }
    const { runCases } = await import('./cases.js');
    let captures: Captures | undefined;
    for await (const finished of runCases(block, this.#scope, this.#names, suite)) {
      captures = this.#record(finished);
    }
    return captures;
  }

  #record({ test, captures = {} }: FinishedTest): Captures {
    const { settings, secrets } = this.#suite;
    this.#scope = withVariables(this.#scope, captures, secrets);
    this.#onTest(test);
    if (test.verdict.kind !== 'failed') return captures;
    const isLate = isOutOfTime(this.#suite);
    if (isLate) this.#cleanUp.refuse('no time is left for a clean-up');
    // The later blocks have points of their own to give.
    const goesOn = test.points ?? settings.options.keepGoing ?? settings.mode.keepGoing;
    if (isLate || !goesOn) this.#cutShort(`the command at ${this.#placeOf(test)} failed`);
    return captures;
  }

  /**
   * A failed `cd`, `tmpdir`, `home` or `copy` stops even `--keep-going` and `! always`: in the wrong
   * folder, a later `rm` would take the wrong files. After another failure it is no failure itself.
   */
  #failToPrepare(test: TestResult): void {
    const place = this.#placeOf(test);
    const isFirst = !this.#isCutShort;
    if (isFirst) this.#onTest(test);
    this.#cleanUp.refuse(
      `a clean-up is not safe after ${isFirst ? 'that' : `${place} failed too`}`,
    );
    this.#cutShort(`the command at ${place} failed`);
  }

  #cutShort(reason: string): void {
    if (this.#skipReason !== undefined) return;
    this.#skipReason = reason;
    this.#isCutShort = true;
  }

  #placeOf({ place: { file }, line }: TestResult): string {
    return file === this.#suite.entry.file ? `line ${line}` : `${file}:${line}`;
  }
}

function traceOf(step: Step): string {
  const span = step.kind === 'block' ? ` from line ${step.firstLine} to ${step.lastLine}` : '';
  return `parsed line ${step.line}: ${step.kind}${span}`;
}
