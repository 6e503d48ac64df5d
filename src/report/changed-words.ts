// Which words differ in each changed line of a diff.
import { diffArrays } from 'diff/lib/diff/array.js';

export interface Segment {
  readonly text: string;
  readonly isChanged: boolean;
}

// Comparing costs up to the product of two lines' words.
const MOST_WORDS = 400;
const HEADER = /^(--- expected|\+\+\+ obtained)/;

/** Each line as segments that add up to it. The nth removed line is compared with the nth added. */
export function changedWords(lines: readonly string[]): Segment[][] {
  const segments = lines.map((text) => [{ text, isChanged: false }]);
  const signs = lines.map((line) => (HEADER.test(line) ? ' ' : (line[0] ?? ' '))).join('');
  for (const { index, 1: removed = '', 2: added = '' } of signs.matchAll(/(-+)(\+*)/g)) {
    for (let at = index; at < index + Math.min(removed.length, added.length); at++) {
      const pair = comparePair(lines[at] ?? '', lines[at + removed.length] ?? '');
      if (pair) [segments[at], segments[at + removed.length]] = pair;
    }
  }
  return segments;
}

/** Undefined for lines with no word in common, where marking every word would say nothing. */
function comparePair(removed: string, added: string): [Segment[], Segment[]] | undefined {
  const [before, after] = [wordsOf(removed), wordsOf(added)];
  if (Math.max(before.length, after.length) > MOST_WORDS) return undefined;
  const parts = diffArrays(before, after).map((part) => ({
    ...part,
    text: part.value.join(''),
    isChanged: part.added || part.removed,
  }));
  if (!parts.some(({ text, isChanged }) => !isChanged && text.trim() !== '')) return undefined;
  return [
    [{ text: '-', isChanged: false }, ...parts.filter((part) => !part.added)],
    [{ text: '+', isChanged: false }, ...parts.filter((part) => !part.removed)],
  ];
}

/** An escape such as `\x1b` is one word, and so is a version number. */
function wordsOf(line: string): string[] {
  return line.slice(1).match(/\\(?:x..|u.{4}|.)|[\p{L}\p{M}\d_]+(?:\.\d+)*| +|./gu) ?? [];
}
