// A reporter turns events into the lines of a log.
import type { RunEvent } from '../result/events.js';
import type { RunResult } from '../result/result.js';

export type Reporter = (event: RunEvent) => readonly string[];

export type Verbosity = 'quiet' | 'normal' | 'verbose';

/** Replays a finished result as events, so that a reporter can print it. */
export function* eventsOf(result: RunResult): Generator<RunEvent> {
  yield { type: 'runStarted', suiteCount: result.suites.length };
  for (const suite of result.suites) {
    const { file, name } = suite;
    yield { type: 'suiteStarted', file, name };
    for (const text of suite.messages) yield { type: 'messagePrinted', text, always: true };
    for (const test of suite.tests) yield { type: 'testFinished', file, test };
    yield { type: 'suiteFinished', suite };
  }
  yield { type: 'runFinished', result };
}
