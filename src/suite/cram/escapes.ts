// The lines that end in " (esc)". They spell bytes, so here a string holds one byte a character.
import { encodeText, hexEscape } from '../../text/bytes.js';
import { textOf } from '../../text/expectation.js';
import type { SessionBlock } from '../suite.js';

/** What a file writes without escapes: ASCII as cram does, UTF-8 too, or also tabs, as dune does. */
export type PlainText = 'ascii' | 'utf8' | 'any';

const UNPRINTABLE = /[^ -~]/;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|([0-7]{1,3})|([^]))/g;
const NAMED: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  "'": "'",
  '"': '"',
};
const WRITTEN: Readonly<Record<string, string>> = { '\t': '\\t', '\r': '\\r', '\\': '\\\\' };

/** A file that expects lines in readable UTF-8 already gets its new lines so too. */
export function plainTextOf(blocks: readonly SessionBlock[]): PlainText {
  const isReadable = (text: string): boolean => /[^\0-\x7f]/.test(text) && text.isWellFormed();
  return blocks.some(({ transcript }) => isReadable(textOf(transcript))) ? 'utf8' : 'ascii';
}

export function asBytes(text: string): string {
  return UNPRINTABLE.test(text) ? encodeText(text).toString('latin1') : text;
}

/** As cram shows a line of output. */
export function asShown(bytes: string): string {
  return UNPRINTABLE.test(bytes) ? `${escape(bytes)} (esc)` : bytes;
}

export function escape(bytes: string): string {
  return bytes.replace(/[^ -[\]-~]/g, (byte) => WRITTEN[byte] ?? hexEscape(byte));
}

/** An unknown escape stands for itself, backslash included. */
export function unescape(bytes: string): string {
  return bytes.replace(ESCAPE, (whole, hex?: string, octal?: string, other: string = '') => {
    if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
    if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8) & 0xff);
    return NAMED[other] ?? whole;
  });
}
