// ctest's say on a suite: its rules see the code that the tesh would return, and its log.
import type { Referee } from '../../judge/referee.js';
import { acceptsMismatch, type PassRules } from '../../judge/ctest/rules.js';
import { judgeSuiteByRules } from '../../judge/ctest/suite.js';
import { chooseReporter } from '../../options/choose-reporter.js';
import type { CompatName } from '../../options/modes.js';
import type { RunEvent } from '../../result/events.js';
import {
  type Place,
  RESULT_VERSION,
  type RunResult,
  type TestResult,
} from '../../result/result.js';
import { exitCodeOf } from '../../result/totals.js';
import type { Secrets } from '../../text/secrets.js';
import { pathOf } from '../load-suite.js';
import type { TestEntry } from './command-test.js';

export function teshReferee(
  entry: TestEntry & { readonly place: Place },
  rules: PassRules & { logMode?: CompatName },
  secrets: Secrets,
): Referee {
  return {
    acceptsMismatch: acceptsMismatch(rules),
    suite(tests, events) {
      const result = resultOf(entry, tests);
      const log = logOf(entry, rules.logMode, events, result);
      return judgeSuiteByRules({ tests, code: result.exitCode, log }, rules, entry.place, secrets);
    },
  };
}

/** As a run of this suite alone would have it. */
function resultOf({ file, settings }: TestEntry, tests: readonly TestResult[]): RunResult {
  const whole = { startedAt: '', durationMs: 0, warnings: [] };
  const outcome = {
    exitRule: settings.mode.exitCodes.rule,
    interrupted: false,
    errors: [],
    suites: [{ ...whole, file, reproduce: '', messages: [], tests }],
  };
  return { ...whole, ...outcome, version: RESULT_VERSION, exitCode: exitCodeOf(outcome) };
}

/** A regex was written for the log of the tesh that the build names. */
function logOf(
  entry: TestEntry,
  compat: CompatName | undefined,
  events: readonly RunEvent[],
  result: RunResult,
): string {
  const { options } = entry.settings;
  const reporter = chooseReporter({ color: 'never' }, { ...options, compat }, false);
  const all: RunEvent[] = [
    { type: 'runStarted', suiteCount: 1 },
    { type: 'suiteStarted', file: entry.file, path: pathOf(entry) },
    ...events,
    ...result.suites.flatMap((suite): RunEvent[] => [
      ...suite.tests.map((test): RunEvent => ({ type: 'testFinished', file: suite.file, test })),
      { type: 'suiteFinished', suite },
    ]),
    { type: 'runFinished', result },
  ];
  return all.flatMap(reporter).join('\n');
}
