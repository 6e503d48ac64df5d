// The action's outputs.
import { setOutput } from '@actions/core';
import type { CheckRun } from '../github/check-run.js';
import type { Log } from '../github/log.js';
import type { RunResult } from '../result/result.js';
import { countTests, decidingFailure } from '../result/totals.js';
import { reasonOf } from '../text/errors.js';
import { countNewFailures, hasOnlyExcusedFailures } from '../triage/fail-on.js';

type Outputs = Readonly<Record<string, string | number | undefined>>;

export function conclusionOf(result: RunResult): CheckRun['conclusion'] {
  if (result.interrupted && result.errors.length === 0) return 'cancelled';
  if (result.exitCode !== 0) return 'failure';
  return hasOnlyExcusedFailures(result) ? 'neutral' : 'success';
}

export function resultOutputs(result: RunResult): Outputs {
  const { total, passed, failed, skipped, flaky, xfailed } = countTests(result.suites);
  const signal = result.errors.length > 0 ? undefined : decidingFailure(result)?.signal;
  return {
    'exit-code': result.exitCode,
    conclusion: conclusionOf(result),
    signal,
    total,
    passed,
    failed,
    'new-failures': countNewFailures(result),
    skipped,
    flaky,
    xfailed,
    score: result.score?.earned,
    'max-score': result.score?.isPartial ? undefined : result.score?.max,
  };
}

export function setOutputs(outputs: Outputs, log: Log): void {
  // Without GITHUB_OUTPUT, an output is a workflow command.
  log.resume();
  try {
    for (const [name, value = ''] of Object.entries(outputs)) setOutput(name, value);
  } catch (error) {
    log.warning(`The outputs could not be set: ${reasonOf(error)}`);
  }
}
