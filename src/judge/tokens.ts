// `! output tokens` and `! tolerance`: judges a stream word by word.
import type { Subject } from '../match/compare.js';
import { comparingTokens, type TokenRules } from '../match/tokens/compare-tokens.js';
import type { GradingSettings } from '../suite/grading.js';
import type { judgeByLines } from './lines.js';

export function tokenJudge(settings: GradingSettings): typeof judgeByLines {
  return function* (given, isStderr) {
    const subject = settings.tokens?.icpc ? asPrinted(given) : given;
    const outcome = yield* comparingTokens(subject, tokenRulesOf(settings));
    if (outcome.kind !== 'different') return outcome;
    return { kind: 'mismatch', isStderr, subject, diff: outcome.diff, token: outcome.token };
  };
}

export function tokenRulesOf(settings: GradingSettings): TokenRules {
  const { tokens, absoluteTolerance: absolute, relativeTolerance: relative } = settings;
  return {
    ignoreCase: tokens?.ignoreCase ? (tokens.icpc ? 'ascii' : 'unicode') : undefined,
    tolerance: (absolute ?? relative) === undefined ? undefined : { absolute, relative },
  };
}

/** A contest's judge removes nothing, so only the suite's own `! ignore` lines hold. */
function asPrinted(subject: Subject): Subject {
  const ignores = subject.rules.ignores.filter(({ line }) => line !== undefined);
  return {
    ...subject,
    rules: { ...subject.rules, colour: 'kept', loneCarriageReturn: 'kept', ignores },
  };
}
