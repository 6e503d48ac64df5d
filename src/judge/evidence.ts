// What a failure is worded from.
import type { Diagnosis } from '../diagnose/diagnosis.js';
import type { Status } from '../process/status.js';
import type { ExitCodes } from '../result/exit-codes.js';
import type { Secrets } from '../text/secrets.js';
import type { Cause } from './causes.js';
import type { Trial } from './trial.js';

export interface Evidence {
  readonly trial: Trial;
  /** The program of each stage. */
  readonly programs: readonly string[];
  /** At least one. */
  readonly causes: readonly Cause[];
  readonly status: Status;
  /** From `wholeOutput`. */
  readonly output: string;
  readonly diagnosis: Diagnosis;
  /** To follow the notes of the diagnosis: hints, and what became of an update. */
  readonly notes: readonly string[];
  /** The test's temporary folder. */
  readonly temporary?: string;
  /** More for the excerpt, each with its heading. */
  readonly sections?: readonly (readonly string[])[];
}

/** What the words depend on beside the evidence. */
export interface WordingContext {
  readonly secrets: Secrets;
  readonly exitCodes: ExitCodes;
  readonly maxOutputBytes: number;
}
