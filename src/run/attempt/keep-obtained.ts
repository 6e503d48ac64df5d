// `--keep`: leaves the output of a mismatch in the file `obtained`, ready to paste into the suite.
import fs from 'node:fs';
import path from 'node:path';
import type { Cause } from '../../judge/causes.js';
import { compare } from '../../match/compare.js';
import type { Settings } from '../../options/settings.js';
import { expectationFor } from '../../suite/tesh/rewrite.js';
import { encodeText } from '../../text/bytes.js';
import { reasonOf } from '../../text/errors.js';
import type { EndedAttempt } from './ended-attempt.js';

/** Gives the note that says what became of it. */
export function keepObtained(
  causes: readonly Cause[],
  { trial, scope }: EndedAttempt,
  settings: Settings,
): string[] {
  const mismatches = causes.filter((cause) => cause.kind === 'mismatch');
  if (mismatches.length === 0) return [];
  const style = { ...settings.mode.dialect, rawBytes: true };
  const lines = mismatches.flatMap(({ subject, isStderr }) => {
    const outcome = compare({ ...subject, needsAllLines: true }, ({ printed }) => printed);
    return outcome.kind === 'different'
      ? outcome.explanation.map(
          (line) => `${trial.spellLine?.(line) ?? expectationFor(line, isStderr, style)}\n`,
        )
      : [];
  });
  // A temporary folder would take the file with it.
  const isRemoved =
    scope.temporary && scope.cwd.startsWith(scope.temporary) && !settings.options.keepTmp;
  const file = path.join(isRemoved ? settings.cwd : scope.cwd, 'obtained');
  try {
    fs.writeFileSync(file, encodeText(lines.join('')));
    return [`Obtained output kept as requested: ${file}`];
  } catch (error) {
    return [`cannot write ${file}: ${reasonOf(error)}`];
  }
}
