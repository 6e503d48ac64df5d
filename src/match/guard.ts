// Limits on matching: a time limit on regexes, which only V8's watchdog can interrupt, and a limit
// on the comparisons of a search.
import { type Context, createContext, Script } from 'node:vm';
import { codeOf } from '../text/errors.js';
import { finish, TURN_MS, type Work } from '../text/work.js';

const BASE_MS = 2000;
const MOST_MS = 120_000;
// Far above what a sane regex takes on a line, so that only a runaway one meets the limit.
const MS_PER_MATCH = 0.005;
// With less of the processor than this, the time went to a suspension or to other programs.
const STARVED_SHARE = 0.25;
const MAX_RESTARTS = 2;
// Some seconds of work, and more for a longer output.
const COMPARISONS = { sortedPatterns: 60_000_000, tokens: 20_000_000, perItem: 20 };

/** The line of the suite whose regex is running, so that a timeout can name it. */
export interface Cursor {
  line: number;
}

export interface Runaway {
  readonly kind: 'runaway';
  readonly line: number;
  /** Absent when the regex ran out of memory, not of time. */
  readonly limitMs?: number;
  /** Set when no regex was slow, but a search made more comparisons than its limit. */
  readonly search?: { readonly kind: 'sortedPatterns' | 'tokens'; readonly limit: number };
}

class RunawayError extends Error {
  readonly runaway: Runaway;

  constructor(line: number, limitMs?: number, search?: Runaway['search']) {
    super('runaway pattern');
    this.runaway = { kind: 'runaway', line, limitMs, search };
  }
}

/** Stops a search whose time would be quadratic. Use it within `orRunaway`. */
export class SearchLimit {
  readonly #search: NonNullable<Runaway['search']>;
  #total = 0;

  /** `size` is how many lines or tokens there are to search. */
  constructor(kind: NonNullable<Runaway['search']>['kind'], size: number) {
    this.#search = { kind, limit: COMPARISONS[kind] + COMPARISONS.perItem * size };
  }

  /** Counts comparisons made for this line of the suite, and gives the total. */
  count(line: number, amount = 1): number {
    this.#total += amount;
    if (this.#total > this.#search.limit) throw new RunawayError(line, undefined, this.#search);
    return this.#total;
  }
}

let sandbox: { script: Script; context: Context } | undefined;

export class Guard implements Cursor {
  line = 0;
  readonly #totalMs: number | undefined;
  #spentMs = 0;

  /** `matchCount` is about how many times a regex may meet a line; 0 needs no guard. */
  constructor(matchCount: number) {
    if (matchCount > 0) this.#totalMs = Math.min(MOST_MS, BASE_MS + matchCount * MS_PER_MATCH);
  }

  /**
   * Stops the work when it goes two seconds, and `extraMs`, without a pause, or has used up the
   * total. It may be started afresh. Use it within `orRunaway`.
   */
  *watch<Result>(start: () => Work<Result>, extraMs = 0): Work<Result> {
    if (this.#totalMs === undefined) return yield* start();
    const limitMs = Math.round(BASE_MS + extraMs);
    for (let work = start(), restarts = 0; ; yield) {
      const before = process.cpuUsage();
      const step = this.#turn(work, limitMs);
      const { user, system } = process.cpuUsage(before);
      const usedMs = (user + system) / 1000;
      if (step?.done) return step.value;
      if (step === undefined) {
        const isStarved = usedMs < BASE_MS * STARVED_SHARE && restarts++ < MAX_RESTARTS;
        if (!isStarved) throw new RunawayError(this.line, limitMs);
        work = start();
      } else if ((this.#spentMs += usedMs) > this.#totalMs) {
        throw new RunawayError(this.line, Math.round(this.#totalMs));
      }
    }
  }

  /** Undefined when the watchdog has ended it. */
  #turn<Result>(work: Work<Result>, timeout: number): IteratorResult<unknown, Result> | undefined {
    const { script, context } = (sandbox ??= {
      script: new Script('turn()'),
      context: createContext(),
    });
    context.turn = () => {
      const endMs = Date.now() + TURN_MS;
      let step = work.next();
      while (!step.done && Date.now() < endMs) step = work.next();
      return step;
    };
    try {
      return script.runInContext(context, { timeout }) as IteratorResult<unknown, Result>;
    } catch (error) {
      if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      // A regex that is too large, or that outgrows its stack, fails only when it is used.
      const isRegexFault = error instanceof SyntaxError || error instanceof RangeError;
      throw isRegexFault ? new RunawayError(this.line) : error;
    } finally {
      context.turn = undefined;
    }
  }
}

export function* orRunaway<Result>(work: Work<Result>): Work<Result | Runaway> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof RunawayError) return error.runaway;
    throw error;
  }
}

/** For work that has no pauses. */
export function guarded<Result>(
  matchCount: number,
  work: (cursor: Cursor) => Result,
): Result | Runaway {
  const guard = new Guard(matchCount);
  const extraMs = Math.min(MOST_MS, matchCount * MS_PER_MATCH);
  return finish(orRunaway(guard.watch(() => inOneStep(() => work(guard)), extraMs)));
}

export function* inOneStep<Result>(work: () => Result): Work<Result> {
  yield;
  return work();
}
