// `! output lacks`: whether a command printed a line that it must not.
import type { Runaway } from '../match/guard.js';
import { findingLine } from '../match/lacks.js';
import type { Rules } from '../match/rules.js';
import type { BlockSettings } from '../suite/suite.js';
import { literalPattern, type LookUp, parsePattern, type Pattern } from '../text/pattern.js';
import type { Secrets } from '../text/secrets.js';
import type { Work } from '../text/work.js';
import type { ForbiddenLineCause } from './causes.js';
import { contrast } from './excerpts.js';

const ANY_TEXT = '{{}}';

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

    const wider = looselyRead(pattern);
    const near = wider && (yield* find({ pattern: wider, line }));
    if (wider && near?.kind === 'found') {
      warnings.push(
        `line ${near.number} of the output passes "output lacks ${pattern.source}", which must match a whole line, and is plain text outside braces; to forbid that line, write "output lacks ${wider.source}"`,
      );
    }
  }
  return { causes, warnings };
}

/**
 * What the writer of `error`, `"error"`, `*error*` or `$name` may have meant: any line that holds
 * it. Undefined if the pattern means that already.
 */
function looselyRead({ parts, source }: Pattern): Pattern | undefined {
  const inner = parts
    .map(
      ({ text, source: written }) =>
        written ??
        literalPattern(text)
          .replace(/\.?\*|\.\.\./g, ANY_TEXT)
          .replace(/\$([A-Za-z_]\w*)/g, '$${$1}'),
    )
    .join('')
    .replace(/^(["'])(.+)\1$/, '$2');
  const loose = `${ANY_TEXT}${inner}${ANY_TEXT}`.replace(/(?:\{\{(?:\.\*)?\}\})+/g, ANY_TEXT);
  // `lacks ***` does not mean every line.
  const isNew = loose !== source.replaceAll('{{.*}}', ANY_TEXT) && loose !== ANY_TEXT;
  const pattern = isNew ? parsePattern(loose) : undefined;
  return pattern && 'parts' in pattern ? pattern : undefined;
}

export function forbiddenLineHeadline(cause: ForbiddenLineCause, secrets: Secrets): string {
  const rule = `"output lacks ${cause.pattern}"`;
  return 'unset' in cause
    ? `${rule} could never match, since ${cause.unset} is not set`
    : `printed ${contrast(cause.found, '', secrets)[0]}, which ${rule} forbids`;
}
