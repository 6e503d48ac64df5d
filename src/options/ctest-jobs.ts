// CTEST_PARALLEL_LEVEL, which many workflows set for their ctest step.
import { availableParallelism } from 'node:os';
import type { RunOptions } from './run-options.js';

const VARIABLE = 'CTEST_PARALLEL_LEVEL';

/** Only for a build's tests: a tesh that ctest starts inherits the variable, and is one job. */
export function withCtestJobs(options: RunOptions): RunOptions {
  const { ctest, jobs, setenv = [], env = process.env } = options;
  if (!ctest || jobs !== undefined) return options;
  const assigned = setenv
    .findLast((each) => each.startsWith(`${VARIABLE}=`))
    ?.slice(VARIABLE.length + 1);
  const level = (assigned ?? env[VARIABLE] ?? '').trim();
  if (!/^\d{1,9}$/.test(level)) return options;
  // To recent versions of ctest, 0 means no limit.
  return { ...options, jobs: Number(level) || availableParallelism() };
}
