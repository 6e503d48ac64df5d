// For many sorted patterns: finds the lines that hold a pattern's literal text, so that each
// pattern is tried on a few lines and not on all.
import type { Pattern } from '../text/pattern.js';
import { STEP_TESTS, type Work } from '../text/work.js';

// Longer text is indexed in pieces, which bounds the work at each offset of a line.
const PIECE_LENGTH = 24;
const CHARACTER_COUNT = 0x10000;

/** Gives, for a pattern, the indexes of the lines that hold the rarest piece of its text. */
export function* indexLines(
  lines: readonly string[],
  patterns: readonly Pattern[],
): Work<(pattern: Pattern) => readonly number[] | undefined> {
  // A trie of the pieces. A node is a number, and 0 is the root.
  const edges = new Map<number, number>();
  const linesAt = new Map<number, number[]>();
  const linesWith = (piece: string): number[] => {
    let node = 0;
    for (let at = 0; at < piece.length; at++) {
      const edge = node * CHARACTER_COUNT + piece.charCodeAt(at);
      if (!edges.has(edge)) edges.set(edge, edges.size + 1);
      node = edges.get(edge) as number;
    }
    if (!linesAt.has(node)) linesAt.set(node, []);
    return linesAt.get(node) as number[];
  };
  const listsOf = new Map<Pattern, number[][]>();
  for (const pattern of patterns) {
    if (listsOf.set(pattern, literalPieces(pattern).map(linesWith)).size % STEP_TESTS === 0) yield;
  }

  for (const [index, line] of lines.entries()) {
    const text = `${line}\n${line.slice(0, PIECE_LENGTH)}`;
    for (let start = 0; start <= line.length; start++) {
      for (let at = start, node: number | undefined = 0; at < text.length; at++) {
        node = edges.get(node * CHARACTER_COUNT + text.charCodeAt(at));
        if (node === undefined) break;
        const found = linesAt.get(node);
        if (found && found.at(-1) !== index) found.push(index);
      }
      if (start % CHARACTER_COUNT === 0) yield;
    }
  }
  return (pattern) => listsOf.get(pattern)?.toSorted((a, b) => a.length - b.length)[0];
}

/**
 * The end and the start of a pattern make one piece, joined by a newline as in the indexed text.
 * So "row 7 {{\d}} column 9" is rare even if many lines are in row 7, and many in column 9.
 */
function literalPieces({ parts, test }: Pattern): string[] {
  if (test) return [];
  const texts = parts.map(({ kind, text }) => (kind === 'literal' ? text : ''));
  const [head = '', tail = ''] = [texts[0], texts.at(-1)];
  const pieces = [`${tail.slice(-PIECE_LENGTH)}\n${head.slice(0, PIECE_LENGTH)}`];
  for (const [index, text] of texts.entries()) {
    const isCovered = (index === 0 || index === texts.length - 1) && text.length <= PIECE_LENGTH;
    for (let at = 0; !isCovered && at < text.length; at += PIECE_LENGTH) {
      pieces.push(text.slice(at, at + PIECE_LENGTH));
    }
  }
  return pieces;
}
