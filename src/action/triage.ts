// Labels each failure as new or old, where there is a base to compare with, and applies `fail-on`.
import { testedBase } from '../github/tested-commit.js';
import type { RunResult } from '../result/result.js';
import { failedTests } from '../result/totals.js';
import { type Base, compareWithBase } from '../triage/compare.js';
import { withFailOn } from '../triage/fail-on.js';
import type { ActionStep, Outcome } from './step.js';

export async function triage({ result, root }: Outcome, step: ActionStep): Promise<RunResult> {
  const { inputs, workflow } = step;
  // It goes into the result, for a report job, which does not check the merge out.
  const baseCommit = result.baseCommit ?? (await testedBase(root, workflow));
  const located = { ...result, baseCommit };
  const base = await chooseBase(located, step);
  return withFailOn(base ? compareWithBase(located, base) : located, inputs.flags.failOn);
}

/** Undefined where the reports are to say nothing of a base. */
async function chooseBase(result: RunResult, step: ActionStep): Promise<Base | undefined> {
  const { flags } = step.inputs;
  if (flags.baseline !== undefined) {
    return (await import('../options/baseline-file.js')).readBaselineFile(flags.baseline);
  }
  const hasFailures = failedTests(result.suites).length > 0;
  const decidesVerdict = flags.failOn === 'new' && hasFailures;
  const problem = reasonForNoSearch(result, step);
  if (problem !== undefined) return decidesVerdict ? { problem } : undefined;

  // The report job labels the failures of shards.
  if (result.shard && !decidesVerdict) return undefined;
  const base = await (await import('./digests.js')).readBase(step, result.baseCommit);
  return 'baseline' in base || hasFailures ? base : undefined;
}

function reasonForNoSearch(
  { baseCommit, interrupted }: RunResult,
  { workflow, inputs }: ActionStep,
): string | undefined {
  if (interrupted) return 'the job was cancelled';
  if (workflow.untestedSha) return 'the pull request was not tested';
  if (workflow.push) return 'only a pull request has a base';
  if ((workflow.base ?? baseCommit) === undefined) return 'the event names no base';
  return inputs.publishing.token === '' ? 'the input "token" is empty' : undefined;
}
