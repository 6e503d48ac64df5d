// Names that are unique in a suite, and hold no line number, so that history survives edits.
import { createHash } from 'node:crypto';
import type { Block, Suite } from '../suite/suite.js';
import type { Secrets } from '../text/secrets.js';

const MAX_NAME_LENGTH = 300;
const HASH_LENGTH = 8;

export class TestNames {
  readonly #secrets: Secrets;
  readonly #counts = new Map<string, number>();
  readonly #names = new Map<Block, string>();
  readonly #indexes = new Map<Block, number>();
  /** By written name, the inputs of the blocks that have it. */
  readonly #inputs = new Map<string, Set<string>>();

  /** Names every block now, so that no name depends on how far a run gets. */
  constructor(suite: Suite, secrets: Secrets) {
    this.#secrets = secrets;
    for (const step of suite.steps) {
      if (step.kind !== 'block') continue;
      this.#indexes.set(step, this.#names.size);
      const name = writtenName(step);
      this.#names.set(step, this.#unique(name));
      this.#inputs.set(name, (this.#inputs.get(name) ?? new Set<string>()).add(step.input ?? ''));
    }
  }

  of(block: Block): string {
    return this.#names.get(block) ?? '';
  }

  /** Tells blocks apart where a line cannot, as when a file is included twice. */
  indexOf(block: Block): number {
    return this.#indexes.get(block) ?? 0;
  }

  /**
   * Blocks of one name are numbered by position, so they swap names when they swap places. Their
   * inputs still tell them apart. Undefined where that is not needed, and for a hidden block.
   */
  inputHashOf(block: Block): string | undefined {
    if (block.settings.hidden || (this.#inputs.get(writtenName(block))?.size ?? 0) < 2) {
      return undefined;
    }
    return createHash('sha256')
      .update(block.input ?? '')
      .digest('hex')
      .slice(0, HASH_LENGTH);
  }

  ofCase(block: Block, input: string): string {
    return this.#unique(caseName(block, input));
  }

  #unique(text: string): string {
    const base = this.#secrets.present(text, MAX_NAME_LENGTH);
    let count = this.#counts.get(base) ?? 0;
    let name: string = base;
    while (this.#counts.has(name)) name = `${base} (${++count})`;
    this.#counts.set(base, count).set(name, 1);
    return name;
  }
}

export function writtenName(block: Block): string {
  const name = block.settings.name ?? block.text;
  return block.case ? `${name} < ${block.case.name}` : name;
}

export function caseName(block: Block, input: string): string {
  return `${writtenName(block)} < ${input}`;
}
