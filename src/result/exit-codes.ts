// From the cause of a failure to tesh's exit code.
import { findSignal, SHELL_OFFSET } from '../process/signals.js';
import { UsageError } from '../text/errors.js';

export interface ExitCodes {
  readonly rule: 'first' | 'highest';
  /** Whether a mismatch gives the code even when the same command crashed or timed out. */
  readonly mismatchFirst: boolean;
  readonly noSuchSuite: number;
  /** Absent where an interrupted CLI dies of the signal that it got. */
  readonly interrupted?: number;
  signal(number: number): number;
  returned(code: number): number;
  notStarted(shellCode: number): number;
}

export const EXIT_INVALID = 1;
export const EXIT_MISMATCH = 2;
export const EXIT_TIMEOUT = 3;
export const EXIT_SYSTEM = 4;
/** What a shell reports for SIGINT. */
export const EXIT_INTERRUPTED = 130;
export const SIGNAL_OFFSET = 4;
export const RETURN_OFFSET = 40;
export const HIGHEST_EXIT = 255;

/** The exit code for an exception that reaches the CLI or the action. */
export function exitCodeOfError(error: unknown): number {
  return error instanceof UsageError ? EXIT_INVALID : EXIT_SYSTEM;
}

/** 128 + N when an AbortSignal's reason is the name of signal N, and otherwise 130. */
export function interruptedCode(reason: unknown): number {
  const signal = typeof reason === 'string' ? findSignal(reason) : undefined;
  return signal ? SHELL_OFFSET + signal.number : EXIT_INTERRUPTED;
}

// Capped, or 216 + 40 would wrap to a success.
const offsetReturn = (code: number): number => Math.min(HIGHEST_EXIT, code + RETURN_OFFSET);

export const OFFSET_CODES: ExitCodes = {
  rule: 'first',
  mismatchFirst: false,
  noSuchSuite: EXIT_INVALID,
  signal: (number) => number + SIGNAL_OFFSET,
  returned: offsetReturn,
  notStarted: offsetReturn,
};

export const HIGHEST_CODES: ExitCodes = {
  rule: 'highest',
  mismatchFirst: true,
  noSuchSuite: EXIT_TIMEOUT,
  interrupted: 5,
  signal: (number) => Math.max(EXIT_INVALID, number),
  returned: () => EXIT_MISMATCH,
  notStarted: () => EXIT_TIMEOUT,
};
