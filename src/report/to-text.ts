// A result's failures as the console prints them, for a test framework's assertion message.
import type { RunResult } from '../result/result.js';
import { prettyReporter } from './pretty.js';
import { eventsOf } from './reporter.js';

/** Each failure in full, the warnings and the recap, without colour. */
export function toText(result: RunResult): string {
  const reporter = prettyReporter('quiet', false);
  return [...eventsOf(result)].flatMap((event) => reporter(event)).join('\n');
}
