// Holds a stream's output in bounded memory.

export interface Retention {
  /** How much of the start is kept. */
  readonly headBytes: number;
  /** How much of the end is kept as well, once the head is full. */
  readonly tailBytes: number;
}

export interface Captured {
  readonly head: Buffer;
  /** Empty unless bytes were dropped between the two. */
  readonly tail: Buffer;
  readonly droppedBytes: number;
}

const EMPTY = Buffer.alloc(0);

export class OutputBuffer {
  readonly #retention: Retention;
  #chunks: Buffer[] = [];
  #totalBytes = 0;
  #ring: Buffer | undefined;

  constructor(retention: Retention) {
    this.#retention = retention;
  }

  get overflowed(): boolean {
    return this.#totalBytes > this.#retention.headBytes;
  }

  add(chunk: Buffer): void {
    const { headBytes, tailBytes } = this.#retention;
    const room = Math.max(0, headBytes - this.#totalBytes);
    if (room > 0) this.#chunks.push(Buffer.from(chunk.subarray(0, room)));
    this.#totalBytes += chunk.length;
    if (chunk.length <= room || tailBytes === 0) return;

    this.#ring ??= Buffer.allocUnsafe(tailBytes);
    const rest = chunk.subarray(Math.max(room, chunk.length - tailBytes));
    const at = (this.#totalBytes - headBytes - rest.length) % tailBytes;
    rest.copy(this.#ring, 0, rest.copy(this.#ring, at));
  }

  /** Hands over what was kept, and lets go of it. */
  take(): Captured {
    const chunks = this.#chunks;
    this.#chunks = [];
    const { headBytes, tailBytes } = this.#retention;
    const beyondHead = Math.max(0, this.#totalBytes - headBytes);
    const droppedBytes = Math.max(0, beyondHead - tailBytes);
    let tail = EMPTY;
    if (this.#ring && droppedBytes === 0) chunks.push(this.#ring.subarray(0, beyondHead));
    else if (this.#ring) {
      const oldest = beyondHead % tailBytes;
      tail = Buffer.concat([this.#ring.subarray(oldest), this.#ring.subarray(0, oldest)]);
    }
    const head = chunks.length <= 1 ? (chunks[0] ?? EMPTY) : Buffer.concat(chunks);
    return { head, tail, droppedBytes };
  }
}
