// The label beside a test, by which the page can filter.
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
  warning: 'with a warning',
};

export function labeller({
  comparison,
}: RunResult): (suite: SuiteResult, test: TestResult) => Label | undefined {
  const kinds = new Map<string, Label['kind']>();
  for (const test of comparison?.mended ?? []) kinds.set(keyOf(test), 'mended');
  for (const test of comparison?.newlySkipped ?? []) kinds.set(keyOf(test), 'newly-skipped');
  return (suite, { name, onBase, warnings }) => {
    if (onBase) {
      return {
        kind: onBase.kind === 'flaky' ? 'flaky-on-base' : onBase.kind,
        text: onBaseText(onBase),
      };
    }
    const change = kinds.get(keyOf({ suite: suiteName(suite), name }));
    const kind = change ?? (warnings.length > 0 ? 'warning' : undefined);
    return kind && { kind, text: LABEL_TEXTS[kind] };
  };
}

function keyOf({ suite, name }: NamedTest): string {
  return `${suite}\n${name}`;
}
