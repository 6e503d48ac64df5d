// `$ test ! -e *.csv` passes whatever files there are, since no shell expands the `*`. So with `~`.
import { glob } from '../../files/glob.js';
import { spellRule } from '../../judge/spell-rule.js';
import type { Warning } from '../../result/result.js';
import { expandWhole } from '../../suite/expand.js';
import type { Block } from '../../suite/suite.js';
import { notExpanded, unexpectedLiteralWords } from '../../suite/tesh/literal-words.js';
import { type Scope, variablesOf } from '../scope.js';

/** For a test that has passed: warns of a `~`, or of a glob that a shell would replace by files. */
export async function unexpandedWordWarnings(block: Block, scope: Scope): Promise<Warning[]> {
  const rule = !block.settings.hidden && spellRule(block, 'shell');
  if (!rule) return [];
  for (const literal of unexpectedLiteralWords(block)) {
    const { kind, text, word, mayBeMeant } = literal;
    if (kind === 'comment' || mayBeMeant) continue;
    if (kind === 'home') return [{ kind: 'suite', message: notExpanded(literal, rule) }];
    // The first is as likely a product, as in `calc 2 * 3`; the second could take long to search.
    const isLeftOut = (text === '*' && !block.text.endsWith('*')) || text.includes('**');
    if (isLeftOut) continue;
    const files = await glob(expandWhole(word, variablesOf(scope)), scope.cwd).catch(() => []);
    if (files.length === 0) continue;
    const message = `"${text}" matches files here, but is passed as it is, not expanded; add ${rule} to expand it, or quote it`;
    return [{ kind: 'suite', message }];
  }
  return [];
}
