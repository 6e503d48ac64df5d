// Waits for an attempt whose processes are our own, and has it judged.
import type { Cause } from '../../judge/causes.js';
import { type Attempt, bareAttempt } from '../../judge/verdict.js';
import type { Warning } from '../../result/result.js';
import type { SuiteContext } from '../suite-context.js';
import type { EndedAttempt } from './ended-attempt.js';
import { finishAttempt } from './finish-attempt.js';
import { disposeAtEnd } from './leftovers.js';
import type { StartedAttempt } from './start-attempt.js';

const LEAK: Warning = {
  kind: 'leak',
  message:
    'leak: a process that this command started outlived it and held its output open; it is stopped when the suite ends',
};

/** `isLast` says that no retry follows. `observed` are the causes that the caller has found. */
export async function awaitAttempt(
  started: StartedAttempt,
  suite: SuiteContext,
  { isLast, observed = [] }: { readonly isLast: boolean; readonly observed?: readonly Cause[] },
): Promise<Attempt> {
  const { trial, scope, command, launch, execution, tracing } = started;
  const ending = await started.ended;
  if (execution.hasLeftovers) disposeAtEnd(execution, suite);
  else execution.close();
  if (ending.stoppedFor === 'request' && suite.run.signal?.aborted) {
    return bareAttempt({ kind: 'unfinished' }, ending.durationMs);
  }
  const ended: EndedAttempt = {
    trial,
    scope,
    command,
    programs: launch.stages.map(({ argv }) => argv[0] ?? ''),
    ending,
    observed: [...(tracing?.causesOf(ending) ?? []), ...observed],
    // strace holds the pipe for as long as any descendant lives.
    warnings: ending.leaked && !tracing ? [LEAK] : [],
    diagnose: async (causes, output) =>
      (await import('./diagnosis.js')).diagnose({ started, ending, causes, output }, suite),
    findUnreadReports: async (output) =>
      (await import('./diagnosis.js')).unreadReports(
        { started, ending, causes: [], output },
        suite,
      ),
  };
  const attempt = await finishAttempt(ended, suite, isLast);
  started.backtracer?.close();
  return attempt;
}
