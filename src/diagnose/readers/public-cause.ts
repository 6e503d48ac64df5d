// Words the crash of a hidden test. A report can quote the input, so only fixed phrases are kept.
import type { NamedReport } from './read-reports.js';

const FAULTS = [
  '(?:heap|stack|global)-buffer-(?:over|under)flow',
  '(?:heap|stack)-use-after-(?:free|return|scope)',
  'stack-overflow|double-free|SEGV|FPE|detected memory leaks|data race',
  'signed integer overflow|division by zero|Invalid (?:read|write|free)',
].join('|');
const CHECKERS = '(?:Address|Leak|Memory|Thread|UndefinedBehavior)Sanitizer|valgrind|helgrind';
const KNOWN_CAUSE = new RegExp(`^(?:${CHECKERS})(?:: (?:${FAULTS}))?`);

export function publicCause({ name, cause }: NamedReport): string {
  return KNOWN_CAUSE.exec(cause)?.[0] ?? name;
}
