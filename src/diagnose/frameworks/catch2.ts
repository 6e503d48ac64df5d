// Catch2 2 and 3, with the console reporter or the compact one.
import type { Frame } from '../frame.js';
import { type CaseFailure, type Framework, linesAfter, macroFrames, oneLine } from './framework.js';

interface Heading {
  readonly name: string;
  /** The line of its TEST_CASE, or of the innermost SECTION. */
  readonly frames: readonly Frame[];
}

const DASHES = '-'.repeat(40);
const DOTS = /^\.{40,}$/;
const PLACE = /^(.+?)(?::(\d+)|\((\d+)\))$/;
const FAILED = /^(.+?(?::\d+|\(\d+\))): (?:FAILED:|failed: (.+))$/;
const COMPACT_SUMMARY = /^(?:Failed .*test cases?, failed|test cases: +\d+ \|)/;
// Outside any assertion, the place is the last one that passed, or else the TEST_CASE.
const UNKNOWN_PLACE =
  /\{Unknown expression after the reported line\}|^(?:due to )?unexpected exception (?!.*; expression was: )/;
const MAX_HEADING_LINES = 30;
const MAX_CASE_LINES = 2000;

export const CATCH2: Framework = {
  name: 'Catch2',
  mark: /[\d)]: (?:FAILED:|failed: )/,
  *read(lines) {
    const hasSummary = lines.some((line) => COMPACT_SUMMARY.test(line));
    let heading: Heading | undefined;
    for (const [index, line] of lines.entries()) {
      if (DOTS.test(line)) heading = headingAbove(lines, index) ?? heading;
      const [, place, compact] = FAILED.exec(line) ?? [];
      // Other programs print "file:3: failed: ..." too.
      if (place === undefined || (compact ? heading || !hasSummary : !heading)) continue;
      const details = compact ? [compact] : linesAfter(lines, index, /^$|: FAILED:$/);
      const failure = failureOf(details, place, heading);
      const { frames = [] } = failure;
      // The compact reporter has no headings, so only the assertion's own place leads to its case.
      const locate = unlessMayFail(frames, heading?.frames ?? frames);
      yield { ...failure, case: heading?.name, details, outputLine: index, locate };
    }
  },
};

/** Dashes, the name of the case, its sections indented, dashes, the place, and then the dots. */
function headingAbove(lines: readonly string[], dots: number): Heading | undefined {
  const above = lines.slice(Math.max(0, dots - MAX_HEADING_LINES), dots);
  const end = above.findLastIndex((line) => line.endsWith(DASHES));
  const start = above.slice(0, Math.max(0, end)).findLastIndex((line) => line.endsWith(DASHES));
  if (start < 0) return undefined;
  // A long name or path is wrapped at 80 columns.
  const name = above
    .slice(start + 1, end)
    .map((line, index) => (index > 0 && line.startsWith('  ') ? `/ ${line.trim()}` : line.trim()))
    .join(' ');
  return { name, frames: framesAt(above.slice(end + 1).join(''), name) };
}

function failureOf(
  details: readonly string[],
  place: string,
  heading?: Heading,
): Pick<CaseFailure, 'kind' | 'message' | 'frames' | 'signal'> {
  const text = details.map((line) => line.trim()).join(' ');
  const signal = /fatal error condition(?::| with message:) '?(SIG\w+)/.exec(text)?.[1];
  if (signal) return { kind: 'signal', signal, message: signal };
  const frames = UNKNOWN_PLACE.test(text) ? [] : framesAt(place, heading?.name);
  const thrown = /unexpected exception with messages?: (.*?)(?:; expression was: .*)?$/.exec(
    text,
  )?.[1];
  if (thrown) return { kind: 'exception', message: `C++ exception: ${thrown}`, frames };
  const message = text.replace(/^explicitly with (?:\d+ )?messages?: /, '');
  return { kind: 'assertion', message: oneLine([message]), frames };
}

function framesAt(place: string, name?: string): Frame[] {
  const [, file, line, msvcLine] = PLACE.exec(place) ?? [];
  return file ? macroFrames(file, line ?? msvcLine, name) : [];
}

function unlessMayFail(frames: readonly Frame[], heading: readonly Frame[]): CaseFailure['locate'] {
  return async (find) => {
    const declared = await find(heading);
    return declared && mayFail(declared.source, declared.frame.line ?? 0)
      ? 'notAFailure'
      : find(frames);
  };
}

/** A case tagged [!mayfail] or [!shouldfail] prints its failures exactly as any other does. */
function mayFail(source: readonly string[], line: number): boolean {
  const above = source.slice(Math.max(0, line - MAX_CASE_LINES), line);
  const start = above.findLastIndex((text) => /^\s*\w*(?:TEST_CASE|SCENARIO)\w* *\(/.test(text));
  if (start < 0) return false;
  const first = line - above.length + start;
  const [declaration = ''] = source
    .slice(first, first + MAX_HEADING_LINES)
    .join('\n')
    .split(/\)\s*\{/);
  const before = source.slice(first, line - 1).join('\n');
  const hasEnded = before.includes('}') && before.split('}').length >= before.split('{').length;
  return !hasEnded && /\[!(?:may|should)fail\]/.test(declaration);
}
