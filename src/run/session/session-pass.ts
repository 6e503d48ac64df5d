// One pass through a suite whose commands share a shell.
import { failedTest } from '../../judge/run-problems.js';
import { isSkip, SKIP_CODE } from '../../judge/shell-command.js';
import { type Attempt, bareAttempt, systemError, toTest } from '../../judge/verdict.js';
import { TestNames } from '../../plan/test-names.js';
import type { TestResult } from '../../result/result.js';
import { NOT_RUN_FAIL_FAST, placeAtLine } from '../../result/totals.js';
import type { Session, SessionBlock } from '../../suite/suite.js';
import { decodeBytes } from '../../text/bytes.js';
import { shorten } from '../../text/visible.js';
import { finishAttempt } from '../attempt/finish-attempt.js';
import { identityOf } from '../steps/foreground.js';
import { placeOf, type SuiteContext } from '../suite-context.js';
import { endedShellCommand } from './ended-shell-command.js';
import type { CommandEnd } from './shell.js';
import { type StartedSession, startSession } from './start-session.js';

const SEARCHED_BYTES = 65_536;
const MAX_REASON_LENGTH = 200;

export async function runSession(
  session: Session,
  suite: SuiteContext,
  onTest: (test: TestResult) => void,
): Promise<void> {
  if (session.blocks.length > 0) return new SessionPass(session, suite, onTest).run();
  const identity = { name: '(no command)', line: 1, place: placeAtLine(suite.entry.file) };
  onTest(toTest(identity, bareAttempt({ kind: 'skipped', reason: 'the file has no command' })));
}

class SessionPass {
  readonly #session: Session;
  readonly #suite: SuiteContext;
  readonly #onTest: (test: TestResult) => void;
  readonly #names: TestNames;
  /** The passes so far, which `exit 80` would take back. Unset after a failure, which makes them final. */
  #held: TestResult[] | undefined = [];
  #next = 0;

  constructor(session: Session, suite: SuiteContext, onTest: (test: TestResult) => void) {
    this.#session = session;
    this.#suite = suite;
    this.#onTest = onTest;
    this.#names = new TestNames({ steps: session.blocks, warnings: [] }, suite.secrets);
  }

  get #block(): SessionBlock {
    return this.#session.blocks[this.#next] as SessionBlock;
  }

  async run(): Promise<void> {
    const suite = this.#suite;
    let started: StartedSession;
    try {
      started = await startSession(this.#session, suite);
    } catch (error) {
      this.#finish(systemError(error, placeOf(this.#block, suite)));
      return this.#finishRest({ kind: 'skipped', reason: 'the shell did not start' });
    }
    this.#announce();
    for await (const command of started.shell.commandEnds()) {
      if (this.#next < this.#session.blocks.length) await this.#take(command, started);
    }
    this.#releaseHeld();
  }

  async #take(command: CommandEnd, started: StartedSession): Promise<void> {
    const { end, index } = command;
    this.#failUpTo(index);
    if (end?.shell.stoppedFor === 'request' && this.#suite.run.signal?.aborted) {
      return this.#finishRest({ kind: 'unfinished' });
    }
    const { line } = this.#block;
    const ended = endedShellCommand(this.#names.of(this.#block), this.#block, command, started);
    const skip = isSkip(ended.ending, ended.shellEnd) && this.#skipOf(command, line);
    if (skip && end?.when === 'during') return this.#skipFile(skip);
    started.backtracer?.collectCores([command.status]);
    this.#finish(await finishAttempt(ended, this.#suite, true));
    started.backtracer?.close();
    if (end === undefined) {
      if (!this.#suite.isStopped()) return this.#announce();
      started.shell.exitBeforeNext();
      return this.#finishRest({ kind: 'skipped', reason: NOT_RUN_FAIL_FAST });
    }
    if (end.when === 'after') this.#failUpTo(this.#session.blocks.length);
    if (skip) return this.#skipFile(skip);
    const reason = `never ran: the shell ${end.when === 'before' ? 'did not start' : `ended at line ${line}`}`;
    this.#finishRest({ kind: 'skipped', reason });
  }

  #announce(): void {
    const { line } = this.#block;
    const { settings } = this.#suite;
    const command = this.#block.text;
    this.#suite.progress(line, this.#names.of(this.#block));
    this.#suite.emit({ type: 'commandStarted', line, command, background: false });
    if (settings.options.debug) this.#suite.emit({ type: 'traced', text: `run ${command}` });
  }

  #skipOf({ output }: CommandEnd, line: number): Attempt['outcome'] {
    const { secrets } = this.#suite;
    const [said] = decodeBytes(output.head.subarray(-SEARCHED_BYTES)).trim().split('\n').slice(-1);
    const words = said ? `: ${shorten(secrets.redact(said), MAX_REASON_LENGTH)}` : '';
    return { kind: 'skipped', reason: `exit ${SKIP_CODE} at line ${line}${words}` };
  }

  #skipFile(outcome: Attempt['outcome']): void {
    // A test that has been updated had failed.
    const isUpdated = ({ verdict }: TestResult): boolean => 'updated' in verdict;
    if (!this.#held?.some(isUpdated)) {
      this.#held &&= this.#held.map((test) => toTest(test, bareAttempt(outcome)));
    }
    this.#finishRest(outcome);
  }

  /** The shell came to this command without passing the ones before it. */
  #failUpTo(index: number): void {
    while (this.#next < index) {
      const { name, place } = identityOf(this.#block, this.#names, this.#suite);
      this.#record(failedTest(name, place, { kind: 'passedOver' }));
    }
  }

  #finishRest(outcome: Attempt['outcome']): void {
    this.#releaseHeld();
    while (this.#next < this.#session.blocks.length) this.#finish(bareAttempt(outcome));
  }

  #finish(attempt: Attempt): void {
    this.#record(toTest(identityOf(this.#block, this.#names, this.#suite), attempt));
  }

  #record(test: TestResult): void {
    this.#next++;
    if (test.verdict.kind === 'failed') this.#releaseHeld();
    if (this.#held) this.#held.push(test);
    else this.#onTest(test);
  }

  #releaseHeld(): void {
    for (const test of this.#held ?? []) this.#onTest(test);
    this.#held = undefined;
  }
}
