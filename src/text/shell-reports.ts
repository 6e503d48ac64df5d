// How a shell tells that one of its commands crashed.

const SIGNALS_BY_WORDS = {
  'Segmentation fault': 'SIGSEGV',
  Aborted: 'SIGABRT',
  'Floating point exception': 'SIGFPE',
  'Bus error': 'SIGBUS',
  'Illegal instruction': 'SIGILL',
  'Trace/breakpoint trap': 'SIGTRAP',
};

export const CRASH_WORDS = new RegExp(Object.keys(SIGNALS_BY_WORDS).join('|'));

// Bash gives the process id. Dash prints the words alone, as a program may print "Aborted".
const REPORT = new RegExp(
  `: line \\d+: +\\d+ (?:${CRASH_WORDS.source})|^(?!Aborted$)(?:${CRASH_WORDS.source})(?: \\(core dumped\\))?$`,
  'm',
);

/** The signal of a command that is said to have dumped core. */
export function dumpingSignalIn(output: string): string | undefined {
  return Object.entries(SIGNALS_BY_WORDS).find(([words]) =>
    new RegExp(`${words} *\\(core dumped\\)`).test(output),
  )?.[1];
}

export function holdsShellReport(output: string): boolean {
  return CRASH_WORDS.test(output) && REPORT.test(output);
}
