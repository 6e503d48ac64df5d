// After Ctrl-C or `--fail-fast`, the suites that never started are one line of the log together.
import type { SuiteStarted } from '../result/events.js';
import { isNotStarted } from '../result/totals.js';
import { plural } from '../text/quantities.js';
import type { Reporter } from './reporter.js';

export function countingUnstarted(reporter: Reporter): Reporter {
  // Only a suite's next event shows whether it has started.
  let held: SuiteStarted | undefined;
  let count = 0;
  return (event) => {
    if (event.type === 'progressed' || event.type === 'filesUsed') return reporter(event);
    if (event.type === 'suiteStarted') {
      held = event;
      return [];
    }
    if (event.type === 'runFinished' && count > 0) {
      const { result } = event;
      const why = result.interrupted ? 'the run was interrupted' : '--fail-fast stopped the run';
      const warnings = [...result.warnings, `${plural(count, 'suite')} did not start: ${why}`];
      return reporter({ ...event, result: { ...result, warnings } });
    }
    const start = held;
    if (start && event.type === 'testFinished' && isNotStarted(event.test)) return [];
    held = undefined;
    if (start && event.type === 'suiteFinished' && event.suite.tests.some(isNotStarted)) {
      count++;
      return [];
    }
    return start ? [...reporter(start), ...reporter(event)] : reporter(event);
  };
}
