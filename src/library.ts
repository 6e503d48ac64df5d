// The library's functions that take options. They check what the CLI's parser checks for the CLI.
import {
  CAPTURE_OPTION_TYPES,
  checkLibraryOptions,
  RUN_OPTION_TYPES,
} from './options/check-library-options.js';
import { withTeshrcOptions } from './options/library-teshrc.js';
import type { RunOptions } from './options/run-options.js';
import {
  capture as captureChecked,
  type CaptureOptions,
  type CaptureResult,
} from './process/capture.js';
import type { RunResult } from './result/result.js';
import { runSuites as runChecked } from './run/entries/run-suites.js';
import { UsageError } from './text/errors.js';

/** Of several that are given, a run takes the first. */
const SOURCES = ['ctest', 'cases', 'source', 'suites'] as const;

/**
 * Failing tests do not reject: they are in the result. It rejects with a UsageError for options
 * that make no sense, and with whatever `onEvent` throws, once every command has been stopped.
 */
export async function runSuites(given: RunOptions = {}): Promise<RunResult> {
  const checked = checkLibraryOptions(given, RUN_OPTION_TYPES);
  const warnings = [...checked.warnings, ...ignoredSources(checked.options)];
  const { filter, filters = [] } = checked.options;
  let { options } = checked;
  if (filter) options = { ...options, filter: undefined, filters: [filter, ...filters] };
  if (options.teshrc === true) {
    options = await withTeshrcOptions(options, (message) => warnings.push(message));
  }
  return runChecked(options, warnings);
}

/** Runs one program, and gives back exactly how it ended. */
export async function capture(
  argv: readonly string[],
  given: CaptureOptions = {},
): Promise<CaptureResult> {
  if (!Array.isArray(argv) || argv.some((word) => typeof word !== 'string')) {
    throw new UsageError('capture takes an array of words, not a command line');
  }
  const { options, warnings } = checkLibraryOptions(given, CAPTURE_OPTION_TYPES);
  // Its result has no place for them.
  for (const warning of warnings) process.emitWarning(`capture: ${warning}`);
  return captureChecked(argv, options);
}

function ignoredSources(options: RunOptions): string[] {
  const [taken, ...ignored] = SOURCES.filter((name) =>
    name === 'suites' ? options.suites?.length : options[name] !== undefined,
  );
  return ignored.map(
    (name) => `the option "${name}" is ignored, since "${taken}" says what to run`,
  );
}
