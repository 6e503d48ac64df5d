// Judges the one command of a build's test by its properties, in place of expected lines.
import { skipReasonIn } from '../../diagnose/frameworks/outcome.js';
import { cleanText } from '../../match/clean.js';
import { DEFAULT_CLEANING } from '../../match/rules.js';
import type { Ending } from '../../process/execution.js';
import { EXIT_MISMATCH } from '../../result/exit-codes.js';
import { decodeBytes } from '../../text/bytes.js';
import { formatSize } from '../../text/quantities.js';
import type { Cause, Judgement } from '../causes.js';
import { judgeStatus } from '../status.js';
import { applyRules } from './apply-rules.js';
import { type PassRules, readsOutput } from './rules.js';

export function judgeCommandByRules(
  ending: Ending,
  rules: PassRules,
  maxOutputBytes: number,
): Judgement {
  const { status, stdout } = ending;
  // No property excuses a crash, a timeout or a program that did not start.
  if (status.kind !== 'exited') return { causes: judgeStatus(ending, undefined) };
  if (readsOutput(rules) && stdout.droppedBytes > 0) {
    return { causes: [tooMuchOutput(maxOutputBytes)] };
  }
  const outcome = applyRules(rules, status.code, stdout.head);
  if (outcome.kind === 'skipped') {
    const output = cleanText(decodeBytes(stdout.head), { ...DEFAULT_CLEANING, exact: false });
    const ofFramework = skipReasonIn(output);
    return { skip: ofFramework ? `${ofFramework} (${outcome.reason})` : outcome.reason };
  }
  if (outcome.kind === 'passed') return { causes: [] };
  const stated = outcome.causes.map((words): Cause => ({ kind: 'stated', words }));
  return { causes: [...(outcome.byCode ? judgeStatus(ending, undefined) : []), ...stated] };
}

function tooMuchOutput(limitBytes: number): Cause {
  const headline = `output exceeds the limit of ${formatSize(limitBytes)}, so its regular expressions cannot be checked; raise --max-output`;
  return {
    kind: 'stated',
    words: { kind: 'outputLimit', exitCode: EXIT_MISMATCH, label: 'too much output', headline },
  };
}
