// What a failure's cause is told by: its ending, its findings, and what it printed wrongly.
import type { Failure, Finding, TestResult } from '../result/result.js';

const DIFF_START = '--- expected';
const CUT_MARK = '…';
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
  const kinds = findingsOf(failure).map(({ kind }) => kind);
  return (
    kinds.some((kind) => kind === 'crash' || kind === 'exception' || kind === 'sanitizer') ||
    (failure.kind === 'signal' && !kinds.includes('assertion'))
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
  const output = isDiff ? changedLines(failure) : otherOutput(test, failure);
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

/** The excerpt's own lines serve where they are whole, since older results have no `changes`. */
function changedLines({ excerpt, changes }: Failure): string[] | undefined {
  const lines = excerpt.filter(
    (line) => /^[-+…]/.test(line) && !line.startsWith(`${DIFF_START} in `),
  );
  const isWhole = lines.every((line) => !line.includes(CUT_MARK) && !line.includes('***'));
  if (isWhole) return lines.filter((line) => !/^--- expected(?: \(.*\))?$/.test(line));
  return changes === undefined ? undefined : [changes];
}

/** With no diff, output that was compared was right. Any other output may hold the cause. */
function otherOutput({ fullOutput }: TestResult, failure: Failure): string[] | undefined {
  const { excerpt, changes, kind } = failure;
  if (changes !== undefined && STATUS_KINDS.has(kind)) return [];
  const start = excerpt.indexOf('output:');
  const before = STATUS_KINDS.has(kind) ? [] : excerpt.slice(0, start < 0 ? undefined : start);
  const printed = fullOutput ?? (start < 0 ? [] : excerpt.slice(start + 1).map((l) => l.slice(2)));
  // An older result keeps only the two ends of a long output.
  if (!fullOutput && printed.some((line) => /^… .* left out …$/.test(line))) return undefined;
  return [...before.map(withoutLineNumbers), ...printed.map(withoutTimes)];
}
