// The passes through one suite: one, or more under `--retries` and `--repeat`.
import { setImmediate } from 'node:timers/promises';
import { asOverdue } from '../../judge/entry-time.js';
import { failedOutright } from '../../judge/outright.js';
import type { LoadedSuite } from '../../plan/load-suite.js';
import { nowMs } from '../../process/clock.js';
import type { RunEvent } from '../../result/events.js';
import type { TestResult, Warning } from '../../result/result.js';
import { lineOf } from '../../result/totals.js';
import type { Suite } from '../../suite/suite.js';
import { reasonOf } from '../../text/errors.js';
import { SuitePass } from '../steps/suite-pass.js';
import type { SuiteContext } from '../suite-context.js';

export type PassesTask = Pick<SuiteContext, 'run' | 'entry' | 'emit' | 'progress' | 'used'> & {
  /** Takes over the clean-ups of a pass with no failure, for the end of the run. */
  readonly outlast?: SuiteContext['defer'];
};

// An import is not free even the second time.
let revising: typeof import('../update/revisions.js') | undefined;

interface Pass {
  readonly tests: readonly TestResult[];
  /** Faults of the clean-up, which change no verdict. */
  readonly warnings: readonly Warning[];
}

export async function runPasses(
  { suite, bytes }: Extract<LoadedSuite, { kind: 'ready' }>,
  task: PassesTask,
  finish: (test: TestResult) => void,
): Promise<Warning[]> {
  const { run, entry } = task;
  const { repeat = 1, retries = 0, update } = entry.settings.options;
  const passCount = repeat + retries;
  // With more passes or a referee to come, no verdict is final yet.
  const isFinal = passCount === 1 && !entry.referee?.suite;
  const passes: Pass[] = [];
  do {
    const secrets = run.secrets.copy();
    const revisions =
      update &&
      new (revising ??= await import('../update/revisions.js')).Revisions(
        { run, entry, secrets, suite, bytes },
        passes.length >= retries,
      );
    const pass = await runPass(suite, task, { secrets, revisions }, isFinal ? finish : undefined);
    passes.push(pass);
    if (repeat === 1 && !pass.tests.some(({ verdict }) => verdict.kind === 'failed')) break;
    // Where no process starts, nothing else lets a signal be heard.
    await setImmediate();
  } while (passes.length < passCount && !run.signal?.aborted);

  if (!isFinal) {
    const tests = passes.map((pass) => pass.tests);
    const { combineRepeats, combineRetries } = await import('../../judge/combine-passes.js');
    const combine = repeat > 1 ? combineRepeats : combineRetries;
    (passCount > 1 ? combine(tests) : tests.flat()).forEach(finish);
  }
  return passes.flatMap(({ warnings }) => warnings);
}

async function runPass(
  suite: Suite,
  task: PassesTask,
  { secrets, revisions }: Pick<SuiteContext, 'secrets' | 'revisions'>,
  onTest?: (test: TestResult) => void,
): Promise<Pass> {
  const { run, entry, progress, used } = task;
  const { settings, referee, timeoutMs = Infinity } = entry;
  const cleanUps: (() => void | Promise<void>)[] = [];
  const events: RunEvent[] = [];
  const tests: TestResult[] = [];
  const warnings: Warning[] = [];
  const keep = (event: RunEvent): void => {
    events.push(event);
    task.emit(event);
  };
  const context: SuiteContext = {
    run,
    entry,
    settings,
    secrets,
    revisions,
    used,
    progress,
    deadlineMs: timeoutMs < Infinity ? nowMs() + timeoutMs : Infinity,
    defer: (cleanUp) => cleanUps.push(cleanUp),
    emit: referee?.suite ? keep : task.emit,
  };
  const record = (test: TestResult): void => {
    tests.push(test);
    onTest?.(test);
  };
  let overdue: readonly TestResult[] | undefined;
  try {
    if (suite.session) {
      await (await import('../session/session-pass.js')).runSession(suite.session, context, record);
    } else await new SuitePass(suite, context, record).run();
    if (entry.onlyCase && tests.every((test) => !test.case && test.verdict.kind === 'passed')) {
      const headline = secrets.present(`it has no case named ${entry.onlyCase}`);
      record(failedOutright('(filter)', lineOf(entry.file), { kind: 'notFound', headline }));
    }
    if (timeoutMs < Infinity) {
      const { place = lineOf(entry.file) } = entry;
      overdue = asOverdue(tests, {
        limitMs: timeoutMs,
        leftMs: context.deadlineMs - nowMs(),
        place,
      });
      overdue?.slice(tests.length).forEach(record);
    }
    if (task.outlast && !tests.some(({ verdict }) => verdict.kind === 'failed')) {
      for (const cleanUp of cleanUps.splice(0)) task.outlast(cleanUp);
    }
  } finally {
    // In reverse, so that processes are gone before their folder is.
    for (const cleanUp of cleanUps.reverse()) {
      try {
        await cleanUp();
      } catch (error) {
        const message = secrets.present(`could not clean up: ${reasonOf(error)}`);
        warnings.push({ kind: 'suite', message });
      }
    }
  }
  return { tests: overdue ?? referee?.suite?.(tests, events) ?? tests, warnings };
}
