// A pseudo-terminal of Linux, from the master side: we type on it, and read what the program prints.
import fs from 'node:fs';
import { codeOf } from '../../text/errors.js';
import { loadLibc } from '../libc.js';

export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

interface Calls {
  ioctl(descriptor: number, request: number, argument: ArrayBufferView): number;
}

const TCGETS = 0x5401;
const TIOCSWINSZ = 0x5414;
const TIOCGPTN = 0x80045430;
const TIOCSPTLCK = 0x40045431;
const POLLIN = 1;
const ICANON = 0o2;
const ECHO = 0o10;
const LOCAL_FLAGS = 3;
const { O_RDWR, O_NOCTTY, O_NONBLOCK } = fs.constants;

let calls: Calls | undefined;

export class PseudoTerminal {
  readonly device: string;
  readonly #calls = (calls ??= {
    ioctl: loadLibc().func('int ioctl(int, unsigned long, void *)'),
  });
  readonly #near = fs.openSync('/dev/ptmx', O_RDWR | O_NOCTTY | O_NONBLOCK);
  readonly #buffer = Buffer.allocUnsafe(65_536);
  /** Held, to see what the program has not read yet. */
  #far: number | undefined;

  constructor({ columns, rows }: TerminalSize) {
    const number = new Uint32Array(1);
    this.#calls.ioctl(this.#near, TIOCSPTLCK, new Int32Array(1));
    this.#calls.ioctl(this.#near, TIOCGPTN, number);
    this.#calls.ioctl(this.#near, TIOCSWINSZ, Uint16Array.of(rows, columns, 0, 0));
    this.device = `/dev/pts/${number[0]}`;
    this.#far = this.openFarEnd();
  }

  /** This also makes the kernel deliver what was typed, and wake whoever waits for it. */
  get hasUnreadInput(): boolean {
    return loadLibc().poll(Int32Array.of(this.#far ?? -1, POLLIN), 1, 0) > 0;
  }

  /** Whether the program takes keys one by one, and shows them itself or not at all. */
  get isRaw(): boolean {
    const settings = new Uint32Array(16);
    this.#calls.ioctl(this.#near, TCGETS, settings);
    return ((settings[LOCAL_FLAGS] ?? 0) & (ICANON | ECHO)) === 0;
  }

  openFarEnd(): number {
    return fs.openSync(this.device, O_RDWR | O_NOCTTY);
  }

  /** Empty while there is nothing; undefined once nobody holds the far end. The memory is reused. */
  read(): Buffer | undefined {
    try {
      return this.#buffer.subarray(0, fs.readSync(this.#near, this.#buffer));
    } catch (error) {
      return codeOf(error) === 'EAGAIN' ? this.#buffer.subarray(0, 0) : undefined;
    }
  }

  /** Gives how many of the bytes found room. */
  write(bytes: Uint8Array): number {
    try {
      return fs.writeSync(this.#near, bytes);
    } catch {
      return 0;
    }
  }

  releaseFarEnd(): void {
    if (this.#far !== undefined) fs.closeSync(this.#far);
    this.#far = undefined;
  }

  close(): void {
    this.releaseFarEnd();
    fs.closeSync(this.#near);
  }
}
