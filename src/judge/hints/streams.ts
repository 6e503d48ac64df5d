// Hints for output that is missing because of how pipes are read and written.
import type { Block } from '../../suite/suite.js';
import type { MismatchCause } from '../causes.js';
import { firstDifference } from '../mismatch-wording.js';
import { spellRule } from '../spell-rule.js';
import type { FailedAttempt } from './hint.js';

const COUNTS_ON_NEWLINES = /\bwc\b.* -(\w*l|-lines)|(^|[\s'";])read\s/;
// Overflowing the usual 8 MiB stack touches about 2,000 pages, and a small program about 100.
const OVERFLOW_PAGES = 1000;
const PAGE_BYTES = 4096;

/** Nothing tells whether a buffer held any text, so this only says that it may have. */
export function lostBuffer(failed: FailedAttempt): string | undefined {
  const { block } = failed.trial;
  const { status } = failed.ending;
  const mismatch = stdoutMismatch(failed);
  // Endless recursion, or a fault that the program reported, is why the rest was never printed.
  const hasOtherReason = mayBeStackOverflow(failed) || failed.diagnosis.findings[0]?.label;
  if (block.settings.terminal ?? hasOtherReason) return undefined;
  const rule = spellRule(block, 'terminal');
  return rule && status.kind === 'signaled' && mismatch && stopsShort(mismatch, status.signal)
    ? `the output stops short; if more was waiting in a buffer at the crash, ${rule} would show it`
    : undefined;
}

export function emptyInput({ trial: { block }, ending }: FailedAttempt): string | undefined {
  return block.input === '' && !block.settings.terminal && ending.status.kind === 'exited'
    ? 'a lone "<" gives no input at all, since the last line of input has no newline; for one empty line, write two "<" lines'
    : undefined;
}

/** `> Sure? y` is what a person sees, but the `y` is the terminal's echo. */
export function echoExpected(failed: FailedAttempt): string | undefined {
  const { block } = failed.trial;
  const mismatch = stdoutMismatch(failed);
  if (!mismatch || block.settings.terminal) return undefined;
  const [expected = '', obtained] = firstDifference(mismatch.diff);
  const isEcho = (typed: string): boolean => {
    const prompt = expected.slice(0, -typed.length);
    if (typed === '' || !expected.endsWith(typed) || !/[:?>\])] ?$/.test(prompt)) return false;
    return (
      obtained !== undefined &&
      obtained.startsWith(prompt.trimEnd()) &&
      !obtained.startsWith(expected)
    );
  };
  const rule = block.input?.split('\n').some(isEcho) && spellRule(block, 'terminal');
  return rule
    ? `input is not part of the output, unless a terminal echoes it; leave it out of the expected lines, or add ${rule}`
    : undefined;
}

export function unendedInput(failed: FailedAttempt): string | undefined {
  const { block } = failed.trial;
  const mayMiss = !block.settings.terminal && failed.ending.status.kind === 'exited';
  return mayMiss && missesLastLine(block, stdoutMismatch(failed))
    ? 'the last "<" line has no newline, so a program may miss it; add a bare "<" after it'
    : undefined;
}

/** Without a backtrace, the only sign is that the program touched a stack's worth of memory. */
function mayBeStackOverflow({ diagnosis, ending, trial }: FailedAttempt): boolean {
  if (diagnosis.faultKind) return diagnosis.faultKind === 'stackOverflow';
  const { status, pageFaults = 0 } = ending.stages[ending.stage] ?? {};
  const stackPages = (trial.block.settings.stackLimitBytes ?? Infinity) / PAGE_BYTES;
  const isSegfault = status?.kind === 'signaled' && status.signal === 'SIGSEGV';
  return isSegfault && pageFaults >= Math.min(OVERFLOW_PAGES, stackPages);
}

function stdoutMismatch({ causes }: FailedAttempt): MismatchCause | undefined {
  return causes.find(
    (cause): cause is MismatchCause => cause.kind === 'mismatch' && !cause.isStderr,
  );
}

function stopsShort({ diff }: MismatchCause, signal: string): boolean {
  const lines = diff.hunks.at(-1)?.lines ?? [];
  if (lines.findLast(({ sign }) => sign !== '+')?.sign !== '-') return false;
  const [expected, obtained = ''] = firstDifference(diff);
  // An abort prints its own last words, with no buffer.
  return signal === 'SIGABRT' || (expected?.startsWith(obtained) ?? false);
}

function missesLastLine({ input, text }: Block, mismatch: MismatchCause | undefined): boolean {
  const lines = input?.split('\n') ?? [];
  const last = lines.at(-1)?.trim();
  if (!last) return false;
  if (COUNTS_ON_NEWLINES.test(text)) return true;
  if (mismatch === undefined) return false;
  const [expected = '', obtained] = firstDifference(mismatch.diff);
  const counts = (line = '', count: number): boolean => line.split(/\D+/).includes(String(count));
  const isUnechoed =
    expected.toLowerCase().includes(last.toLowerCase()) &&
    !mismatch.subject.obtained.toLowerCase().includes(last.toLowerCase());
  const isOneShort =
    mismatch.diff.expectedCount === lines.length &&
    mismatch.diff.obtainedCount === lines.length - 1;
  return (
    (isUnechoed && obtained === undefined) ||
    isOneShort ||
    (counts(expected, lines.length) && counts(obtained, lines.length - 1))
  );
}
