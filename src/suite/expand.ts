// Words and plain text, with their variables replaced.
import type { LookUp } from '../text/pattern.js';
import type { Fault } from './fault.js';
import type { Word } from './words.js';

interface Piece {
  readonly text: string;
  readonly quoted: boolean;
}

/** The arguments that a word becomes: an unquoted value splits at whitespace, and may vanish. */
export function expandWord(word: Word, lookUp: LookUp): string[] {
  const fields: string[] = [];
  let field: string | undefined;
  for (const { text, quoted } of piecesOf(word, lookUp)) {
    for (const [index, chunk] of (quoted ? [text] : text.split(/[ \t\n]+/)).entries()) {
      if (index > 0 && field !== undefined) {
        fields.push(field);
        field = undefined;
      }
      if (quoted || chunk !== '') field = (field ?? '') + chunk;
    }
  }
  return field === undefined ? fields : [...fields, field];
}

/** For an assignment or a redirection, which never splits. */
export function expandWhole(word: Word, lookUp: LookUp): string {
  return piecesOf(word, lookUp)
    .map(({ text }) => text)
    .join('');
}

/**
 * Replaces variables wherever they stand, whatever quotes are around them.
 * `keepUnset` leaves an unset `${v}` or `\$v` for an inner shell to read.
 */
export function expandText(text: string, lookUp: LookUp, keepUnset = false): string {
  return text.replace(
    /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?::[=-]((?:[^{}]|\{[^{}]*\})*))?\})/g,
    (whole, bare?: string, braced?: string, fallback?: string, offset: number = 0) => {
      const value = lookUp(bare ?? braced ?? '');
      if (fallback !== undefined) return value || expandText(fallback, lookUp, keepUnset);
      const isKept = keepUnset && (braced !== undefined || text[offset - 1] === '\\');
      return value ?? (isKept ? whole : '');
    },
  );
}

/** The value of `! setenv`: quotes around it are dropped, and single ones keep `$` as it is. */
export function expandValue(value: string, lookUp: LookUp): string {
  const [, quote, inner] = /^(["'])(.*)\1$/s.exec(value) ?? [];
  return quote === "'" ? (inner ?? '') : expandText(inner ?? value, lookUp);
}

/** Splits at blanks outside quotes; there are no variables and no operators. */
export function splitWords(text: string): string[] | Fault {
  const words: string[] = [];
  let word: string | undefined;
  const token = /([ \t\n]+)|'([^']*)'|"((?:[^"\\]+(?=["\\])|\\[^])*)"|\\([^]?)|([^ \t\n'"\\]+)/y;
  while (token.lastIndex < text.length) {
    const offset = token.lastIndex;
    const match = token.exec(text);
    if (!match) return { problem: `this ${text.charAt(offset)} is never closed`, offset };
    const [, blanks, single, double, escaped, plain] = match;
    if (blanks === undefined) {
      const piece = single ?? double?.replace(/\\(["\\])/g, '$1') ?? plain ?? (escaped || '\\');
      word = (word ?? '') + piece;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}

function piecesOf(word: Word, lookUp: LookUp): Piece[] {
  return word.flatMap((part) => {
    if (part.kind === 'text') return part;
    const value = lookUp(part.name);
    if (!value && part.fallback) return piecesOf(part.fallback, lookUp);
    return { text: value ?? '', quoted: part.quoted };
  });
}

export function parseAssignment(text: string): { name: string; value: string } | undefined {
  const [, name, value] = /^([^\s=\0]+)=([^\0]*)$/.exec(text) ?? [];
  return name === undefined || value === undefined ? undefined : { name, value };
}
