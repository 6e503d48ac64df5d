// A long computation that pauses often, so that signals are heard and a library's host gets its turn.
import { setImmediate } from 'node:timers/promises';

export type Work<Result> = Generator<undefined, Result, undefined>;

/** How many lines may be tested between two pauses. */
export const STEP_TESTS = 256;
export const TURN_MS = 4;
const STEP_ITEMS = 32;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function* mapping<Item, Mapped>(
  items: Iterable<Item>,
  map: (item: Item) => Mapped,
): Work<Mapped[]> {
  const mapped: Mapped[] = [];
  for (const item of items) if (mapped.push(map(item)) % STEP_ITEMS === 0) yield;
  return mapped;
}

export function mapInTurns<Item, Mapped>(
  items: Iterable<Item>,
  map: (item: Item) => Mapped,
): Promise<Mapped[]> {
  return finishInTurns(mapping(items, map));
}

/** Lets the event loop turn as it goes. Gives undefined if `signal` cut it short. */
export function finishInTurns<Result>(work: Work<Result>): Promise<Result>;
export function finishInTurns<Result>(
  work: Work<Result>,
  signal: AbortSignal | undefined,
): Promise<Result | undefined>;
export async function finishInTurns<Result>(
  work: Work<Result>,
  signal?: AbortSignal,
): Promise<Result | undefined> {
  for (let turnEndMs = Date.now() + TURN_MS; ;) {
    const step = work.next();
    if (Date.now() > turnEndMs) {
      // The first may come before the loop has looked for signals.
      await setImmediate();
      await setImmediate();
      if (signal?.aborted) return undefined;
      turnEndMs = Date.now() + TURN_MS;
    }
    if (step.done) return step.value;
  }
}
