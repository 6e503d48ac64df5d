// The failures of a suite that never runs, because it cannot be read or parsed.
import type { TestResult } from '../result/result.js';
import { placeAtLine, PLACEHOLDER_NAMES } from '../result/totals.js';
import type { Problem } from '../suite/suite.js';
import { codeOf, reasonOf } from '../text/errors.js';
import type { Secrets } from '../text/secrets.js';
import { pointAt, problemMessage } from './excerpts.js';
import { failedOutright } from './outright.js';

interface UnreadableSuite {
  /** As results give a path. */
  readonly file: string;
  /** Absolute. */
  readonly path: string | undefined;
  readonly error: unknown;
  readonly isTooLarge: boolean;
  /** The mode's exit code for a suite that does not exist. */
  readonly codeIfMissing: number | undefined;
}

export function unreadableSuiteTest(suite: UnreadableSuite): TestResult {
  const isMissing = codeOf(suite.error) === 'ENOENT';
  return failedOutright(PLACEHOLDER_NAMES.unreadable, placeAtLine(suite.file), {
    kind: isMissing ? 'notFound' : suite.isTooLarge ? 'invalid' : 'system',
    exitCode: isMissing ? suite.codeIfMissing : undefined,
    headline: `cannot read the suite ${suite.path}: ${reasonOf(suite.error)}`,
  });
}

export function invalidSuiteTests(
  fileOf: (error: Problem) => string,
  errors: readonly Problem[],
  secrets: Secrets,
): TestResult[] {
  return errors.map((error, index) => {
    const file = fileOf(error);
    const name =
      index === 0 ? PLACEHOLDER_NAMES.invalid : `${PLACEHOLDER_NAMES.invalid} (${index + 1})`;
    return failedOutright(name, placeAtLine(file, error.line), {
      kind: 'invalid',
      headline: `${file}:${error.line}:${error.column}: ${problemMessage(error, secrets)}`,
      excerpt: pointAt(error, secrets),
    });
  });
}
