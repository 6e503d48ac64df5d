// Judges a stream line by line.
import { comparing, type Equal, type Subject } from '../match/compare.js';
import { diffOf } from '../match/diff.js';
import type { Runaway } from '../match/guard.js';
import type { Work } from '../text/work.js';
import type { MismatchCause } from './causes.js';

export function* judgeByLines(
  subject: Subject,
  isStderr: boolean,
): Work<Equal | Runaway | MismatchCause> {
  const outcome = yield* comparing(subject, diffOf);
  if (outcome.kind !== 'different') return outcome;
  return { kind: 'mismatch', isStderr, diff: outcome.explanation, subject };
}
