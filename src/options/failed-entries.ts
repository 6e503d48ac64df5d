// Which entries of a result failed, by the names that the plan knows them by.
import { displayPath } from '../files/paths.js';
import { fromTop, originOf } from '../result/origin.js';
import { readResult } from '../result/read-result.js';
import type { RunResult } from '../result/result.js';
import { UsageError } from '../text/errors.js';
import { isRealFile } from '../result/totals.js';
import { type EntryResult, entryResultsOf } from './entry-results.js';

/** For `--failed-from`. A test that was interrupted counts too. Throws a UsageError. */
export function failedEntriesIn(file: string, warn: (message: string) => void): EntryResult[] {
  const stored = readResult(file);
  if (typeof stored === 'string') throw new UsageError(`--failed-from: ${stored}`);
  const { result } = stored;
  for (const error of result.errors) warn(`${file} has an error that no test stands for: ${error}`);
  const failing = ['failed', 'unfinished', ...(result.failOn === 'flaky' ? ['flaky'] : [])];
  return entryResultsOf(fromHere(result)).filter(({ tests }) =>
    tests.some(({ verdict }) => failing.includes(verdict.kind)),
  );
}

/** CI's result may come from another folder of the repository. */
function fromHere(result: RunResult): RunResult {
  const here = `/${originOf(result, '.').directory ?? ''}`;
  const suites = fromTop(result).suites.map((suite) => ({
    ...suite,
    file: isRealFile(suite.file) ? displayPath(here, `/${suite.file}`) : suite.file,
  }));
  return { ...result, suites };
}
