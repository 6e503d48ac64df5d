// Whether a command printed what was expected.
import type { Subject } from '../match/compare.js';
import type { Cleaning, Ignore } from '../match/rules.js';
import { comparesTokens } from '../suite/grading.js';
import { finishInTurns } from '../text/work.js';
import type { Ending } from '../process/execution.js';
import { ignoresStderr } from '../suite/suite.js';
import { decodeBytes } from '../text/bytes.js';
import { type Captures, type LookUp, withCaptures } from '../text/pattern.js';
import type { Cause, Judgement } from './causes.js';
import { judgeByLines } from './lines.js';
import { tokenJudge } from './tokens.js';
import type { Trial } from './trial.js';

/** What the suite and its mode add to a block's own rules. */
export interface OutputContext {
  readonly cleaning: Cleaning;
  readonly ignores: readonly Ignore[];
  readonly lookUp: LookUp;
  readonly signal?: AbortSignal;
}

/** A long comparison lets the event loop turn. */
export async function judgeOutput(
  ending: Ending,
  trial: Trial,
  { cleaning, ignores, lookUp, signal }: OutputContext,
): Promise<Judgement> {
  const causes: Cause[] = [];
  let captures: Captures = {};
  if (!trial.isCompared || ending.status.kind === 'notStarted') return { causes, captures };
  const isStderrIgnored = ignoresStderr(trial.block);
  if (ending.stdout.droppedBytes + (isStderrIgnored ? 0 : ending.stderr.droppedBytes) > 0) {
    return { causes: [{ kind: 'outputLimit' }], captures };
  }

  const { exact = false, sortLength, trim } = trial.block.settings;
  const judge = comparesTokens(trial.block.settings)
    ? tokenJudge(trial.block.settings)
    : judgeByLines;
  for (const isStderr of [false, true]) {
    if (isStderr ? isStderrIgnored : trial.block.settings.checker) continue;
    const { head } = isStderr ? ending.stderr : ending.stdout;
    const expectations = isStderr ? trial.block.stderr : trial.stdout;
    if (head.length + expectations.length === 0) continue;
    // The very same bytes match, even where decoding would drop a byte-order mark from one side.
    if ((isStderr ? trial.expectedErrorFile : trial.expectedFile)?.bytes?.equals(head)) continue;
    const subject: Subject = {
      expectations,
      obtained: decodeBytes(head),
      rules: { exact, sortLength, trim, ignores, ...cleaning },
      lookUp: withCaptures(captures, lookUp),
    };
    const outcome = await finishInTurns(judge(subject, isStderr), signal);
    if (outcome === undefined) return { isUnfinished: true };
    if (outcome.kind === 'equal') captures = { ...captures, ...outcome.captures };
    else causes.push(outcome);
  }
  return { causes, captures };
}
