// The table of a graded run: each case with its verdict, time and points.
import type { RunResult, TestResult } from '../result/result.js';
import { testScores } from '../result/score.js';
import { isRealFile, suiteName } from '../result/totals.js';
import { formatDuration } from '../text/quantities.js';
import { scoreText } from './failure-text.js';
import { code, prose } from './markdown.js';
import type { SummaryPage } from './summary-page.js';

/** Its share is taken from the lists of failed tests, which say much the same. */
export const CASES = { share: 0.18, mostRows: Infinity };

export function casesTable({ suites, score }: RunResult, page: SummaryPage): string {
  const rows = suites.flatMap((suite) => {
    const scores = testScores(suite.tests);
    return suite.tests
      .filter((test) => test.points ?? (test.case && (score ?? !isRealFile(suite.file))))
      .map((test) => ({ suite, test, own: scores.get(test) }));
  });
  const hasSuites = rows.some(({ suite }) => suite !== rows[0]?.suite);
  const columns = [...(hasSuites ? ['Suite'] : []), 'Case', 'Verdict', 'Time'];
  return page.table(
    'Cases',
    score ? [...columns, 'Points'] : columns,
    rows,
    ({ suite, test, own }) => [
      ...(hasSuites ? [code(suiteName(suite))] : []),
      code(isRealFile(suite.file) ? test.name : (test.case ?? test.name)) +
        (test.hidden ? ' (hidden)' : ''),
      verdictText(test),
      test.verdict.kind === 'skipped' ? '' : timeText(test),
      ...(score ? [own ? scoreText(own) + (test.points?.all ? ' (all or none)' : '') : ''] : []),
    ],
    CASES,
  );
}

function verdictText({ verdict }: TestResult): string {
  if (verdict.kind === 'failed') return `❌ ${prose(verdict.failure.label)}`;
  return verdict.kind === 'passed' ? '✅ passed' : verdict.kind;
}

function timeText({ durationMs, cpuMs }: TestResult): string {
  const cpu = cpuMs === undefined ? '' : ` (CPU ${formatDuration(cpuMs)})`;
  return formatDuration(durationMs) + cpu;
}
