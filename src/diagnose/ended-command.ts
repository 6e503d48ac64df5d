// The input of diagnosis: a command that has ended, and the run that it was part of.
import type { Status } from '../process/status.js';
import type { Secrets } from '../text/secrets.js';
import type { Rerun } from './rerun.js';

/** One object serves a whole run, and is the key of its `RunCache`. */
export interface RunInfo {
  /** What the paths of findings are relative to. */
  readonly root: string;
  readonly signal?: AbortSignal;
}

/** Identifies the cores that belong to one command. */
export interface CommandProcesses {
  /** The ids of the sessions that its processes were in. */
  readonly sessions: readonly number[];
  /** The process that we saw die. It may be a wrapper that passed its child's signal on. */
  readonly pid?: number;
  /** By the wall clock, as `Date.now` gives it. */
  readonly startedAt: number;
  readonly endedAt: number;
}

export interface EndedCommand {
  readonly run: RunInfo;
  readonly secrets: Secrets;
  readonly cwd: string;
  /** The folder of its suite, then those of its programs. */
  readonly folders: readonly [string, ...string[]];
  /** The arguments of its stages. */
  readonly words?: readonly string[];
  /** All that it printed, redacted and without colour. */
  readonly output: string;
  /** The lines that the test expects, where output is compared. */
  readonly expectedOutput?: string;
  readonly status: Status;
  /** The test is meant to end in this way, though it may have failed for another reason. */
  readonly isExpected: boolean;
  readonly processes: CommandProcesses;
  /** Nothing that the program printed may be shown. */
  readonly isHidden?: boolean;
  /** Absent for a command that cannot be run again alone, such as a service. */
  readonly rerun?: Rerun;
  /** Whether a segmentation fault is run again under valgrind, as SimGrid's tesh does. */
  readonly rerunsUnderValgrind?: boolean;
}

/** A child of the command counts even in a session of its own, as each case of Criterion is. */
export function isOfCommand(
  ids: { readonly session: number; readonly parent: number },
  sessions: readonly number[],
): boolean {
  return sessions.includes(ids.session) || sessions.includes(ids.parent);
}
