// How long each entry took in a stored result, by the name that the plan knows it by.
import { displayPath } from '../files/paths.js';
import { fromTop, originOf } from './origin.js';
import { readResult } from './read-result.js';
import { isRealFile } from './totals.js';

/** Milliseconds by name, or why the file cannot be read. */
export function timingsIn(file: string): Map<string, number> | string {
  const stored = readResult(file);
  if (typeof stored === 'string') return stored;
  const here = `/${originOf(stored.result, '.').directory ?? ''}`;
  const fromHere = fromTop(stored.result).suites.map((suite) => ({
    ...suite,
    file: isRealFile(suite.file) ? displayPath(here, `/${suite.file}`) : suite.file,
  }));
  const timings = new Map<string, number>();
  // Paths count as they stand too, since older results do not say where they were made.
  for (const suite of [...stored.result.suites, ...fromHere]) {
    timings.set(suite.name ?? suite.file, suite.durationMs);
    for (const test of isRealFile(suite.file) ? [] : suite.tests) {
      timings.set(test.name, test.durationMs).set(test.case ?? test.name, test.durationMs);
    }
  }
  return timings;
}
