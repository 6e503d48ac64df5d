// Explains exit codes that have a conventional meaning, such as 127 or 139.
import { SHELL_OFFSET, signalByNumber } from '../process/signals.js';
import type { Status } from '../process/status.js';
import { findWindowsStatus, formatWindowsCode } from '../process/windows-status.js';

const FIRST_SYSEXIT = 64;
const SYSEXITS = [
  'EX_USAGE: the command was used wrongly',
  'EX_DATAERR: the input was wrong',
  'EX_NOINPUT: an input file is missing or unreadable',
  'EX_NOUSER: no such user',
  'EX_NOHOST: no such host',
  'EX_UNAVAILABLE: a service is unavailable',
  'EX_SOFTWARE: an internal error',
  'EX_OSERR: an operating system error',
  'EX_OSFILE: a system file is missing or wrong',
  'EX_CANTCREAT: an output file cannot be created',
  'EX_IOERR: an input or output error',
  'EX_TEMPFAIL: a temporary failure',
  'EX_PROTOCOL: a protocol error',
  'EX_NOPERM: permission denied',
  'EX_CONFIG: a configuration error',
];
const SHELL_CODES = new Map([
  [126, 'a program that it found but could not run'],
  [127, 'a program or a shared library that it did not find'],
]);
// Programs return small negative numbers; below 193 a code reads better as 128 plus a signal.
const LOWEST_NEGATIVE = 193;

export function hintsFor(status: Status): string[] {
  if (status.kind === 'signaled' && status.signal === 'SIGKILL') {
    return ['tesh did not send this SIGKILL; it may be an out-of-memory kill (see dmesg)'];
  }
  if (status.kind !== 'exited') return [];
  const { code } = status;
  const readings = [asShellCode(code), asSysexit(code), asNegative(code), asWindowsStatus(code)];
  return readings.flatMap((reading) => (reading === undefined ? [] : `${code} is ${reading}`));
}

export function asShellCode(code: number): string | undefined {
  if (SHELL_CODES.has(code)) return `how a shell reports ${SHELL_CODES.get(code)}`;
  if (code <= SHELL_OFFSET || code >= LOWEST_NEGATIVE) return undefined;
  const { name, number, description } = signalByNumber(code - SHELL_OFFSET);
  const memory = name === 'SIGKILL' ? ', possibly an out-of-memory kill' : '';
  return `how a shell reports ${name} (${SHELL_OFFSET} + ${number}): ${description}${memory}`;
}

export function asSysexit(code: number): string | undefined {
  const meaning = SYSEXITS[code - FIRST_SYSEXIT];
  return meaning && `in sysexits.h ${meaning}`;
}

export function asNegative(code: number): string | undefined {
  if (code >= LOWEST_NEGATIVE && code <= 255) {
    return `what exit(${code - 256}) gives: only 8 bits are kept`;
  }
  return code > 0xffffff00 ? `what exit(${code | 0}) gives on Windows` : undefined;
}

export function asWindowsStatus(code: number): string | undefined {
  const status = findWindowsStatus(code);
  if (status === undefined) return undefined;
  const signal = status.signal ? `; it counts as ${status.signal}` : '';
  return `the Windows status ${formatWindowsCode(code)}, ${status.name}: ${status.description}${signal}`;
}
