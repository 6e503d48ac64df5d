// Runs the suites, or reads the results of other jobs, and logs them.
import path from 'node:path';
import { findCheckout } from '../github/checkout.js';
import { redactStored } from '../judge/redact.js';
import { chooseReporter } from '../options/choose-reporter.js';
import { runOptionsOf } from '../options/from-flags.js';
import { checkReportsOfRun } from '../options/named-files.js';
import type { RunOptions } from '../options/run-options.js';
import { eventsOf } from '../report/reporter.js';
import type { FileRevised, RunEvent } from '../result/events.js';
import { runAttempt } from '../result/origin.js';
import { suiteName } from '../result/totals.js';
import { runSuites } from '../run/entries/run-suites.js';
import type { Outcome, ActionStep } from './step.js';

// Tests do not inherit these. RUNNER_TRACKING_ID stays: the runner finds orphans by it.
const ACTION_VARIABLES = /^(INPUT_|ACTIONS_RUNTIME_TOKEN$|ACTIONS_ID_TOKEN_REQUEST_)/i;

export async function obtainResult(step: ActionStep): Promise<Outcome> {
  const { inputs, log } = step;
  const workspace = path.resolve(process.env.GITHUB_WORKSPACE || '.');
  await checkReportsOfRun(inputs.flags, { ...inputs, cwd: inputs.flags.cd });
  if (inputs.reportFrom.length > 0) {
    return storedOutcome(step, workspace);
  }

  const { flags, suites, cases, failOnEmpty, publishing } = inputs;
  const places = [...(cases?.globs ?? suites), '.'].map((each) =>
    path.resolve(flags.cd ?? '.', each),
  );
  const root = findCheckout(workspace, places, step.workflow);
  const options: RunOptions = {
    ...(await runOptionsOf(flags, {
      note: (message) => log.lines([message]),
      warn: (message) => log.warning(message),
      // Only a warning, since a cache could hand the same bad file to every run.
      onBadTimings: (message) => log.warning(message),
    })),
    suites,
    cases,
    root,
    env: Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !ACTION_VARIABLES.test(name)),
    ),
    redact: step.secrets.values,
    allowEmpty: !failOnEmpty,
    // The workspace is never rewritten: updates are only proposed, and become update.patch.
    update: publishing.artifact && 'propose',
    keepGoing: flags.keepGoing ?? flags.update,
    signal: step.signal,
  };
  const proposals: FileRevised[] = [];
  const { logEvent, logRecap } = eventLogger(step, options);
  const onEvent = (event: RunEvent): void =>
    event.type === 'fileRevised' ? void proposals.push(event) : logEvent(event);
  const result = await runSuites({ ...options, onEvent });
  const job = publishing.artifact && step.secrets.present(publishing.artifact.name);
  return { result: { ...result, runAttempt: runAttempt(), job }, root, proposals, logRecap };
}

async function storedOutcome(step: ActionStep, workspace: string): Promise<Outcome> {
  const { mergeStoredResults } = await import('../result/merge-files.js');
  // The job that made it may not have been told of the same secrets.
  const result = redactStored(
    await mergeStoredResults(step.inputs.reportFrom, workspace, {
      allowEmpty: !step.inputs.failOnEmpty,
      fromTop: true,
    }),
    step.secrets,
  );
  const { logEvent, logRecap } = eventLogger(step, {});
  for (const event of eventsOf(result)) logEvent(event);
  return { result, root: workspace, proposals: [], logRecap };
}

/** A group for each suite. It ends at the first failure, so that no failure is folded away. */
function eventLogger(
  { inputs: { flags }, log }: ActionStep,
  options: RunOptions,
): Pick<Outcome, 'logRecap'> & { logEvent: (event: RunEvent) => void } {
  const reporter = chooseReporter({ ...flags, verbose: true }, options, true);
  // Opened at the suite's first line, since one that never started has none.
  let unopened: string | undefined;
  const logEvent = (event: RunEvent): void => {
    if (event.type === 'runFinished') return;
    if (event.type === 'suiteStarted') unopened = suiteName(event);
    const lines = reporter(event);
    if (event.type === 'testFinished' && event.test.verdict.kind === 'failed') log.endGroup();
    else if (unopened !== undefined && lines.length > 0) log.startGroup(unopened);
    if (lines.length > 0) unopened = undefined;
    log.lines(lines);
    if (event.type === 'suiteFinished') log.endGroup();
  };
  return { logEvent, logRecap: (result) => log.lines(reporter({ type: 'runFinished', result })) };
}
