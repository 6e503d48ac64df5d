// For a hint: finds whether a mismatch is only in letter case, in late digits or in white space.
import type { Subject } from '../compare.js';
import { areSame, comparingTokens, type TokenRules } from './compare-tokens.js';
import { isWithin } from './numbers.js';

export interface NearMiss {
  readonly ofCase: boolean;
  /** The least tolerance that would do is 10 ^ -`digits`. */
  readonly digits?: number;
}

const LATE_DIGIT = { absolute: 1e-6, relative: 1e-2 };
const MOST_DIGITS = 12;
// This blocks the event loop, so it gives up on the hint after this long.
const MOST_MS = 2000;

/** A result with neither `ofCase` nor `digits` means that only white space differs. */
export function nearMissOf(subject: Subject, rules: TokenRules = {}): NearMiss | undefined {
  const isLiteral = subject.expectations.every(({ kind }) => kind === 'text');
  if (subject.rules.sortLength !== undefined && !isLiteral) return undefined;
  let ofCase = false;
  let digits: number | undefined;
  const work = comparingTokens(subject, rules, (expected, obtained) => {
    if (areSame(expected, obtained, rules)) return true;
    if (areSame(expected, obtained, { ignoreCase: 'unicode' })) return (ofCase = true);
    // A whole number that is off by one is wrong, however long it is.
    if (!/[.e]/i.test(expected + obtained) || !isWithin(expected, obtained, LATE_DIGIT)) {
      return false;
    }
    const isEnough = (amount: number): boolean =>
      isWithin(expected, obtained, { absolute: amount, relative: amount });
    digits ??= MOST_DIGITS;
    while (!isEnough(Number(`1e-${digits}`))) digits--;
    return true;
  });
  for (const endMs = Date.now() + MOST_MS; Date.now() < endMs;) {
    const { done, value } = work.next();
    if (done) return value.kind === 'equal' ? { ofCase, digits } : undefined;
  }
  return undefined;
}
