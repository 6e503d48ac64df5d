// The table of hints, for failures whose plain cause would mislead.
import { invisibleDifference, lookalikesInCommand } from './characters.js';
import type { FailedAttempt, Hint } from './hint.js';
import { nearMiss } from './near-miss.js';
import { carriageReturn, leakCheckUnderTrace, meaningOfStatus, unsetVariable } from './starts.js';
import { lostBuffer, unendedInput } from './streams.js';

const HINTS: readonly Hint[] = [
  carriageReturn,
  meaningOfStatus,
  invisibleDifference,
  unsetVariable,
  leakCheckUnderTrace,
  nearMiss,
  lostBuffer,
  unendedInput,
  lookalikesInCommand,
];

export function hintsOf(failed: FailedAttempt): string[] {
  return HINTS.flatMap((hint) => hint(failed));
}
