// Writes the expected lines of a command as cram would.
import { hexEscape } from '../../text/bytes.js';
import type { Expectation } from '../../text/expectation.js';
import type { SessionBlock } from '../suite.js';
import type { LineEdits } from '../tesh/rewrite.js';
import { asBytes, asShown, escape } from './escapes.js';

/** The lines of a transcript from `start` up to `end` give way to these lines of output. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly obtained: readonly string[];
}

/** All lines then follow the command directly, as cram wants them, and take its indentation. */
export function rewriteTranscript(
  { transcript, commandEnd }: SessionBlock,
  replacements: readonly Replacement[],
): LineEdits {
  const old = transcript.flatMap(numberedLines);
  const kept = (start = 0, end?: number): string[] => old.slice(start, end).map(({ text }) => text);
  const lines = [
    ...replacements.flatMap(({ start, obtained }, index) => [
      ...kept(replacements[index - 1]?.end, start),
      ...obtained.map(expectedLineFor),
    ]),
    ...kept(replacements.at(-1)?.end),
  ];
  return {
    removed: new Set(old.map(({ line }) => line)),
    added: new Map([[commandEnd, lines]]),
  };
}

function numberedLines(expectation: Expectation): { line: number; text: string }[] {
  const { line } = expectation;
  if (expectation.kind === 'pattern') return [{ line, text: expectation.pattern.source }];
  if (expectation.kind !== 'text') return [];
  return expectation.text.split('\n').map((text, offset) => ({ line: line + offset, text }));
}

export function expectedLineFor(obtained: string): string {
  const bytes = asBytes(obtained);
  // Written plainly, it would be run.
  if (/^[$>] /.test(bytes)) return `${hexEscape(bytes)}${escape(bytes.slice(1))} (esc)`;
  return asShown(bytes);
}
