// The base that `--baseline FILE` names.
import path from 'node:path';
import { statOf } from '../files/stat.js';
import { repositoryAround } from '../result/origin.js';
import { readResult } from '../result/read-result.js';
import { baselineOf } from '../triage/baseline.js';
import type { Base } from '../triage/compare.js';

/** A file that is missing or unreadable is no error: the first run of a branch has none. */
export function readBaselineFile(file: string): Base {
  const stored = readResult(file);
  if (typeof stored === 'string') return { problem: stored };
  const top = repositoryAround(process.cwd()) ?? '.';
  return {
    name: file,
    baseline: baselineOf(stored.result),
    hasFile: (fromTop) => statOf(path.resolve(top, fromTop)) !== undefined,
  };
}
