// `--exclude`: leaves out a suite whose path matches, and skips a test whose name does.
import type { Block, Step, Suite } from '../../suite/suite.js';
import type { Entry } from '../entry.js';
import { writtenName } from '../test-names.js';
import { peekAtSuite, testsOf } from './entry-tests.js';
import { isKnownByNameAlone } from './include.js';
import type { NameTest } from './name-tests.js';

export const EXCLUDED = 'left out by --exclude';

export async function excludeEntries(
  entries: readonly Entry[],
  regexes: readonly NameTest[],
): Promise<Entry[]> {
  const isExcluded = (name: string): boolean => regexes.some(({ fits }) => fits(name));
  const kept = [];
  for (const entry of entries) {
    if (isExcluded(entry.testName ?? entry.name)) continue;
    const rest = isKnownByNameAlone(entry) ? entry : await withoutExcludedTests(entry, isExcluded);
    if (rest) kept.push(rest);
  }
  return kept;
}

/** Undefined if no test is left. */
async function withoutExcludedTests(
  entry: Entry,
  isExcluded: (name: string) => boolean,
): Promise<Entry | undefined> {
  const suite = await peekAtSuite(entry);
  // The commands of a cram file share a shell, so none can be skipped alone.
  if (!suite || suite.session) return entry;
  const tests = await testsOf(suite, entry);
  const excluded = tests.filter(
    (test) => isExcluded(test.name) || isExcluded(test.case ?? test.name),
  );
  if (excluded.length === 0 && !tests.some((test) => test.hasUnknownCases)) return entry;
  if (excluded.length === tests.length) return undefined;

  const skip = (block: Block): Block => ({
    ...block,
    settings: { ...block.settings, skip: EXCLUDED },
  });
  const narrowStep = (step: Step): Step =>
    step.kind === 'block' && !step.builtin && isExcluded(writtenName(step)) ? skip(step) : step;
  const { narrow = (whole: Suite): Suite => whole, takesCase = (): boolean => true } = entry;
  return {
    ...entry,
    narrow: (whole) => narrow({ ...whole, steps: whole.steps.map(narrowStep) }),
    takesCase: (name, testName) =>
      takesCase(name, testName) && !isExcluded(name) && !isExcluded(testName),
  };
}
