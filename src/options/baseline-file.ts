// The base that `--baseline FILE` names.
import { readResult } from '../result/read-result.js';
import { baselineOf } from '../triage/baseline.js';
import type { Base } from '../triage/compare.js';

/** A file that is missing or unreadable is no error: the first run of a branch has none. */
export function readBaselineFile(file: string): Base {
  const stored = readResult(file);
  return typeof stored === 'string'
    ? { problem: stored }
    : { name: file, baseline: baselineOf(stored.result) };
}
