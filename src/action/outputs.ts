// The action's outputs.
import { setOutput } from '@actions/core';
import type { Log } from '../github/log.js';
import type { RunResult } from '../result/result.js';
import { countTests, decidingFailure } from '../result/totals.js';
import { reasonOf } from '../text/errors.js';

type Outputs = Readonly<Record<string, string | number | undefined>>;

export function conclusionOf({
  exitCode,
  errors,
  interrupted,
}: RunResult): 'success' | 'failure' | 'cancelled' {
  if (interrupted && errors.length === 0) return 'cancelled';
  return exitCode === 0 ? 'success' : 'failure';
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
