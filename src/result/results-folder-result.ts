// The result that a run writes to TESH_RESULTS_DIR. A build tool may hide that run's exit code, so
// the result alone must show that the run was cut short.
import { visible } from '../text/visible.js';
import { withOrigin } from './origin.js';
import type { RunResult } from './result.js';

export interface FolderRun {
  /** No other run has it. */
  readonly id: string;
  /** Redacted and visible. */
  readonly commandLine: string;
  /** What the result's paths start from. */
  readonly root: string;
}

export function resultForFolder(
  result: RunResult,
  { id, commandLine, root }: FolderRun,
): RunResult {
  const placed = { ...withOrigin(result, root), runId: id };
  if (!result.interrupted) return placed;
  // A build tool's timeout may be a SIGTERM, which is a failure and not a cancelled job.
  const where = placed.directory ? `, in ${visible(placed.directory)},` : '';
  const error = `unfinished: "${commandLine}"${where} was stopped before its end, as by a build tool's timeout`;
  return { ...placed, errors: [...result.errors, error] };
}
