// The exit code and the log that a run of one suite alone would give. A build's test has its
// properties checked against these, since they were written for a tesh that ctest starts.
import type { SuiteEnding } from '../../judge/ctest/suite.js';
import { chooseReporter } from '../../options/choose-reporter.js';
import type { CompatName } from '../../options/modes.js';
import type { Entry } from '../../plan/entry.js';
import { pathOf } from '../../plan/load-suite.js';
import type { RunEvent } from '../../result/events.js';
import { RESULT_VERSION, type RunResult, type TestResult } from '../../result/result.js';
import { exitCodeOf } from '../../result/totals.js';

/** `events` are those of one pass. `compat` chooses whose log it is. */
export function suiteEndingOf(
  entry: Entry,
  tests: readonly TestResult[],
  events: readonly RunEvent[],
  compat: CompatName | undefined,
): SuiteEnding {
  const { file, settings } = entry;
  const times = { startedAt: '', durationMs: 0, warnings: [] };
  const suite = { ...times, file, reproduce: '', messages: [], tests };
  const exitRule = settings.mode.exitCodes.rule;
  const outcome = { exitRule, interrupted: false, errors: [], suites: [suite] };
  const code = exitCodeOf(outcome);
  const result: RunResult = { ...times, ...outcome, version: RESULT_VERSION, exitCode: code };
  const all: RunEvent[] = [
    { type: 'runStarted', suiteCount: 1 },
    { type: 'suiteStarted', file, path: pathOf(entry) },
    ...events,
    ...tests.map((test): RunEvent => ({ type: 'testFinished', file, test })),
    { type: 'suiteFinished', suite },
    { type: 'runFinished', result },
  ];
  const reporter = chooseReporter({ color: 'never' }, { ...settings.options, compat }, false);
  return { tests, code, log: all.flatMap(reporter).join('\n') };
}
