// `! output lacks`: whether a command printed a line that it must not.
import type { Runaway } from '../match/guard.js';
import { findingLine, withOpenEnds } from '../match/lacks.js';
import type { Rules } from '../match/rules.js';
import type { BlockSettings } from '../suite/suite.js';
import type { LookUp } from '../text/pattern.js';
import type { Secrets } from '../text/secrets.js';
import type { Work } from '../text/work.js';
import type { ForbiddenLineCause } from './causes.js';
import { contrast } from './excerpts.js';

export function* judgeLacks(
  { lacks = [], hidden }: BlockSettings,
  outputs: readonly string[],
  rules: Omit<Rules, 'ignores'>,
  lookUp: LookUp,
): Work<{ causes: (ForbiddenLineCause | Runaway)[]; warnings: string[] }> {
  function* find(forbidden: (typeof lacks)[number]): ReturnType<typeof findingLine> {
    for (const output of outputs) {
      const outcome = yield* findingLine(forbidden, output, rules, lookUp);
      if (outcome) return outcome;
    }
    return undefined;
  }

  const causes: (ForbiddenLineCause | Runaway)[] = [];
  const warnings: string[] = [];
  for (const { pattern, line } of lacks) {
    const cause = { kind: 'forbiddenLine', pattern: pattern.source } as const;
    const unset = pattern.reads.find((name) => lookUp(name) === undefined);
    const outcome = unset ? undefined : yield* find({ pattern, line });
    if (unset) causes.push({ ...cause, unset });
    else if (outcome) {
      causes.push(outcome.kind === 'found' ? { ...cause, found: outcome.text } : outcome);
    }
    if (unset ?? outcome ?? hidden) continue;

    // Whoever writes `lacks error` likely means any line that holds the word.
    const wider = withOpenEnds(pattern);
    const partial = wider && (yield* find({ pattern: wider, line }));
    if (wider && partial?.kind === 'found') {
      warnings.push(
        `line ${partial.number} of the output holds "${pattern.source}", but passes, since "output lacks" matches whole lines; to forbid it, write "output lacks ${wider.source}"`,
      );
    }
  }
  return { causes, warnings };
}

export function forbiddenLineHeadline(cause: ForbiddenLineCause, secrets: Secrets): string {
  const rule = `"output lacks ${cause.pattern}"`;
  return 'unset' in cause
    ? `${rule} could never match, since ${cause.unset} is not set`
    : `printed ${contrast(cause.found, '', secrets)[0]}, which ${rule} forbids`;
}
