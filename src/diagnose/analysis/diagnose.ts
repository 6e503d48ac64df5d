// The entry to diagnosis: finds why and where a failed command went wrong. It never changes a verdict.
import { reasonOf } from '../../text/errors.js';
import { type Diagnosis, NO_DIAGNOSIS } from '../diagnosis.js';
import type { EndedCommand } from '../ended-command.js';
import { shortLinesOf } from '../output-lines.js';
import { readCrashReports } from '../readers/read-reports.js';
import type { Backtracer } from './backtracer.js';
import { diagnoseCrash } from './crash.js';
import { diagnoseCases } from './failed-cases.js';
import { locateFailures } from './locate-failures.js';
import { guessNote } from './sites.js';

/** `backtracer` is given under `--backtrace`. */
export async function diagnoseFailure(
  command: EndedCommand,
  backtracer?: Backtracer,
): Promise<Diagnosis> {
  try {
    const lines = shortLinesOf(command.output);
    const reports = readCrashReports(lines);
    const cases = await locateFailures(lines, command);
    const found =
      cases.failures.length > 0
        ? await diagnoseCases(cases, reports, command, backtracer)
        : await diagnoseCrash(reports, command, backtracer);
    return await markGuess(found, command);
  } catch (error) {
    return { ...NO_DIAGNOSIS, notes: [`the search for a crash failed: ${reasonOf(error)}`] };
  }
}

async function markGuess(found: Diagnosis, command: EndedCommand): Promise<Diagnosis> {
  const guess = found.findings.some(({ file }) => file) ? await guessNote(command) : [];
  if (guess.length === 0) return found;
  const crash = found.crash && { ...found.crash, isGuess: true as const };
  return { ...found, crash, notes: [...found.notes, ...guess] };
}
