// A new line as it will be expected: as text, or as a pattern where part of it changes at each run.
import { type Expectation, NO_NEWLINE } from '../../text/expectation.js';
import { parsePattern, type Pattern, patternOf, type PatternPart } from '../../text/pattern.js';
import { escapeRegex } from '../../text/regex.js';
import { ELLIPSIS } from '../clean.js';

export type NewLine = string | Pattern | typeof ELLIPSIS;

/** Text that changes at each run, such as a temporary folder, and the pattern to write for it. */
export interface Placeholder {
  readonly text: string;
  readonly source: string;
}

/** A placeholder's text is never taken for part of a longer word or number. The longest wins. */
export function placeholderReplacer(
  placeholders: readonly Placeholder[],
): (line: string | Pattern) => string | Pattern {
  const partsByText = new Map<string, readonly PatternPart[]>();
  for (const { text, source } of placeholders.toReversed()) {
    const pattern = parsePattern(source);
    if (text !== '' && 'parts' in pattern) partsByText.set(text, pattern.parts);
  }
  if (partsByText.size === 0) return (line) => line;
  const choices = [...partsByText.keys()]
    .sort((a, b) => b.length - a.length)
    .map((text) =>
      escapeRegex(text)
        .replace(/^(?=\w|\\\/)/, '(?<![A-Za-z\\d])')
        .replace(/(?<=\w)$/, '(?![A-Za-z\\d])'),
    );
  const finder = new RegExp(`(${choices.join('|')})`);
  const holdsOne = ({ kind, text }: PatternPart): boolean =>
    kind === 'literal' && finder.test(text);
  const replaceIn = ({ text }: PatternPart): PatternPart[] =>
    text
      .split(finder)
      .flatMap((piece, at) => (at % 2 ? (partsByText.get(piece) ?? []) : literalParts(piece)));
  return (line) => {
    const parts = typeof line === 'string' ? literalParts(line) : line.parts;
    if (!parts.some(holdsOne)) return line;
    return patternOf(parts.flatMap((part) => (holdsOne(part) ? replaceIn(part) : part)));
  };
}

/** As a suite will hold it: a line that cleaning would alter is written as a pattern. */
export function asExpected(written: NewLine, line: number): Expectation {
  const place = { line, lastLine: line };
  if (written === ELLIPSIS) return { kind: 'ellipsis', ...place };
  if (typeof written === 'object') return { kind: 'pattern', pattern: written, ...place };
  if (written === NO_NEWLINE) return { kind: 'noNewline', ...place };
  if (!/[\r\x1b]/.test(written)) return { kind: 'text', text: written, ...place };
  return { kind: 'pattern', pattern: patternOf(literalParts(written)), ...place };
}

function literalParts(text: string): PatternPart[] {
  return text === '' ? [] : [{ kind: 'literal', text }];
}
