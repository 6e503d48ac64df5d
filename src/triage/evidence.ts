// What a failure's cause is told by: its ending, its findings, and what it printed wrongly.
import { crashOfCode } from '../process/signals.js';
import type { Failure, Finding, TestResult } from '../result/result.js';
import { withoutLineNumbers, withoutReportDetails, withoutTimes } from './varying-text.js';

const DIFF_START = '--- expected';
// Failures whose headline says no more than their status does, or is worded from their findings.
const STATUS_KINDS = new Set(['code', 'signal', 'timeout']);
const ALSO_DIFFERS = /^also: (output|standard error) differs/;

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
  const others = notes.filter((note) => note.startsWith('also: ') && !ALSO_DIFFERS.test(note));
  const wordings = [words, ...others].map((text) => withoutTimes(withoutLineNumbers(text)));
  return [kind, signal, code, ...wordings, ...output];
}

/** For a crash with no known line: the innermost function of its stack that is not a library's. */
export function crashedFunction({ kind, crash, excerpt }: Failure): string | undefined {
  if (kind === 'timeout' || crash || excerpt[0] !== 'stack:') return undefined;
  const end = excerpt.indexOf('');
  const frames = excerpt.slice(1, end < 0 ? undefined : end);
  // A runaway recursion dies in whatever it happens to call last.
  if (frames.some((line) => line.startsWith('| …'))) return undefined;
  const own = frames.find((line) => / in \S+$/.test(line) && !/\.(so[.\d]*|dylib)$/.test(line));
  return own?.replace(/^\| #\d+ /, '');
}

/**
 * The changed lines of a failure that has findings, without what changes in their reports when
 * source lines move. Undefined if an older result has too little of them.
 */
export function outputBesideFindings(test: TestResult, failure: Failure): string[] | undefined {
  const { kind, notes, changes } = failure;
  if (kind !== 'mismatch' && !notes.some((note) => ALSO_DIFFERS.test(note))) return [];
  const findings = findingsOf(failure);
  const diff = diffLines(failure);
  const removed = diff.filter((line) => line.startsWith('-'));
  // What a test framework prints is its log, which changes with every case that is added.
  if (kind !== 'mismatch' && findings.some((each) => each.case)) return removed;
  const added = diff.filter((line) => !line.startsWith('-'));
  const shown = [...removed, ...withoutReportDetails(added, findings)];
  if (hasDiff(failure) && !isCut(shown, failure)) return shown;
  if (test.fullOutput) return [...removed, ...withoutReportDetails(test.fullOutput, findings)];
  return changes === undefined ? undefined : [changes];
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
  if (!isDiff) return shownOutput(test, failure);
  const lines = diffLines(failure);
  return isCut(lines, failure) ? undefined : lines;
}

function diffLines({ excerpt }: Failure): string[] {
  return excerpt.filter((line) => /^[-+…]/.test(line) && !line.startsWith(DIFF_START));
}

/** Whether these lines of a diff hide some of its changes. A diff of tokens stops at its first. */
function isCut(lines: readonly string[], { headline, notes }: Failure): boolean {
  return (
    lines.some((line) => line.includes('…') || line.includes('***')) ||
    [headline, ...notes].some((line) => / of the (sorted )?output\b/.test(line))
  );
}

/** All that it printed. An older result has only the two ends of a long output. */
function shownOutput({ fullOutput }: TestResult, { excerpt, kind }: Failure): string[] | undefined {
  const start = excerpt.indexOf('output:');
  const before = STATUS_KINDS.has(kind) ? [] : excerpt.slice(0, start < 0 ? undefined : start);
  const printed = fullOutput ?? (start < 0 ? [] : excerpt.slice(start + 1).map((l) => l.slice(2)));
  if (printed.some((line) => /^… .*left out/.test(line))) return undefined;
  return [...before.map(withoutLineNumbers), ...printed.map(withoutTimes)];
}
