// What a test shows on the page when it is unfolded.
import type {
  Failure,
  Finding,
  SuiteResult,
  TestResult,
  Verdict,
  Warning,
} from '../../result/result.js';
import { plural } from '../../text/quantities.js';
import { findingsOf, hasDiff } from '../../triage/evidence.js';
import { changedWords, type Segment } from '../changed-words.js';
import { causeLines, flakyLines, UNFINISHED } from '../failure-text.js';
import { findingText } from '../finding-text.js';
import type { DiffLine, Panel } from './browser/page-data.js';

const DIFF_HEADER = '--- expected';
const OUTPUT_HEADING = 'output:';
/** A longer output starts folded, below the excerpt's few lines of it. So does one below a diff. */
const MOST_UNFOLDED_LINES = 60;

export function panelsOf(suite: SuiteResult, test: TestResult): Panel[] {
  const { verdict, warnings } = test;
  const command = test.reproduce ?? suite.reproduce;
  const output = (test.hidden ? undefined : (test.fullOutput ?? test.output)) ?? [];
  const isFolded =
    output.length > MOST_UNFOLDED_LINES || ('failure' in verdict && hasDiff(verdict.failure));
  const panels: (Panel | false)[] = [
    ...verdictPanels(verdict, output.length > 0 && !isFolded),
    output.length > 0 && {
      kind: 'text',
      title: isFolded ? `Whole output, ${plural(output.length, 'line')}` : 'Output',
      lines: output,
      isFolded: isFolded || undefined,
    },
    ...warnings.flatMap(warningPanels),
    command !== '' && { kind: 'command', text: command },
  ];
  return panels.filter((panel) => panel !== false);
}

function verdictPanels(verdict: Verdict, isOutputShown: boolean): Panel[] {
  if (verdict.kind === 'unfinished') return notesPanels([UNFINISHED]);
  if (verdict.kind === 'flaky') {
    // The test's own output is that of the attempt that passed.
    const last = verdict.earlier.slice(-1).flatMap((failure) => failurePanels(failure, [], false));
    return [...notesPanels(flakyLines(verdict.earlier)), ...last];
  }
  if (!('failure' in verdict)) return [];
  return failurePanels(verdict.failure, 'earlier' in verdict ? verdict.earlier : [], isOutputShown);
}

function failurePanels(
  failure: Failure,
  earlier: readonly Failure[],
  isOutputShown: boolean,
): Panel[] {
  const findings = findingsOf(failure);
  const { omittedFindings: count } = failure;
  const notes = causeLines({ ...failure, findings: [], omittedFindings: 0 }, earlier);
  return [
    ...findings.map(findingPanel),
    ...notesPanels([
      ...(count ? [`and ${plural(count, 'more failure')} in its output`] : []),
      ...notes.filter((note) => !findings[0] || !repeatsFinding(note, findings[0])),
    ]),
    ...sectionsOf(failure.excerpt)
      .filter(([heading]) => !(isOutputShown && heading === OUTPUT_HEADING))
      .map(sectionPanel),
  ];
}

function notesPanels(lines: readonly string[]): Panel[] {
  return lines.length > 0 ? [{ kind: 'notes', lines }] : [];
}

/** For the reports that are plain text, the notes spell out the first finding and its place. */
function repeatsFinding(note: string, finding: Finding): boolean {
  const { message, file, line, source, function: name } = finding;
  const place = `${name ? `in ${name} ` : ''}at ${file}:${line}`;
  const afterVerb = note.slice(note.indexOf(' ') + 1);
  return (
    [findingText(finding), `${line} | ${source}`].includes(note) ||
    [place, `${place}: ${message}`].includes(afterVerb) ||
    message.endsWith(`; ${note}`)
  );
}

function warningPanels({ message, crash }: Warning): Panel[] {
  const warning: Panel = { kind: 'warning', text: message };
  return crash
    ? [warning, findingPanel({ ...crash, kind: 'crash', message: crash.cause })]
    : [warning];
}

function findingPanel(finding: Finding): Panel {
  const { kind: badge, file, line, source, details: lines = [] } = finding;
  const title = findingText(finding);
  return { kind: 'finding', badge, title, file, line, function: finding.function, source, lines };
}

/** An empty line separates the sections of an excerpt; a program's own has a sign or a margin. */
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
