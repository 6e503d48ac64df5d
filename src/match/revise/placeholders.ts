// A new line as it will be expected: as text, or as a pattern where part of it differs by the run.
import { type Expectation, NO_NEWLINE } from '../../text/expectation.js';
import { literalPattern, parsePattern, type Pattern } from '../../text/pattern.js';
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
): (line: string) => NewLine {
  const sources = new Map(placeholders.toReversed().map(({ text, source }) => [text, source]));
  sources.delete('');
  if (sources.size === 0) return (line) => line;
  const choices = [...sources.keys()]
    .sort((a, b) => b.length - a.length)
    .map((text) =>
      escapeRegex(text)
        .replace(/^(?=\w)/, '(?<![A-Za-z\\d])')
        .replace(/(?<=\w)$/, '(?![A-Za-z\\d])'),
    );
  const finder = new RegExp(`(${choices.join('|')})`);
  return (line) => {
    const pieces = line.split(finder);
    if (pieces.length === 1) return line;
    const source = pieces.map((piece, at) => (at % 2 ? sources.get(piece) : literalPattern(piece)));
    const pattern = parsePattern(source.join(''));
    return 'problem' in pattern ? line : pattern;
  };
}

/** As a suite will hold it: a line that cleaning would alter is written as a pattern. */
export function asExpected(written: NewLine, line: number): Expectation {
  const place = { line, lastLine: line };
  if (written === ELLIPSIS) return { kind: 'ellipsis', ...place };
  if (typeof written === 'object') return { kind: 'pattern', pattern: written, ...place };
  if (written === NO_NEWLINE) return { kind: 'noNewline', ...place };
  if (!/[\r\x1b]/.test(written)) return { kind: 'text', text: written, ...place };
  const parts = [{ kind: 'literal' as const, text: written }];
  return { kind: 'pattern', pattern: { source: written, parts, sets: [], reads: [] }, ...place };
}
