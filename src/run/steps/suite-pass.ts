// One pass through the steps of a suite.
import { setImmediate } from 'node:timers/promises';
import { failedTest } from '../../judge/run-problems.js';
import { systemError, toTest } from '../../judge/verdict.js';
import { TestNames } from '../../plan/test-names.js';
import type { TestResult, Verdict } from '../../result/result.js';
import { placeAtLine } from '../../result/totals.js';
import type { Block, Directive, Step, Suite } from '../../suite/suite.js';
import { withVariables, type Scope } from '../scope.js';
import { fileOf, isOutOfTime, type SuiteContext } from '../suite-context.js';
import type { Background } from './background.js';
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
  #background: Background | undefined;
  #scope: Scope;
  /** Set once the remaining commands are not to run. */
  #skipReason: string | undefined;
  #isCutShort = false;

  constructor(parsed: Suite, suite: SuiteContext, onTest: (test: TestResult) => void) {
    this.#suite = suite;
    this.#steps = suite.settings.options.isolate
      ? [{ kind: 'tmpdir', line: 1 }, ...parsed.steps]
      : parsed.steps;
    this.#onTest = onTest;
    for (const step of parsed.steps) {
      if (step.kind === 'setenv') suite.secrets.learn(step.name, step.value);
    }
    this.#scope = initialScope(this.#suite);
    this.#names = new TestNames(parsed, suite.secrets);
  }

  async run(): Promise<void> {
    for (const step of this.#steps) {
      await this.#take(step);
      const startsNoProcess = step.kind !== 'block' || step.builtin !== undefined;
      if (startsNoProcess && ++ownStepCount % OWN_STEPS_PER_TURN === 0) await setImmediate();
    }
    if (!this.#background) return;
    const skipReason = this.#isCutShort ? this.#skipReason : undefined;
    for (const test of await this.#background.finish(skipReason)) this.#onTest(test);
  }

  async #take(step: Step): Promise<void> {
    const suite = this.#suite;
    const verdict = this.#verdictWithoutRunning(step);
    if (suite.settings.options.debug) suite.emit({ type: 'traced', text: traceOf(step) });
    if (verdict) {
      if (step.kind !== 'block' || step.builtin) return;
      return this.#onTest({
        ...identityOf(step, this.#names, suite),
        durationMs: 0,
        verdict,
        warnings: [],
      });
    }
    if (step.kind === 'block') return this.#runBlock(step);
    if (step.kind !== 'message') return this.#apply(step);
    suite.emit({
      type: 'messagePrinted',
      line: step.line,
      text: step.text,
      always: step.always,
    });
  }

  #verdictWithoutRunning(step: Step): Verdict | undefined {
    if (this.#skipReason !== undefined) return { kind: 'skipped', reason: this.#skipReason };
    if (step.kind === 'block' && step.settings.skip !== undefined) {
      return { kind: 'skipped', reason: step.settings.skip };
    }
    return this.#suite.run.signal?.aborted ? { kind: 'unfinished' } : undefined;
  }

  async #apply(directive: Directive): Promise<void> {
    try {
      const applied = await applyDirective(directive, this.#scope, this.#suite);
      if ('skip' in applied) this.#skipReason = applied.skip;
      else this.#scope = applied;
    } catch (error) {
      const place = placeAtLine(fileOf(directive, this.#suite), directive.line);
      this.#record(
        { test: failedTest(`! ${directive.kind}`, place, { kind: 'error', error }) },
        true,
      );
    }
  }

  async #runBlock(block: Block): Promise<void> {
    const suite = this.#suite;
    const identity = identityOf(block, this.#names, suite);
    if (block.builtin) {
      const { runBuiltin } = await import('./builtins.js');
      try {
        this.#scope = runBuiltin(block.builtin, block, this.#scope, suite);
      } catch (error) {
        suite.updater?.haltAfter(block);
        // Even when going on: in the wrong folder, a later `rm` would take the wrong files.
        const test = toTest(identity, systemError(error, identity.place));
        this.#record({ test }, block.builtin === 'cd');
      }
    } else if (block.background) {
      this.#background ??= new (await import('./background.js')).Background(suite);
      const start = await this.#background.start(identity, block, this.#scope);
      if (start.kind === 'finished') this.#record(start);
      else this.#scope = withVariables(this.#scope, start.captures, suite.secrets);
    } else if (block.case ?? block.settings.cases) {
      const { runCases } = await import('./cases.js');
      for await (const finished of runCases(block, this.#scope, this.#names, suite)) {
        this.#record(finished);
      }
    } else {
      this.#record(await runTest(identity, block, this.#scope, suite));
    }
  }

  #record({ test, captures = {} }: FinishedTest, mustStop = false): void {
    const { settings, secrets } = this.#suite;
    this.#scope = withVariables(this.#scope, captures, secrets);
    this.#onTest(test);
    if (test.verdict.kind !== 'failed') return;
    const mayGoOn = !mustStop && !isOutOfTime(this.#suite);
    // The later blocks have points of their own to give.
    if (mayGoOn && (test.points ?? settings.options.keepGoing ?? settings.mode.keepGoing)) return;
    const where = test.place.file === this.#suite.entry.file ? 'line ' : `${test.place.file}:`;
    this.#skipReason ??= `the command at ${where}${test.line} failed`;
    this.#isCutShort = true;
  }
}

function traceOf(step: Step): string {
  const span = step.kind === 'block' ? ` from line ${step.firstLine} to ${step.lastLine}` : '';
  return `parsed line ${step.line}: ${step.kind}${span}`;
}
