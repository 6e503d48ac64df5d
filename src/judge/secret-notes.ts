// Says which variable a `***` stands for. Its name may only look like a secret's, as TOKENIZER does.
import type { Ending } from '../process/execution.js';
import type { Failure } from '../result/result.js';
import { MASK, type Secrets } from '../text/secrets.js';
import type { Cause } from './causes.js';

export function secretNotes(
  { headline, excerpt }: Failure,
  { ending, command }: { readonly ending: Ending; readonly command: string },
  causes: readonly Cause[],
  secrets: Secrets,
): string[] {
  const shown = [secrets.redact(command), secrets.redact(headline), ...excerpt];
  if (!shown.some((text) => text.includes(MASK))) return [];
  const diffLines = causes
    .flatMap((cause) => (cause.kind === 'mismatch' ? cause.diff.hunks : []))
    .flatMap(({ lines }) => lines.map(({ text }) => text));
  const streams = [ending.stdout, ending.stderr].flatMap(({ head, tail }) => [head, tail]);
  const names = secrets.variablesIn([command, headline, ...diffLines, ...streams]);
  if (names.length === 0) return [];
  const what = names.length > 1 ? 'values of' : 'value of';
  const why =
    names.length > 1 ? 'whose names mark them as secrets' : 'whose name marks it as a secret';
  return [`${MASK} stands for the ${what} ${names.join(' and ')}, ${why}`];
}
