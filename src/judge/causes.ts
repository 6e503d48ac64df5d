// Every kind of reason for failing a command.
import type { Subject } from '../match/compare.js';
import type { Diff } from '../match/diff.js';
import type { Runaway } from '../match/guard.js';
import type { TokenDifference } from '../match/tokens/compare-tokens.js';
import type { Status } from '../process/status.js';
import type { Failure, Place } from '../result/result.js';
import type { Captures } from '../text/pattern.js';

export type Cause =
  | StatusCause
  | { readonly kind: 'childCrash'; readonly program?: string; readonly status: Status }
  | { readonly kind: 'outputLimit' }
  | { readonly kind: 'notReady' }
  | { readonly kind: 'stillRunning' }
  | { readonly kind: 'noExpectedFile' }
  | ShellEndedCause
  | ForbiddenLineCause
  | Runaway
  | MismatchCause
  | StatedCause;

/** What `judgeEnding` makes of one attempt. */
export type Judgement =
  /** No cause means a pass. */
  | {
      readonly causes: readonly Cause[];
      readonly captures?: Captures;
      readonly warnings?: readonly string[];
    }
  | { readonly skip: string }
  /** The run was interrupted before the comparison had ended. */
  | { readonly isUnfinished: true };

/** The shell that runs all the commands of a file has ended, and should not have. */
export interface ShellEndedCause {
  readonly kind: 'shellEnded';
  readonly status: Status;
  /** Before its first command, during this one, or after its last. */
  readonly when: 'before' | 'during' | 'after';
  /** How many commands never ran because of it. */
  readonly lostCount: number;
}

/** It has the line that was found, or else a variable that the pattern reads and that is not set. */
export type ForbiddenLineCause = { readonly kind: 'forbiddenLine'; readonly pattern: string } & (
  { readonly found: string } | { readonly unset: string }
);

export interface StatusCause {
  readonly kind: 'status';
  readonly status: Status;
  readonly stage: number;
  /** What this code stands for, which "nonzero" and "any" do not cover. */
  readonly uncovered?: string;
}

export interface MismatchCause {
  readonly kind: 'mismatch';
  readonly isStderr: boolean;
  readonly diff: Diff;
  readonly subject: Subject;
  /** Where tokens were compared. */
  readonly token?: TokenDifference;
}

/** A cause whose words were chosen by the judge that found it, such as that of limits. */
export interface StatedCause {
  readonly kind: 'stated';
  readonly words: Words;
  /** Shown in place of the output. */
  readonly excerpt?: readonly string[];
  readonly place?: Place;
  /** The part of its points that the test earns all the same. */
  readonly fraction?: number;
}

export type Words = Pick<Failure, 'kind' | 'exitCode' | 'label' | 'headline' | 'signal'>;
