// Tells a file that someone edited during a run from one that the tests themselves write.

export class ChangesDuringRuns {
  #changedInLastRun = new Set<string>();
  /** They changed during two runs in a row. Taking them for edits would make the runs never end. */
  readonly #writtenByTests = new Set<string>();

  /** Called after each run, with the files that changed while it went on. */
  editedAmong(changed: readonly string[]): string[] {
    for (const file of changed) {
      if (this.#changedInLastRun.has(file)) this.#writtenByTests.add(file);
    }
    this.#changedInLastRun = new Set(changed);
    return changed.filter((file) => !this.#writtenByTests.has(file));
  }
}
