// Signals by name, number and meaning.
import { constants } from 'node:os';

export interface Signal {
  readonly name: string;
  readonly number: number;
  readonly description: string;
}

// In the order of their numbers on Linux, which Windows borrows here.
const DESCRIPTIONS: Record<string, string> = {
  SIGHUP: 'hangup',
  SIGINT: 'interrupt',
  SIGQUIT: 'quit',
  SIGILL: 'illegal instruction',
  SIGTRAP: 'trace or breakpoint trap',
  SIGABRT: 'aborted',
  SIGBUS: 'bus error',
  SIGFPE: 'arithmetic exception',
  SIGKILL: 'killed',
  SIGUSR1: 'user-defined signal 1',
  SIGSEGV: 'segmentation fault',
  SIGUSR2: 'user-defined signal 2',
  SIGPIPE: 'broken pipe',
  SIGALRM: 'alarm clock',
  SIGTERM: 'terminated',
  SIGSTKFLT: 'stack fault',
  SIGCHLD: 'child status changed',
  SIGCONT: 'continued',
  SIGSTOP: 'stopped',
  SIGTSTP: 'stopped from a terminal',
  SIGTTIN: 'stopped on terminal input',
  SIGTTOU: 'stopped on terminal output',
  SIGURG: 'urgent socket condition',
  SIGXCPU: 'CPU time limit exceeded',
  SIGXFSZ: 'file size limit exceeded',
  SIGVTALRM: 'virtual timer expired',
  SIGPROF: 'profiling timer expired',
  SIGWINCH: 'window changed',
  SIGIO: 'I/O possible',
  SIGPWR: 'power failure',
  SIGSYS: 'bad system call',
};
const ALIASES: Record<string, string> = { SIGIOT: 'SIGABRT', SIGCLD: 'SIGCHLD', SIGPOLL: 'SIGIO' };
// glibc keeps 32 and 33 for itself.
const SIGRTMIN = 34;
const SIGRTMAX = 64;

/** A shell reports death by signal N as this plus N. */
export const SHELL_OFFSET = 128;

export const SIGNAL_NAMES: readonly string[] = Object.keys(DESCRIPTIONS);

/** The signals that mean a fault in the program, not a request from outside. */
export const CRASH_SIGNALS: ReadonlySet<string> = new Set([
  'SIGSEGV',
  'SIGABRT',
  'SIGBUS',
  'SIGFPE',
  'SIGILL',
  'SIGTRAP',
]);

export function signalByNumber(number: number): Signal {
  const name = SIGNAL_NAMES.find((candidate) => numberOf(candidate) === number);
  if (name !== undefined) return { name, number, description: DESCRIPTIONS[name] ?? '' };
  if (number < SIGRTMIN || number > SIGRTMAX) {
    return { name: `SIG${number}`, number, description: 'reserved signal' };
  }
  const offset = number - SIGRTMIN;
  return {
    name: offset === 0 ? 'SIGRTMIN' : `SIGRTMIN+${offset}`,
    number,
    description: `real-time signal ${offset}`,
  };
}

/** The signals that a suite may name, as its parser is told of them. */
export const SUITE_SIGNALS = { names: SIGNAL_NAMES, find: findSignal };

/** The crash that a shell means by this code, if it is one. */
export function crashOfCode(code: number): Signal | undefined {
  const signal = code > SHELL_OFFSET ? signalByNumber(code - SHELL_OFFSET) : undefined;
  return signal && CRASH_SIGNALS.has(signal.name) ? signal : undefined;
}

/** Reads `SIGSEGV`, `segv`, `11`, `SIGIOT`, `SIGRTMIN+2` or `SIGRTMAX-1`. */
export function findSignal(spelling: string): Signal | undefined {
  const bare = spelling.toUpperCase().replace(/^SIG/, '');
  if (/^\d+$/.test(bare)) return within(Number(bare), 1);
  const [, bound, offset = '0'] = /^RT(MIN|MAX)([+-]\d+)?$/.exec(bare) ?? [];
  if (bound) return within((bound === 'MIN' ? SIGRTMIN : SIGRTMAX) + Number(offset), SIGRTMIN);
  const name = ALIASES[`SIG${bare}`] ?? `SIG${bare}`;
  const description = DESCRIPTIONS[name];
  return description === undefined ? undefined : { name, number: numberOf(name), description };
}

function within(number: number, lowest: number): Signal | undefined {
  return number >= lowest && number <= SIGRTMAX ? signalByNumber(number) : undefined;
}

function numberOf(name: string): number {
  if (process.platform === 'win32') return SIGNAL_NAMES.indexOf(name) + 1;
  // A signal that this system lacks can be expected, and never comes.
  return (constants.signals as Record<string, number | undefined>)[name] ?? 0;
}
