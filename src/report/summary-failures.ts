// The failures in the Markdown report: an example of each cause, and a folded list of the others.
import type { Failure, Place, RunResult } from '../result/result.js';
import { type FailedTest, placeAtLine } from '../result/totals.js';
import { formatCount } from '../text/quantities.js';
import { visible } from '../text/visible.js';
import { findingsOf, hasDiff } from '../triage/evidence.js';
import { type Group, groupsOf } from '../triage/groups.js';
import { clipBytes, takeWithin } from './clip.js';
import { causeLines, entriesText, titleOf } from './failure-text.js';
import { code, codeBlock, folded, MAX_SPAN_LENGTH, prose } from './markdown.js';
import { DETAILED_SHARE, type SummaryPage } from './summary-page.js';
import { causeText, failedText, MOST_OPEN_CAUSES, onBaseText } from './triage-text.js';

const MOST_DETAILED = 50;
const MOST_LISTED = 1000;
const MOST_NOTES = 24;
const EXCERPT_BYTES = 8000;
const SOURCE_LINE = /^\d+ \| /;

/** `listShare` is the part of the size limit that all lists of tests may take together. */
export function failureSections(result: RunResult, page: SummaryPage, listShare: number): string[] {
  const { groups, causeCount } = groupsOf(result);
  if (groups.length === 0) return [];
  const { maxBytes } = page.settings;
  const first = groups.slice(0, MOST_DETAILED);
  const share = listShare / Math.max(1, first.filter(isPlural).length);
  // The table of the other causes gets what these leave, and at least a quarter of `listShare`.
  const detailed = takeWithin(first, maxBytes * (DETAILED_SHARE + 0.75 * listShare), (group) =>
    [exampleOf(group, page, causeCount <= MOST_OPEN_CAUSES), listOf(group, page, share)]
      .join('\n\n')
      .trim(),
  );
  const usedShare = Buffer.byteLength(detailed.join('\n\n')) / maxBytes;
  const table = page.rows(
    ['Tests', 'Cause', 'Where', 'Example'],
    groups.slice(detailed.length),
    ({ failures: [example, ...others] }) => [
      formatCount(others.length + 1),
      prose(causeText(example)),
      linkTo(example, page),
      nameAndLabel(example),
    ],
    { share: DETAILED_SHARE + listShare - usedShare, mostRows: MOST_LISTED },
  );
  return [`### ${failedText(result)}`, ...detailed, table && `#### More causes\n\n${table}`];
}

function exampleOf({ failures }: Group, page: SummaryPage, isOpen: boolean): string {
  const [example] = failures;
  const { suite, test, failure, earlier } = example;
  const [headline = '', ...notes] = causeLines(failure, earlier).slice(0, MOST_NOTES).map(noteText);
  const entry = entriesText([suite], test);
  const cause = [
    headline && `**${headline}**`,
    ...notes.map((note) => withLinks(note, failure, page)),
    ...(entry ? [prose(entry)] : []),
  ];
  const excerpt = clipBytes(
    failure.excerpt.map(visible).join('\n'),
    EXCERPT_BYTES,
    '…\n… the rest is in the JUnit file',
  );
  const details = [
    excerpt && codeBlock('diff', excerpt),
    reproduceText(test.reproduce ?? suite.reproduce),
  ]
    .filter(Boolean)
    .join('\n\n');
  const more = failures.length > 1 ? ` and ${formatCount(failures.length - 1)} more` : '';
  const label = test.onBase ? ` · ${onBaseText(test.onBase)}` : '';
  return [
    `#### ❌ ${linkTo(example, page)} · ${code(test.name)}${more}${label}`,
    cause.join('<br>'),
    details && (hasDiff(failure) ? folded('Diff', details, isOpen) : folded('Details', details)),
  ].join('\n\n');
}

/** A line of source, and a line that a hint offers for the suite, are each one piece of code. */
function noteText(note: string): string {
  if (SOURCE_LINE.test(note)) return code(note);
  const [, hint, offered = ''] = /^(hint: .*? write:) (.+)$/.exec(note) ?? [];
  return hint === undefined ? prose(note) : `${prose(hint)} ${code(offered)}`;
}

function listOf(group: Group, page: SummaryPage, share: number): string {
  if (!isPlural(group)) return '';
  const table = page.rows(
    ['Where', 'Test'],
    group.failures,
    (each) => [linkTo(each, page), nameAndLabel(each)],
    { share, mostRows: MOST_LISTED },
  );
  return folded(`All ${formatCount(group.failures.length)} tests with this cause`, table);
}

function isPlural({ failures }: Group): boolean {
  return failures.length > 1;
}

function nameAndLabel({ suite, test }: FailedTest): string {
  return code(titleOf(suite, test)) + (test.onBase ? ` · ${onBaseText(test.onBase)}` : '');
}

function linkTo({ test, failure: { place } }: FailedTest, page: SummaryPage): string {
  return page.link(place, place.file === test.place.file ? test.line : place.firstLine);
}

/** A code span is cut at its limit, and a command line is useless unless it is whole. */
function reproduceText(commandLine: string): string {
  const shown = visible(commandLine);
  if (shown.length <= MAX_SPAN_LENGTH) return shown && `To reproduce: ${code(shown)}`;
  return `To reproduce:\n\n${codeBlock('sh', clipBytes(shown, EXCERPT_BYTES))}`;
}

/** Turns "at FILE:LINE" into a link, where that is the place of a finding. */
function withLinks(note: string, failure: Failure, page: SummaryPage): string {
  const places = [...findingsOf(failure), ...(failure.crash ? [failure.crash] : [])].flatMap(
    ({ file, line }): Place[] => (file === undefined ? [] : [placeAtLine(file, line)]),
  );
  const wordOf = ({ file, firstLine }: Place): string => `at ${code(`${file}:${firstLine}`)}`;
  const place = places.find((each) => ` ${note}`.includes(` ${wordOf(each)}`));
  return place ? note.replace(wordOf(place), () => `at ${page.link(place)}`) : note;
}
