// Warns where an update writes text that may differ at the next run, so that the test fails again.
import type { Cause } from '../../judge/causes.js';
import { firstDifference } from '../../judge/mismatch-wording.js';
import { patternForBoth } from '../../text/varying-values.js';
import type { Change } from '../update-request.js';
import type { RunValue } from './values-of-this-run.js';

const MAX_LOST_PATTERNS = 5;
const CONSEQUENCE = 'so the test may fail at the next run';

/** `actor` is "the update", or the name of the patch that proposes it. */
export function updateWarnings(
  changes: readonly Change[],
  causes: readonly Cause[],
  values: readonly RunValue[],
  actor: string,
): string[] {
  const lost = changes.flatMap(
    (change) => (change.kind === 'lines' && change.edits.lostPatterns) || [],
  );
  if (lost.length > 0) {
    const more =
      lost.length > MAX_LOST_PATTERNS ? `, nor ${lost.length - MAX_LOST_PATTERNS} more` : '';
    const patterns = lost.slice(0, MAX_LOST_PATTERNS).map(({ source }) => `"${source}"`);
    return [
      `${actor} cannot keep the pattern ${patterns.join(', nor ')}${more}, and writes text in its place; if that text varies, the test will fail at the next run`,
    ];
  }
  const written = changes.map(textOf).join('\n');
  const what =
    values.find(({ text }) => written.includes(text))?.what ?? changedValue(causes, written);
  return what ? [`${actor} writes ${what} as text, ${CONSEQUENCE}; use a pattern for it`] : [];
}

/** A changed number or path is what an update is usually for; a changed duration is not. */
function changedValue(causes: readonly Cause[], written: string): string | undefined {
  const mismatch = causes.find((cause) => cause.kind === 'mismatch');
  const [expected, obtained] = mismatch ? firstDifference(mismatch.diff) : [];
  if (expected === undefined || obtained === undefined || !written.includes(obtained)) {
    return undefined;
  }
  const name = patternForBoth(expected, obtained)?.names.find(
    (each) => each === 'duration' || each === 'timestamp' || each === 'uuid',
  );
  return name && `a ${name} that has changed`;
}

function textOf(change: Change): string {
  return change.kind === 'lines'
    ? [...change.edits.added.values()].flat().join('\n')
    : change.content.toString();
}
