// Puts one command of a session before everything that has a say on it.
import type { Cause } from '../../judge/causes.js';
import { judgeLines, judgeTranscript, type Obtained } from '../../judge/transcript.js';
import type { Trial } from '../../judge/trial.js';
import { classify } from '../../judge/wording.js';
import type { Ending } from '../../process/execution.js';
import { type Captured, NOTHING } from '../../process/output-buffer.js';
import { describeStatus, type Status } from '../../process/status.js';
import { EXIT_MISMATCH } from '../../result/exit-codes.js';
import type { SessionBlock } from '../../suite/suite.js';
import { decodeBytes, encodeText } from '../../text/bytes.js';
import { formatSize, plural } from '../../text/quantities.js';
import { placeOf } from '../suite-context.js';
import type { Turn } from './shell.js';
import type { StartedSession } from './start-session.js';

export interface JudgedTurn {
  readonly turn: Turn;
  readonly trial: Trial;
  /** As if the command had been a process. */
  readonly ending: Ending;
  readonly causes: readonly Cause[];
  /** Set if it came to its end, and the shell is none the worse. */
  readonly obtained?: Obtained;
}

export const SKIP_CODE = 80;

export function judgeTurn(block: SessionBlock, turn: Turn, started: StartedSession): JudgedTurn {
  const { status, stoppedFor, end } = turn;
  const stdout = withShellsName(turn.output, started);
  const stderr = withShellsName(turn.parting ?? NOTHING, started);
  const place = placeOf(block, started.suite);
  const trial = {
    block,
    place,
    isCompared: true,
    stdout: block.stdout,
    isMarkedOnce: true,
  };
  const ending: Ending = {
    status,
    stage: 0,
    stages: [],
    stdout,
    stderr,
    stoppedFor,
    leaked: false,
    durationMs: turn.durationMs,
    survivors: end?.shell.survivors ?? [],
  };
  const judged = { turn, trial, ending };
  if (stoppedFor === 'overflow') return { ...judged, causes: [overflow(started)] };
  const ofStatus: Cause = { kind: 'status', status, stage: 0 };
  if (status.kind === 'notStarted') return { ...judged, causes: [ofStatus] };

  const [output, parting] = [decodeBytes(stdout.head), decodeBytes(stderr.head)];
  const death = stoppedFor ? undefined : deathOf(turn, started);
  const crashes = started.newCrashes?.(block) ?? [];
  if (status.kind !== 'exited' || (death && end?.when !== 'after')) {
    const causes = [death ?? ofStatus, ...crashes, ...judgeLines(block.stdout, output)];
    return { ...judged, causes };
  }
  // A last command may end the shell with 0, as `exit` and `exec` do.
  const obtained =
    end?.when === 'during'
      ? { output: '', code: 0, parting: output }
      : { output, code: status.code, parting: isSkip(turn) ? '' : parting };
  const others = [...(death ? [death] : []), ...crashes];
  const causes = [...others, ...judgeTranscript(block, obtained)];
  return { ...judged, causes, obtained: others.length === 0 ? obtained : undefined };
}

export function isSkip({ end, stoppedFor }: Turn): boolean {
  return (
    end !== undefined && end.when !== 'before' && !stoppedFor && isCode(end.shell.status, SKIP_CODE)
  );
}

function deathOf(turn: Turn, { session, suite }: StartedSession): Cause | undefined {
  if (turn.end === undefined || isSkip(turn)) return undefined;
  const { when, shell } = turn.end;
  const laterCount = when === 'during' ? session.blocks.length - turn.index - 1 : 0;
  if (when !== 'before' && laterCount === 0 && isCode(shell.status, 0)) return undefined;
  const moment = {
    before: 'before its first command',
    during: 'during this command',
    after: 'after its last command',
  }[when];
  const how =
    shell.status.kind === 'exited'
      ? `exited with ${shell.status.code} ${moment}`
      : `died ${moment}, ${describeStatus(shell.status)}`;
  const loss = laterCount > 0 ? `; ${plural(laterCount, 'later command')} never ran` : '';
  const words = classify(shell.status, suite.settings.mode.exitCodes);
  const label = words.kind === 'code' ? 'shell exited' : words.label;
  return {
    kind: 'stated',
    words: { ...words, label, headline: `the shell ${how}${loss}` },
  };
}

function overflow({ suite }: StartedSession): Cause {
  const headline = `output exceeds the limit of ${formatSize(suite.settings.maxOutputBytes)}; raise --max-output`;
  const words = { kind: 'outputLimit', exitCode: EXIT_MISMATCH, label: 'too much output' } as const;
  return { kind: 'stated', words: { ...words, headline } };
}

function isCode(status: Status, code: number): boolean {
  return status.kind === 'exited' && status.code === code;
}

/** A shell signs its messages with the name of its script, and under cram with its own. */
function withShellsName(captured: Captured, { scriptPath, program }: StartedSession): Captured {
  if (captured.head.length < scriptPath.length || !captured.head.includes(scriptPath)) {
    return captured;
  }
  const text = decodeBytes(captured.head).replaceAll(scriptPath, () => program);
  return { ...captured, head: encodeText(text) };
}
