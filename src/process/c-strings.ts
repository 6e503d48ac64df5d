// Strings as libc takes them. Built by hand so that invalid UTF-8 gets through.
import { encodeText } from '../text/bytes.js';
import type { Environment } from './environment.js';
import type { Libc } from './libc.js';

// A string that has changed once is likely to change again.
const ROOM = Buffer.alloc(256);
// The most that UTF-8 takes for one unit of a string.
const BYTES_PER_UNIT = 3;

export function cString(text: string): Buffer {
  return encodeText(`${text}\0`);
}

/** A `char *[]` that is filled again for each use, encoding only the strings that have changed. */
export class StringTable {
  readonly #libc: Libc;
  /** Each keeps alive the memory that its pointer leads to. */
  readonly #slots: { text: string; readonly bytes: Buffer }[] = [];
  #pointers = new BigUint64Array(0);
  /** The place of the null pointer, and the pointer that it hides. */
  #end = 0;
  #hidden = 0n;

  constructor(libc: Libc) {
    this.#libc = libc;
  }

  /** Valid until the next call. The strings before `start` are the same as in the last. */
  of(texts: readonly string[], start = 0): BigUint64Array {
    const end = start + texts.length;
    if (end !== this.#end || this.#pointers.length === 0) this.#moveEnd(end);
    for (let index = start; index < end; index++) {
      const text = texts[index - start] as string;
      const slot = this.#slots[index];
      if (slot?.text === text) continue;
      if (slot && text.length * BYTES_PER_UNIT < slot.bytes.length && text.isWellFormed()) {
        slot.text = text;
        slot.bytes[slot.bytes.write(text)] = 0;
      } else {
        const bytes = slot ? Buffer.concat([cString(text), ROOM]) : cString(text);
        this.#slots[index] = { text, bytes };
        this.#pointers[index] = this.#libc.address(bytes);
      }
    }
    return this.#pointers;
  }

  #moveEnd(end: number): void {
    const old = this.#pointers;
    old[this.#end] = this.#hidden;
    if (old.length <= end) (this.#pointers = new BigUint64Array(2 * end + 1)).set(old);
    this.#hidden = this.#pointers[end] ?? 0n;
    this.#pointers[(this.#end = end)] = 0n;
  }
}

/** The same for an environment. Most commands have the last one's. */
export class EnvironmentTable {
  readonly #table: StringTable;
  #env: Environment | undefined;
  #count = 0;

  constructor(libc: Libc) {
    this.#table = new StringTable(libc);
  }

  of(env: Environment, assignments: readonly string[] = []): BigUint64Array {
    if (env !== this.#env) {
      const inherited = Object.keys(env).map((name) => `${name}=${env[name]}`);
      this.#table.of(inherited);
      this.#env = env;
      this.#count = inherited.length;
    }
    return this.#table.of(assignments, this.#count);
  }
}
