// Types each line once the program is waiting for it, so that its echo is the same on every run.
import { nowMs } from '../clock.js';
import { findMembers } from '../process-table.js';
import type { PseudoTerminal } from './pseudo-terminal.js';
import { type Activity, activityOf, PATIENCE_MS } from './waiting.js';

const END_OF_INPUT = Buffer.from([4]);

export class Typist {
  readonly #terminal: PseudoTerminal;
  /** The last is typed first. */
  readonly #lines: Buffer[];
  #hasEndedInput = false;
  /** The program keeps setting timers, as for a spinner, so waiting for them to end is of no use. */
  #isTicking = false;
  #seen: { readonly state: 'sure' | 'likely'; readonly sinceMs: number } | undefined;

  constructor(terminal: PseudoTerminal, lines: readonly Uint8Array[]) {
    this.#terminal = terminal;
    this.#lines = lines.map((line) => Buffer.concat([line, Buffer.from('\r')])).reverse();
  }

  /** The next look is likely to find the program ready. */
  get isNearlyReady(): boolean {
    return this.#seen?.state === 'sure';
  }

  /** Whether it is time to type. */
  look(leaders: readonly number[]): boolean {
    const terminal = this.#terminal;
    // To a program that reads keys, Ctrl-D is just a key, and it gets only one.
    const isDone = this.#lines.length === 0 && this.#hasEndedInput && terminal.isRaw;
    const state =
      isDone || terminal.hasUnreadInput
        ? undefined
        : this.#readiness(activityOf(findMembers({ leaders }) ?? [], terminal.device));
    const seen = this.#seen;
    this.#seen = state && { state, sinceMs: seen?.sinceMs ?? nowMs() };
    if (!state || !seen) return false;
    const isOverdue = nowMs() - seen.sinceMs > PATIENCE_MS;
    this.#isTicking ||= isOverdue;
    // Threads are read one after another, so a single look may be inconsistent. Two must agree.
    return (seen.state === 'sure' && state === 'sure') || isOverdue;
  }

  #readiness({ input, isBusy, hasTimer }: Activity): 'sure' | 'likely' | undefined {
    if (input === 'awaited') return isBusy || (hasTimer && !this.#isTicking) ? 'likely' : 'sure';
    // A game looks for keys and never waits; what is typed for it does not echo.
    const isPolling = this.#lines.length > 0 && this.#terminal.isRaw;
    return isPolling || (input === 'unknown' && !isBusy) ? 'likely' : undefined;
  }

  type(): void {
    this.#seen = undefined;
    const line = this.#lines.pop();
    this.#hasEndedInput = line === undefined;
    const count = this.#terminal.write(line ?? END_OF_INPUT);
    if (line && count < line.length) this.#lines.push(line.subarray(count));
  }
}
