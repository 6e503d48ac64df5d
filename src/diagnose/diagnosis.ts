// What diagnosis hands to judge/, which makes a failure's headline and excerpt of it.
import type { CrashSite, Finding } from '../result/result.js';
import type { FaultKind } from './frame.js';

export interface Diagnosis {
  /** The first cause first. */
  readonly findings: readonly DiagnosedFinding[];
  /** How many findings were left out, past the limit for one test. */
  readonly omittedFindings?: number;
  /** Lines for the failure: the place and the source of the first finding, and remarks. */
  readonly notes: readonly string[];
  readonly stack: readonly string[];
  readonly crash?: CrashSite;
  readonly faultKind?: FaultKind;
  /** Tells the user how to get a line, when none was found. */
  readonly hint?: string;
}

export interface DiagnosedFinding extends Finding {
  /**
   * The cause in a word or two, such as "assertion failed" or "ValueError". It is absent when the
   * command's status already says as much, as for a program that was killed by SIGSEGV.
   */
  readonly label?: string;
  /** Where the program printed it: an index into the lines of the output. */
  readonly outputLine?: number;
}

export const NO_DIAGNOSIS: Diagnosis = { findings: [], notes: [], stack: [] };
