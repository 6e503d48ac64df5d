// Bytes as text, without loss: an invalid UTF-8 byte 0xNN is held as the lone surrogate U+DCNN,
// so two different invalid bytes never compare equal and every text encodes back to its bytes.
import { isUtf8 } from 'node:buffer';

const INVALID_BYTE_BASE = 0xdc00;
const INVALID_BYTE = /[\udc80-\udcff]/u;

export function decodeBytes(bytes: Uint8Array): string {
  const buffer =
    bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return isUtf8(buffer) ? buffer.toString('utf8') : decodeWithInvalidBytes(buffer);
}

export function encodeText(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text, 'utf8');
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
  let length = 0;
  for (const character of text) {
    const invalid = invalidByteOf(character);
    if (invalid === undefined) length += bytes.write(character, length);
    else bytes[length++] = invalid;
  }
  return bytes.subarray(0, length);
}

export function hasInvalidBytes(text: string): boolean {
  return INVALID_BYTE.test(text);
}

export function invalidByteOf(character: string): number | undefined {
  const byte = character.charCodeAt(0) - INVALID_BYTE_BASE;
  return byte >= 0x80 && byte <= 0xff ? byte : undefined;
}

function decodeWithInvalidBytes(bytes: Buffer): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] ?? 0;
    const point = lead < 0x80 ? lead : codePointAt(bytes, at);
    if (point === undefined) {
      units[count++] = INVALID_BYTE_BASE + lead;
      at += 1;
    } else if (point > 0xffff) {
      units[count++] = 0xd800 + ((point - 0x10000) >> 10);
      units[count++] = 0xdc00 + (point & 0x3ff);
      at += 4;
    } else {
      units[count++] = point;
      at += point < 0x80 ? 1 : point < 0x800 ? 2 : 3;
    }
  }
  return Buffer.from(units.buffer, 0, count * 2).toString('utf16le');
}

function codePointAt(bytes: Buffer, at: number): number | undefined {
  const lead = bytes[at] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return undefined;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let point = lead & (0x7f >> length);
  for (let offset = 1; offset < length; offset++) {
    const next = bytes[at + offset] ?? 0;
    if ((next & 0xc0) !== 0x80) return undefined;
    point = (point << 6) | (next & 0x3f);
  }
  const overlong = point < (length === 2 ? 0x80 : length === 3 ? 0x800 : 0x10000);
  const surrogate = point >= 0xd800 && point <= 0xdfff;
  return overlong || surrogate || point > 0x10ffff ? undefined : point;
}

export function hexEscape(byte: string): string {
  return `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
}
