// What a hint is given, and what it returns.
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import type { Ending } from '../../process/execution.js';
import type { LookUp } from '../../text/pattern.js';
import type { Secrets } from '../../text/secrets.js';
import type { Cause } from '../causes.js';
import type { Trial } from '../trial.js';

export interface FailedAttempt {
  readonly trial: Trial;
  readonly ending: Ending;
  readonly causes: readonly Cause[];
  /** Both streams; only their two ends if they are long. */
  readonly output: string;
  readonly diagnosis: Diagnosis;
  readonly lookUp: LookUp;
  /** A hint that respells a line must not take a secret apart, which redaction would then miss. */
  readonly secrets: Secrets;
  /** The first word of each stage. */
  readonly programs: readonly string[];
  /** Where the command ran, where tesh was started, and where the suite's file is. */
  readonly folders: { readonly current: string; readonly start: string; readonly suite: string };
  readonly kindOfFile: (file: string) => 'file' | 'other' | undefined;
  /** Neither its block, nor an option, nor the build gave it a timeout. */
  readonly hasDefaultTimeout: boolean;
}

/** Returns nothing unless the evidence fits. A rule is named through `spellRule`. */
export type Hint = (failed: FailedAttempt) => string | undefined;
