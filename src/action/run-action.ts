// The action, from its inputs to its exit code.
import { setSecret } from '@actions/core';
import { Log } from '../github/log.js';
import { readWorkflow } from '../github/workflow.js';
import { catchInterruption } from '../job/interruption.js';
import { EXIT_INVALID, EXIT_SYSTEM } from '../run/exit-codes.js';
import { Secrets } from '../run/secrets.js';
import { reasonOf, UsageError } from '../text/errors.js';
import { readInputs, secretInputs } from './inputs.js';
import { obtainResult } from './obtain-result.js';
import { setOutputs } from './outputs.js';
import { publish } from './publish.js';
import type { Step } from './step.js';

export async function runAction(): Promise<number> {
  const log = new Log();
  const { signal } = catchInterruption();
  const redact = secretInputs();
  const secrets = Secrets.of(redact, process.env);
  try {
    // So that the runner hides them in later steps too.
    for (const value of redact) setSecret(value);
    const step: Step = {
      inputs: readInputs(),
      workflow: readWorkflow(process.env),
      log,
      signal,
      redact,
      secrets,
    };
    const outcome = await obtainResult(step);
    await publish(outcome, step);
    const { exitCode, errors, interrupted } = outcome.result;
    // The input is about tests that fail, not about tests that never ran.
    return step.inputs.failOnFailure || errors.length > 0 || interrupted ? exitCode : 0;
  } catch (error) {
    const exitCode = error instanceof UsageError ? EXIT_INVALID : EXIT_SYSTEM;
    log.endGroup();
    log.error(`${secrets.present(reasonOf(error))}; exit code ${exitCode}`);
    setOutputs({ 'exit-code': exitCode, conclusion: 'failure' }, log);
    return exitCode;
  }
}
