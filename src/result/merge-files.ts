// The JSON results that files, folders and globs name, as one result.
import path from 'node:path';
import { filesOf } from '../files/glob.js';
import { comparePaths, displayPath } from '../files/paths.js';
import { mergeResults } from './merge.js';
import { readResult, type StoredResult } from './read-result.js';
import type { RunResult } from './result.js';

export async function mergeStoredResults(
  patterns: readonly string[],
  cwd: string,
  { allowEmpty = false, fromTop = false, keepComparison = false } = {},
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
  const merged = mergeResults(
    isEmpty && !allowEmpty ? [...inputs, 'no suite found: these results hold none'] : inputs,
    fromTop ? undefined : cwd,
  );
  return keepComparison && merged.comparison ? merged : withoutComparison(merged);
}

/** A result from a fork could call its own failures old. */
function withoutComparison(result: RunResult): RunResult {
  const suites = result.suites.map((suite) => ({
    ...suite,
    tests: suite.tests.map((test) => ({ ...test, onBase: undefined })),
  }));
  return { ...result, comparison: undefined, suites };
}

export async function findResults(pattern: string, cwd: string): Promise<string[]> {
  return (await filesOf(pattern, '**/*.json', cwd)).sort(comparePaths);
}
