// Warns where an update writes text that may differ at the next run, so that the test fails again.
import type { Trial } from '../../judge/trial.js';
import { textOf } from '../../text/expectation.js';
import type { PatternName } from '../../text/named-patterns.js';
import type { Pattern } from '../../text/pattern.js';
import { type Value, valuesIn } from '../../text/varying-values.js';
import type { Change } from '../update-request.js';
import { isCalledProcessId, type RunValue } from './values-of-this-run.js';

const MAX_LOST_PATTERNS = 5;
const MAX_SEARCHED_LENGTH = 1024 * 1024;

// A changed number or path is what an update is usually for, and so is a date or "5 days".
const LIKELY_TO_VARY: Partial<Record<PatternName, { what: string; shape: RegExp }>> = {
  timestamp: { what: 'a timestamp', shape: /:|^\d{8}\D/ },
  duration: { what: 'a duration', shape: /\.|[\d nuµμm]s$/ },
  uuid: { what: 'a UUID', shape: /./ },
  hex: { what: 'a hexadecimal id', shape: /.{7}/ },
};

/** `isProposed` says that the changes go into a patch. */
export function updateWarnings(
  changes: readonly Change[],
  trial: Trial,
  values: readonly RunValue[],
  isProposed: boolean,
): string[] {
  const actor = isProposed ? 'update.patch' : 'the update';
  const edits = changes.flatMap((change) => (change.kind === 'lines' ? change.edits : []));
  const lost = edits.flatMap(({ lostPatterns = [] }) => lostPatterns);
  if (lost.length > 0) {
    return [
      `${actor} cannot keep the pattern ${listOf(lost)}, and writes text in its place; if that text varies, the test will fail at the next run`,
    ];
  }
  const lines = edits.flatMap(({ added }) => [...added.values()].flat()).join('\n');
  const files = changes.flatMap((change) => (change.kind === 'content' ? change.content : []));
  const sure = values.find(({ text }) => [lines, ...files].some((each) => each.includes(text)));
  if (sure) {
    return [
      `${actor} writes ${sure.what} as text, so the test will fail at the next run; use a pattern for it`,
    ];
  }
  // Nobody asked for a patch, so only what is sure is said of it.
  const likely = isProposed ? undefined : likelyToVary(lines, trial);
  if (!likely) return [];
  const remedy = trial.block.ruleSyntax ? 'a pattern' : `{{?${likely.name}}} on a "~" line`;
  return [`${actor} writes ${likely.what} as text; if it changes from run to run, use ${remedy}`];
}

/** The first such value that the old lines did not have. */
function likelyToVary(
  lines: string,
  { block }: Trial,
): { name: PatternName; what: string } | undefined {
  const namedIn = (text: string): Value[] => [...valuesIn(text.slice(0, MAX_SEARCHED_LENGTH))];
  const old = new Set(namedIn(textOf([...block.stdout, ...block.stderr])).map(({ text }) => text));
  const today = new Date().toISOString().slice(0, 'YYYY-MM-DD'.length);
  for (const value of namedIn(lines)) {
    const { name, text } = value;
    if (old.has(text)) continue;
    if (text === today) return { name, what: "today's date" };
    if (name === 'number' && isCalledProcessId(value, lines)) return { name, what: 'a process id' };
    const kind = LIKELY_TO_VARY[name];
    if (kind?.shape.test(text)) return { name, what: kind.what };
  }
  return undefined;
}

function listOf(patterns: readonly Pattern[]): string {
  const shown = patterns.slice(0, MAX_LOST_PATTERNS).map(({ source }) => `"${source}"`);
  const more = patterns.length - shown.length;
  return [...shown, ...(more > 0 ? [`${more} more`] : [])].join(', nor ');
}
