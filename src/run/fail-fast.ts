// `--fail-fast`: once a test has failed, no entry starts but the clean-ups of those that did.
import type { Entry } from '../plan/entry.js';
import type { SuiteResult } from '../result/result.js';
import { NOT_RUN_FAIL_FAST } from '../result/totals.js';

export class FailFast {
  hasFailed = false;
  readonly #started = new Set<string>();

  /** Asked once for each entry, when its turn comes. */
  mayStart({ name, needs, cleansUp }: Entry): boolean {
    const hasToCleanUp = cleansUp && needs?.after?.some((each) => this.#started.has(each));
    if (this.hasFailed && !hasToCleanUp) return false;
    this.#started.add(name);
    return true;
  }
}

/** Whether `--fail-fast` kept one of its tests from running. */
export function wasStopped({ tests }: Pick<SuiteResult, 'tests'>): boolean {
  return tests.some(
    ({ verdict }) => verdict.kind === 'skipped' && verdict.reason === NOT_RUN_FAIL_FAST,
  );
}
