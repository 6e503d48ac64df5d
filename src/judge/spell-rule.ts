// A rule such as `output tokens`, as this test's user would have to write it.
import type { Block } from '../suite/suite.js';

/** Undefined where there is no way to give one, as in a cram file. */
export function spellRule({ ruleSyntax }: Block, rule: string): string | undefined {
  if (ruleSyntax === 'none') return undefined;
  return ruleSyntax === 'flag' ? `--rule '${rule}'` : `"! ${rule}"`;
}
