// The hint that names the rule which would accept a near miss.
import { nearMissOf } from '../../match/tokens/near-miss.js';
import { comparesTokens } from '../../suite/grading.js';
import { spellRule } from '../spell-rule.js';
import { tokenRulesOf } from '../tokens.js';
import type { FailedAttempt } from './hint.js';

// A second comparison of more than this would cost more than the hint is worth.
const MOST_LENGTH = 8 * 1024 * 1024;

export function nearMiss({ causes, trial: { block } }: FailedAttempt): string | undefined {
  const [cause, other] = causes;
  if (cause?.kind !== 'mismatch' || other || cause.subject.obtained.length > MOST_LENGTH) {
    return undefined;
  }
  const { settings } = block;
  if (block.ruleSyntax === 'none') return undefined;
  // A problem package has flags in place of rules, and they are the jury's.
  if (settings.tokens?.icpc) return undefined;
  const miss = nearMissOf(cause.subject, tokenRulesOf(settings));
  if (miss === undefined) return undefined;
  const parts = [
    ...(miss.ofCase ? [{ what: 'case', rule: 'output tokens ignore-case' }] : []),
    ...(miss.digits === undefined
      ? []
      : [{ what: 'a late digit', rule: `tolerance 1e-${miss.digits}` }]),
  ];
  if (parts.length === 0 && !comparesTokens(settings)) {
    parts.push({ what: 'white space', rule: 'output tokens' });
  }
  if (parts.length === 0) return undefined;
  const what = parts.map((part) => part.what).join(' and ');
  const rules = parts.map(({ rule }) => spellRule(block, rule));
  return `only ${what} ${parts.length > 1 ? 'differ' : 'differs'}; ${rules.join(' with ')} would accept it`;
}
