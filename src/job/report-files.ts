// Writes the JUnit and JSON files.
import { writeAtomically } from '../run/files/write-file.js';
import type { RunResult } from '../run/result.js';
import { reasonOf } from '../text/errors.js';
import { visible } from '../text/visible.js';
import type { ReportFlags } from './flags.js';

/** Gives a message for each file that could not be written; one does not stop the other. */
export async function writeReportFiles(
  result: RunResult,
  { junit, junitStrict, json }: ReportFlags,
): Promise<string[]> {
  const problems = [];
  if (json !== undefined) problems.push(tryToWrite(json, () => `${JSON.stringify(result)}\n`));
  if (junit !== undefined) {
    const { toJUnit } = await import('../report/junit.js');
    problems.push(tryToWrite(junit, () => toJUnit(result, { strict: junitStrict })));
  }
  return problems.filter((problem) => problem !== undefined);
}

function tryToWrite(file: string, render: () => string): string | undefined {
  try {
    writeAtomically(file, render());
    return undefined;
  } catch (error) {
    return visible(`cannot write ${file}: ${reasonOf(error)}`);
  }
}
