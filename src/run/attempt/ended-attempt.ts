// A command that has ended, however it was run: as processes of ours, or by a cram file's shell.
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import type { Cause } from '../../judge/causes.js';
import type { Trial } from '../../judge/trial.js';
import type { Ending } from '../../process/execution.js';
import type { Warning } from '../../result/result.js';
import type { Scope } from '../scope.js';

export interface EndedAttempt {
  readonly trial: Trial;
  readonly scope: Scope;
  /** For the log. */
  readonly command: string;
  /** The program of each stage. */
  readonly programs: readonly string[];
  readonly ending: Ending;
  /** The causes that were found while it ran. */
  readonly observed: readonly Cause[];
  readonly warnings: readonly Warning[];
  /** Looks for the place of a crash. `output` is from `wholeOutput`. */
  diagnose(causes: readonly Cause[], output: string): Promise<Diagnosis>;
  /** For a pass: the crash reports in output that was not compared. */
  findUnreadReports?(output: string): Promise<Warning[]>;
}
