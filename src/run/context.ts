// What every entry of a run shares.
import type { RunInfo } from '../diagnose/ended-command.js';
import type { Redacted } from '../judge/redact.js';
import { withCtestJobs } from '../options/ctest-jobs.js';
import type { RunOptions } from '../options/run-options.js';
import type { Request } from '../plan/entry.js';
import { planRequest } from '../plan/request.js';
import { chooseLauncher } from '../process/choose-launcher.js';
import type { Launcher } from '../process/launcher.js';
import type { FilesUsed, RunEvent } from '../result/events.js';
import { FailFast } from './fail-fast.js';
import type { UpdateRequest } from './update-request.js';

/** `filesUsed` is for the host alone, which must find those files and that entry again. */
export type RedactedEvent = Redacted<Exclude<RunEvent, FilesUsed>> | FilesUsed;

export type Emit = (event: RedactedEvent) => void;

export interface RunContext extends RunInfo, Request {
  /** Those of the whole run; an entry has its own. */
  readonly options: RunOptions;
  readonly launcher: Launcher;
  readonly launcherWarning?: string;
  /** Set under `traceChildren`. */
  readonly strace?: string;
  /** Set under `failFast`. */
  readonly failFast?: FailFast;
  /** Gathered under `update`. */
  readonly updateRequests: UpdateRequest[];
}

/** Throws a UsageError for options that make no sense. */
export async function createContext(given: RunOptions): Promise<RunContext> {
  const options = withCtestJobs(given);
  const request = planRequest(options);
  const { launcher, warning } = await chooseLauncher();
  return {
    ...request,
    options,
    signal: options.signal,
    failFast: options.failFast ? new FailFast() : undefined,
    updateRequests: [],
    launcher,
    launcherWarning: warning,
    strace: options.traceChildren
      ? await (await import('../diagnose/strace.js')).findStrace()
      : undefined,
  };
}
