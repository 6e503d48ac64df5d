// Takes out of a text what differs between two runs of the same failure.
import path from 'node:path';
import type { Finding } from '../result/result.js';

const HEAP_OR_STACK_ADDRESS = /\b0x(?:0000)?[\da-fA-F]{10,12}\b/;
const SANITIZER_PROCESS = /==\d{1,10}==/;
const TEMPORARY_FOLDER = /\b(?:tesh|tesh-home|cramtests)-\w{6}\b/;
const ADDRESSES = anyOf(HEAP_OR_STACK_ADDRESS, SANITIZER_PROCESS, TEMPORARY_FOLDER);

const TIMESTAMP = /\b\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d{1,9})?/;
const DURATION = /\b\d{1,9}(?:\.\d{1,9})? ?(?:[nuµm]?s|sec(?:ond)?s?)\b/;
const TIMES = anyOf(TIMESTAMP, DURATION);

const CODE_ADDRESS = /\+0x[\da-f]+|\b0x[\da-f]{5,7}\b/;
const ABSOLUTE_FOLDER = /(?<![\w./-])\/(?:[\w.-]+\/)+/;
const RUST_THREAD = /\(\d+\)(?= panicked)/;
// As in "bash: line 3: 1234 Aborted", once the line number is gone.
const SHELL_PROCESS = /(?<=sh: : ) *\d+/;
const REPORT_PARTS = anyOf(CODE_ADDRESS, ABSOLUTE_FOLDER, RUST_THREAD, SHELL_PROCESS);

/** Process ids and temporary folders go too. A 32- or 64-bit value stays. */
export function withoutAddresses(text: string): string {
  return text.replace(ADDRESSES, '');
}

/** For output that nobody compares, such as a test program's "(3 ms total)". */
export function withoutTimes(text: string): string {
  return withoutAddresses(text).replace(TIMES, '');
}

export function withoutLineNumbers(text: string): string {
  return text.replace(/\bline \d+|(?<=\.\w{1,9})(?::\d+){1,2}\b|^\d+ \| /g, '');
}

/** A line number in a text that names no source file may be the very value that is wrong. */
export function withoutSourceLines(text: string, findings: readonly Finding[]): string {
  const namesSource = findings.some(
    ({ file }) => file && text.includes(path.extname(file) || path.basename(file)),
  );
  return namesSource || /^\d+ \| |sh: /.test(text) ? withoutLineNumbers(text) : text;
}

/**
 * For output with a crash's report in it. A sanitizer's report is dropped to the end, since it holds
 * a dump of memory. With `findings`, only the line numbers of their sources go.
 */
export function withoutReportDetails(
  lines: readonly string[],
  findings?: readonly Finding[],
): string[] {
  const end = lines.findIndex((line) => SANITIZER_PROCESS.test(line) || /\wSanitizer\b/.test(line));
  return lines
    .slice(0, end < 0 ? undefined : end)
    .map((line) => (findings ? withoutSourceLines(line, findings) : withoutLineNumbers(line)))
    .map((line) => withoutTimes(line).replace(REPORT_PARTS, ''));
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
}
