// Splits the output of a shell at the marks that its script prints between commands. A mark is a
// line such as `@teshk3x9 2 0 4711`: a random salt, then the three fields of `Mark`.

export interface Mark {
  /** The index of the command that starts now. */
  readonly index: number;
  /** What the command before it returned. */
  readonly code: number;
  readonly shellPid: number;
}

export interface MarkListener {
  /** The memory is reused after the call. */
  onOutput(bytes: Buffer): void;
  onMark(mark: Mark): void;
}

const NEWLINE = 0x0a;
const NOTHING = Buffer.alloc(0);

export function newSalt(): string {
  return `@tesh${Math.random().toString(36).slice(2)}`;
}

export class MarkReader {
  readonly #salt: Buffer;
  readonly #listener: MarkListener;
  /** The end of the last chunk, which may be the start of a mark. */
  #held = NOTHING;

  constructor(salt: string, listener: MarkListener) {
    this.#salt = Buffer.from(salt);
    this.#listener = listener;
  }

  read(chunk: Buffer): void {
    const salt = this.#salt;
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    let at = 0;
    let start = bytes.indexOf(salt);
    for (; start >= 0; start = bytes.indexOf(salt, at)) {
      const end = bytes.indexOf(NEWLINE, start);
      if (end < 0) break;
      if (start > at) this.#listener.onOutput(bytes.subarray(at, start));
      const [, index, code, pid] = bytes.toString('latin1', start, end).split(' ');
      this.#listener.onMark({ index: Number(index), code: Number(code), shellPid: Number(pid) });
      at = end + 1;
    }
    if (start < 0) start = bytes.indexOf(salt[0] ?? 0, Math.max(at, bytes.length - salt.length));
    if (start < 0) start = bytes.length;
    if (start > at) this.#listener.onOutput(bytes.subarray(at, start));
    this.#held = start < bytes.length ? Buffer.from(bytes.subarray(start)) : NOTHING;
  }

  /** At the end of the stream: what looked like the start of a mark was output after all. */
  flush(): void {
    if (this.#held.length > 0) this.#listener.onOutput(this.#held);
    this.#held = NOTHING;
  }
}
