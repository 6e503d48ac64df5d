// What the parts of the action share: the workflow step that it runs as, and what the run gave.
import type { Log } from '../github/log.js';
import type { Workflow } from '../github/workflow.js';
import type { FileRevised } from '../result/events.js';
import type { RunResult } from '../result/result.js';
import type { Secrets } from '../text/secrets.js';
import type { Inputs } from './inputs.js';

export interface ActionStep {
  readonly inputs: Inputs;
  readonly workflow: Workflow;
  readonly log: Log;
  /** Aborts when the job is cancelled. */
  readonly signal: AbortSignal;
  readonly secrets: Secrets;
}

export interface Outcome {
  readonly result: RunResult;
  /** What the result's paths start from. */
  readonly root: string;
  /** The files as an update would leave them. */
  readonly proposals: readonly FileRevised[];
  /** Logs the recap. It waits for the comparison with the base, whose labels it shows. */
  readonly logRecap: (result: RunResult) => void;
}
