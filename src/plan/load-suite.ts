// An entry's suite, read and parsed.
import { MAX_SUITE_BYTES, readWhole, TooLargeError } from '../files/read-file.js';
import { invalidSuiteTests, unreadableSuiteTest } from '../judge/unusable-suite.js';
import type { TestResult } from '../result/result.js';
import type { Problem, Suite } from '../suite/suite.js';
import type { Entry, Request } from './entry.js';
import { fileIn } from './file-entry.js';
import { parseSource } from './formats.js';
import type { Including } from './read-include.js';

export type LoadedSuite =
  /** `bytes` is kept only when the suite may be rewritten. */
  | { readonly kind: 'ready'; readonly suite: Suite; readonly bytes?: Buffer }
  | { readonly kind: 'invalid'; readonly errors: readonly Problem[] }
  | { readonly kind: 'unreadable'; readonly error: unknown }
  | { readonly kind: 'decided'; readonly tests: readonly TestResult[] };

export async function loadSuite(
  entry: Entry,
  onSought?: Including['onSought'],
): Promise<LoadedSuite> {
  const { source, folder, settings } = entry;
  if (source.kind === 'decided') return source;
  if (source.kind === 'made') return { kind: 'ready', suite: source.suite };
  let content: string | Uint8Array;
  let bytes: Buffer | undefined;
  try {
    content =
      source.kind === 'text'
        ? source.text
        : (bytes = await readWhole(source.path, MAX_SUITE_BYTES, settings.options.signal));
  } catch (error) {
    return { kind: 'unreadable', error };
  }
  const parsed = await parseSource({ content, file: pathOf(entry), folder, settings, onSought });
  if (parsed.kind === 'invalid') return parsed;
  return { kind: 'ready', suite: parsed.suite, bytes: settings.options.update && bytes };
}

/** The tests that the result shows for a suite that cannot run, such as one for each syntax error. */
export function testsInPlaceOf(
  loaded: Exclude<LoadedSuite, { kind: 'ready' }>,
  entry: Entry,
  { root, secrets }: Pick<Request, 'root' | 'secrets'>,
): readonly TestResult[] {
  if (loaded.kind === 'decided') return loaded.tests;
  if (loaded.kind === 'invalid') {
    return invalidSuiteTests((error) => fileIn(entry, error, root), loaded.errors, secrets);
  }
  const { error } = loaded;
  return [
    unreadableSuiteTest({
      file: entry.file,
      path: pathOf(entry),
      error,
      isTooLarge: error instanceof TooLargeError,
      codeIfMissing: entry.settings.mode.exitCodes.noSuchSuite,
    }),
  ];
}

/** Absolute; none for a suite with no file. */
export function pathOf({ source }: Pick<Entry, 'source'>): string | undefined {
  return source.kind === 'file' ? source.path : undefined;
}
