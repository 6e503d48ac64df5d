// The latest result of every suite, so that the recap of a run of some suites covers them all.
import type { Entry } from '../../plan/entry.js';
import type { RunEvent } from '../../result/events.js';
import type { RunResult, SuiteResult, TestResult } from '../../result/result.js';
import { scoreOf } from '../../result/score.js';
import { exitCodeOf, NOTHING_RAN, skipWarnings } from '../../result/totals.js';
import { wasStopped } from '../../run/fail-fast.js';

/** One entry's part of a suite. They differ only for `tesh cases`, where each case is an entry. */
interface Latest {
  readonly suite: SuiteResult;
  readonly tests: readonly TestResult[];
}

export class LatestResults {
  readonly #byEntry = new Map<string, Latest>();
  readonly #tests: TestResult[] = [];
  readonly #ended: { name: string; tests: TestResult[] }[] = [];

  /** An entry's tests come first, then its name with the files that it used, and then its suite. */
  learn(event: RunEvent): void {
    if (event.type === 'testFinished') this.#tests.push(event.test);
    if (event.type === 'filesUsed') {
      this.#ended.push({ name: event.name, tests: this.#tests.splice(0) });
    }
    if (event.type !== 'suiteFinished') return;
    const { suite } = event;
    for (const { name, tests } of this.#ended.splice(0)) this.#byEntry.set(name, { suite, tests });
  }

  /** The entries whose latest run failed. */
  get failed(): string[] {
    return this.#namesWhere(({ tests }) => tests.some(({ verdict }) => verdict.kind === 'failed'));
  }

  /** The entries that `--fail-fast` kept from running. */
  get notRun(): string[] {
    return this.#namesWhere(wasStopped);
  }

  /** The result of the last run, with the latest results of the `entries` that it left out. */
  complete(result: RunResult, entries: readonly Entry[], isPartial: boolean): RunResult {
    const names = new Set(entries.map(({ name }) => name));
    for (const name of this.#byEntry.keys()) if (!names.has(name)) this.#byEntry.delete(name);
    const parts = entries.flatMap(({ name }) => this.#byEntry.get(name) ?? []);
    const suites =
      entries[0]?.group && parts[0]
        ? [{ ...parts[0].suite, tests: parts.flatMap(({ tests }) => tests) }]
        : parts.map(({ suite }) => suite);
    const whole = { ...result, suites };
    return {
      ...whole,
      exitCode: result.interrupted ? result.exitCode : exitCodeOf(whole),
      partial: isPartial || suites.some(wasStopped) || undefined,
      score: scoreOf(whole),
      warnings: [
        ...result.warnings.filter((each) => each !== NOTHING_RAN),
        ...skipWarnings(suites),
      ],
    };
  }

  #namesWhere(holds: (latest: Latest) => boolean): string[] {
    return [...this.#byEntry].filter(([, latest]) => holds(latest)).map(([name]) => name);
  }
}
