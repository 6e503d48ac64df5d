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
export const NOTHING: Captured = { head: EMPTY, tail: EMPTY, droppedBytes: 0 };
const DOUBLING_BYTES = 1024 * 1024;
const RESERVED_BYTES = 64 * 1024 * 1024;

export class OutputBuffer {
  readonly #retention: Retention;
  #head = EMPTY;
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
    if (room > 0) this.#append(chunk.length > room ? chunk.subarray(0, room) : chunk);
    this.#totalBytes += chunk.length;
    if (chunk.length <= room || tailBytes === 0) return;

    this.#ring ??= Buffer.allocUnsafe(tailBytes);
    const rest = chunk.subarray(Math.max(room, chunk.length - tailBytes));
    const at = (this.#totalBytes - headBytes - rest.length) % tailBytes;
    rest.copy(this.#ring, 0, rest.copy(this.#ring, at));
  }

  /** Hands over what was kept, and lets go of it. */
  take(): Captured {
    const { headBytes, tailBytes } = this.#retention;
    if (this.#totalBytes === 0) return NOTHING;
    const length = Math.min(headBytes, this.#totalBytes);
    const head = length === this.#head.length ? this.#head : this.#head.subarray(0, length);
    this.#head = EMPTY;
    const beyondHead = Math.max(0, this.#totalBytes - headBytes);
    const droppedBytes = Math.max(0, beyondHead - tailBytes);
    const ring = this.#ring;
    if (ring === undefined) return { head, tail: EMPTY, droppedBytes };
    if (droppedBytes === 0) {
      return {
        head: Buffer.concat([head, ring.subarray(0, beyondHead)]),
        tail: EMPTY,
        droppedBytes,
      };
    }
    const oldest = beyondHead % tailBytes;
    return {
      head,
      tail: Buffer.concat([ring.subarray(oldest), ring.subarray(0, oldest)]),
      droppedBytes,
    };
  }

  #append(bytes: Buffer): void {
    const needed = this.#totalBytes + bytes.length;
    if (needed > this.#head.length) {
      // Pages that are never written cost nothing, so a large output gets room to spare copies.
      const wanted = Math.max(
        needed + this.#totalBytes,
        needed > DOUBLING_BYTES ? RESERVED_BYTES : 0,
      );
      const larger = Buffer.allocUnsafe(Math.min(this.#retention.headBytes, wanted));
      if (this.#totalBytes > 0) this.#head.copy(larger, 0, 0, this.#totalBytes);
      this.#head = larger;
    }
    this.#head.set(bytes, this.#totalBytes);
  }
}
