// The bounded, redacted and visible pieces of a user's text that a result keeps.
import { cleanText } from '../match/clean.js';
import type { DiffLine, Hunk } from '../match/diff.js';
import { DEFAULT_CLEANING } from '../match/rules.js';
import type { Ending } from '../process/execution.js';
import type { Captured } from '../process/output-buffer.js';
import type { Problem } from '../suite/suite.js';
import { decodeBytes } from '../text/bytes.js';
import { commonPrefixLength, fit, LEAD_LENGTH, LINE_LENGTH, windowStart } from '../text/excerpt.js';
import { NO_NEWLINE, NO_NEWLINE_TEXT } from '../text/expectation.js';
import { formatSize } from '../text/quantities.js';
import type { Secrets } from '../text/secrets.js';
import { visible } from '../text/visible.js';

/** How much of each end of an output an excerpt is taken from. */
export const END_BYTES = 512 * 1024;

// An endless loop can print 30 million short lines, and reading each would take seconds.
const MAX_READ_LINES = 2_000_000;
const NEWLINE = 0x0a;

export interface WholeOutput {
  readonly text: string;
  /** How much of its middle the text lacks. */
  readonly droppedBytes: number;
}

/** The two ends of both streams, redacted and without colour. */
export function outputText(ending: Ending, secrets: Secrets): string {
  return joined(streamsOf(ending).map(endsOf), secrets);
}

/** As `outputText`, with all that was captured. */
export function wholeOutput(ending: Ending, secrets: Secrets): WholeOutput {
  const streams = streamsOf(ending).map((each) => (hasTooManyLines(each) ? endsOf(each) : each));
  const droppedBytes = streams.reduce((sum, each) => sum + each.droppedBytes, 0);
  return { text: joined(streams, secrets), droppedBytes };
}

/** A long line is cut around the place where it first differs from its counterpart. */
export function hunkLines({ lines }: Hunk, secrets: Secrets): string[] {
  const redacted = lines.map(({ sign, text }) => ({ sign, text: secrets.redact(text) }));
  return redacted.map(({ sign, text }, index) => {
    if (text === NO_NEWLINE) return sign + NO_NEWLINE_TEXT;
    const counterpart = sign === ' ' ? undefined : counterpartOf(redacted, index);
    const focus = lines[index]?.focus ?? commonPrefixLength(text, counterpart ?? '');
    const shown = fit(text, Math.min(focus, text.length), LINE_LENGTH);
    return sign + (sign === ' ' ? shown : markTrailingSpaces(shown));
  });
}

/** Two lines, short enough for a headline, each cut around their first difference. */
export function contrast(expected: string, obtained: string, secrets: Secrets): [string, string] {
  const [left, right] = [secrets.redact(expected), secrets.redact(obtained)];
  const at = commonPrefixLength(left, right);
  const show = (text: string): string =>
    text === NO_NEWLINE ? NO_NEWLINE_TEXT.slice(2) : `"${fit(text, at, 1.5 * LEAD_LENGTH)}"`;
  return [show(left), show(right)];
}

/** A message quotes a cut of its line, which redaction would not recognise. */
export function problemMessage({ source, message }: Problem, secrets: Secrets): string {
  return secrets.redact(source) === source ? message : message.replace(/"[^"]*"/g, '"…"');
}

/** The line of a problem, with a caret under its column. */
export function pointAt({ source, line, column }: Problem, secrets: Secrets): string[] {
  if (source === '') return [];
  const redacted = secrets.redact(source);
  const at =
    redacted === source ? column - 1 : Math.min(column - 1, commonPrefixLength(source, redacted));
  const start = windowStart(redacted, at, LINE_LENGTH);
  const lead = visible(redacted.slice(start, at)).length + (start > 0 ? 1 : 0);
  const margin = ' '.repeat(String(line).length);
  return [`${line} | ${fit(redacted, at, LINE_LENGTH)}`, `${margin} | ${' '.repeat(lead)}^`];
}

function markTrailingSpaces(text: string): string {
  const trimmed = text.trimEnd();
  return trimmed + '·'.repeat(text.length - trimmed.length);
}

/** The nth removed line of a change goes with its nth added line. */
function counterpartOf(lines: readonly DiffLine[], index: number): string | undefined {
  let start = index;
  while (start > 0 && lines[start - 1]?.sign !== ' ') start--;
  let removedCount = 0;
  while (lines[start + removedCount]?.sign === '-') removedCount++;
  const other = lines[index + (lines[index]?.sign === '-' ? removedCount : -removedCount)];
  return other && other.sign !== ' ' && other.sign !== lines[index]?.sign ? other.text : undefined;
}

function streamsOf({ stdout, stderr, unwrapped }: Ending): Captured[] {
  return [unwrapped ?? stdout, stderr];
}

function joined(streams: readonly Captured[], secrets: Secrets): string {
  const texts = streams.map((captured) => streamText(captured, secrets)).filter(Boolean);
  return texts.map((text) => (text.endsWith('\n') ? text : `${text}\n`)).join('');
}

function hasTooManyLines({ head }: Captured): boolean {
  let count = 0;
  for (let at = 0; at < head.length && count <= MAX_READ_LINES; at++) {
    if (head[at] === NEWLINE) count++;
  }
  return count > MAX_READ_LINES;
}

function endsOf(captured: Captured): Captured {
  const { head, tail, droppedBytes } = captured;
  if (head.length <= (droppedBytes > 0 ? 1 : 2) * END_BYTES) return captured;
  const end = droppedBytes > 0 ? tail : head.subarray(-END_BYTES);
  const totalBytes = head.length + droppedBytes + tail.length;
  return {
    head: head.subarray(0, END_BYTES),
    tail: end,
    droppedBytes: totalBytes - END_BYTES - end.length,
  };
}

function streamText({ head, tail, droppedBytes }: Captured, secrets: Secrets): string {
  const cleaning = { ...DEFAULT_CLEANING, exact: false };
  const read = (bytes: Buffer): string => secrets.redact(cleanText(decodeBytes(bytes), cleaning));
  if (droppedBytes === 0) return read(head);
  // A cut may fall inside a secret, so the partial line at each one goes.
  const [start, end] = [read(head), read(tail)];
  const startLength = start.includes('\n')
    ? start.lastIndexOf('\n')
    : start.length - secrets.longest;
  const endOffset = end.slice(0, -1).includes('\n') ? end.indexOf('\n') + 1 : secrets.longest;
  return `${start.slice(0, Math.max(0, startLength))}\n… ${formatSize(droppedBytes)} or more left out …\n${end.slice(endOffset)}`;
}
