// Fits the wildcards of an old pattern into a line whose other text has changed:
// `Added at {{\d+}}` and "Created at 1798127565" give `Created at {{\d+}}`.
// It is an edit distance over words, in which a wildcard takes any text that it matches for free.
import { compilePattern, type LookUp, patternOf, type PatternPart } from '../../text/pattern.js';

export interface Refit {
  readonly parts: readonly PatternPart[];
  /** Lower is more alike. */
  readonly cost: number;
  /** The old literal words and signs that the line still has. */
  readonly shared: readonly string[];
  /** The text that each kept wildcard stands for. */
  readonly values: readonly string[];
}

export interface Wildcard {
  readonly part: PatternPart;
  readonly matches: (text: string) => boolean;
}

/** A string is one token of literal text. */
export type Piece = string | Wildcard;

/** The last edit on the cheapest way to an offset of the line, after some number of pieces. */
interface Edit {
  readonly cost: number;
  readonly end: number;
  /** The piece that matched the text up to `end`; absent if that text is new. */
  readonly kept?: Piece;
  readonly previous?: Edit;
}

const TOKEN = /\p{L}+|\d+|\s+|[^]/gu;
// The time is quadratic in them.
const MAX_TOKENS = 1000;
const COST = { blank: 1, written: 2, removed: 3, emptyWildcard: 4, lostWildcard: 40, sameWord: -4 };
// A number, a time or a hexadecimal id goes on across this offset.
const INSIDE_VALUE = /(?<=\d[a-f]{0,40})(?=[a-f]{0,40}\d)|(?<=\d)(?=[-.,:]\d)|(?<=\d[-.,:])(?=\d)/y;

export function piecesOf(parts: readonly PatternPart[], lookUp: LookUp): Piece[] {
  return parts.flatMap((part): Piece[] => {
    if (part.kind === 'literal') return part.text.match(TOKEN) ?? [];
    const matcher = compilePattern(patternOf([part]), lookUp);
    return [{ part, matches: (text) => matcher(text) !== undefined }];
  });
}

/** Undefined if no wildcard fits. */
export function refit(pieces: readonly Piece[], line: string): Refit | undefined {
  const tokens = new Map<number, string>();
  for (const { index, 0: token } of line.matchAll(TOKEN)) {
    if (tokens.set(index, token).size > MAX_TOKENS) return undefined;
  }
  tokens.set(line.length, '');

  let row = new Map<number, Edit>([[0, { cost: 0, end: 0 }]]);
  for (let index = 0; ; index++) {
    // Any token of the line may be new text.
    for (const [start, token] of tokens) {
      const previous = row.get(start);
      if (previous && token) offer(row, previous, start + token.length, writingCost(token));
    }
    if (index === pieces.length) break;
    row = nextRow(row, { pieces, index, line, tokens });
  }
  const last = row.get(line.length);
  const result = last && refitFrom(last, line);
  return result?.values.length ? result : undefined;
}

interface Position {
  readonly pieces: readonly Piece[];
  readonly index: number;
  readonly line: string;
  /** The tokens of the line by their offsets, and an empty one at its end. */
  readonly tokens: ReadonlyMap<number, string>;
}

/** Takes one piece. Only a wildcard and its own neighbour may meet inside a token, as in `0x{{}}`. */
function nextRow(row: ReadonlyMap<number, Edit>, position: Position): Map<number, Edit> {
  const { pieces, index, line, tokens } = position;
  const piece = pieces[index] as Piece;
  const next = new Map<number, Edit>();
  const ends = typeof piece === 'string' ? [] : wildcardEnds(position);
  for (const [start, previous] of row) {
    const token = tokens.get(start);
    if (token !== undefined) offer(next, previous, start, removalCost(piece));
    if (typeof piece !== 'string') {
      if (isInsideValue(line, start) && !previous.kept) continue;
      for (const end of ends) {
        const text = line.slice(start, end);
        if (end >= start && piece.matches(text)) {
          offer(next, previous, end, wildcardCost(text), piece);
        }
      }
      continue;
    }
    const end = start + piece.length;
    if (
      line.startsWith(piece, start) &&
      (tokens.has(end) || typeof pieces[index + 1] === 'object')
    ) {
      offer(next, previous, end, isWord(piece) ? COST.sameWord - piece.length : 0, piece);
    }
    if (token && kindOf(token) === kindOf(piece)) {
      offer(next, previous, start + token.length, COST.written);
    }
  }
  return next;
}

/** Where a wildcard may end. `{{\d+}}` must not take half of "12.5", whose other half varies too. */
function wildcardEnds({ pieces, index, line, tokens }: Position): number[] {
  const following = pieces[index + 1];
  if (typeof following === 'object') return [...tokens.keys()];
  const ends = new Set([...tokens.keys()].filter((end) => !isInsideValue(line, end)));
  if (following === undefined) return [...ends];
  for (let end = line.indexOf(following); end >= 0; end = line.indexOf(following, end + 1)) {
    if (ends.add(end).size > 2 * MAX_TOKENS) break;
  }
  return [...ends];
}

function offer(
  row: Map<number, Edit>,
  previous: Edit,
  end: number,
  own: number,
  kept?: Piece,
): void {
  const cost = previous.cost + own;
  if (cost < (row.get(end)?.cost ?? Infinity)) row.set(end, { cost, end, kept, previous });
}

function refitFrom(last: Edit, line: string): Refit {
  const parts: PatternPart[] = [];
  const shared: string[] = [];
  const values: string[] = [];
  let literalEnd = line.length;
  const addLiteral = (start: number): void => {
    if (start < literalEnd) parts.push({ kind: 'literal', text: line.slice(start, literalEnd) });
  };
  for (let edit = last; edit.previous; edit = edit.previous) {
    const { kept, end, previous } = edit;
    if (typeof kept === 'string' && kept.trim() !== '') shared.push(kept);
    if (typeof kept !== 'object') continue;
    addLiteral(end);
    parts.push(kept.part);
    values.push(line.slice(previous.end, end));
    literalEnd = previous.end;
  }
  addLiteral(0);
  return { parts: parts.reverse(), cost: last.cost, shared, values };
}

/** A long number is the text most likely to vary, so it is the first to go to a wildcard. */
function writingCost(token: string): number {
  if (kindOf(token) === 'blank') return COST.blank;
  return COST.written + (kindOf(token) === 'number' ? 2 + Math.min(token.length, 10) : 0);
}

/** A blank at the edge of a value is better written out. */
function wildcardCost(text: string): number {
  if (text === '') return COST.emptyWildcard;
  return text.trim() === text ? 0 : COST.written;
}

function removalCost(piece: Piece): number {
  if (typeof piece === 'object') return COST.lostWildcard;
  return kindOf(piece) === 'blank' ? COST.blank : COST.removed;
}

function kindOf(token: string): 'blank' | 'number' | 'word' | 'sign' {
  if (/^\s/.test(token)) return 'blank';
  return /^\d/.test(token) ? 'number' : isWord(token) ? 'word' : 'sign';
}

export function isWord(text: string): boolean {
  return /[\p{L}\d]/u.test(text);
}

function isInsideValue(line: string, offset: number): boolean {
  INSIDE_VALUE.lastIndex = offset;
  return INSIDE_VALUE.test(line);
}
