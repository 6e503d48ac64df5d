// Cuts text down to what a report can show.
import { plural } from './quantities.js';
import { shorten, visible } from './visible.js';

const OUTPUT_LINES = 30;
/** Of an output that is shown for its own sake. */
export const DISPLAY_LINES = 1000;

export const LINE_LENGTH = 240;

export const LEAD_LENGTH = 40;

/** The first and the last lines of an output. */
export function outputLines(text: string, maxLines = OUTPUT_LINES): string[] {
  if (text === '') return [];
  const lines = text.split('\n').slice(0, -1);
  const head = Math.floor(maxLines / 3);
  if (lines.length > maxLines) {
    const omitted = lines.length - maxLines;
    lines.splice(head, omitted, `… ${plural(omitted, 'line')} or more left out …`);
  }
  return lines.map((line) => fit(line.replaceAll('\t', '    '), 0, 4 * LINE_LENGTH));
}

export function fit(text: string, focus: number, maxLength: number): string {
  const start = windowStart(text, focus, maxLength);
  const window = shorten(text.slice(start, start + maxLength + 1), maxLength);
  return (start > 0 ? '…' : '') + visible(window);
}

export function windowStart(text: string, focus: number, maxLength: number): number {
  if (text.length <= maxLength || focus <= maxLength - LEAD_LENGTH / 2) return 0;
  const start = focus - LEAD_LENGTH;
  return (text.codePointAt(start - 1) ?? 0) > 0xffff ? start - 1 : start;
}

export function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}
