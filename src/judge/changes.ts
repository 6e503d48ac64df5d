// `Failure.changes`: a hash by which triage tells whether two failures have the same difference.
import { createHash } from 'node:crypto';
import { compare } from '../match/compare.js';
import { gapsOf } from '../match/gaps.js';
import { encodeText } from '../text/bytes.js';
import { textOf } from '../text/expectation.js';
import type { Secrets } from '../text/secrets.js';
import type { Cause, MismatchCause } from './causes.js';
import { redact } from './redact.js';

const HASH_LENGTH = 16;
// Aligning more than this again would cost more than grouping is worth.
const MAX_ALIGNED_LENGTH = 1024 * 1024;
// A shell's message has the line of its script and a process id, which differ for the same fault.
const SHELL_PLACE = /(sh: )(?:line )?\d+: +(?:\d+ (?=[A-Z]))?/g;
// The folder of `! home`.
const FRESH_HOME = /\b(tesh-home-)\w{6}\b/g;

/** `temporary` is the test's temporary folder, whose name differs from one run to the next. */
export function changesHash(
  causes: readonly Cause[],
  secrets: Secrets,
  temporary?: string,
): string {
  const hash = createHash('sha256');
  for (const cause of causes) {
    if (cause.kind === 'forbiddenLine') hash.update(JSON.stringify(redact(cause, secrets)));
    if (cause.kind !== 'mismatch') continue;
    hash.update(cause.isStderr ? '\0stderr' : '\0stdout');
    for (const line of changedLines(cause)) {
      const text = secrets.redact(line).replace(SHELL_PLACE, '$1').replace(FRESH_HOME, '$1');
      hash.update(encodeText(temporary ? text.replaceAll(temporary, '\0') : text)).update('\n');
    }
  }
  return hash.digest('hex').slice(0, HASH_LENGTH);
}

/** Every removed and added line. If those cannot be found, both texts whole, which may split a group. */
function changedLines({ diff, token, subject }: MismatchCause): string[] {
  if (!diff.isCut && !token) {
    const lines = diff.hunks.flatMap((hunk) => hunk.lines);
    return lines.flatMap(({ sign, text }) => (sign === ' ' ? [] : sign + text));
  }
  const both = [textOf(subject.expectations), subject.obtained];
  if (both.some(({ length }) => length > MAX_ALIGNED_LENGTH)) return both;
  const outcome = compare({ ...subject, needsAllLines: true }, (mismatch) =>
    [...gapsOf(mismatch)].flatMap((gap) => [
      ...mismatch.expected.lines
        .slice(gap.expectedStart, gap.expectedEnd)
        .map((line) => `-${typeof line === 'object' ? line.pattern.source : String(line)}`),
      ...mismatch.obtained.slice(gap.obtainedStart, gap.obtainedEnd).map((line) => `+${line}`),
    ]),
  );
  return outcome.kind === 'different' ? outcome.explanation : both;
}
