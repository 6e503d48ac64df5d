// Pipes from libc.
import fs from 'node:fs';
import { Socket } from 'node:net';
import type { InputPipe } from './launcher.js';
import { errorName, type Libc, O_CLOEXEC } from './libc.js';

interface Pipe {
  readonly readEnd: number;
  readonly writeEnd: number;
}

const F_SETFL = 4;
const { O_NONBLOCK } = fs.constants;
/** A pipe always holds one page, so that much can be written without waiting. */
const PIPE_PAGE_BYTES = 4096;

export class NativePipes {
  readonly #libc: Libc;
  readonly #ends = new Int32Array(2);

  constructor(libc: Libc) {
    this.#libc = libc;
  }

  open(): Pipe {
    const ends = this.#ends;
    if (this.#libc.pipe2(ends, O_CLOEXEC) !== 0) {
      const errno = -this.#libc.errno();
      throw Object.assign(new Error(`pipe2: ${errorName(-errno)}`), { errno });
    }
    return { readEnd: ends[0] ?? -1, writeEnd: ends[1] ?? -1 };
  }

  /** Our end does not block. */
  forOutput(): Pipe {
    const pipe = this.open();
    this.#libc.fcntl(pipe.readEnd, F_SETFL, O_NONBLOCK);
    return pipe;
  }

  forInput(bytes: Uint8Array): InputPipe & { readonly childEnd: number } {
    const { readEnd, writeEnd } = this.open();
    if (bytes.length <= PIPE_PAGE_BYTES) {
      fs.writeSync(writeEnd, bytes);
      this.#libc.close(writeEnd);
      return { childEnd: readEnd, close: () => {} };
    }
    const writer = new Socket({ fd: writeEnd, readable: false, writable: true });
    const close = (): void => void writer.destroy();
    // EPIPE only means that the program did not want all its input.
    writer.on('error', close).write(bytes, close);
    return { childEnd: readEnd, close };
  }
}
