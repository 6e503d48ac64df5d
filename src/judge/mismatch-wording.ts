// A difference in words: its headline and its diff.
import type { Diff } from '../match/diff.js';
import { formatCount, plural } from '../text/quantities.js';
import type { Secrets } from '../text/secrets.js';
import type { MismatchCause } from './causes.js';
import { contrast, hunkLines } from './excerpts.js';
import { tokenDetail } from './token-wording.js';
import type { Trial } from './trial.js';

export function mismatchHeadline(
  { diff, isStderr, token, subject }: MismatchCause,
  trial: Trial,
  secrets: Secrets,
): string {
  const [expected, obtained] = firstDifference(diff);
  const [shownExpected, shownObtained] = contrast(expected ?? '', obtained ?? '', secrets);
  const origin = diff.hunks[0]?.origin;
  const file = trial.linesFile ?? (isStderr ? trial.expectedErrorFile : trial.expectedFile)?.file;
  const line = origin && !trial.block.isSpliced ? ` at line ${origin}` : '';
  const place = file ? ` at ${file}:${origin ?? 1}` : line;
  const detail =
    expected === undefined
      ? `unexpected ${shownObtained}`
      : obtained === undefined
        ? `missing ${shownExpected}`
        : `expected ${shownExpected}, obtained ${shownObtained}`;
  // A single token may be part of a secret, which redaction would not recognise.
  const isPublic = [expected, obtained].every((text = '') => secrets.redact(text) === text);
  const ofToken =
    token && isPublic
      ? tokenDetail(token, subject.rules, trial.block.settings, secrets)
      : undefined;
  return `${isStderr ? 'standard error' : 'output'} differs${place}: ${ofToken ?? detail}`;
}

/** The first removed line, and the first line added in the same change. */
export function firstDifference({ hunks }: Diff): [expected?: string, obtained?: string] {
  const lines = hunks[0]?.lines ?? [];
  const start = lines.findIndex(({ sign }) => sign !== ' ');
  const next = lines.slice(start).find(({ sign }) => sign !== '-');
  return [
    lines[start]?.sign === '-' ? lines[start].text : undefined,
    next?.sign === '+' ? next.text : undefined,
  ];
}

export function diffSection(
  { diff, isStderr, subject }: MismatchCause,
  trial: Trial,
  secrets: Secrets,
): string[] {
  const details = [isStderr && 'standard error', subject.rules.sortLength && 'sorted']
    .filter(Boolean)
    .join(', ');
  const suffix = details && ` (${details})`;
  const needsPlaces =
    diff.hunks.length > 1 || diff.hunks.some(({ obtainedOffset }) => obtainedOffset > 0);
  const sizes = `${plural(diff.expectedCount, 'line')} expected, ${formatCount(diff.obtainedCount)} obtained`;
  const file = (isStderr ? trial.expectedErrorFile : trial.expectedFile)?.file;
  return [
    `--- expected${file ? ` in ${file}` : ''}${suffix}`,
    `+++ obtained${suffix}`,
    ...diff.hunks.flatMap((hunk) => [
      ...(needsPlaces ? [`@@ line ${hunk.origin ?? 1} @@`] : []),
      ...hunkLines(hunk, secrets),
    ]),
    ...(diff.isCut ? [`… more differences left out; ${sizes}`] : []),
  ];
}
