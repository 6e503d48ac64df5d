// How a process ended.
import { formatDuration } from '../text/quantities.js';
import { CRASH_SIGNALS, findSignal, type Signal } from './signals.js';
import { findWindowsStatus, formatWindowsCode } from './windows-status.js';

export type Status = Exited | Signaled | TimedOut | NotStarted;

export interface Exited {
  readonly kind: 'exited';
  readonly code: number;
}

export interface Signaled {
  readonly kind: 'signaled';
  /** The name, such as `SIGSEGV`. */
  readonly signal: string;
  readonly signalNumber: number;
  readonly coreDumped: boolean;
  /** On Windows, the exit code that was read as this signal. */
  readonly windowsCode?: number;
}

export interface TimedOut {
  readonly kind: 'timedOut';
  readonly timeoutMs: number;
}

export interface NotStarted {
  readonly kind: 'notStarted';
  /** What a shell would return: 127 for not found, 126 for cannot execute. */
  readonly code: 126 | 127;
  readonly reason: string;
}

/** For example "killed by SIGSEGV (11): segmentation fault, core dumped". */
export function describeStatus(status: Status): string {
  switch (status.kind) {
    case 'exited':
      return `returned ${status.code}`;
    case 'signaled': {
      const name = `${status.signal} (${status.signalNumber})`;
      if (status.windowsCode !== undefined) {
        const meaning = findWindowsStatus(status.windowsCode)?.description ?? 'unknown status';
        return `crashed with ${formatWindowsCode(status.windowsCode)}: ${meaning}, counted as ${name}`;
      }
      const meaning = findSignal(status.signal)?.description ?? 'unknown signal';
      return `killed by ${name}: ${meaning}${status.coreDumped ? ', core dumped' : ''}`;
    }
    case 'timedOut':
      return `timed out after ${formatDuration(status.timeoutMs)}`;
    case 'notStarted':
      return `could not start: ${status.reason}`;
  }
}

export function signaled(signal: Signal, coreDumped = false): Signaled {
  return { kind: 'signaled', signal: signal.name, signalNumber: signal.number, coreDumped };
}

export function isCrash(status: Status): boolean {
  return status.kind === 'signaled' && CRASH_SIGNALS.has(status.signal);
}

/** The code that a parent sees when a program calls `exit(code)`. */
export function asSystemCode(code: number): number {
  return process.platform === 'win32' ? code >>> 0 : code & 0xff;
}
