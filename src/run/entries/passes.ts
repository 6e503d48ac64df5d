// The passes through one suite: one, or more under `--retries` and `--repeat`.
import { setImmediate } from 'node:timers/promises';
import { combineRepeats, combineRetries } from '../../judge/combine-passes.js';
import { judgeSuiteByRules } from '../../judge/ctest/suite.js';
import { asOverdue } from '../../judge/entry-time.js';
import { redact, type Redacted } from '../../judge/redact.js';
import { failedTest } from '../../judge/run-problems.js';
import type { LoadedSuite } from '../../plan/load-suite.js';
import { nowMs } from '../../process/clock.js';
import type { RunEvent } from '../../result/events.js';
import type { TestResult, Warning } from '../../result/result.js';
import { placeAtLine } from '../../result/totals.js';
import type { Suite } from '../../suite/suite.js';
import { reasonOf } from '../../text/errors.js';
import type { Emit } from '../context.js';
import { SuitePass } from '../steps/suite-pass.js';
import type { SuiteContext } from '../suite-context.js';
import { suiteEndingOf } from './suite-ending.js';

export type PassesTask = Pick<SuiteContext, 'run' | 'entry' | 'progress' | 'used'> & {
  readonly emit: Emit;
  /** Takes over the clean-ups of a pass with no failure, for the end of the run. */
  readonly outlast?: SuiteContext['defer'];
};

interface Pass {
  readonly tests: readonly TestResult[];
  /** Faults of the clean-up, which change no verdict. */
  readonly warnings: Redacted<Warning[]>;
}

export async function runPasses(
  { suite, bytes }: Extract<LoadedSuite, { kind: 'ready' }>,
  task: PassesTask,
  finish: (test: Redacted<TestResult>) => void,
): Promise<Redacted<Warning>[]> {
  const { run, entry } = task;
  const { repeat = 1, retries = 0, update } = entry.settings.options;
  const passCount = repeat + retries;
  // With more passes or a build's rules to come, no verdict is final yet.
  const isFinal = passCount === 1 && !entry.suiteRules;
  const passes: Pass[] = [];
  do {
    const secrets = run.secrets.copy();
    const updater =
      update &&
      new (await import('../update/suite-updater.js')).SuiteUpdater(
        { run, entry, secrets, suite, bytes },
        passes.length >= retries,
      );
    const pass = await runPass(suite, task, { secrets, updater }, isFinal ? finish : undefined);
    passes.push(pass);
    const hasFailed = pass.tests.some(({ verdict }) => verdict.kind === 'failed');
    if (repeat === 1 ? !hasFailed : hasFailed && run.failFast) break;
    // Where no process starts, nothing else lets a signal be heard.
    await setImmediate();
  } while (passes.length < passCount && !run.signal?.aborted && !run.failFast?.hasFailed);

  if (!isFinal) {
    const tests = passes.map((pass) => pass.tests);
    const combine = repeat > 1 ? combineRepeats : combineRetries;
    redact(passCount > 1 ? combine(tests) : tests.flat(), run.secrets).forEach(finish);
  }
  return passes.flatMap(({ warnings }) => warnings);
}

async function runPass(
  suite: Suite,
  task: PassesTask,
  { secrets, updater }: Pick<SuiteContext, 'secrets' | 'updater'>,
  onTest?: (test: Redacted<TestResult>) => void,
): Promise<Pass> {
  const { run, entry, progress, used } = task;
  const { settings, suiteRules, place = placeAtLine(entry.file), timeoutMs = Infinity } = entry;
  const cleanUps: (() => void | Promise<void>)[] = [];
  const events: RunEvent[] = [];
  const tests: TestResult[] = [];
  const warnings: Warning[] = [];
  const context: SuiteContext = {
    run,
    entry,
    settings,
    secrets,
    updater,
    used,
    progress,
    deadlineMs: timeoutMs < Infinity ? nowMs() + timeoutMs : Infinity,
    // A pass that is judged as a whole, as a retry or a test of a build is, runs to its end.
    isStopped: () => run.failFast?.hasFailed === true && onTest !== undefined && !entry.place,
    defer: (cleanUp) => cleanUps.push(cleanUp),
    emit(event) {
      const redacted = redact(event, secrets);
      if (suiteRules) events.push(redacted);
      task.emit(redacted);
    },
  };
  const record = (test: TestResult): void => {
    const redacted = redact(test, secrets);
    tests.push(redacted);
    onTest?.(redacted);
  };
  let overdue: readonly TestResult[] | undefined;
  try {
    if (suite.session) {
      await (await import('../session/session-pass.js')).runSession(suite.session, context, record);
    } else await new SuitePass(suite, context, record).run();
    if (entry.onlyCases && tests.every((test) => !test.case && test.verdict.kind === 'passed')) {
      record(
        failedTest('(filter)', placeAtLine(entry.file), {
          kind: 'noSuchCase',
          name: entry.onlyCases.join(' or '),
        }),
      );
    }
    const { ifNothingRuns: reason } = suite;
    if (
      reason &&
      !context.isStopped() &&
      tests.every(({ verdict }) => verdict.kind === 'skipped')
    ) {
      record(failedTest('(nothing ran)', placeAtLine(entry.file), { kind: 'nothingRan', reason }));
    }
    if (timeoutMs < Infinity) {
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
        warnings.push({ kind: 'suite', message: `could not clean up: ${reasonOf(error)}` });
      }
    }
  }
  const pass = { tests: overdue ?? tests, warnings: redact(warnings, secrets) };
  if (overdue || !suiteRules) return pass;
  const ending = suiteEndingOf(entry, tests, events, suiteRules.logMode);
  return { ...pass, tests: judgeSuiteByRules(ending, suiteRules, place) };
}
