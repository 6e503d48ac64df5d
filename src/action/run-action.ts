// The action, from its inputs to its exit code.
import { setSecret } from '@actions/core';
import { Log } from '../github/log.js';
import { readWorkflow } from '../github/workflow.js';
import { catchInterruption } from '../options/interruption.js';
import { exitCodeOfError } from '../result/exit-codes.js';
import type { RunResult } from '../result/result.js';
import { failedTests } from '../result/totals.js';
import { parseAssignment } from '../suite/expand.js';
import { reasonOf } from '../text/errors.js';
import { Secrets } from '../text/secrets.js';
import { readInputs, secretInputs } from './inputs.js';
import { obtainResult } from './obtain-result.js';
import { setOutputs } from './outputs.js';
import { publish } from './publish.js';
import type { Outcome, ActionStep } from './step.js';
import { triage } from './triage.js';

export async function runAction(): Promise<number> {
  const log = new Log();
  const { signal } = catchInterruption();
  const redact = secretInputs();
  const secrets = Secrets.of(redact, process.env);
  try {
    // So that the runner hides them in later steps too.
    for (const value of redact) setSecret(value);
    // Paths in inputs start from there; the runner starts us there too.
    process.chdir(process.env.GITHUB_WORKSPACE || '.');
    const inputs = await readInputs();
    for (const warning of inputs.warnings) log.warning(warning);
    for (const assignment of inputs.flags.setenv ?? []) {
      const { name = '', value = '' } = parseAssignment(assignment) ?? {};
      secrets.learn(name, value);
    }
    const step: ActionStep = { inputs, workflow: readWorkflow(process.env), log, signal, secrets };
    const [outcome, reporting] = await onTestedCommit(await obtainResult(step), step);
    const result = await triage(outcome, reporting);
    outcome.logRecap(result);
    await publish({ ...outcome, result }, reporting);
    return inputs.failOnFailure || !ranWhatWasAsked(result) ? result.exitCode : 0;
  } catch (error) {
    const exitCode = exitCodeOfError(error);
    log.endGroup();
    log.error(`${secrets.present(reasonOf(error))}; exit code ${exitCode}`);
    setOutputs({ 'exit-code': exitCode, conclusion: 'failure' }, log);
    return exitCode;
  } finally {
    log.resume();
  }
}

async function onTestedCommit(outcome: Outcome, step: ActionStep): Promise<[Outcome, ActionStep]> {
  return step.workflow.checksOutBase
    ? (await import('./untested-head.js')).withoutUntestedHead(outcome, step)
    : [outcome, step];
}

/** `fail-on-failure` is about tests that fail, not about tests that were never found or finished. */
function ranWhatWasAsked({ errors, interrupted, suites }: RunResult): boolean {
  return (
    errors.length === 0 &&
    !interrupted &&
    failedTests(suites).every(({ failure }) => failure.kind !== 'notFound')
  );
}
