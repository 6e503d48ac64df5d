// `--watch`. It polls: file events differ on every system, and miss editors that save by renaming.
import { setTimeout as sleep } from 'node:timers/promises';
import { displayPath } from '../../files/paths.js';
import type { RunOptions } from '../../options/run-options.js';
import { planRequest } from '../../plan/request.js';
import { makePlan, type Plan } from '../../plan/select/make-plan.js';
import type { RunResult } from '../../result/result.js';
import { visible } from '../../text/visible.js';
import { printLines } from '../common/terminal.js';
import { Dependencies } from './dependencies.js';
import { hasKeyboard, KEY_HELP, type KeyAction, listenToKeys } from './keys.js';
import { LatestResults } from './latest-results.js';
import { WatchedPaths } from './watched-paths.js';

const POLL_MS = 200;
/** How long a file may keep changing before the tests run anyway. */
const MOST_POLLS_WHILE_CHANGING = 50;
/** After a search, we pause this many times as long as it took. */
const PAUSE_FACTOR = 10;
const MOST_NAMED = 5;

export interface Watching {
  /** What runs, at first. */
  readonly options: RunOptions;
  /** The suites as the user named them, before `--failed` chose among them. */
  readonly namedSuites?: readonly string[];
  readonly paths: readonly string[];
  /** Runs and reports. `complete` turns the run's result into the one to report. */
  readonly run: (
    options: RunOptions,
    complete?: (result: RunResult) => RunResult,
  ) => Promise<number>;
}

interface NextRun {
  /** Why it runs, for the log. */
  readonly reasons: readonly string[];
  /** Absent for all entries. */
  readonly only?: readonly string[];
  readonly updates?: true;
}

/** Ends on the key "quit", or when the options' signal aborts, with the code of the last recap. */
export function watch(watching: Watching): Promise<number> {
  return new Watcher(watching).loop();
}

class Watcher {
  readonly #watching: Watching;
  readonly #dependencies = new Dependencies();
  readonly #latest = new LatestResults();
  readonly #paths: WatchedPaths;
  #options: RunOptions;
  #plan: Plan = { entries: [], misses: [] };

  constructor(watching: Watching) {
    this.#watching = watching;
    this.#options = watching.options;
    this.#paths = new WatchedPaths(watching.paths);
  }

  async loop(): Promise<number> {
    await this.#search();
    this.#dependencies.takeStale(this.#plan.entries);
    let next: NextRun | undefined = { reasons: [] };
    for (;;) {
      const exitCode = await this.#run(next);
      next = this.#options.signal?.aborted ? undefined : await this.#wait();
      if (!next) return exitCode;
      printLines(['', ...next.reasons.map(visible), '']);
    }
  }

  async #run({ only, updates }: NextRun): Promise<number> {
    const options: RunOptions = updates
      ? { ...this.#options, update: 'write', repeat: undefined }
      : this.#options;
    const names = only && new Set([...only, ...this.#latest.notRun]);
    if (names && options.update === 'write') this.#dependencies.addSharers(names);
    // A change that came just before a key must still reach the entries that do not run now.
    if (!names) this.#paths.beforeRun();
    const exitCode = await this.#watching.run(
      {
        ...options,
        only: names,
        tracksFiles: true,
        onEvent: (event) => {
          this.#dependencies.learn(event);
          this.#latest.learn(event);
        },
      },
      names &&
        ((result) =>
          this.#latest.complete(result, this.#plan.entries, this.#plan.isPartial === true)),
    );
    this.#paths.afterRun(this.#dependencies.afterRun());
    return exitCode;
  }

  /** Undefined once the watch is to end. */
  async #wait(): Promise<NextRun | undefined> {
    const { signal } = this.#options;
    const keys: KeyAction[] = [];
    const stopListening = hasKeyboard() ? listenToKeys((action) => keys.push(action)) : undefined;
    const waiting = 'Waiting for a suite to change, or a file that it uses';
    printLines(['', ...(stopListening ? [`${waiting}.`, KEY_HELP] : [`${waiting}; Ctrl+C ends.`])]);
    const poll = this.#poller();
    try {
      for (;;) {
        await sleep(POLL_MS, undefined, { signal }).catch(() => {});
        const key = keys.shift();
        if (signal?.aborted || key === 'quit') return undefined;
        const next = await (key ? this.#runFor(key) : poll());
        if (next) return next;
      }
    } finally {
      stopListening?.();
    }
  }

  async #runFor(key: Exclude<KeyAction, 'quit'>): Promise<NextRun | undefined> {
    if (key === 'all') {
      const { options, namedSuites } = this.#watching;
      // `--failed` alone names the suites that failed, and a search may not find them all.
      const suites =
        options.suites === namedSuites ? options.suites : ['.', ...(options.suites ?? [])];
      this.#options = { ...options, suites, rerun: undefined };
      await this.#search();
      this.#dependencies.takeStale(this.#plan.entries);
      return { reasons: ['Running all'] };
    }
    const only = this.#latest.failed;
    if (only.length === 0) {
      printLines(['Nothing has failed.']);
      return undefined;
    }
    return key === 'update'
      ? { reasons: [`Updating: ${some(only)}`], only, updates: true }
      : { reasons: [`Running the failed: ${some(only)}`], only };
  }

  /** Gives a function that looks for changes once. */
  #poller(): () => Promise<NextRun | undefined> {
    let nextSearchMs = 0;
    let before = '[]';
    let pollsWhileChanging = 0;
    return async () => {
      const elsewhere = this.#paths.changes();
      const changes = new Map([...this.#dependencies.changes(), ...elsewhere]);
      const state = JSON.stringify([...changes]);
      // A file that is still being written, as by a linker, is left to finish.
      const isAtRest = state === before || ++pollsWhileChanging > MOST_POLLS_WHILE_CHANGING;
      before = state;
      if (!isAtRest || (changes.size === 0 && Date.now() < nextSearchMs)) return undefined;

      const startMs = Date.now();
      await this.#search();
      nextSearchMs = Date.now() + (Date.now() - startMs) * PAUSE_FACTOR;
      const { stale, added, removed } = this.#dependencies.takeStale(this.#plan.entries);
      if (stale.length + added.length + removed.length + elsewhere.size === 0) return undefined;
      const changed = [...changes.keys()].map((file) => displayPath(process.cwd(), file));
      const lists = {
        Changed: changed.filter((file) => !removed.includes(file)),
        New: added,
        Removed: removed,
      };
      return {
        reasons: Object.entries(lists).flatMap(([word, names]) =>
          names.length > 0 ? `${word}: ${some(names)}` : [],
        ),
        // Points are shared among all cases, so a new one changes what the others earn.
        only: elsewhere.size > 0 || this.#options.cases ? undefined : [...stale, ...added],
      };
    };
  }

  async #search(): Promise<void> {
    this.#plan = await makePlan(planRequest({ ...this.#options, jobs: 1 }));
  }
}

function some(names: readonly string[]): string {
  const rest = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + rest;
}
