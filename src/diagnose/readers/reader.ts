// The interface of a crash reader, and the helpers that the readers share.
import type { SourceCheck, Frame, FaultKind } from '../frame.js';

export interface CrashReader {
  /** A fixed name for its reports, which is all that a hidden test shows. */
  readonly name: string;
  readonly kind: 'assertion' | 'crash' | 'exception' | 'sanitizer';
  /** A cheap test for the line that anchors a report. It may come after a prompt. */
  readonly mark: RegExp;
  read(printed: MarkedLine): CrashReport | undefined;
}

export interface MarkedLine {
  readonly line: string;
  /** Both in the order printed. */
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export interface CrashReport {
  /** For example "AddressSanitizer: heap-use-after-free". */
  readonly cause: string;
  /** Innermost first. */
  readonly frames: readonly Frame[];
  /** Whether a program that ended in this way can have died of it. */
  explains(termination: Termination): boolean;
  /** The report shows a bug even if the program went on, as a sanitizer's does. */
  readonly isAlwaysFault?: true;
  readonly faultKind?: FaultKind;
  /** If set, the report counts as the crash only if `holds` is true of this frame's source file. */
  readonly sourceCondition?: {
    readonly frame: Frame;
    holds(source: readonly string[], termination: Termination): boolean;
  };
}

/** How a process ended. A shell's 139 gives both a code and a signal. */
export interface Termination {
  readonly code?: number;
  readonly signal?: string;
}

// make returns 2 for whatever failed under it, and says so.
const PASSED_ON = /^g?make(\[\d+\])?: \*\*\* /;

/** For a runtime that returns one of these codes when it dies. */
export function returns(after: readonly string[], ...codes: number[]): CrashReport['explains'] {
  return ({ code = 0 }) =>
    codes.includes(code) || (code !== 0 && after.some((line) => PASSED_ON.test(line)));
}

export function aborts({ signal }: Termination): boolean {
  return signal === 'SIGABRT';
}

export function fails({ code }: Termination): boolean {
  return code !== 0;
}

/** Whether the program printed no more. */
export function isSilent(lines: readonly string[]): boolean {
  return lines.every((line) => line.trim() === '' || PASSED_ON.test(line));
}

export function takeWhile(lines: readonly string[], isTaken: (line: string) => boolean): string[] {
  const end = lines.findIndex((line) => !isTaken(line));
  return lines.slice(0, end < 0 ? undefined : end);
}

/** The first unbroken run of lines that match. */
export function firstRun(lines: readonly string[], pattern: RegExp): string[] {
  const start = lines.findIndex((line) => pattern.test(line));
  return start < 0 ? [] : takeWhile(lines.slice(start), (line) => pattern.test(line));
}

export function lineMatches(line: number, pattern: RegExp): SourceCheck {
  return (source) => pattern.test(source[line - 1] ?? '');
}

/** For a report that quotes the line. */
export function lineIs(line: number, text: string): SourceCheck {
  return (source) => source[line - 1]?.trim() === text.trim();
}
