// What a failure shows beside its diff: the standard error that was ignored, and an input file.
import type { Ending } from '../process/execution.js';
import { NOTHING } from '../process/output-buffer.js';
import { ignoresStderr } from '../suite/suite.js';
import { decodeBytes } from '../text/bytes.js';
import { fit, LINE_LENGTH, outputLines, quotedSection } from '../text/excerpt.js';
import type { Secrets } from '../text/secrets.js';
import type { Cause } from './causes.js';
import { outputText } from './excerpts.js';
import type { Trial } from './trial.js';

const INPUT_LINES = 10;
// Far more than is shown, so that no secret is cut before it is recognised.
export const INPUT_BYTES = 65_536;

export function stderrSection(
  causes: readonly Cause[],
  trial: Trial,
  ending: Ending,
  secrets: Secrets,
): string[] {
  // With no diff, or with `...` in it, the failure shows all the output anyway.
  const hasDiff = causes.some(({ kind }) => kind === 'mismatch');
  const hasWildcards = trial.stdout.some(({ kind }) => kind === 'ellipsis');
  if (!hasDiff || hasWildcards || !ignoresStderr(trial.block)) return [];
  const text = outputText({ ...ending, stdout: NOTHING }, secrets);
  return quotedSection('standard error:', outputLines(text));
}

/** `start` holds the first `INPUT_BYTES` of the file. */
export function inputSection(name: string, start: Uint8Array, secrets: Secrets): string[] {
  const lines = secrets
    .redact(decodeBytes(start))
    .replace(/\n$/, '')
    .split('\n', INPUT_LINES + 1);
  const isCut = lines.length > INPUT_LINES || start.length === INPUT_BYTES;
  const shown = lines
    .slice(0, INPUT_LINES)
    .map((line) => fit(line.replaceAll('\t', '    '), 0, LINE_LENGTH));
  return quotedSection(`input, from ${name}:`, isCut ? [...shown, '…'] : shown);
}
