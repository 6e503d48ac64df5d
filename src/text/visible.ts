// Makes a user's text safe to show: one line, well-formed, with nothing invisible in it.
import { invalidByteOf } from './bytes.js';

// Controls, lone surrogates, odd spaces, zero-width and direction marks, and what XML forbids.
const HIDDEN =
  /[\0-\x1f\x7f-\xa0\xad\u2000-\u200f\u2028-\u202f\u2060-\u2069\ufeff\ufffe\uffff\ud800-\udfff]/gu;
const NAMED: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

export function visible(text: string): string {
  return text.replace(HIDDEN, escape);
}

/** Cuts to `maxLength` UTF-16 units, the ellipsis included, never inside a character. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

function escape(character: string): string {
  const code = character.charCodeAt(0);
  const byte = code < 0x80 ? code : invalidByteOf(character);
  if (byte === undefined) return `\\u${code.toString(16).padStart(4, '0')}`;
  return NAMED[character] ?? `\\x${byte.toString(16).padStart(2, '0')}`;
}
