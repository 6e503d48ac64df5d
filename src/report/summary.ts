// The Markdown report: the job summary, the check run's text and the pull request's comment.
import type { Place, RunResult, SuiteResult, Verdict } from '../result/result.js';
import { countTests, failedTests, lineOf, skipWarnings, suiteName } from '../result/totals.js';
import { formatCount, formatDuration, plural } from '../text/quantities.js';
import { outcomeText, scoreText, titleOf } from './failure-text.js';
import { code, folded, prose, tableRow } from './markdown.js';
import { CASES, casesTable } from './summary-cases.js';
import { failureSections } from './summary-failures.js';
import { LISTED, Page, type SummarySettings } from './summary-page.js';

const SLOWEST_COUNT = 10;
const BAR_WIDTH = 20;

export function summaryOf(result: RunResult, given: Partial<SummarySettings> = {}): string {
  const settings = { title: 'tesh', maxBytes: 1024 * 1024, ...given };
  const { exitCode, errors, suites } = result;
  const { title, alert, checkUrl, artifactUrl, patchName } = settings;
  const page = new Page(settings);
  const mark = exitCode !== 0 ? '❌' : skipWarnings(suites).length > 0 ? '⚠️' : '✅';
  const cases = casesTable(result, page);
  const listed = { ...LISTED, share: LISTED.share - (cases ? CASES.share : 0) };
  const links = [
    checkUrl && `[Check run](${checkUrl})`,
    artifactUrl && `[JUnit and JSON results](${artifactUrl})`,
  ];
  const parts = [
    `## ${mark} ${prose(title)}: ${outcomeText(result)}`,
    alert && `> ⚠️ ${prose(alert)}`,
    totalsTable(result),
    page.table('Errors', ['Error'], errors, (error) => [prose(error)]),
    patchName &&
      artifactUrl &&
      `> If the new output is right, download [the artifact](${artifactUrl}) and run ${code(`git apply ${patchName}`)} to make it the expected one.`,
    result.score && cases,
    ...failureSections(failedTests(suites), page, listed),
    !result.score && cases,
    ...lesserFindings(result, page),
    cases ? '' : slowest(suites, page),
    links.filter(Boolean).join(' · '),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function totalsTable({ suites, durationMs, exitCode, shard, score }: RunResult): string {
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
    ['Exit code', String(exitCode)] as const,
  ];
  return [
    columns.map(([name]) => name),
    columns.map(() => '--:'),
    columns.map(([, value]) => value),
  ]
    .map(tableRow)
    .join('\n');
}

function lesserFindings({ suites, warnings, notes = [] }: RunResult, page: Page): string[] {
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
      own.map(({ line = 1, message }) => ({ place: lineOf(file, line), text: message })),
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

function slowest(suites: readonly SuiteResult[], page: Page): string {
  const shown = suites.toSorted((a, b) => b.durationMs - a.durationMs).slice(0, SLOWEST_COUNT);
  const longestMs = Math.max(1, shown[0]?.durationMs ?? 0);
  return page.table('Slowest suites', ['Suite', 'Tests', 'Time', ''], shown, (suite) => [
    code(suiteName(suite)),
    formatCount(suite.tests.length),
    formatDuration(suite.durationMs),
    '█'.repeat(Math.round((BAR_WIDTH * suite.durationMs) / longestMs)) || '▏',
  ]);
}
