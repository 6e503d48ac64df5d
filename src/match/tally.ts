// A multiset of lines: how many copies there are of each.

export class Tally {
  readonly #counts = new Map<string, { count: number }>();

  constructor(lines: Iterable<string> = []) {
    for (const line of lines) this.add(line);
  }

  /** How many different lines it has seen. */
  get size(): number {
    return this.#counts.size;
  }

  lines(): Iterable<string> {
    return this.#counts.keys();
  }

  /** Gives the line's new count. */
  add(line: string): number {
    const entry = this.#counts.get(line);
    if (entry) return ++entry.count;
    this.#counts.set(line, { count: 1 });
    return 1;
  }

  /** False when none is left. */
  take(line: string): boolean {
    const entry = this.#counts.get(line);
    if (!entry?.count) return false;
    entry.count--;
    return true;
  }
}
