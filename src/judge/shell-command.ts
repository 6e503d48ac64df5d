// Judges one command of a shell that runs a whole file. The shell itself may have ended with it.
import type { Ending } from '../process/execution.js';
import type { Status } from '../process/status.js';
import { EXIT_INVALID } from '../result/exit-codes.js';
import type { Place } from '../result/result.js';
import { whatIsUnfinished } from '../suite/cram/unfinished.js';
import type { SessionBlock } from '../suite/suite.js';
import { decodeBytes } from '../text/bytes.js';
import type { Cause, ShellEndedCause, StatedCause } from './causes.js';
import { judgeLines, judgeTranscript, type Obtained } from './transcript.js';

/** Known with the last command that the shell came to. */
export type ShellEnd = Omit<ShellEndedCause, 'kind'>;

export interface CommandContext {
  readonly place: Place;
  readonly shellEnd?: ShellEnd;
  /** The shell did not come to the next command, but to a later one. */
  readonly passesOver?: boolean;
}

/** A cram file that exits with it is skipped. */
export const SKIP_CODE = 80;

/** In `ending`, standard error stands for what the shell printed after its last command. */
export function judgeShellCommand(
  block: SessionBlock,
  ending: Ending,
  context: CommandContext,
): Cause[] {
  if (ending.stoppedFor === 'overflow') return [{ kind: 'outputLimit' }];
  const causes = judgeFinished(block, ending, context.shellEnd);
  // A last here-document with no end line takes no command with it, and may pass, as under cram.
  const unfinished =
    (causes.length > 0 || context.passesOver) && unfinishedCause(block, ending, context);
  return unfinished ? [unfinished] : causes;
}

function judgeFinished(block: SessionBlock, ending: Ending, end?: ShellEnd): Cause[] {
  const { status, stdout } = ending;
  const ofStatus: Cause = { kind: 'status', status, stage: 0 };
  if (status.kind === 'notStarted') return [ofStatus];
  const ofShell = shellEndCause(ending, end);
  const obtained = obtainedBy(ending, end);
  if (!obtained) {
    return [ofShell ?? ofStatus, ...judgeLines(block.stdout, decodeBytes(stdout.head))];
  }
  return [...(ofShell ? [ofShell] : []), ...judgeTranscript(block, obtained)];
}

/** Undefined unless the command came to its end, and returned a code. */
export function obtainedBy(ending: Ending, end?: ShellEnd): Obtained | undefined {
  const { status, stdout, stderr } = ending;
  if (status.kind !== 'exited' || (shellEndCause(ending, end) && end?.when !== 'after')) {
    return undefined;
  }
  const output = decodeBytes(stdout.head);
  // A last command may end the shell with 0, as `exit` and `exec` do.
  if (end?.when === 'during') return { output: '', code: 0, trailing: output };
  const trailing = isSkip(ending, end) ? '' : decodeBytes(stderr.head);
  return { output, code: status.code, trailing };
}

export function isSkip({ stoppedFor }: Ending, end?: ShellEnd): boolean {
  return end !== undefined && end.when !== 'before' && !stoppedFor && isCode(end.status, SKIP_CODE);
}

/** Only where the shell did miss the next command: an `if` spread over several may well work. */
function unfinishedCause(
  { text, line }: SessionBlock,
  { status }: Ending,
  { place, shellEnd, passesOver }: CommandContext,
): StatedCause | undefined {
  const hasExited = shellEnd?.when === 'during' && status.kind === 'exited';
  const unfinished = passesOver || hasExited ? whatIsUnfinished(text) : undefined;
  if (unfinished === undefined) return undefined;
  const at = line + unfinished.lineIndex;
  const headline = `${place.file}:${at}: ${unfinished.problem}, so the shell takes what follows as part of this command`;
  return {
    kind: 'stated',
    words: { kind: 'invalid', exitCode: EXIT_INVALID, label: 'unfinished command', headline },
    excerpt: [
      `${at} | ${text.split('\n')[unfinished.lineIndex]}`,
      'A command goes on in lines that start with "> ".',
    ],
    place: { ...place, firstLine: at, lastLine: at },
  };
}

function shellEndCause(ending: Ending, end?: ShellEnd): ShellEndedCause | undefined {
  if (end === undefined || ending.stoppedFor || isSkip(ending, end)) return undefined;
  const isClean = end.when !== 'before' && end.lostCount === 0 && isCode(end.status, 0);
  return isClean ? undefined : { kind: 'shellEnded', ...end };
}

function isCode(status: Status, code: number): boolean {
  return status.kind === 'exited' && status.code === code;
}
