// From parsed flags to the options of a run.
import { statOf } from '../process/find-program.js';
import type { RunOptions } from '../run/options.js';
import { UsageError } from '../text/errors.js';
import { visible } from '../text/visible.js';
import type { RunFlags } from './flags.js';

export async function runOptionsOf(
  flags: RunFlags,
  warn: (message: string) => void,
): Promise<RunOptions> {
  const appended = (name: 'cfg' | 'log'): string[] =>
    (flags[name] ?? []).map((value) => `--${name}=${value}`);
  return {
    cwd: flags.cd,
    setenv: flags.setenv,
    compat: flags.compat || undefined,
    timeoutMs: flags.timeout,
    timeoutScale: flags.timeoutScale,
    maxOutputBytes: flags.maxOutput,
    keepGoing: flags.keepGoing,
    retries: flags.retries,
    repeat: flags.repeat,
    filter: flags.filter,
    jobs: flags.jobs,
    shard: flags.shard,
    timings: flags.timings === undefined ? undefined : await readTimings(flags.timings, warn),
    isolate: flags.isolate,
    keepTmp: flags.keepTmp,
    update: flags.update ? 'write' : undefined,
    backtrace: flags.backtrace,
    traceChildren: flags.traceChildren,
    wrapper: flags.wrapper,
    extraArguments: [...appended('cfg'), ...appended('log')],
    ignoreCoverage: flags.enableCoverage,
    ignoreJenkins: flags.ignoreJenkins,
    keepObtained: flags.keep,
    autoValgrind: flags.autoValgrind,
    debug: flags.debug,
  };
}

async function readTimings(
  file: string,
  warn: (message: string) => void,
): Promise<Map<string, number> | undefined> {
  // The first run of a workflow has none yet.
  if (!statOf(file)) {
    warn(`no timings in ${visible(file)} yet; every suite counts the same`);
    return undefined;
  }
  const stored = (await import('../run/stored/merge.js')).readResult(file);
  if (typeof stored === 'string') throw new UsageError(`--timings: ${stored}`);
  return new Map(stored.result.suites.map((suite) => [suite.file, suite.durationMs]));
}
