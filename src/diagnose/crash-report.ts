// Finds the crash reports in what a program printed.
import { type CrashReport, READERS } from './readers.js';

const MAX_REPORT_LINES = 200;
// The readers' regexes backtrack, which stays cheap on lines this short.
const MAX_LINE_LENGTH = 1000;
const MAX_REPORTS = 10;
const CANDIDATE =
  /Sanitizer|runtime error|^==\d|Assertion|\(\): |corrupt|detected|terminat|panicked/;

/** In the order printed: the first is usually the root of the others. */
export function readCrashReports(output: string): CrashReport[] {
  const lines = output.split(/\r?\n/).map((line) => line.slice(0, MAX_LINE_LENGTH));
  const reports: CrashReport[] = [];
  for (const [index, line] of lines.entries()) {
    if (!CANDIDATE.test(line)) continue;
    for (const reader of READERS) {
      const header = reader.header.exec(line);
      if (!header) continue;
      reports.push(reader.read(header, lines.slice(index + 1, index + MAX_REPORT_LINES)));
      break;
    }
    if (reports.length === MAX_REPORTS) break;
  }
  return reports;
}

/** A report of a sanitizer or of valgrind, which no test means to print. */
export function holdsCheckerReport(output: string): boolean {
  if (!/Sanitizer|runtime error|^==\d/m.test(output)) return false;
  return readCrashReports(output).some(({ cause }) =>
    /^(\w+Sanitizer|valgrind|helgrind):/.test(cause),
  );
}
