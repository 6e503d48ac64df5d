// What is known of a command that has ended, and of the run around it.
import type { Status } from '../process/status.js';
import type { Secrets } from '../text/secrets.js';
import type { Rerun } from './rerun.js';

/** The same object for a whole run, so that what was learnt of the repository can be kept. */
export interface Surroundings {
  /** What the paths of findings are relative to. */
  readonly root: string;
  readonly signal?: AbortSignal;
}

/** What tells the cores of one command from all others. */
export interface Suspects {
  /** The ids of the sessions that its processes were in. */
  readonly sessions: readonly number[];
  /** The process that we saw die. It may be a wrapper that passed its child's signal on. */
  readonly pid?: number;
  /** By the wall clock, as `Date.now` gives it. */
  readonly startedAt: number;
  readonly endedAt: number;
}

export interface Scene {
  readonly run: Surroundings;
  readonly secrets: Secrets;
  readonly cwd: string;
  /** The folder of its suite, then those of its programs. */
  readonly folders: readonly [string, ...string[]];
  /** The arguments of its stages. */
  readonly words?: readonly string[];
  /** Redacted. */
  readonly output: string;
  readonly status: Status;
  /** The test is meant to end in this way, though it may have failed for another reason. */
  readonly isExpected: boolean;
  readonly suspects: Suspects;
  /** Nothing that the program printed may be shown. */
  readonly isHidden?: boolean;
  /** Absent for what cannot be run again by itself. */
  readonly rerun?: Rerun;
  /** Whether a segmentation fault is run again under valgrind, as SimGrid's tesh does. */
  readonly rerunsUnderValgrind?: boolean;
}
