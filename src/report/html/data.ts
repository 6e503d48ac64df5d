// A result as the rows that the page's script draws.
import { groupBy } from '../../result/group-by.js';
import type { RunResult, SuiteResult, TestResult } from '../../result/result.js';
import { testScores } from '../../result/score.js';
import { countTests, isRealFile, suiteName, VERDICT_KINDS } from '../../result/totals.js';
import { formatDuration, plural } from '../../text/quantities.js';
import { visible } from '../../text/visible.js';
import { groupsOf } from '../../triage/groups.js';
import { isInRepository } from '../annotations.js';
import { scoreText, titleOf, totalsText } from '../failure-text.js';
import { urlPath } from '../markdown.js';
import { causeText, MOST_OPEN_CAUSES } from '../triage-text.js';
import type {
  Filter,
  PageData,
  Panel,
  SourceLine,
  SuiteRow,
  TestRow,
} from './browser/page-data.js';

import { createLabeller, LABEL_TEXTS } from './labels.js';
import { panelsOf } from './panels.js';

export function pageData(result: RunResult, blobUrl?: string): PageData {
  const { tests, panels } = testRows(result);
  const indexes = new Map(
    result.suites.flatMap((suite) => suite.tests).map((test, at) => [test, at]),
  );
  const { groups } = groupsOf(result);
  const suites = suiteRows(result.suites);
  const spanMs = suites.reduce((end, each) => Math.max(end, each.startMs + each.durationMs), 1);
  const findings = panels.filter((panel) => panel.kind === 'finding');
  return {
    suites,
    tests,
    causes: groups.map(({ failures, isCrash }) => ({
      text: causeText(failures[0]),
      isCrash: isCrash || undefined,
      tests: failures.flatMap(({ test }) => indexes.get(test) ?? []),
    })),
    panels,
    fileUrls: fileUrls([...tests, ...findings], blobUrl),
    verdictFilters: filtersOf(
      VERDICT_KINDS.map((kind) => [kind, kind]),
      tests,
      ({ verdict }) => verdict,
    ),
    labelFilters: filtersOf(Object.entries(LABEL_TEXTS), tests, ({ label }) => label?.kind),
    areCausesOpen: groups.length <= MOST_OPEN_CAUSES,
    spanMs,
    span: formatDuration(spanMs),
  };
}

function testRows(result: RunResult): Pick<PageData, 'tests' | 'panels'> {
  const labelOf = createLabeller(result);
  const panels: Panel[] = [];
  const known = new Map<string, number>();
  const indexOf = (panel: Panel): number => {
    const key = JSON.stringify(panel);
    const index = known.get(key) ?? panels.push(panel) - 1;
    known.set(key, index);
    return index;
  };
  const tests = result.suites.flatMap((suite, suiteIndex) => {
    const scores = testScores(suite.tests);
    return suite.tests.map((test): TestRow => {
      const score = scores.get(test);
      return {
        suite: suiteIndex,
        name: titleOf(suite, test),
        ...placeOf(test),
        verdict: test.verdict.kind,
        remark: remarkOn(test),
        label: labelOf(suite, test),
        time: timeText(test),
        points: score && scoreText(score),
        panels: panelsOf(suite, test).map(indexOf),
      };
    });
  });
  return { tests, panels };
}

/** Where the expected output has a file of its own, a failure is placed in that file. */
function placeOf({ place, line, verdict }: TestResult): SourceLine {
  const failed = verdict.kind === 'failed' ? verdict.failure.place : place;
  if (!isRealFile(failed.file)) return { file: failed.file };
  return { file: failed.file, line: failed.file === place.file ? line : failed.firstLine };
}

function remarkOn({ verdict, hidden, points, warnings }: TestResult): string | undefined {
  const remarks = [
    hidden && 'hidden',
    points?.all && 'all points or none',
    verdict.kind === 'failed' && verdict.failure.label,
    verdict.kind === 'passed' && verdict.updated && 'updated',
    'reason' in verdict && verdict.reason,
    warnings.length > 0 && plural(warnings.length, 'warning'),
  ];
  return remarks.filter(Boolean).join(', ') || undefined;
}

/** A graded test's processor time is shown too, since its limit may be on that. */
function timeText({ verdict, durationMs, cpuMs, points }: TestResult): string | undefined {
  if (verdict.kind === 'skipped') return undefined;
  const cpu = points && cpuMs !== undefined ? ` (CPU ${formatDuration(cpuMs)})` : '';
  return formatDuration(durationMs) + cpu;
}

function suiteRows(suites: readonly SuiteResult[]): SuiteRow[] {
  const firstMs = suites.reduce((ms, each) => Math.min(ms, Date.parse(each.startedAt)), Infinity);
  return suites.map((suite) => {
    const totals = countTests([suite]);
    return {
      name: suiteName(suite),
      verdict: VERDICT_KINDS.find((kind) => totals[kind] > 0) ?? 'skipped',
      totals: totalsText(totals),
      startMs: Date.parse(suite.startedAt) - firstMs,
      durationMs: Math.round(suite.durationMs),
      time: formatDuration(suite.durationMs),
    };
  });
}

/** A path is only ever appended to the address of a web site, so it cannot choose the scheme. */
function fileUrls(places: readonly Partial<SourceLine>[], blobUrl = ''): [string, string][] {
  if (!/^https?:\/\//i.test(blobUrl)) return [];
  return [...new Set(places.flatMap(({ file }) => file ?? []))]
    .filter(isInRepository)
    .map((file) => [visible(file), `${blobUrl}/${urlPath(file)}`]);
}

/** Only the kinds that some test has. */
function filtersOf(
  texts: readonly (readonly [kind: string, text: string])[],
  tests: readonly TestRow[],
  kindOf: (test: TestRow) => string | undefined,
): Filter[] {
  const byKind = groupBy(tests, kindOf);
  return texts
    .map(([kind, text]) => ({ kind, text, count: byKind.get(kind)?.length ?? 0 }))
    .filter(({ count }) => count > 0);
}
