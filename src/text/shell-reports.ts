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

// Bash gives the process id. Dash adds the words alone to whatever the line holds.
const REPORT = new RegExp(
  `: line \\d+: +\\d+ (?:${CRASH_WORDS.source})|(?:${CRASH_WORDS.source}) \\(core dumped\\)$`,
  'm',
);
// A program may well print "Aborted" itself, or end a message as `perror` does.
const LAST_WORDS = `(?!Aborted$)(?:${CRASH_WORDS.source})$`;
const AT_LINE_END = new RegExp(LAST_WORDS, 'm');
const AFTER_NO_SPACE = new RegExp(`(?<![ \\t])${LAST_WORDS}`, 'm');
// What the C and C++ libraries say before they abort.
const BEFORE_ABORT = /Assertion .* failed|terminate called|\(\): |corruption|detected \*\*\*/;

/** The signal of a command that is said to have dumped core. */
export function dumpingSignalIn(output: string): string | undefined {
  return Object.entries(SIGNALS_BY_WORDS).find(([words]) =>
    new RegExp(`${words} *\\(core dumped\\)`).test(output),
  )?.[1];
}

/** `ranShell` says that one is known to have run; any program may have started another. */
export function holdsShellReport(output: string, ranShell: boolean): boolean {
  if (!CRASH_WORDS.test(output)) return false;
  if (REPORT.test(output) || AFTER_NO_SPACE.test(output)) return true;
  return (
    ranShell &&
    (AT_LINE_END.test(output) || (/Aborted$/m.test(output) && BEFORE_ABORT.test(output)))
  );
}
