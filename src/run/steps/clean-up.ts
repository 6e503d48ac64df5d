// `! always`: decides which steps are still taken once a failure has stopped a suite.
import type { Block, Step } from '../../suite/suite.js';
import type { Captures } from '../../text/pattern.js';

export class CleanUp {
  /** How many of the blocks to come have `! always`. */
  #blocksLeft: number;
  /** Variables that a failed or skipped command was to capture, and those made from them. */
  readonly #missing = new Set<string>();
  /** Why no block may clean up any more. */
  #refusal: string | undefined;

  constructor(steps: readonly Step[]) {
    this.#blocksLeft = steps.filter(isAlways).length;
  }

  /** For every block that has ended or been skipped. */
  noteEnd({ stdout, stderr, settings }: Block, captures: Captures = {}): void {
    if (this.#blocksLeft === 0) return;
    if (settings.always) this.#blocksLeft--;
    const lines = [...stdout, ...stderr].filter((each) => each.kind === 'pattern');
    for (const name of [...lines, settings.ready].flatMap((each) => each?.pattern.sets ?? [])) {
      if (Object.hasOwn(captures, name)) this.#missing.delete(name);
      else this.#missing.add(name);
    }
  }

  /** After a failed `cd`, for example, a clean-up would remove the wrong files. */
  refuse(reason: string): void {
    this.#refusal ??= reason;
  }

  /**
   * Whether to take a step after a failure. A clean-up must run in the folder and with the variables
   * that it was written for, so each `cd` and each directive on the way to one is taken too.
   */
  takes(step: Step): boolean {
    if (this.#blocksLeft === 0 || this.#refusal !== undefined || step.kind === 'message') {
      return false;
    }
    if (step.kind === 'setenv') {
      if (this.#missingIn(step.value)) this.#missing.add(step.name);
      else this.#missing.delete(step.name);
    }
    if (step.kind !== 'block') return true;
    const missing = this.#missingIn(step.text);
    if (step.builtin !== 'cd') return isAlways(step) && !missing;
    if (missing) {
      this.refuse(`the "cd" at line ${step.line} needs $${missing}, which was never captured`);
    }
    return !missing;
  }

  /** For a block that `takes` turned down although it has `! always`. */
  whyNotTaken(block: Block): string | undefined {
    if (!isAlways(block)) return undefined;
    const missing = this.#missingIn(block.text);
    return this.#refusal ?? (missing && `it needs $${missing}, which was never captured`);
  }

  /** Without its value, `rm -r $folder/` would name another folder. A default makes it safe. */
  #missingIn(text: string): string | undefined {
    const names: string[] = text.match(/(?<=\$)\w+|(?<=\$\{)\w+\b(?!:[-=])/g) ?? [];
    return names.find((name) => this.#missing.has(name));
  }
}

function isAlways(step: Step): boolean {
  return step.kind === 'block' && step.settings.always === true;
}
