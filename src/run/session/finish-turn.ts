// What follows the end of one command of a session: its causes, an update, its words, and the event.
import { attemptEvent } from '../../judge/attempt-event.js';
import { outputText } from '../../judge/excerpts.js';
import { type Attempt, bareAttempt } from '../../judge/verdict.js';
import type { Warning } from '../../result/result.js';
import type { SessionBlock } from '../../suite/suite.js';
import { DISPLAY_LINES, outputLines } from '../../text/excerpt.js';
import { judgeTurn } from './judge-turn.js';
import type { Turn } from './shell.js';
import type { StartedSession } from './start-session.js';

const LEAK: Warning = {
  kind: 'leak',
  message: 'leak: a process outlived the shell and held its output open; it has been stopped',
};

export async function finishTurn(
  block: SessionBlock,
  turn: Turn,
  command: string,
  started: StartedSession,
): Promise<Attempt> {
  const { suite, watch } = started;
  const { secrets } = suite;
  const { debug } = suite.settings.options;
  watch?.claimCores([turn.status]);
  const judged = judgeTurn(block, turn, started);
  const { trial, ending } = judged;
  const { updated, refusal } = suite.revisions
    ? (await import('./revise-turn.js')).reviseTurn(block, judged, started)
    : {};
  const causes = updated ? [] : judged.causes;

  const text = causes.length > 0 || debug ? outputText(ending, secrets) : '';
  const output = outputLines(text, DISPLAY_LINES);
  const { failure, findings } =
    causes.length > 0
      ? await (await import('./explain-turn.js')).explainTurn(judged, { text, refusal }, started)
      : {};
  watch?.close();
  if (debug) for (const line of output) suite.emit({ type: 'traced', text: `output: ${line}` });
  const { status } = ending;
  suite.emit(
    attemptEvent(
      { trial, command, causes, status, finalStatus: status, output, failure, findings },
      secrets,
    ),
  );
  const outcome = failure ? ({ kind: 'failed', failure } as const) : undefined;
  return {
    ...bareAttempt(outcome ?? updated ?? { kind: 'passed' }, turn.durationMs),
    // strace holds the pipe for as long as any descendant lives.
    warnings: turn.end?.shell.leaked && !suite.run.strace ? [LEAK] : [],
  };
}
