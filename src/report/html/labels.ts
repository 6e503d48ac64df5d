// The label that says how a test compares with the base. The page can filter by it.
import type { NamedTest, RunResult, SuiteResult, TestResult } from '../../result/result.js';
import { suiteName } from '../../result/totals.js';
import { onBaseText } from '../triage-text.js';
import type { Label } from './browser/page-data.js';

export const LABEL_TEXTS: Record<Label['kind'], string> = {
  new: 'new',
  old: 'also on the base',
  'flaky-on-base': 'flaky on the base',
  mended: 'mended',
  'newly-skipped': 'newly skipped',
};

export function createLabeller({
  comparison,
}: RunResult): (suite: SuiteResult, test: TestResult) => Label | undefined {
  const kinds = new Map<string, Label['kind']>();
  for (const test of comparison?.mended ?? []) kinds.set(keyOf(test), 'mended');
  for (const test of comparison?.newlySkipped ?? []) kinds.set(keyOf(test), 'newly-skipped');
  return (suite, { name, onBase }) => {
    if (onBase) {
      return {
        kind: onBase.kind === 'flaky' ? 'flaky-on-base' : onBase.kind,
        text: onBaseText(onBase),
      };
    }
    const kind = kinds.get(keyOf({ suite: suiteName(suite), name }));
    return kind && { kind, text: LABEL_TEXTS[kind] };
  };
}

function keyOf({ suite, name }: NamedTest): string {
  return `${suite}\n${name}`;
}
