// Finds the line of the user's source for each failure that a test framework printed.
import type { EndedCommand } from '../ended-command.js';
import type { FindFrame } from '../frameworks/framework.js';
import { type FrameworkFailure, readFailures } from '../frameworks/read-failures.js';
import type { Located } from '../sources/locate.js';
import { findSite } from './sites.js';

export interface LocatedFailure extends FrameworkFailure {
  readonly site?: Located;
}

export interface LocatedFailures {
  /** In the order printed. */
  readonly failures: readonly LocatedFailure[];
  readonly omitted: number;
}

// A command's own crash may make it one more.
const MAX_FAILURES = 99;

export async function locateFailures(
  lines: readonly string[],
  command: EndedCommand,
): Promise<LocatedFailures> {
  // A test that wants its program to fail is about something other than these failures.
  if (command.isExpected && command.status.kind === 'exited' && command.status.code !== 0) {
    return { failures: [], omitted: 0 };
  }
  const printed = readFailures(command.output, lines);
  const expected = new Set(printed.failures.length > 0 ? command.expectedOutput?.split('\n') : []);
  const find: FindFrame = (frames) => findSite(frames, command);
  const failures: LocatedFailure[] = [];
  let { omitted } = printed;
  for (const failure of printed.failures) {
    if (expected.has(lines[failure.outputLine] ?? '')) continue;
    if (failures.length === MAX_FAILURES) {
      omitted++;
      continue;
    }
    const site = await (failure.locate?.(find) ?? find(failure.frames ?? []));
    if (site !== 'notAFailure') failures.push({ ...failure, site });
  }
  return { failures: failures.sort((a, b) => a.outputLine - b.outputLine), omitted };
}
