// The end of the console's log: a line for each cause, what changed since the base, and the totals.
import type { NamedTest, RunResult } from '../result/result.js';
import { countTests, skipWarnings } from '../result/totals.js';
import { formatCount, plural } from '../text/quantities.js';
import { shorten, visible } from '../text/visible.js';
import { type Group, groupsOf } from '../triage/groups.js';
import { INDENT, type Paint, statusRow } from './console-style.js';
import { closingText, testPlace, titleOf } from './failure-text.js';
import {
  causeText,
  changedTests,
  comparisonLines,
  failedText,
  namedTestText,
  onBaseText,
} from './triage-text.js';

const MOST_CAUSES = 30;
const MOST_NAMED = 5;
const NAME_LENGTH = 60;
const CAUSE_LENGTH = 160;

export function recapLines(result: RunResult, paint: Paint): string[] {
  const { bold, green, yellow, red } = paint;
  const isClean = skipWarnings(result.suites).length + countTests(result.suites).failed === 0;
  const changes = changedTests(result).map(([title, tests]) => `${title}: ${namesOf(tests)}`);
  const notes = [...changes, ...comparisonLines(result), ...(result.notes ?? [])];
  return [
    '',
    ...causeLines(result, paint),
    ...notes.map((note) => statusRow(paint, 'INFO', visible(note))),
    ...result.warnings.map((warning) => statusRow(paint, 'WARN', warning)),
    ...result.errors.map((error) => statusRow(paint, 'ERROR', error)),
    bold((result.exitCode !== 0 ? red : isClean ? green : yellow)(closingText(result))),
  ];
}

function causeLines(result: RunResult, paint: Paint): string[] {
  const { groups } = groupsOf(result);
  const { failed } = countTests(result.suites);
  // The only failure of the only suite stands right above.
  const isPlain = failed === 1 && result.suites.length === 1 && !result.comparison?.base;
  if (failed === 0 || isPlain) return [];
  const shown = groups.slice(0, MOST_CAUSES);
  const countWidth = Math.max(...shown.map(({ failures }) => formatCount(failures.length).length));
  const leftOut = groups.length - shown.length;
  return [
    paint.bold(`${failedText(result)}:`),
    ...shown.flatMap((group) => groupLines(group, countWidth, paint)),
    ...(leftOut > 0 ? [`${INDENT}and ${plural(leftOut, 'more cause')}`] : []),
    '',
  ];
}

function groupLines({ failures }: Group, countWidth: number, paint: Paint): string[] {
  const [example] = failures;
  const { suite, test } = example;
  const count = formatCount(failures.length).padStart(countWidth);
  const label = test.onBase ? `[${onBaseText(test.onBase)}] ` : '';
  const cause = shorten(visible(causeText(example)), CAUSE_LENGTH);
  const more = failures.length > 1 ? `, and ${formatCount(failures.length - 1)} more` : '';
  const where = `${testPlace(test)}  ${shorten(titleOf(suite, test), NAME_LENGTH)}${more}`;
  return [
    `  ${count}  ${paint.bold(label)}${paint.red(cause)}`,
    `  ${' '.repeat(countWidth)}  ${paint.dim(where)}`,
  ];
}

function namesOf(tests: readonly NamedTest[]): string {
  const names = tests
    .slice(0, MOST_NAMED)
    .map(({ suite, name }) => namedTestText({ suite, name: shorten(name, NAME_LENGTH) }));
  const more =
    tests.length > MOST_NAMED ? ` and ${formatCount(tests.length - MOST_NAMED)} more` : '';
  return names.join(', ') + more;
}
