// What a test shows on the page when it is unfolded.
import type { Failure, Finding, SuiteResult, TestResult } from '../../result/result.js';
import { formatDuration, plural } from '../../text/quantities.js';
import { findingsOf } from '../../triage/evidence.js';
import { changedWords, type Segment } from '../changed-words.js';
import { causeLines, flakyLines, UNFINISHED } from '../failure-text.js';
import { findingText } from '../finding-text.js';
import type { DiffLine, Panel } from './browser/page-data.js';

const DIFF_HEADER = '--- expected';
const OUTPUT_HEADING = 'output:';
/** A longer output starts folded, below the excerpt's few lines of it. */
const MOST_UNFOLDED_LINES = 60;

export function panelsOf(suite: SuiteResult, test: TestResult): Panel[] {
  const { verdict, warnings, cpuMs } = test;
  const command = test.reproduce ?? suite.reproduce;
  const output = (test.hidden ? undefined : (test.fullOutput ?? test.output)) ?? [];
  const isLong = output.length > MOST_UNFOLDED_LINES;
  const failure = verdict.kind === 'flaky' ? verdict.earlier.at(-1) : failureOf(test);
  // A flaky test's output is that of the attempt that passed.
  const repeatsOutput = (lines: readonly string[]): boolean =>
    lines[0] === OUTPUT_HEADING && output.length > 0 && !isLong && verdict.kind !== 'flaky';
  const panels: (Panel | false | undefined)[] = [
    notesOf(test),
    ...(failure ? findingPanels(failure) : []),
    ...sectionsOf(failure?.excerpt ?? [])
      .filter((lines) => !repeatsOutput(lines))
      .map(sectionPanel),
    output.length > 0 && {
      kind: 'text',
      title: isLong ? `Whole output, ${plural(output.length, 'line')}` : 'Output',
      lines: output,
      isFolded: isLong || undefined,
    },
    ...warnings.map(({ message }): Panel => ({ kind: 'warning', title: message })),
    test.case !== undefined &&
      cpuMs !== undefined && { kind: 'notes', lines: [`CPU time: ${formatDuration(cpuMs)}`] },
    command !== '' && { kind: 'command', title: command },
  ];
  return panels.filter((panel) => panel !== false && panel !== undefined);
}

function failureOf({ verdict }: TestResult): Failure | undefined {
  return 'failure' in verdict ? verdict.failure : undefined;
}

function notesOf(test: TestResult): Panel | undefined {
  const { verdict } = test;
  const failure = failureOf(test);
  const earlier = 'earlier' in verdict ? verdict.earlier : [];
  const [title, ...lines] = [
    ...(verdict.kind === 'unfinished' ? [UNFINISHED] : []),
    ...(verdict.kind === 'flaky' ? flakyLines(earlier) : []),
    ...(failure ? causeLines(withoutFindings(failure), earlier) : []),
  ];
  return title === undefined ? undefined : { kind: 'notes', title, lines };
}

/** The findings have panels of their own, so the notes need not repeat their source lines. */
function withoutFindings(failure: Failure): Failure {
  const sources = new Set(findingsOf(failure).map(({ line, source }) => `${line} | ${source}`));
  const notes = failure.notes.filter((note) => !sources.has(note));
  return { ...failure, notes, findings: undefined, omittedFindings: undefined };
}

function findingPanels(failure: Failure): Panel[] {
  const { omittedFindings: count } = failure;
  const panels = findingsOf(failure).map(findingPanel);
  return count
    ? [...panels, { kind: 'notes', lines: [`and ${plural(count, 'more failure')} in its output`] }]
    : panels;
}

function findingPanel(finding: Finding): Panel {
  const { kind: sort, file, line, source, details: lines = [] } = finding;
  const title = findingText(finding);
  return { kind: 'finding', sort, title, file, line, function: finding.function, source, lines };
}

/** An empty line parts the sections of an excerpt; a program's own has a sign or a margin. */
function sectionsOf(excerpt: readonly string[]): string[][] {
  const sections: string[][] = [[]];
  for (const line of excerpt) {
    if (line === '') sections.push([]);
    else sections.at(-1)?.push(line);
  }
  return sections.filter((lines) => lines.length > 0);
}

function sectionPanel(section: readonly string[]): Panel {
  const [heading = '', ...lines] = section;
  if (heading.startsWith(DIFF_HEADER)) {
    const body = lines[0]?.startsWith('+++ obtained') ? lines.slice(1) : lines;
    const title = `Differences${heading.slice(DIFF_HEADER.length)}`;
    return { kind: 'diff', title, lines: changedWords(body).map(diffLine) };
  }
  if (!heading.endsWith(':') || !lines.every((line) => line.startsWith('|'))) {
    return { kind: 'text', title: 'Details', lines: section };
  }
  const title = heading.charAt(0).toUpperCase() + heading.slice(1, -1);
  return { kind: 'text', title, lines: lines.map((line) => line.slice('| '.length)) };
}

function diffLine(segments: readonly Segment[]): DiffLine {
  const pieces = [''];
  for (const { text, isChanged } of segments) {
    const isLastChanged = pieces.length % 2 === 0;
    pieces.push(isChanged === isLastChanged ? `${pieces.pop()}${text}` : text);
  }
  return pieces.length === 1 ? pieces.join('') : pieces;
}
