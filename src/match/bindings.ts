// Captured values with an undo log, so that a search can backtrack without copying them all.
import type { Captures } from '../text/pattern.js';

/** One entry of the undo log. It stands for the values as they were right after it. */
export interface Checkpoint {
  readonly name: string;
  readonly value: string;
  readonly replaced: string | undefined;
  readonly earlier: Checkpoint | undefined;
}

export class Bindings {
  readonly values = new Map<string, string>();
  checkpoint: Checkpoint | undefined;

  add(captures: Captures): void {
    for (const [name, value] of Object.entries(captures)) {
      this.checkpoint = { name, value, replaced: this.values.get(name), earlier: this.checkpoint };
      this.values.set(name, value);
    }
  }

  goBackTo(checkpoint: Checkpoint | undefined): void {
    for (
      ;
      this.checkpoint && this.checkpoint !== checkpoint;
      this.checkpoint = this.checkpoint.earlier
    ) {
      const { name, replaced } = this.checkpoint;
      if (replaced === undefined) this.values.delete(name);
      else this.values.set(name, replaced);
    }
  }
}

export function valuesAt(checkpoint: Checkpoint | undefined): Map<string, string> {
  const values = new Map<string, string>();
  for (let each = checkpoint; each; each = each.earlier) {
    if (!values.has(each.name)) values.set(each.name, each.value);
  }
  return values;
}
