// The `--rule` lines of a `.teshrc`.
import { displayPath } from '../files/paths.js';
import { SUITE_SIGNALS } from '../process/signals.js';
import { isFault } from '../suite/fault.js';
import { parseMetacommand } from '../suite/tesh/metacommands.js';
import { UsageError } from '../text/errors.js';
import { quoteWords } from '../text/shell-quote.js';

// What comes before a relative path. A variable may be absolute, and a bare program is on the PATH.
const BEFORE_PATH = /^!?\s*(?:include|output\s+file|cases)\s+(['"]?)(?![\s/$'"])/i;
const BEFORE_WORD = /^!?\s*(?:copy\s+|checker\s+\w+\s+(?=\S*\/))(?!['"]?[\s/$])/i;

/** Throws a UsageError. */
export function checkRule(rule: string): void {
  const syntax = { signals: SUITE_SIGNALS, acceptSortJunk: true };
  const parsed = parseMetacommand(rule.replace(/^\s*!/, ''), 1, syntax);
  if (isFault(parsed)) throw new UsageError(parsed.problem);
}

/** The path stays relative, to `cwd`, so that a line to reproduce the run holds elsewhere. */
export function relocatedRule(rule: string, folder: string, cwd: string): string {
  const way = displayPath(cwd, folder);
  if (way === '') return rule;
  return rule
    .replace(BEFORE_PATH, (start) => `${start}${way}/`)
    .replace(BEFORE_WORD, (start) => `${start}${quoteWords([way])}/`);
}
