// Makes or proposes the changes once every entry has run. Until then no test is known to be
// updated, so from the first that may be, the events wait.
import fs from 'node:fs';
import { statOf, systemPath } from '../../files/stat.js';
import { writeAtomically } from '../../files/write-file.js';
import { redact, type Redacted } from '../../judge/redact.js';
import { failedTest, type RunProblem } from '../../judge/run-problems.js';
import type { Entry } from '../../plan/entry.js';
import type { FileRevised } from '../../result/events.js';
import { groupBy } from '../../result/group-by.js';
import type { SuiteResult, TestResult } from '../../result/result.js';
import { placeAtLine } from '../../result/totals.js';
import type { Requester } from '../update-request.js';
import type { Emit, RedactedEvent, RunContext } from '../context.js';
import { combineRequests, type RevisedFile } from './combine-requests.js';

/** A test that was taken for updated, and is not. */
interface Withdrawal {
  readonly by: Requester;
  readonly problem: RunProblem;
}

type ByTest = ReadonlyMap<string, Withdrawal>;

export class UpdateWriter {
  readonly #entries: readonly Entry[];
  readonly #run: RunContext;
  readonly #emit: Emit;
  readonly #held: RedactedEvent[] = [];
  #finishedCount = 0;
  #seenCount = 0;

  constructor(entries: readonly Entry[], run: RunContext, emit: Emit) {
    this.#entries = entries;
    this.#run = run;
    this.#emit = emit;
  }

  /** Takes the events of the entries, in their order. */
  readonly take: Emit = (event) => {
    const isLive = event.type === 'progressed';
    const waits = !isLive && (this.#held.length > 0 || this.#mayChange(event));
    if (waits) return void this.#held.push(event);
    if (event.type === 'suiteFinished') this.#finishedCount++;
    this.#emit(event);
  };

  finish(): void {
    const { updateRequests, options } = this.#run;
    if (!updateRequests.some(({ change }) => change)) return this.#held.forEach(this.#emit);
    const { files, refusals } = combineRequests(updateRequests);
    if (options.update === 'propose') {
      return files.forEach((file) => this.#emit(eventOf(file, false)));
    }

    const withdrawals = Array.from(refusals, ([by, reason]): Withdrawal => {
      return { by, problem: { kind: 'updateRefused', reason } };
    });
    const written = files.filter((file) => {
      try {
        write(file);
        return true;
      } catch (error) {
        const problem = { kind: 'updateFailed', file: file.file, error } as const;
        for (const by of file.by) withdrawals.push({ by, problem });
        return false;
      }
    });
    this.#release(written, withdrawals);
  }

  #mayChange(event: RedactedEvent): boolean {
    const { updateRequests, options } = this.#run;
    if (options.update !== 'write') return false;
    if (event.type === 'testFinished') return 'updated' in event.test.verdict;
    if (event.type !== 'suiteFinished') return false;
    // A flaky test, for one, changes a file without saying so.
    const fresh = updateRequests.slice(this.#seenCount);
    this.#seenCount = updateRequests.length;
    return fresh.some(({ change }) => change);
  }

  #release(written: readonly RevisedFile[], withdrawals: readonly Withdrawal[]): void {
    const filesOf = groupBy(written, ({ by }) => by[0]?.entry ?? '');
    const withdrawalsOf = new Map(
      Array.from(
        groupBy(withdrawals, ({ by }) => by.entry),
        ([entry, own]) => [entry, new Map(own.map((each) => [each.by.test, each]))],
      ),
    );
    for (const event of this.#held) {
      const entry = this.#entries[this.#finishedCount]?.name ?? '';
      const own = withdrawalsOf.get(entry) ?? new Map<string, Withdrawal>();
      if (event.type === 'testFinished') {
        this.#emit({ ...event, test: this.#corrected(event.test, own) });
      } else if (event.type === 'suiteFinished') {
        const { file, tests } = event.suite;
        const others = this.#unlisted(own, event.suite);
        for (const test of others) this.#emit({ type: 'testFinished', file, test });
        for (const each of filesOf.get(entry) ?? []) this.#emit(eventOf(each, true));
        const all = [...tests.map((test) => this.#corrected(test, own)), ...others];
        this.#emit({ ...event, suite: { ...event.suite, tests: all } });
        this.#finishedCount++;
      } else this.#emit(event);
    }
  }

  #corrected(test: Redacted<TestResult>, withdrawals: ByTest): Redacted<TestResult> {
    const problem = 'updated' in test.verdict && withdrawals.get(test.name)?.problem;
    if (!problem) return test;
    const { verdict } = redact(failedTest(test.name, test.place, problem), this.#run.secrets);
    return { ...test, verdict };
  }

  /** A test whose verdict is not "updated", such as a flaky one, keeps it, and gets one more. */
  #unlisted(withdrawals: ByTest, { file, tests }: SuiteResult): Redacted<TestResult>[] {
    const updated = new Set(tests.flatMap((test) => ('updated' in test.verdict ? test.name : [])));
    const failed = [...withdrawals.values()]
      .filter(({ by }) => !updated.has(by.test))
      .map(({ by, problem }) => failedTest(`(update of ${by.name})`, placeAtLine(file), problem));
    return redact(failed, this.#run.secrets);
  }
}

function write({ path, bytes, content }: RevisedFile): void {
  const isUnchanged = bytes ? fs.readFileSync(systemPath(path)).equals(bytes) : !statOf(path);
  if (!isUnchanged) throw new Error('it was changed while the suite ran');
  writeAtomically(path, content);
}

function eventOf({ file, path, bytes, content }: RevisedFile, written: boolean): FileRevised {
  return { type: 'fileRevised', file, path, original: bytes, content, written };
}
