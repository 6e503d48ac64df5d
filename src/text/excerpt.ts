// Cuts text down to what a report can show.
import { plural } from './quantities.js';
import { shorten, visible } from './visible.js';

export const OUTPUT_LINES = 30;
/** Of an output that is shown for its own sake. */
export const DISPLAY_LINES = 1000;

export const LINE_LENGTH = 240;
const MAX_OUTPUT_LINE_LENGTH = 4 * LINE_LENGTH;

export const LEAD_LENGTH = 40;

/** The first and the last lines of an output that ends with a newline. */
export function outputLines(text: string, maxLines = OUTPUT_LINES): string[] {
  const count = countLines(text);
  if (count <= maxLines) return linesBetween(text, 0, count);
  const head = Math.floor(maxLines / 3);
  return [
    ...linesBetween(text, 0, head),
    `… ${plural(count - maxLines, 'line')} or more left out …`,
    ...linesBetween(text, count - (maxLines - head), count),
  ];
}

/** The lines of an output around the one at `index`, with more of them after it than before. */
export function linesAround(text: string, index: number): string[] {
  const count = countLines(text);
  const start = Math.max(0, Math.min(index - OUTPUT_LINES / 3, count - OUTPUT_LINES));
  const end = Math.min(count, start + OUTPUT_LINES);
  const gap = (lines: number): string[] =>
    lines > 0 ? [`… ${plural(lines, 'line')} left out …`] : [];
  return [...gap(start), ...linesBetween(text, start, end), ...gap(count - end)];
}

/** One part of a failure's excerpt: a heading, then a program's lines. Empty if there are none. */
export function quotedSection(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `| ${line}`)] : [];
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Without `split`, since an output may have millions of lines. */
function linesBetween(text: string, start: number, end: number): string[] {
  const lines = [];
  for (let index = 0, at = 0; index < end; index++) {
    const next = text.indexOf('\n', at);
    if (index >= start) {
      const line = text.slice(at, Math.min(next, at + MAX_OUTPUT_LINE_LENGTH + 1));
      lines.push(fit(line.replaceAll('\t', '    '), 0, MAX_OUTPUT_LINE_LENGTH));
    }
    at = next + 1;
  }
  return lines;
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
