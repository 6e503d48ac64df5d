// The label that says how a test compares with the base. The page can filter by it.
import type { NamedTest, RunResult, SuiteResult, TestResult } from '../../result/result.js';
import { identify, suiteOfKey } from '../../triage/identity.js';
import { onBaseText } from '../triage-text.js';
import type { Label } from './browser/page-data.js';

export const LABEL_TEXTS: Record<Label['kind'], string> = {
  new: 'new',
  old: 'also on the base',
  'flaky-on-base': 'flaky on the base',
  mended: 'mended',
  'newly-skipped': 'newly skipped',
};

export function createLabeller(
  result: RunResult,
): (suite: SuiteResult, test: TestResult) => Label | undefined {
  const mended = new Set(result.comparison?.mended?.map(keyOf));
  const newlySkipped = new Set(result.comparison?.newlySkipped?.map(keyOf));
  const identified = mended.size + newlySkipped.size > 0 ? identify(result) : [];
  const suiteKeys = new Map(identified.map(({ suite, key }) => [suite, key]));
  return (suite, { name, verdict, onBase }) => {
    if (onBase) {
      const kind = onBase.kind === 'flaky' ? 'flaky-on-base' : onBase.kind;
      return { kind, text: onBaseText(onBase) };
    }
    const key = keyOf({ ...suiteOfKey(suiteKeys.get(suite) ?? ''), name });
    if (verdict.kind === 'passed' && mended.has(key)) return labelOf('mended');
    return verdict.kind === 'skipped' && newlySkipped.has(key)
      ? labelOf('newly-skipped')
      : undefined;
  };
}

function labelOf(kind: Label['kind']): Label {
  return { kind, text: LABEL_TEXTS[kind] };
}

function keyOf({ suite, variant = '', name }: NamedTest): string {
  return `${suite}\n${variant}\n${name}`;
}
