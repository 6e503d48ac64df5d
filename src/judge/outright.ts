// Failures that no process had a part in: an invalid suite, a file that cannot be read.
import { EXIT_INVALID, EXIT_MISMATCH, EXIT_SYSTEM } from '../result/exit-codes.js';
import type { Failure, Place, TestResult } from '../result/result.js';
import { placeAtLine, PLACEHOLDER_NAMES } from '../result/totals.js';
import type { Problem } from '../suite/suite.js';
import type { Secrets } from '../text/secrets.js';
import { pointAt, problemMessage } from './excerpts.js';

const KINDS = {
  invalid: { kind: 'invalid', exitCode: EXIT_INVALID, label: 'invalid' },
  notFound: { kind: 'notFound', exitCode: EXIT_INVALID, label: 'not found' },
  system: { kind: 'system', exitCode: EXIT_SYSTEM, label: 'system error' },
  notRun: { kind: 'system', exitCode: EXIT_SYSTEM, label: 'not run' },
  unsupported: { kind: 'invalid', exitCode: EXIT_INVALID, label: 'not supported' },
  notUpdated: { kind: 'mismatch', exitCode: EXIT_MISMATCH, label: 'not updated' },
} as const;

export type Outright = Pick<Failure, 'headline'> & {
  readonly kind: keyof typeof KINDS;
  readonly exitCode?: number;
  readonly excerpt?: readonly string[];
};

export function outrightFailure(
  place: Place,
  { kind, exitCode, headline, excerpt = [] }: Outright,
): Failure {
  return {
    ...KINDS[kind],
    ...(exitCode && { exitCode }),
    headline,
    notes: [],
    excerpt,
    place,
  };
}

export function failedOutright(name: string, place: Place, outright: Outright): TestResult {
  const verdict = {
    kind: 'failed',
    failure: outrightFailure(place, outright),
    earlier: [],
  } as const;
  return { name, line: place.firstLine, place, durationMs: 0, verdict, warnings: [] };
}

export function invalidSuiteTests(
  fileOf: (error: Problem) => string,
  errors: readonly Problem[],
  secrets: Secrets,
): TestResult[] {
  return errors.map((error, index) => {
    const file = fileOf(error);
    const place = placeAtLine(file, error.line);
    const message = problemMessage(error, secrets);
    return failedOutright(
      index === 0 ? PLACEHOLDER_NAMES.invalid : `${PLACEHOLDER_NAMES.invalid} (${index + 1})`,
      place,
      {
        kind: 'invalid',
        headline: `${file}:${error.line}:${error.column}: ${message}`,
        excerpt: pointAt(error, secrets),
      },
    );
  });
}
