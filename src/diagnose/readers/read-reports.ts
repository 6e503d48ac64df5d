// Finds the crash reports in what a program printed.

import { ASSERTION, CPP_EXCEPTION, GLIBC } from './c-library.js';
import { FORTRAN } from './fortran.js';
import { GO } from './go.js';
import { JVM } from './jvm.js';
import { NODE } from './node.js';
import { PERL } from './perl.js';
import { FAULTHANDLER, PYTHON, PYTHON_SYNTAX } from './python.js';
import type { CrashReader, CrashReport } from './reader.js';
import { RUBY } from './ruby.js';
import { RUST, RUST_OVERFLOW } from './rust.js';
import { SANITIZER, UBSAN } from './sanitizers.js';
import { SHELL } from './shell.js';
import { HELGRIND, VALGRIND } from './valgrind.js';

export interface NamedReport extends CrashReport, Pick<CrashReader, 'name' | 'kind'> {
  /** The index of the line that the reader's mark matched. */
  readonly outputLine: number;
  /** That line. */
  readonly text: string;
}

// A line goes to the first that reads it, so the loosest forms come last.
const READERS: readonly CrashReader[] = [
  SANITIZER,
  UBSAN,
  VALGRIND,
  HELGRIND,
  ASSERTION,
  GLIBC,
  CPP_EXCEPTION,
  RUST,
  RUST_OVERFLOW,
  PYTHON,
  PYTHON_SYNTAX,
  FAULTHANDLER,
  NODE,
  JVM,
  GO,
  FORTRAN,
  RUBY,
  PERL,
  SHELL,
];

// The JVM prints 1,024 frames for each exception of a chain.
const MAX_REPORT_LINES = 4000;
// Each reader is tried on this many lines at each end of the output.
const MAX_MARKS = 10;
// Reports are looked for in this many characters at each end of the output.
const END_LENGTH = 256 * 1024;

/** In the order printed. */
export function readCrashReports(lines: readonly string[]): NamedReport[] {
  const searched = indexesAtEnds(lines);
  const reports = new Map<number, NamedReport>();
  for (const reader of READERS) {
    const marked = searched.filter((index) => reader.mark.test(lines[index] ?? ''));
    for (const index of new Set([...marked.slice(0, MAX_MARKS), ...marked.slice(-MAX_MARKS)])) {
      if (reports.has(index)) continue;
      const text = lines[index] ?? '';
      const report = reader.read({
        line: text,
        before: lines.slice(Math.max(0, index - MAX_REPORT_LINES), index),
        after: lines.slice(index + 1, index + MAX_REPORT_LINES),
      });
      const { name, kind } = reader;
      if (report) reports.set(index, { ...report, name, kind, outputLine: index, text });
    }
  }
  return [...reports].sort(([a], [b]) => a - b).map(([, report]) => report);
}

function indexesAtEnds(lines: readonly string[]): number[] {
  const countFrom = (start: number, step: number): number => {
    let count = 0;
    for (let length = 0; count < lines.length && length < END_LENGTH; count++) {
      length += (lines[start + step * count]?.length ?? 0) + 1;
    }
    return count;
  };
  const head = countFrom(0, 1);
  const tail = Math.min(countFrom(lines.length - 1, -1), lines.length - head);
  return Array.from({ length: head + tail }, (_, index) =>
    index < head ? index : lines.length - head - tail + index,
  );
}
