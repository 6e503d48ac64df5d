// A suite from its file, its text, or the options of `tesh cases`.
import path from 'node:path';
import type { Suite } from '../../suite/suite.js';
import { codeOf } from '../../text/errors.js';
import { displayPath, type RunContext } from '../context.js';
import { EXIT_INVALID, EXIT_SYSTEM } from '../exit-codes.js';
import { parseSuite } from '../parse-suite.js';
import { failedOutright, invalidSuiteTests } from '../failure/outright-failures.js';
import { cannotRead, MAX_SUITE_BYTES, readBounded, TooLargeError } from './read-file.js';
import type { TestResult } from '../result.js';

export interface SuiteSource {
  readonly kind: 'file' | 'text' | 'cases';
  /** As results name it. */
  readonly file: string;
  readonly path?: string;
  /** What its relative paths start from. */
  readonly folder: string;
}

export type LoadedSuite =
  /** `bytes` is kept only when the suite may be rewritten. */
  | { readonly kind: 'ready'; readonly suite: Suite; readonly bytes?: Buffer }
  | { readonly kind: 'broken'; readonly tests: readonly TestResult[] };

export function fileSource(root: string, file: string): SuiteSource {
  return { kind: 'file', file: displayPath(root, file), path: file, folder: path.dirname(file) };
}

export function loadSuite(
  source: SuiteSource,
  { options, mode, secrets }: RunContext,
): LoadedSuite {
  let bytes: Buffer | undefined;
  try {
    if (source.path !== undefined) bytes = readBounded(source.path, MAX_SUITE_BYTES);
  } catch (error) {
    const isMissing = codeOf(error) === 'ENOENT';
    const isInvalid = isMissing || error instanceof TooLargeError;
    const test = failedOutright(
      '(unreadable suite)',
      { file: source.file, firstLine: 1, lastLine: 1 },
      {
        kind: isInvalid ? 'invalid' : 'system',
        exitCode: isMissing ? mode.exitCodes.noSuchSuite : isInvalid ? EXIT_INVALID : EXIT_SYSTEM,
        headline: secrets.present(cannotRead(`the suite ${source.path}`, error)),
      },
    );
    return { kind: 'broken', tests: [test] };
  }

  const { cases } = options;
  const text =
    source.kind === 'cases'
      ? `$ ${cases?.command.trim().replace(/\s*\\?\n\s*/g, ' ')}`
      : options.source;
  const parsed = parseSuite(bytes ?? text ?? '', options);
  if (parsed.kind === 'invalid') {
    return { kind: 'broken', tests: invalidSuiteTests(source.file, parsed.errors, secrets) };
  }
  if (source.kind !== 'cases')
    return { kind: 'ready', suite: parsed.suite, bytes: options.update && bytes };
  const steps = parsed.suite.steps.map((step) =>
    step.kind === 'block'
      ? { ...step, builtin: undefined, settings: { cases: cases?.globs } }
      : step,
  );
  return { kind: 'ready', suite: { steps, warnings: [] } };
}
