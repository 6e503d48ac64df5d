// The words for a failure's findings: its failed assertions, crashes and the like.
import type { Failure, Finding } from '../result/result.js';
import { plural } from '../text/quantities.js';

/** How many of one test's findings are annotated and listed. Its output has the rest. */
export const MOST_SHOWN_FINDINGS = 10;

/** "Parser.EmptyInput: expected 42, was 41" */
export function findingText({ case: name, message }: Finding): string {
  return name === undefined ? message : `${name}: ${message}`;
}

/** A line for each finding but the first, which the headline and the notes tell of. */
export function laterFindingLines({ findings = [], omittedFindings = 0 }: Failure): string[] {
  const lines = findings.slice(1, MOST_SHOWN_FINDINGS).map((finding) => {
    const { file, line } = finding;
    return `also${file === undefined ? '' : ` at ${file}:${line}`}: ${findingText(finding)}`;
  });
  const leftOut = Math.max(0, findings.length - MOST_SHOWN_FINDINGS) + omittedFindings;
  return leftOut > 0 ? [...lines, `and ${plural(leftOut, 'more failure')} in its output`] : lines;
}
