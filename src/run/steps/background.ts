// The `&` commands of one suite: started in their turn, judged when the suite ends.
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import type { Cause } from '../../judge/causes.js';
import { outputText } from '../../judge/excerpts.js';
import { withKnownFault } from '../../judge/known-fault.js';
import { judgeStatus, judgeStopped } from '../../judge/status.js';
import { bareAttempt, systemError, toTest, type Identity } from '../../judge/verdict.js';
import type { Ending } from '../../process/execution.js';
import { isCrash } from '../../process/status.js';
import type { TestResult } from '../../result/result.js';
import type { Block } from '../../suite/suite.js';
import { outputLines } from '../../text/excerpt.js';
import type { Captures } from '../../text/pattern.js';
import { awaitAttempt } from '../attempt/await-attempt.js';
import { disposeAtEnd } from '../attempt/leftovers.js';
import { trialOf } from '../attempt/prepare-trial.js';
import { startAttempt, type StartedAttempt } from '../attempt/start-attempt.js';
import type { Scope } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';
import { watchForReady } from './readiness.js';

const SETTLE_MS = 100;

export type BackgroundStart =
  | { readonly kind: 'running'; readonly captures: Captures }
  | { readonly kind: 'finished'; readonly test: TestResult };

interface Command {
  readonly identity: Identity;
  readonly started: StartedAttempt;
}

export class Background {
  readonly #suite: SuiteContext;
  readonly #commands: Command[] = [];

  constructor(suite: SuiteContext) {
    this.#suite = suite;
  }

  /** A service that never gets ready is finished at once: nothing after it could work. */
  async start(identity: Identity, block: Block, scope: Scope): Promise<BackgroundStart> {
    const suite = this.#suite;
    const { ready } = block.settings;
    const readiness = ready && watchForReady(ready, scope, suite.settings.mode);
    suite.progress(identity.line, identity.name);
    let started: StartedAttempt;
    try {
      started = await startAttempt(
        await trialOf(identity.name, block, scope, suite),
        scope,
        suite,
        readiness?.onOutput,
      );
    } catch (error) {
      suite.updater?.haltAfter(block);
      return {
        kind: 'finished',
        test: toTest(identity, systemError(error, identity.place)),
      };
    }
    // Even if a fault of ours ends the suite early.
    disposeAtEnd(started.execution, suite);
    // A long row of these would otherwise keep timeouts and signals waiting.
    await setImmediate();

    const outcome = readiness && (await Promise.race([readiness.seen, started.ended]));
    if (outcome === undefined || ('kind' in outcome && outcome.kind === 'ready')) {
      if (outcome) started.execution.cancelTimeout();
      if (suite.updater) this.#haltUpdatesIfItFails(started);
      this.#commands.push({ identity, started });
      return { kind: 'running', captures: outcome?.captures ?? {} };
    }
    started.execution.stop();
    const isExplained =
      'status' in outcome && (outcome.stoppedFor ?? outcome.status.kind === 'notStarted');
    const causes: Cause[] =
      'kind' in outcome ? [outcome] : isExplained ? [] : [{ kind: 'notReady' }];
    return {
      kind: 'finished',
      test: await this.#finish({ identity, started }, causes),
    };
  }

  /**
   * Waits for the commands, judging them as they end, then stops the services. With `skipReason`
   * a failure cut the suite short: what still runs may be waiting for a command that never came.
   */
  async finish(skipReason: string | undefined): Promise<TestResult[]> {
    const isService = ({ started }: Command): boolean =>
      started.trial.block.settings.ready !== undefined;
    const byEnd: Command[] = [];
    const commands = this.#commands.filter((command) => !isService(command));
    if (skipReason !== undefined) for (const { started } of commands) started.execution.stop();
    await Promise.all(
      commands.map((command) => command.started.ended.then(() => byEnd.push(command))),
    );
    const services = this.#commands.filter(isService);
    // One that the last command has brought down must not be taken for one that we stopped.
    if (services.length > 0) await sleep(SETTLE_MS);
    // In reverse, since a later service may depend on an earlier one.
    for (const command of services.reverse()) {
      command.started.execution.stop();
      await command.started.ended;
      byEnd.push(command);
    }

    const tests = [];
    for (const command of byEnd) tests.push(await this.#judge(command, skipReason));
    return tests.sort((a, b) => a.line - b.line);
  }

  #haltUpdatesIfItFails({ ended, trial }: StartedAttempt): void {
    // What a client prints once its service has died is no new expectation.
    const onEnd = (ending: Ending): void => {
      const { ending: expected, xfail } = trial.block.settings;
      if (xfail === undefined && judgeStatus(ending, expected).length > 0) {
        this.#suite.updater?.haltAfter(trial.block);
      }
    };
    // A rejection is met again when the service is judged.
    ended.then(onEnd, () => {});
  }

  async #judge(
    { identity, started }: Command,
    skipReason: string | undefined,
  ): Promise<TestResult> {
    const ending = await started.ended;
    const isCutShort =
      skipReason !== undefined &&
      ending.stoppedFor === 'request' &&
      !ending.stages.some(({ status }) => isCrash(status));
    if (isCutShort && !this.#suite.run.signal?.aborted) {
      const verdict = { kind: 'skipped', reason: skipReason } as const;
      // A server's log often says why its client failed.
      const output = identity.hidden ? [] : outputLines(outputText(ending, this.#suite.secrets));
      return toTest(identity, {
        ...bareAttempt(verdict, ending.durationMs),
        cpuMs: ending.cpuMs,
        output,
      });
    }
    return this.#finish(
      { identity, started },
      judgeStopped(ending, started.trial.block.settings.ending),
    );
  }

  async #finish({ identity, started }: Command, causes: readonly Cause[]): Promise<TestResult> {
    const attempt = await awaitAttempt(started, this.#suite, { isLast: true, observed: causes });
    return withKnownFault(toTest(identity, attempt), started.trial.block, attempt.hasFailedStart);
  }
}
