// Writes the expected lines of a command as cram would.
import { hexEscape } from '../../text/bytes.js';
import type { Expectation } from '../../text/expectation.js';
import type { SessionBlock } from '../suite.js';
import type { LineEdits } from '../tesh/rewrite.js';
import { asBytes, escape, type PlainText } from './escapes.js';
import { OPTIONAL } from './marked-line.js';

const UNWRITABLE: Readonly<Record<PlainText, RegExp>> = {
  ascii: /[^ -~]+/g,
  utf8: /[\p{Cc}\u2028\u2029]+/gu,
  any: /[\0-\x08\x0a-\x1f]+/g,
};

/** The expected lines from `start` up to `end` give way to `lines`. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

/** All lines then follow the command directly, as cram wants them, and take its indentation. */
export function rewriteTranscript(
  { transcript, commandEnd }: SessionBlock,
  replacements: readonly Replacement[],
): LineEdits {
  const old = writtenLinesOf(transcript);
  const kept = (start = 0, end?: number): string[] => old.slice(start, end).map(({ text }) => text);
  const lines = [
    ...replacements.flatMap((replacement, index) => [
      ...kept(replacements[index - 1]?.end, replacement.start),
      ...replacement.lines,
    ]),
    ...kept(replacements.at(-1)?.end),
  ];
  return {
    removed: new Set(old.map(({ line }) => line)),
    added: new Map([[commandEnd, lines]]),
  };
}

/** As the file has them, without the indentation. */
export function writtenLinesOf(
  expectations: readonly Expectation[],
): { line: number; text: string }[] {
  return expectations.flatMap(({ line, ...expectation }) => {
    if (expectation.kind === 'pattern') return { line, text: expectation.pattern.source };
    if (expectation.kind !== 'text') return [];
    return expectation.text.split('\n').map((text, offset) => ({ line: line + offset, text }));
  });
}

export function expectedLineFor(obtained: string, plainText: PlainText): string {
  const unwritable = UNWRITABLE[obtained.isWellFormed() ? plainText : 'ascii'];
  // Written plainly, the first kind would be run, and the second would be optional.
  const isCommand = /^[$>] /.test(obtained);
  if (!isCommand && !obtained.endsWith(OPTIONAL) && obtained.search(unwritable) < 0) {
    return obtained;
  }
  const escaped = obtained
    .replaceAll('\\', '\\\\')
    .replace(unwritable, (text) => escape(asBytes(text)));
  return `${isCommand ? hexEscape(obtained) + escaped.slice(1) : escaped} (esc)`;
}
