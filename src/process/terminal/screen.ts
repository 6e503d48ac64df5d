// What a person would see of a program's output.
import headless from '@xterm/headless';
import type { TerminalSize } from './pseudo-terminal.js';

export interface Shown {
  /** Each line as the rows that it wraps into. */
  readonly lines: readonly (readonly string[])[];
  /** The scrollback ran out. */
  readonly isCut: boolean;
}

const BYTES_PER_CELL = 12;
const MOST_PENDING_BYTES = 262_144;

export class Screen {
  readonly #emulator: headless.Terminal;
  readonly #scrollback: number;
  #pendingBytes = 0;

  /** `onReply` gets the answers to a program's questions, such as where the cursor is. */
  constructor({ columns, rows }: TerminalSize, maxBytes: number, onReply: (text: string) => void) {
    this.#scrollback = Math.ceil(maxBytes / (columns * BYTES_PER_CELL));
    const options = {
      cols: columns,
      rows,
      scrollback: this.#scrollback,
      allowProposedApi: true,
      logLevel: 'off',
    } as const;
    this.#emulator = new headless.Terminal(options);
    this.#emulator.onData(onReply);
  }

  get isSettled(): boolean {
    return this.#pendingBytes === 0;
  }

  /** The alternate screen is on. A program such as an editor uses it, and clears it as it ends. */
  get isFullScreen(): boolean {
    return this.#emulator.buffer.active.type === 'alternate';
  }

  get isSwamped(): boolean {
    return this.#pendingBytes > MOST_PENDING_BYTES;
  }

  write(chunk: Uint8Array): void {
    const { length } = chunk;
    this.#pendingBytes += length;
    this.#emulator.write(Uint8Array.from(chunk), () => (this.#pendingBytes -= length));
  }

  /** With `isBoth`, the normal screen and then the alternate one. */
  async read(isBoth = false): Promise<Shown> {
    await new Promise<void>((resolve) => this.#emulator.write('', resolve));
    const { active, normal } = this.#emulator.buffer;
    const covered = isBoth && this.isFullScreen ? linesOf(normal) : [];
    return { lines: [...covered, ...linesOf(active)], isCut: normal.baseY >= this.#scrollback };
  }
}

function linesOf(buffer: headless.IBuffer): string[][] {
  const lines: string[][] = [];
  for (let index = 0; index < buffer.length; index++) {
    const row = buffer.getLine(index);
    const text = row?.translateToString(true) ?? '';
    if (row?.isWrapped && index > 0) lines.at(-1)?.push(text);
    else lines.push([text]);
  }
  while (lines.at(-1)?.join('').trim() === '') lines.pop();
  return lines;
}
