// Writes expected lines into a file, leaving every other byte as it was.
import { decodeBytes, encodeText, hasInvalidBytes } from '../../text/bytes.js';
import { NO_NEWLINE, NO_NEWLINE_TEXT } from '../../text/expectation.js';
import { literalPattern, type Pattern } from '../../text/pattern.js';
import type { DecodedFile } from '../../text/encoding.js';
import type { Dialect } from '../suite.js';

export interface LineEdits {
  readonly removed: ReadonlySet<number>;
  /** By the line that they follow; 0 is the top of the file. */
  readonly added: ReadonlyMap<number, readonly string[]>;
  /** The removed patterns of which some wildcard is in no added line. The user is warned. */
  readonly lostPatterns?: readonly Pattern[];
}

export interface LineStyle extends Pick<Dialect, 'unescapeBackslashes'> {
  /** The file is in a code page already, so bytes that are not UTF-8 can go in as they are. */
  readonly rawBytes: boolean;
}

export function styleOf({ text, form }: DecodedFile, dialect: Dialect): LineStyle {
  const rawBytes = form.encoding === 'utf8' && hasInvalidBytes(text);
  return { unescapeBackslashes: dialect.unescapeBackslashes, rawBytes };
}

/** The line of a suite that expects this line of output and no other. */
export function expectationFor(line: string, isStderr: boolean, style: LineStyle): string {
  const stream = isStderr ? '2' : '';
  if (line === NO_NEWLINE) return stream + NO_NEWLINE_TEXT;
  if (line === '') return `${stream}>`;
  return survivesAsText(line, style) ? `${stream}> ${line}` : `${stream}~ ${literalPattern(line)}`;
}

/** With `indent`, a new line is indented like the one that it replaces or follows. */
export function applyEdits(file: DecodedFile, edits: LineEdits, indent: boolean): DecodedFile {
  const { text } = file;
  const separator = text.includes('\n') || !text.includes('\r') ? '\n' : '\r';
  const lines = text.split(separator);
  const endsOpen = lines.at(-1) !== '';
  if (!endsOpen) lines.pop();
  // Each line carries its own CR, so that mixed line ends stay as they are.
  const crOf = (line = ''): string => (separator === '\n' && line.endsWith('\r') ? '\r' : '');
  const openCr = endsOpen ? crOf(lines.at(-2)) : '';
  if (endsOpen) lines[lines.length - 1] += openCr;

  const result: string[] = [];
  for (let number = 0; number <= lines.length; number++) {
    const line = lines[Math.max(0, number - 1)] ?? '';
    if (number > 0 && !edits.removed.has(number)) result.push(line);
    const added = edits.added.get(number);
    if (added === undefined) continue;
    const margin = indent ? (/^[ \t]*/.exec(line)?.[0] ?? '') : '';
    for (const each of added) result.push(margin + each + crOf(line));
  }
  const joined = result.join(separator);
  if (result.length === 0) return { ...file, text: '' };
  return { ...file, text: endsOpen ? joined.replace(/\r$/, '') : joined + separator };
}

function survivesAsText(line: string, style: LineStyle): boolean {
  if (/[\0-\x08\x0a-\x1f\x7f]|\\$/.test(line)) return false;
  if (style.unescapeBackslashes && line.includes('\\\\')) return false;
  return line.isWellFormed() || (style.rawBytes && decodeBytes(encodeText(line)) === line);
}
