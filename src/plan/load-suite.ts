// An entry's suite, read and parsed.
import { cannotRead, MAX_SUITE_BYTES, readWhole, TooLargeError } from '../files/read-file.js';
import { failedOutright, invalidSuiteTests } from '../judge/outright.js';
import { lookUp } from '../process/environment.js';
import type { TestResult } from '../result/result.js';
import { placeAtLine, PLACEHOLDER_NAMES } from '../result/totals.js';
import { expandValue } from '../suite/expand.js';
import type { ParseResult, Problem, Suite } from '../suite/suite.js';
import { codeOf } from '../text/errors.js';
import type { LookUp } from '../text/pattern.js';
import { finishInTurns } from '../text/work.js';
import type { Entry, Request } from './entry.js';
import { fileIn } from './file-entry.js';
import { parsingSuite } from './parse-suite.js';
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
  const { source, settings } = entry;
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
  const parsed = await parseEntry(content, entry, onSought);
  if (parsed.kind === 'invalid') return parsed;
  return { kind: 'ready', suite: parsed.suite, bytes: settings.options.update && bytes };
}

/** The one place that chooses a format. */
async function parseEntry(
  content: string | Uint8Array,
  entry: Entry,
  onSought: Including['onSought'],
): Promise<ParseResult> {
  const { folder, settings } = entry;
  const cram = pathOf(entry)?.endsWith('.t')
    ? await (await import('./cram/parse-file.js')).parseCramFile(content, settings)
    : undefined;
  if (cram) return cram;
  const lookUpGiven: LookUp = (name) => {
    const written = settings.assignments.findLast((each) => each.name === name)?.value;
    const inherited: LookUp = (each) =>
      each === 'TESH_SUITE_DIR' ? folder : lookUp(settings.env, each);
    return written === undefined ? inherited(name) : expandValue(written, inherited);
  };
  const { compat } = settings.options;
  const file = pathOf(entry);
  return finishInTurns(
    parsingSuite(content, { compat, file, folder, lookUp: lookUpGiven, onSought }),
  );
}

/** What stands in the result for a suite that is not to run. */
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
  const isMissing = codeOf(error) === 'ENOENT';
  return [
    failedOutright(PLACEHOLDER_NAMES.unreadable, placeAtLine(entry.file), {
      kind: isMissing ? 'notFound' : error instanceof TooLargeError ? 'invalid' : 'system',
      exitCode: isMissing ? entry.settings.mode.exitCodes.noSuchSuite : undefined,
      headline: secrets.present(cannotRead(`the suite ${pathOf(entry)}`, error)),
    }),
  ];
}

/** Absolute; none for a suite with no file. */
export function pathOf({ source }: Pick<Entry, 'source'>): string | undefined {
  return source.kind === 'file' ? source.path : undefined;
}
