// Both sides as lists of lines, cleaned in the same way.
import { type Expectation, NO_NEWLINE } from '../text/expectation.js';
import type { Pattern } from '../text/pattern.js';
import type { Cursor } from './guard.js';
import type { Rules } from './rules.js';

export const ELLIPSIS = Symbol('...');

export interface PatternLine {
  readonly pattern: Pattern;
  readonly line: number;
}

export type ExpectedLine = string | PatternLine | typeof ELLIPSIS;

export interface ExpectedSide {
  readonly lines: readonly ExpectedLine[];
  /** For each line, where its file has it. */
  readonly origins: readonly number[];
}

const COLOUR = /\x1b\[[\d;:]*m/g;

export function cleanObtained(text: string, rules: Rules, cursor: Cursor): string[] {
  const lines = cleanText(text, rules).split('\n');
  if (lines.at(-1) === '') lines.pop();
  else if (rules.exact) lines.push(NO_NEWLINE);
  if (rules.exact) return lines;
  const isFiltered = rules.ignores.length > 0 || rules.sortLength !== undefined;
  const kept = isFiltered ? lines.filter((line) => !isDropped(line, rules, cursor)) : lines;
  while (kept.at(-1) === '') kept.pop();
  return kept;
}

export function cleanExpected(
  expectations: readonly Expectation[],
  rules: Rules,
  cursor: Cursor,
): ExpectedSide {
  const lines: ExpectedLine[] = [];
  const origins: number[] = [];
  for (const expectation of expectations) {
    if (expectation.kind !== 'text') {
      lines.push(wildcardOf(expectation));
      origins.push(expectation.line);
      continue;
    }
    let origin = expectation.line;
    const isPlain = rules.exact || !/[\r\x1b]/.test(expectation.text);
    for (const written of expectation.text.split('\n')) {
      for (const line of isPlain
        ? [written]
        : cleanText(`${written}\n`, rules).split('\n').slice(0, -1)) {
        if (!rules.exact && isDropped(line, rules, cursor)) continue;
        lines.push(line);
        origins.push(origin);
      }
      origin++;
    }
  }
  if (!rules.exact) while (lines.at(-1) === '') lines.pop();
  origins.length = lines.length;
  return { lines, origins };
}

/** Line ends and colour, without dropping any line. */
export function cleanText(text: string, rules: Omit<Rules, 'ignores'>): string {
  if (rules.exact) return text;
  // Colour first: a reset often stands between the CR and the LF.
  const plain =
    rules.colour === 'removed' && text.includes('\x1b') ? text.replace(COLOUR, '') : text;
  if (!plain.includes('\r')) return plain;
  const unix = plain.replaceAll('\r\n', '\n');
  if (rules.loneCarriageReturn === 'kept') return unix;
  return unix.replaceAll('\r', rules.loneCarriageReturn === 'removed' ? '' : '\n');
}

function wildcardOf(expectation: Exclude<Expectation, { kind: 'text' }>): ExpectedLine {
  if (expectation.kind === 'pattern') return expectation;
  return expectation.kind === 'ellipsis' ? ELLIPSIS : NO_NEWLINE;
}

function isDropped(line: string, rules: Rules, cursor: Cursor): boolean {
  if (line === '' && rules.sortLength !== undefined) return true;
  for (const ignore of rules.ignores) {
    cursor.line = ignore.line ?? cursor.line;
    if (ignore.regex.test(line)) return true;
  }
  return false;
}
