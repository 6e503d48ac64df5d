// What a failure's cause is told by: its ending, its findings, and what it printed wrongly.
import { crashOfCode } from '../process/signals.js';
import type { Failure, Finding, TestResult } from '../result/result.js';

const DIFF_START = '--- expected';
// Failures whose headline says no more than their status does, or is worded from their findings.
const STATUS_KINDS = new Set(['code', 'signal', 'timeout']);

/** A failure's findings. A result from before they were stored has only `crash`. */
export function findingsOf({ findings, crash, kind }: Failure): readonly Finding[] {
  if (findings?.length) return findings;
  if (!crash) return [];
  const { cause: message, file, line, source } = crash;
  const sort = kind === 'timeout' ? 'hang' : 'crash';
  return [{ kind: sort, message, file, line, function: crash.function, source }];
}

/** An assertion that aborts the program is not a crash, though the program dies of a signal. */
export function isCrash(failure: Failure): boolean {
  const { kind: ending, status } = failure;
  // A shell, as in a cram file, reports the signal of its command as a return code.
  const isShellCrash = ending === 'code' && status?.kind === 'exited' && crashOfCode(status.code);
  const kinds = findingsOf(failure).map(({ kind }) => kind);
  return (
    kinds.some((kind) => kind === 'crash' || kind === 'exception' || kind === 'sanitizer') ||
    ((ending === 'signal' || Boolean(isShellCrash)) && !kinds.includes('assertion'))
  );
}

export function hasDiff({ excerpt }: Failure): boolean {
  return excerpt.some((line) => line.startsWith(DIFF_START));
}

/**
 * Texts that are equal for two failures with the same ending and the same changed lines. Undefined
 * when too little is known to say, as of a hidden test.
 */
export function symptomsOf(test: TestResult, failure: Failure): string[] | undefined {
  const isDiff = hasDiff(failure);
  const output = wrongOutput(test, failure);
  if (test.hidden || output === undefined) return undefined;
  const { kind, status, signal = '', headline, notes } = failure;
  const code = status?.kind === 'exited' ? String(status.code) : '';
  // The headline of a diff repeats its first change, with a line number.
  const words =
    STATUS_KINDS.has(kind) || (kind === 'mismatch' && isDiff)
      ? (/\(stage \d+ of \d+\)/.exec(headline)?.[0] ?? '')
      : withoutRate(failure);
  const others = notes.filter((note) => /^also: (?!(output|standard error) differs)/.test(note));
  const wordings = [words, ...others].map((text) => withoutTimes(withoutLineNumbers(text)));
  return [kind, signal, code, ...wordings, ...output];
}

/** Addresses, process ids and temporary folders differ in every run. A 32- or 64-bit value stays. */
export function withoutAddresses(text: string): string {
  return text.replace(/\b0x(?:0000)?[\da-f]{10,12}\b|==\d{1,10}==|\btesh-\w{6}\b/gi, '');
}

export function withoutLineNumbers(text: string): string {
  return text.replace(/\bline \d+|(?<=\.\w{1,9})(?::\d+){1,2}\b|^\d+ \| /g, '');
}

/** For output that nobody compares, such as a test program's "(3 ms total)". */
function withoutTimes(text: string): string {
  return withoutAddresses(text).replace(
    /\b\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d{1,9})?|\b\d{1,9}(?:\.\d{1,9})? ?(?:[nuµm]?s|sec(?:ond)?s?)\b/g,
    '',
  );
}

/** Under `--repeat` the headline gives a rate, and the first note has the failure's own words. */
function withoutRate({ headline, notes }: Failure): string {
  return /^failed [\d,]+ of /.test(headline) ? (notes[0] ?? '') : headline;
}

/** Where output was compared, only its changes count. Elsewhere any of it may hold the cause. */
function wrongOutput(test: TestResult, failure: Failure): string[] | undefined {
  const { changes, kind } = failure;
  const isDiff = hasDiff(failure);
  if (changes !== undefined && (isDiff || STATUS_KINDS.has(kind))) return [changes];
  return isDiff ? shownChanges(failure) : shownOutput(test, failure);
}

/** The changed lines of a diff, unless it is cut. A diff of tokens stops at its first change. */
function shownChanges({ excerpt, headline, notes }: Failure): string[] | undefined {
  const lines = excerpt.filter((line) => /^[-+…]/.test(line) && !line.startsWith(DIFF_START));
  const isCut =
    lines.some((line) => line.includes('…') || line.includes('***')) ||
    [headline, ...notes].some((line) => / of the (sorted )?output\b/.test(line));
  return isCut ? undefined : lines;
}

/** All that it printed. An older result has only the two ends of a long output. */
function shownOutput({ fullOutput }: TestResult, { excerpt, kind }: Failure): string[] | undefined {
  const start = excerpt.indexOf('output:');
  const before = STATUS_KINDS.has(kind) ? [] : excerpt.slice(0, start < 0 ? undefined : start);
  const printed = fullOutput ?? (start < 0 ? [] : excerpt.slice(start + 1).map((l) => l.slice(2)));
  if (printed.some((line) => /^… .*left out/.test(line))) return undefined;
  return [...before.map(withoutLineNumbers), ...printed.map(withoutTimes)];
}
