// Failures that no process had a part in: an invalid suite, a file that cannot be read.
import { EXIT_INVALID, EXIT_MISMATCH, EXIT_SYSTEM } from '../result/exit-codes.js';
import type { Failure, Place, TestResult } from '../result/result.js';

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
