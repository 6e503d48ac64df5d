// Names that are unique in a suite, and hold no line number, so that history survives edits.
import { groupBy } from '../result/group-by.js';
import type { Block, Suite } from '../suite/suite.js';
import { textOf } from '../text/expectation.js';
import type { Secrets } from '../text/secrets.js';

const MAX_NAME_LENGTH = 300;
const HASH_LENGTH = 8;

export class TestNames {
  readonly #secrets: Secrets;
  readonly #counts = new Map<string, number>();
  readonly #names = new Map<Block, string>();
  readonly #indexes = new Map<Block, number>();
  readonly #hashes: ReadonlyMap<Block, string>;

  /** Names every block now, so that no name depends on how far a run gets. */
  constructor(suite: Suite, secrets: Secrets) {
    this.#secrets = secrets;
    for (const step of suite.steps) {
      if (step.kind !== 'block') continue;
      this.#indexes.set(step, this.#names.size);
      this.#names.set(step, this.#unique(writtenName(step)));
    }
    const byName = [...groupBy([...this.#names.keys()], writtenName).values()];
    this.#hashes = new Map(byName.filter((blocks) => blocks.length > 1).flatMap(hashesOf));
  }

  of(block: Block): string {
    return this.#names.get(block) ?? '';
  }

  /** Tells blocks apart where a line cannot, as when a file is included twice. */
  indexOf(block: Block): number {
    return this.#indexes.get(block) ?? 0;
  }

  /**
   * Blocks of one name are numbered by position, so they swap names when they swap places. This
   * still tells them apart. Undefined for a block whose name is unique, and for a hidden one.
   */
  inputHashOf(block: Block): string | undefined {
    return block.settings.hidden ? undefined : this.#hashes.get(block);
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

/** From each block's input and expected lines, and from its order among identical blocks. */
function hashesOf(namesakes: readonly Block[]): [Block, string][] {
  // Not imported, since it takes milliseconds to load and most runs do not need it.
  const { createHash } = process.getBuiltinModule('node:crypto');
  const byContent = groupBy(namesakes, ({ input, stdout, stderr, settings }) =>
    JSON.stringify([input, textOf(stdout), textOf(stderr), settings.ending]),
  );
  return [...byContent].flatMap(([content, blocks]) =>
    blocks.map((block, index): [Block, string] => [
      block,
      createHash('sha256').update(`${content}${index}`).digest('hex').slice(0, HASH_LENGTH),
    ]),
  );
}

export function writtenName(block: Block): string {
  const name = block.settings.name ?? block.text;
  return block.case ? `${name} < ${block.case.name}` : name;
}

export function caseName(block: Block, input: string): string {
  return `${writtenName(block)} < ${input}`;
}
