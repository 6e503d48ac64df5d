// From parsed flags to the options of a run.
import { statOf } from '../files/stat.js';
import { UsageError } from '../text/errors.js';
import { visible } from '../text/visible.js';
import type { RunFlags } from './flags.js';
import type { RunOptions } from './run-options.js';

/** What the user has named to run, if anything. */
export type NamedTests = 'suites' | 'cases' | undefined;

type Listener = (message: string) => void;

interface Listeners {
  readonly note: Listener;
  readonly warn: Listener;
  /** May throw, or let the run go on without them. */
  readonly onBadTimings: Listener;
}

export async function runOptionsOf(
  flags: RunFlags,
  { note, warn, onBadTimings }: Listeners,
): Promise<RunOptions> {
  const { timings, teshrc, config, failedFrom } = flags;
  for (const warning of teshrc?.warnings ?? []) warn(warning);
  // With a mistyped folder, an installed program of the same name would be tested instead.
  for (const folder of flags.path ?? []) {
    if (!statOf(folder)?.isDirectory()) warn(`--path: there is no folder ${visible(folder)}`);
  }
  return {
    ...plainOptionsOf(flags),
    teshrc: config ?? (teshrc && { folder: teshrc.folder, options: plainOptionsOf(teshrc.flags) }),
    rerun: failedFrom && (await readFailed(failedFrom, warn)),
    timings: timings === undefined ? undefined : await readTimings(timings, note, onBadTimings),
  };
}

/** Reads no file, and holds only what was given, so that it can be laid over other options. */
export function plainOptionsOf(flags: RunFlags): RunOptions {
  const appended = (name: 'cfg' | 'log'): string[] =>
    (flags[name] ?? []).map((value) => `--${name}=${value}`);
  const { ctest, shell, shellOpts, indent, preserveEnv } = flags;
  const cram = definedOnly({ shell, shellOpts, indent, preserveEnv });
  const extraArguments = [...appended('cfg'), ...appended('log')];
  return definedOnly({
    ctest:
      ctest === undefined
        ? undefined
        : {
            folder: ctest,
            config: flags.ctestConfig,
            labels: flags.label,
            excludeLabels: flags.excludeLabel,
          },
    cram: Object.keys(cram).length > 0 ? cram : undefined,
    cwd: flags.cd,
    setenv: flags.setenv,
    path: flags.path,
    compat: flags.compat || undefined,
    timeoutMs: flags.timeout,
    timeoutScale: flags.timeoutScale,
    maxOutputBytes: flags.maxOutput,
    keepGoing: flags.keepGoing,
    retries: flags.retries,
    repeat: flags.repeat,
    failFast: flags.failFast,
    showOutput: flags.showOutput,
    format: flags.format,
    filters: flags.filter,
    match: flags.match,
    exclude: flags.exclude,
    jobs: flags.jobs,
    shard: flags.shard,
    isolate: flags.isolate,
    keepTmp: flags.keepTmp,
    update: flags.update ? 'write' : undefined,
    backtrace: flags.backtrace,
    traceChildren: flags.traceChildren,
    wrapper: flags.wrapper,
    extraArguments: extraArguments.length > 0 ? extraArguments : undefined,
    ignoreCoverage: flags.enableCoverage,
    ignoreJenkins: flags.ignoreJenkins,
    keepObtained: flags.keep,
    autoValgrind: flags.autoValgrind,
    debug: flags.debug,
  });
}

/** Refuses a flag that would do nothing, since the run would then check less than was meant. */
export function checkFlagsFit(flags: RunFlags, subject: NamedTests): void {
  if (flags.ctest !== undefined && subject) {
    throw new UsageError(
      `--ctest takes its tests from the build, and cannot be given ${subject}; --filter picks some`,
    );
  }
  if (flags.ctest === undefined && (flags.label || flags.ctestConfig !== undefined)) {
    throw new UsageError('--label and --ctest-config need --ctest');
  }
  if (flags.ctest === undefined && flags.excludeLabel) {
    throw new UsageError('--exclude-label needs --ctest');
  }
  if (flags.list && flags.watch) {
    throw new UsageError('--list runs nothing, so there is nothing to --watch');
  }
  if (flags.watchPath && !flags.watch) throw new UsageError('--watch-path needs --watch');
  if (flags.failFast && flags.failOn === 'new') {
    throw new UsageError(
      '--fail-fast cannot be used with --fail-on new: an old failure would stop the run, and it would pass',
    );
  }
  if (flags.rule && subject !== 'cases') {
    throw new UsageError('--rule is for cases; in a suite, write it as a "!" line');
  }
}

/** The first flag that needs a person at a terminal, which the action refuses. */
export function deskOnlyFlag({ watch, difftool, list, failed }: RunFlags): string | undefined {
  const given = { '--watch': watch, '--difftool': difftool, '--list': list, '--failed': failed };
  return Object.entries(given).find(([, value]) => value)?.[0];
}

function definedOnly<T extends object>(fields: T): Partial<T> {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Partial<T>;
}

async function readFailed(files: readonly string[], warn: Listener): Promise<Set<string>> {
  const { failedEntriesIn } = await import('./failed-entries.js');
  return new Set(files.flatMap((file) => failedEntriesIn(file, warn)).map(({ name }) => name));
}

async function readTimings(
  file: string,
  note: Listener,
  onBad: Listener,
): Promise<Map<string, number> | undefined> {
  // The first run of a workflow has none yet.
  if (!statOf(file)) {
    note(`no timings in ${visible(file)} yet; every suite counts the same`);
    return undefined;
  }
  const timings = (await import('../result/timings.js')).timingsIn(file);
  if (typeof timings !== 'string') return timings;
  onBad(`--timings: ${timings}`);
  return undefined;
}
