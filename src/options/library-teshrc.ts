// The library's `teshrc: true`: lays the caller's options over the file's, as the CLI lays its flags.
import { withConfig } from './config.js';
import { runOptionsOf } from './from-flags.js';
import type { RunOptions } from './run-options.js';

/** Throws a UsageError that names the line of the file. */
export async function withTeshrcOptions(
  options: RunOptions,
  warn: (message: string) => void,
): Promise<RunOptions> {
  const { cwd, cases, ctest, suites = [], source } = options;
  const namesSuites = suites.length > 0 || source !== undefined;
  // Only the options that add to the file's, or rule out one of them, need to pass through flags.
  const given = {
    cd: cwd,
    ctest: ctest?.folder,
    setenv: options.setenv?.slice(),
    path: options.path?.slice(),
    rule: cases?.rules?.slice(),
    repeat: options.repeat,
    retries: options.retries,
    update: options.update === 'write' || undefined,
  };
  const flags = await withConfig(
    Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    ctest ? undefined : cases ? 'cases' : namesSuites ? 'suites' : undefined,
    cwd,
  );
  const written = await runOptionsOf(flags, { note: () => {}, warn, onBadTimings: warn });
  return {
    ...written,
    ...options,
    setenv: written.setenv,
    path: written.path,
    teshrc: written.teshrc,
    extraArguments: [...(written.extraArguments ?? []), ...(options.extraArguments ?? [])],
    cram: (written.cram ?? options.cram) && { ...written.cram, ...options.cram },
    ctest: written.ctest && { ...written.ctest, ...ctest },
    cases: cases && { ...cases, rules: flags.rule },
  };
}
