// The table of hints, for failures whose plain cause would mislead.
import { invisibleDifference, lookalikesInCommand } from './characters.js';
import {
  commandBuiltIntoShell,
  echoedLiteralWord,
  fileLeftBehind,
  literalWord,
  programElsewhere,
  unsetArgument,
  unsetProgram,
  variableMisspelt,
} from './commands.js';
import {
  carriageReturn,
  defaultTimeout,
  leakCheckUnderTrace,
  meaningOfStatus,
  unexpectedCode,
} from './endings.js';
import {
  ambiguousMetacommand,
  emptyLineInOutput,
  lacksAlone,
  literalEllipsis,
  markOfCram,
  patternInText,
  patternOfAnotherShape,
  regexWithoutBraces,
  varyingNumber,
  varyingValue,
} from './expected-lines.js';
import type { FailedAttempt, Hint } from './hint.js';
import { nearMiss } from './near-miss.js';
import { echoExpected, emptyInput, lostBuffer, unendedInput } from './streams.js';

// A failure gets one hint, so those with the strongest evidence come first.
const HINTS: readonly Hint[] = [
  // Why the program did not start, or did not get what was meant.
  carriageReturn,
  unsetProgram,
  commandBuiltIntoShell,
  programElsewhere,
  echoedLiteralWord,
  fileLeftBehind,
  variableMisspelt,
  leakCheckUnderTrace,
  defaultTimeout,
  // Expected lines that mean something else than they seem to.
  literalEllipsis,
  markOfCram,
  patternInText,
  regexWithoutBraces,
  patternOfAnotherShape,
  lacksAlone,
  emptyLineInOutput,
  echoExpected,
  invisibleDifference,
  lookalikesInCommand,
  meaningOfStatus,
  // Likely causes, which the evidence allows but does not prove.
  lostBuffer,
  emptyInput,
  unendedInput,
  varyingValue,
  nearMiss,
  literalWord,
  unsetArgument,
  ambiguousMetacommand,
  unexpectedCode,
  varyingNumber,
];

// How much of each end of a long output the hints read.
const END_LENGTH = 256 * 1024;

/** One at most. */
export function hintsOf(failed: FailedAttempt): string[] {
  const { output } = failed;
  const isLong = output.length > 2 * END_LENGTH;
  const ends = isLong ? `${output.slice(0, END_LENGTH)}\n${output.slice(-END_LENGTH)}` : output;
  for (const hintFor of HINTS) {
    const hint = hintFor({ ...failed, output: ends });
    if (hint) return [hint];
  }
  return [];
}
