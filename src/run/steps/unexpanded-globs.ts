// `$ test ! -e *.csv` passes whatever files there are, since no shell expands the `*`.
import { glob } from '../../files/glob.js';
import { spellRule } from '../../judge/spell-rule.js';
import type { Warning } from '../../result/result.js';
import { expandWhole } from '../../suite/expand.js';
import type { Block } from '../../suite/suite.js';
import { unexpectedLiteralWords } from '../../suite/tesh/literal-words.js';
import { type Scope, variablesOf } from '../scope.js';

/** For a test that has passed: warns of a glob that a shell would have replaced by files. */
export async function unexpandedGlobWarnings(block: Block, scope: Scope): Promise<Warning[]> {
  const rule = !block.settings.hidden && spellRule(block, 'shell');
  for (const { kind, text, word, mayBeMeant } of rule ? unexpectedLiteralWords(block) : []) {
    // The first is as likely a product, as in `calc 2 * 3`; the second could take long to search.
    const isLeftOut = (text === '*' && !block.text.endsWith('*')) || text.includes('**');
    if (kind !== 'glob' || mayBeMeant || isLeftOut) continue;
    const files = await glob(expandWhole(word, variablesOf(scope)), scope.cwd).catch(() => []);
    if (files.length === 0) continue;
    const message = `"${text}" matches files here, but is passed as it is, not expanded; add ${rule} to expand it, or quote it`;
    return [{ kind: 'suite', message }];
  }
  return [];
}
