// Strings as libc takes them. Built by hand so that invalid UTF-8 gets through.
import { encodeText } from '../text/bytes.js';
import type { Libc } from './libc.js';

const POINTER_BYTES = 8;

export function cString(text: string): Buffer {
  return encodeText(`${text}\0`);
}

/** A `char *[]`. The strings follow the pointers in the same buffer, which keeps them alive. */
export function cStringArray(libc: Libc, texts: readonly string[]): Buffer {
  const strings = texts.map(cString);
  let offset = (strings.length + 1) * POINTER_BYTES;
  const array = Buffer.concat([Buffer.allocUnsafe(offset).fill(0), ...strings]);
  const start = libc.address(array);
  for (const [index, { length }] of strings.entries()) {
    array.writeBigUInt64LE(start + BigInt(offset), index * POINTER_BYTES);
    offset += length;
  }
  return array;
}
