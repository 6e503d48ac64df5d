// The properties by which ctest passes, fails or skips a test whose program has returned.
import { EXIT_MISMATCH } from '../../result/exit-codes.js';

export const PASS = 'PASS_REGULAR_EXPRESSION';
export const FAIL = 'FAIL_REGULAR_EXPRESSION';
export const SKIP = 'SKIP_REGULAR_EXPRESSION';

export interface PassRules {
  readonly willFail: boolean;
  readonly skipCode?: number;
  readonly regexes: readonly OutputRegex[];
}

export interface OutputRegex {
  readonly property: typeof PASS | typeof FAIL | typeof SKIP;
  readonly source: string;
  /** For text with one character a byte. Absent if `source` is invalid, which never matches. */
  readonly regex?: RegExp;
}

/** Whether anything but "it passes if it returns 0" holds. */
export function isSpecial(rules: PassRules): boolean {
  return rules.willFail || rules.skipCode !== undefined || readsOutput(rules);
}

/** The output must then be kept whole, though no expected lines are compared with it. */
export function readsOutput(rules: PassRules | undefined): boolean {
  return rules !== undefined && rules.regexes.length > 0;
}

/** Whether a suite may pass, or be skipped, though its output differs. `--update` leaves it alone. */
export function acceptsMismatch(rules: PassRules | undefined): boolean {
  if (rules === undefined) return false;
  const { willFail, skipCode, regexes } = rules;
  return (
    willFail || skipCode === EXIT_MISMATCH || regexes.some(({ property }) => property !== FAIL)
  );
}
