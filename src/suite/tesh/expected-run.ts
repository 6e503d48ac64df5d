// Reads consecutive `>` lines as one text. A large suite is nearly all such lines, and an object for
// each would take several times the time and memory.
import { decodeBytes, encodeText } from '../../text/bytes.js';

export interface ExpectedRun {
  /** What follows each marker and its space, joined by newlines. */
  readonly text: string;
  readonly count: number;
  /** Where the next line starts. */
  readonly end: number;
}

const MAX_LINES = 4096;
const NEWLINE = 10;
const SPACE = 32;

/** The lines from `start` on that begin as `first` does and are not continued, if they are several. */
export function expectedRunAt(text: string, start: number, first: string): ExpectedRun | undefined {
  const marker = first.slice(0, first.indexOf('>') + 1);
  const regex = new RegExp(`(?:${marker}[^\\n]*(?<!\\\\)\\n){2,${MAX_LINES}}`, 'y');
  regex.lastIndex = start;
  if (!regex.test(text)) return undefined;
  const end = regex.lastIndex;
  const lines = text.slice(start, end);
  // A lone surrogate, which only a UTF-16 file can hold, would not survive encoding as UTF-8.
  if (!lines.isWellFormed() && /[\ud800-\udc7f\udd00-\udfff]/u.test(lines)) return undefined;
  const bytes = encodeText(lines);
  const { length, count } = removeMarkers(bytes, marker.length);
  return { text: decodeBytes(bytes.subarray(0, length - 1)), count, end };
}

/** In place, and so without a string for each line. */
function removeMarkers(bytes: Uint8Array, width: number): { length: number; count: number } {
  let length = 0;
  let count = 0;
  for (let at = 0; at < bytes.length; count++) {
    at += bytes[at + width] === SPACE ? width + 1 : width;
    while ((bytes[length++] = bytes[at++] as number) !== NEWLINE);
  }
  return { length, count };
}
