// The JSON results that files, folders and globs name, as one result.
import path from 'node:path';
import { findResults } from '../run/files/find-files.js';
import { displayPath } from '../run/context.js';
import type { RunResult } from '../run/result.js';
import { mergeResults, readResult, type StoredResult } from '../run/stored/merge.js';

export async function mergeStoredResults(
  patterns: readonly string[],
  cwd: string,
  allowEmpty = false,
): Promise<RunResult> {
  const inputs: (StoredResult | string)[] = [];
  for (const pattern of patterns) {
    const files = await findResults(pattern, cwd);
    if (files.length === 0) {
      inputs.push(`no result found: looked for ${pattern} in ${path.resolve(cwd)}`);
    }
    for (const file of files) inputs.push(readResult(file, displayPath(cwd, file)));
  }
  const isEmpty = inputs.every(
    (input) =>
      typeof input !== 'string' && input.result.suites.length + input.result.errors.length === 0,
  );
  return mergeResults(
    isEmpty && !allowEmpty ? [...inputs, 'no suite found: these results hold none'] : inputs,
  );
}
