// How a shell tells that one of its commands crashed, or could not start.

const SIGNALS_BY_WORDS = {
  'Segmentation fault': 'SIGSEGV',
  Aborted: 'SIGABRT',
  'Floating point exception': 'SIGFPE',
  'Bus error': 'SIGBUS',
  'Illegal instruction': 'SIGILL',
  'Trace/breakpoint trap': 'SIGTRAP',
};

export const CRASH_WORDS = new RegExp(Object.keys(SIGNALS_BY_WORDS).join('|'));

// Bash gives the process id. Dash adds the words alone to whatever the line holds, and a program
// may well print "Aborted" itself.
const REPORT = new RegExp(
  `: line \\d+: +\\d+ (?:${CRASH_WORDS.source})|(?!Aborted$)(?:${CRASH_WORDS.source})(?: \\(core dumped\\))?$`,
  'm',
);

// By the shell's own name: in a script's name, or another shell's, it may be the program under test.
const START_FAILURE =
  /(?:^|[\s/])(?:ba|da|a|k|z)?sh: (?:line )?(?:\d+: )?.*: (?:(?:command )?not found|No such file or directory|Permission denied|cannot execute.*)$|: error while loading shared libraries: /;

export function tellsOfFailedStart(line: string): boolean {
  return START_FAILURE.test(line);
}

/** The signal of a command that is said to have dumped core. */
export function dumpingSignalIn(output: string): string | undefined {
  return Object.entries(SIGNALS_BY_WORDS).find(([words]) =>
    new RegExp(`${words} *\\(core dumped\\)`).test(output),
  )?.[1];
}

export function holdsShellReport(output: string): boolean {
  return CRASH_WORDS.test(output) && REPORT.test(output);
}
