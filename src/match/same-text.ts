// The usual case: the output is exactly the expected text, so nothing needs splitting or cleaning.
import type { Expectation } from '../text/expectation.js';

export function isSameText(expectations: readonly Expectation[], obtained: string): boolean {
  let at = 0;
  for (const expectation of expectations) {
    if (expectation.kind !== 'text') return false;
    const end = at + expectation.text.length;
    if (obtained[end] !== '\n' || obtained.slice(at, end) !== expectation.text) return false;
    at = end + 1;
  }
  return at === obtained.length;
}
