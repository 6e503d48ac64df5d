// What a hint is given, and what it returns.
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import type { Ending } from '../../process/execution.js';
import type { LookUp } from '../../text/pattern.js';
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
}

/** Returns nothing unless the evidence fits. A rule is named through `spellRule`. */
export type Hint = (failed: FailedAttempt) => string[];
