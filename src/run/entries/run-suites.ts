// A whole run: options in, events and one result out.
import { setMaxListeners } from 'node:events';
import { redact, type Redacted } from '../../judge/redact.js';
import type { RunOptions } from '../../options/run-options.js';
import type { Entry } from '../../plan/entry.js';
import { makePlan } from '../../plan/select/make-plan.js';
import { nowMs } from '../../process/clock.js';
import type { RunEvent } from '../../result/events.js';
import { interruptedCode } from '../../result/exit-codes.js';
import { RESULT_VERSION, type RunResult, type SuiteResult } from '../../result/result.js';
import { scoreOf } from '../../result/score.js';
import { exitCodeOf, skipWarnings } from '../../result/totals.js';
import { createContext, type Emit, type RunContext } from '../context.js';
import { wasStopped } from '../fail-fast.js';
import { countSuites, joinGroups } from './groups.js';
import { RelocatingEmitter } from './relocating-emitter.js';
import { runAll } from './schedule.js';

/** As the library's `runSuites`, for options whose types are checked. `warnings` are about them. */
export async function runSuites(
  options: RunOptions,
  warnings: readonly string[] = [],
): Promise<RunResult> {
  // Our own signal, since every running command listens to it.
  const stopper = new AbortController();
  setMaxListeners(0, stopper.signal);
  const stop = (): void => stopper.abort(options.signal?.reason);
  const thrown: unknown[] = [];
  const onEvent = (event: RunEvent): void => {
    try {
      if (thrown.length === 0) options.onEvent?.(event);
    } catch (error) {
      thrown.push(error);
      stop();
    }
  };

  if (options.signal?.aborted) stop();
  options.signal?.addEventListener('abort', stop);
  try {
    const result = await runInContext(
      await createContext({ ...options, onEvent, signal: stopper.signal }),
      warnings,
    );
    onEvent({ type: 'runFinished', result });
    if (thrown.length > 0) throw thrown[0];
    return result;
  } finally {
    options.signal?.removeEventListener('abort', stop);
  }
}

async function runInContext(
  run: RunContext,
  optionWarnings: readonly string[],
): Promise<Redacted<RunResult>> {
  const { options, settings, secrets } = run;
  const { exitCodes } = settings.mode;
  const startedAt = new Date().toISOString();
  const startMs = nowMs();
  const plan = await makePlan(run);
  const suites = await runPlan(plan.entries, run);
  const interrupted = run.signal?.aborted ?? false;
  const outcome = {
    exitRule: exitCodes.rule,
    interrupted,
    errors: redact([...(plan.errors ?? []), ...(options.allowEmpty ? [] : plan.misses)], secrets),
    suites,
  };
  return {
    version: RESULT_VERSION,
    startedAt,
    durationMs: Math.round(nowMs() - startMs),
    exitCode:
      (interrupted && exitCodes.interrupted) ||
      exitCodeOf(outcome, interruptedCode(run.signal?.reason)),
    partial: plan.isPartial || (run.failFast && suites.some(wasStopped)) ? true : undefined,
    shard: plan.shard,
    score: scoreOf(outcome),
    warnings: redact(
      [
        ...optionWarnings,
        ...(run.launcherWarning ? [run.launcherWarning] : []),
        ...(plan.warnings ?? []),
        ...(options.allowEmpty ? plan.misses : []),
        ...skipWarnings(suites),
      ],
      secrets,
    ),
    notes: plan.notes?.length ? redact(plan.notes, secrets) : undefined,
    ...outcome,
  };
}

async function runPlan(
  entries: readonly Entry[],
  run: RunContext,
): Promise<Redacted<SuiteResult[]>> {
  const suites: Redacted<SuiteResult[]> = [];
  const emitter = new RelocatingEmitter(run.root, (event) => {
    if (event.type === 'suiteFinished') suites.push(event.suite);
    run.options.onEvent?.(event);
  });
  const emit: Emit = (event) => emitter.emit(event);
  emit({ type: 'runStarted', suiteCount: countSuites(entries) });
  const emitJoined = joinGroups(entries, run.secrets, emit);
  const writer =
    run.options.update &&
    new (await import('../update/update-writer.js')).UpdateWriter(entries, run, emitJoined);
  await runAll(entries, run, writer?.take ?? emitJoined);
  writer?.finish();
  await emitter.drained;
  return suites;
}
