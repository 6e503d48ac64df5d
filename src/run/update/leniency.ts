// Where tokens are compared, a line that is still within the tolerance stays as it is.
import { tokenRulesOf } from '../../judge/tokens.js';
import type { Leniency } from '../../match/revise/kept.js';
import { areSame, comparingTokens } from '../../match/tokens/compare-tokens.js';
import { tokensOf } from '../../match/tokens/token-reader.js';
import { finish } from '../../text/work.js';
import { comparesTokens, type GradingSettings } from '../../suite/grading.js';

export function leniencyOf(settings: GradingSettings): Leniency | undefined {
  if (!comparesTokens(settings)) return undefined;
  const rules = tokenRulesOf(settings);
  return {
    areAlike(expected, obtained) {
      const [wanted, got] = [tokensOf(expected), tokensOf(obtained)];
      return (
        wanted.length === got.length &&
        wanted.every((token, at) => areSame(token, got[at] as string, rules))
      );
    },
    judge(subject) {
      const outcome = finish(comparingTokens(subject, rules));
      return outcome.kind === 'equal' ? outcome.captures : undefined;
    },
  };
}
