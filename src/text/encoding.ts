// Files as editors save them: with a byte-order mark, as UTF-16, with CRLF.
import { decodeBytes, encodeText } from './bytes.js';

export interface FileForm {
  readonly encoding: 'utf8' | 'utf16le' | 'utf16be';
  readonly hasByteOrderMark: boolean;
}

export interface DecodedFile {
  /** With the file's own line ends. */
  readonly text: string;
  readonly form: FileForm;
}

const BYTE_ORDER_MARK = '\ufeff';
const SNIFF_BYTES = 64;

/** A code page such as Latin-1 is not guessed at: its bytes are kept as they are. */
export function decodeFile(bytes: Uint8Array): DecodedFile {
  const encoding = detectEncoding(bytes);
  const text = encoding === 'utf8' ? decodeBytes(bytes) : decodeUtf16(bytes, encoding);
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: hasByteOrderMark ? text.slice(1) : text, form: { encoding, hasByteOrderMark } };
}

export function encodeFile({ text, form }: DecodedFile): Buffer {
  const marked = form.hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (form.encoding === 'utf8') return encodeText(marked);
  const bytes = Buffer.from(marked, 'utf16le');
  return form.encoding === 'utf16be' ? bytes.swap16() : bytes;
}

/** A lone CR ends lines only in a file that has no LF. */
export function withUnixLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}

/** A text file as plain bytes with LF line ends; anything that looks binary, untouched. */
export function asPlainInput(bytes: Buffer): Buffer {
  const { text, form } = decodeFile(bytes);
  const isText =
    !/[\0-\x06\x0e-\x19]/.test(text) && (form.encoding === 'utf8' || text.isWellFormed());
  // Without a mark, UTF-16 cannot be told from an array of small 16-bit numbers.
  if (!isText || (form.encoding !== 'utf8' && !form.hasByteOrderMark)) return bytes;
  return encodeText(withUnixLineEnds(text));
}

function detectEncoding(bytes: Uint8Array): FileForm['encoding'] {
  if (bytes.length < 2 || bytes.length % 2 !== 0) return 'utf8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  // With no mark, mostly-ASCII text shows by a zero in every other byte.
  const start = bytes.subarray(0, SNIFF_BYTES);
  if (!start.includes(0)) return 'utf8';
  const zerosAt = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const most = Math.max(2, start.length * 0.3);
  if (zerosAt(1) >= most && zerosAt(0) === 0) return 'utf16le';
  return zerosAt(0) >= most && zerosAt(1) === 0 ? 'utf16be' : 'utf8';
}

function decodeUtf16(bytes: Uint8Array, encoding: 'utf16le' | 'utf16be'): string {
  const copy = Buffer.from(bytes);
  return (encoding === 'utf16be' ? copy.swap16() : copy).toString('utf16le');
}
