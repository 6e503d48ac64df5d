// The Markdown report: the job summary, the check run's text and the pull request's comment.
import type { Place, RunResult, SuiteResult, Verdict } from '../result/result.js';
import {
  countTests,
  type FailedTest,
  placeAtLine,
  skipWarnings,
  suiteName,
} from '../result/totals.js';
import { formatCount, formatDuration, plural } from '../text/quantities.js';
import { groupsOf } from '../triage/groups.js';
import { exitCodeText } from './exit-code-text.js';
import { outcomeText, scoreText, titleOf } from './failure-text.js';
import { code, folded, prose, tableRow } from './markdown.js';
import { CASES, casesTable } from './summary-cases.js';
import { failureSections } from './summary-failures.js';
import { LISTED_SHARE, SummaryPage, type SummarySettings } from './summary-page.js';
import { changedTests, comparisonLines } from './triage-text.js';

const SLOWEST_COUNT = 10;
const BAR_WIDTH = 20;
/** Nobody looks for the slowest suites of a run that is shorter. */
const SLOW_RUN_MS = 10_000;

export function summaryOf(result: RunResult, given: Partial<SummarySettings> = {}): string {
  const settings = { title: 'tesh', maxBytes: 1024 * 1024, ...given };
  const { exitCode, errors, suites } = result;
  const { title, alert, checkUrl, artifactUrl } = settings;
  const page = new SummaryPage(settings);
  const isDoubtful = skipWarnings(suites).length > 0 || countTests(suites).failed > 0;
  const mark = exitCode !== 0 ? '❌' : isDoubtful ? '⚠️' : '✅';
  const cases = casesTable(result, page);
  const links = [
    checkUrl && `[Check run](${checkUrl})`,
    artifactUrl && `[Web page, JUnit and JSON results](${artifactUrl})`,
  ];
  const parts = [
    `## ${mark} ${prose(title)}: ${outcomeText(result)}`,
    alert && `> ⚠️ ${prose(alert)}`,
    totalsTable(result),
    page.table('Errors', ['Error'], errors, (error) => [prose(error)]),
    comparisonLines(result).map(sentence).join(' '),
    result.score && cases,
    ...failureSections(result, page, LISTED_SHARE - (cases ? CASES.share : 0)),
    patchAdvice(result, settings),
    ...changeSections(result, page),
    !result.score && cases,
    ...lesserSections(result, page),
    cases || result.durationMs < SLOW_RUN_MS ? '' : slowest(suites, page),
    links.filter(Boolean).join(' · '),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function sentence(text: string): string {
  return `${prose(text.charAt(0).toUpperCase() + text.slice(1))}.`;
}

/** One patch accepts every change at once, a regression among them, so it says how many there are. */
function patchAdvice(result: RunResult, settings: SummarySettings): string {
  const { patchName, patchedFiles, artifactUrl } = settings;
  if (!patchName || !artifactUrl) return '';
  const patched = patchedFiles && new Set(patchedFiles);
  const isAccepted = ({ test, failure: { kind, place } }: FailedTest): boolean => {
    const isPatched = patched && (patched.has(place.file) || patched.has(test.place.file));
    // In a cram file or a Markdown page, the return code is one of the expected lines.
    if (kind === 'code') return isPatched === true && !place.file.endsWith('.tesh');
    return kind === 'mismatch' && isPatched !== false;
  };
  const causes = groupsOf(result).groups.filter(({ failures }) => failures.some(isAccepted));
  const count = new Set(causes.map(({ cause }) => cause)).size;
  const apply = `download [the artifact](${artifactUrl}) and run ${code(`git apply ${patchName}`)}`;
  return count > 1
    ? `> The patch would accept **${formatCount(count)} different changes**. If every one is right, ${apply}.`
    : `> The patch would accept 1 change. If the new output is right, ${apply}.`;
}

function changeSections(result: RunResult, page: SummaryPage): string[] {
  return changedTests(result).map(([title, tests]) => {
    const table = page.rows(['Suite', 'Test'], tests, ({ suite, name }) => [
      code(suite),
      code(name),
    ]);
    return folded(`${plural(tests.length, 'test')} ${title}`, table);
  });
}

function totalsTable(result: RunResult): string {
  const { suites, durationMs, shard, score } = result;
  const { failed, flaky, passed, skipped, xfailed, unfinished } = countTests(suites);
  const counts = {
    Failed: failed,
    ...(unfinished > 0 && { Unfinished: unfinished }),
    Flaky: flaky,
    Passed: passed,
    ...(xfailed > 0 && { Xfailed: xfailed }),
    Skipped: skipped,
    Suites: suites.length,
  };
  const columns = [
    ...(score ? [['Score', scoreText(score)] as const] : []),
    ...Object.entries(counts).map(([name, count]) => [name, formatCount(count)] as const),
    ...(shard ? [['Shard', `${shard.index}/${shard.count}`] as const] : []),
    ['Time', formatDuration(durationMs)] as const,
    ['Exit code', exitCodeCell(result)] as const,
  ];
  return [
    columns.map(([name]) => name),
    columns.map(() => '--:'),
    columns.map(([, value]) => value),
  ]
    .map(tableRow)
    .join('\n');
}

function exitCodeCell(result: RunResult): string {
  return exitCodeText(result).replace(/(?<=\().*(?=\)$)/, (reason) =>
    /^[\w :+]+$/.test(reason) ? reason : prose(reason),
  );
}

function lesserSections({ suites, warnings, notes = [] }: RunResult, page: SummaryPage): string[] {
  const tests = suites.flatMap((suite) => suite.tests.map((test) => ({ suite, test })));
  const having = (...kinds: Verdict['kind'][]): typeof tests =>
    tests.filter(({ test }) => kinds.includes(test.verdict.kind));
  const testCells = ({ suite, test }: (typeof tests)[number]): string[] => [
    page.link(test.place),
    code(titleOf(suite, test)),
    prose(remarkOn(test.verdict)),
  ];
  const placed: { place?: Place; text: string }[] = [
    ...warnings.map((text) => ({ text })),
    ...suites.flatMap(({ file, warnings: own }) =>
      own.map(({ line = 1, message }) => ({ place: placeAtLine(file, line), text: message })),
    ),
    ...tests.flatMap(({ test }) =>
      test.warnings.map(({ message }) => ({ place: test.place, text: message })),
    ),
  ];
  const messages = [
    ...notes.map((text) => ({ from: '', text })),
    ...suites.flatMap((suite) => suite.messages.map((text) => ({ from: suiteName(suite), text }))),
  ];
  const notRun = having('skipped', 'unfinished');
  const skipped = page.rows(['Where', 'Test', 'Why'], notRun, testCells);
  return [
    page.table('Flaky tests', ['Where', 'Test', 'Failed attempts'], having('flaky'), testCells),
    page.table('Known faults', ['Where', 'Test', 'Why'], having('xfailed'), testCells),
    page.table('Warnings', ['Where', 'Warning'], placed, ({ place, text }) => [
      place ? page.link(place) : '',
      prose(text),
    ]),
    page.table('Messages', ['Suite', 'Message'], messages, ({ from, text }) => [
      from && code(from),
      prose(text),
    ]),
    skipped &&
      `### Skipped tests\n\n${folded(`${plural(notRun.length, 'test')} did not run`, skipped)}`,
  ];
}

function remarkOn(verdict: Verdict): string {
  if (verdict.kind === 'flaky') return verdict.earlier.map(({ label }) => label).join(', ');
  if (verdict.kind === 'xfailed') return `${verdict.reason}: ${verdict.failure.label}`;
  return verdict.kind === 'skipped' ? verdict.reason : 'unfinished: the run was interrupted';
}

function slowest(suites: readonly SuiteResult[], page: SummaryPage): string {
  const shown = suites.toSorted((a, b) => b.durationMs - a.durationMs).slice(0, SLOWEST_COUNT);
  const longestMs = Math.max(1, shown[0]?.durationMs ?? 0);
  const table = page.rows(['Suite', 'Tests', 'Time', ''], shown, (suite) => [
    code(suiteName(suite)),
    formatCount(suite.tests.length),
    formatDuration(suite.durationMs),
    '█'.repeat(Math.round((BAR_WIDTH * suite.durationMs) / longestMs)) || '▏',
  ]);
  return table && folded('Slowest suites', table);
}
