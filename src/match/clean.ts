// Both sides as lists of lines, cleaned in the same way.
import { COLOUR, type Expectation, NO_NEWLINE } from '../text/expectation.js';
import type { Pattern } from '../text/pattern.js';
import type { Cursor } from './guard.js';
import type { Cleaning, Rules } from './rules.js';
import { finish, STEP_TESTS, type Work } from '../text/work.js';

export const ELLIPSIS = Symbol('...');

export interface PatternLine {
  readonly pattern: Pattern;
  readonly line: number;
  readonly isOptional?: true;
}

export type ExpectedLine = string | PatternLine | typeof ELLIPSIS;

export interface ExpectedSide {
  readonly lines: readonly ExpectedLine[];
  /** For each line, where its file has it. */
  readonly origins: readonly number[];
}

/** An expected side as it is gathered. */
export class ExpectedSideBuilder implements ExpectedSide {
  readonly lines: ExpectedLine[] = [];
  readonly origins: number[] = [];

  readonly add = (line: ExpectedLine, origin: number): void => {
    this.lines.push(line);
    this.origins.push(origin);
  };
}

export interface Sides {
  readonly written: ExpectedSide;
  readonly printed: readonly string[];
  /** How many lines of each were left out, as they change nothing. */
  readonly omitted?: { readonly expected: number; readonly obtained: number };
}

const FINAL_BLANKS = /(?<![ \t\r])[ \t\r]+(?=\n|$)/g;
const PIECE_LENGTH = 65_536;

export function cleanObtained(text: string, rules: Rules, cursor: Cursor): string[] {
  return finish(readObtained(text, rules, cursor));
}

export function* readObtained(text: string, rules: Rules, cursor: Cursor): Work<string[]> {
  let lines: string[] = [];
  if (rules.exact || (rules.ignores.length === 0 && rules.sortLength === undefined)) {
    lines = cleanText(text, rules).split('\n');
    if (lines.at(-1) === '') lines.pop();
    else if (rules.exact) lines.push(NO_NEWLINE);
  } else {
    yield* eachObtained(text, rules, cursor, (line) => lines.push(line));
  }
  if (!rules.exact) while (lines.at(-1) === '') lines.pop();
  return lines;
}

export function* readExpected(
  expectations: readonly Expectation[],
  rules: Rules,
  cursor: Cursor,
): Work<ExpectedSide> {
  const { lines, origins, add } = new ExpectedSideBuilder();
  yield* eachExpected(expectations, rules, cursor, add);
  if (!rules.exact) while (lines.at(-1) === '') lines.pop();
  origins.length = lines.length;
  return { lines, origins };
}

/** Never holds all the lines at once. Empty lines at the end are still among them. */
export function* eachObtained(
  text: string,
  rules: Rules,
  cursor: Cursor,
  take: (line: string) => void,
): Work<void> {
  const isOpen = text !== '' && !text.endsWith('\n');
  let count = 0;
  for (const piece of piecesOf(text)) {
    const lines = cleanText(piece, rules).split('\n');
    if (lines.at(-1) === '') lines.pop();
    for (const line of lines) {
      if (!isDropped(line, rules, cursor)) take(line);
      if (++count % STEP_TESTS === 0) yield;
    }
  }
  if (isOpen && rules.exact) take(NO_NEWLINE);
}

export function* eachExpected(
  expectations: readonly Expectation[],
  rules: Rules,
  cursor: Cursor,
  take: (line: ExpectedLine, origin: number) => void,
): Work<void> {
  let count = 0;
  for (const expectation of expectations) {
    if (expectation.kind !== 'text') {
      take(wildcardOf(expectation), expectation.line);
      continue;
    }
    let origin = expectation.line;
    const isPlain = rules.exact || (!rules.trim && !/[\r\x1b]/.test(expectation.text));
    for (const piece of piecesOf(`${expectation.text}\n`)) {
      for (const written of piece.slice(0, -1).split('\n')) {
        if (!isPlain) {
          for (const line of cleanText(`${written}\n`, rules).split('\n').slice(0, -1)) {
            if (!isDropped(line, rules, cursor)) take(line, origin);
          }
        } else if (!isDropped(written, rules, cursor)) {
          take(written, origin);
        }
        origin++;
        if (++count % STEP_TESTS === 0) yield;
      }
    }
  }
}

/** Each but the last ends with its newline. */
export function* piecesOf(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf('\n', start + PIECE_LENGTH) + 1 || text.length;
    yield text.slice(start, end);
  }
}

/** Cleans line ends, colour and trimmed blanks, without dropping any line. */
export function cleanText(text: string, rules: Omit<Rules, 'ignores'>): string {
  if (rules.exact) return text;
  // Colour first: a reset often stands between the CR and the LF.
  const plain =
    rules.colour === 'removed' && text.includes('\x1b') ? text.replace(COLOUR, '') : text;
  const unix = plain.includes('\r') ? withoutReturns(plain, rules) : plain;
  return rules.trim ? unix.replace(FINAL_BLANKS, '') : unix;
}

function withoutReturns(text: string, rules: Cleaning): string {
  const unix = text.replaceAll('\r\n', '\n');
  if (rules.loneCarriageReturn === 'kept') return unix;
  return unix.replaceAll('\r', rules.loneCarriageReturn === 'removed' ? '' : '\n');
}

function wildcardOf(expectation: Exclude<Expectation, { kind: 'text' }>): ExpectedLine {
  if (expectation.kind === 'pattern') return expectation;
  return expectation.kind === 'ellipsis' ? ELLIPSIS : NO_NEWLINE;
}

function isDropped(line: string, rules: Rules, cursor: Cursor): boolean {
  if (rules.exact) return false;
  if (line === '' && rules.sortLength !== undefined) return true;
  for (const ignore of rules.ignores) {
    cursor.line = ignore.line ?? cursor.line;
    if (ignore.regex.test(line)) return true;
  }
  return false;
}
