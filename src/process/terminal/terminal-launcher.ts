// The native launcher, with a terminal in place of one command's input and first output pipe.
import fs from 'node:fs';
import type { Launcher, OutputListener, OutputPipe, Program, Spawned } from '../launcher.js';
import { emptyInput } from '../pipeline.js';
import { PseudoTerminal, type TerminalSize } from './pseudo-terminal.js';
import { Screen, type Shown } from './screen.js';
import { Typist } from './typist.js';

export interface Sitting {
  readonly size: TerminalSize;
  readonly typed: readonly Uint8Array[];
  /** Bounds the scrollback. */
  readonly maxBytes: number;
}

export interface OnTerminal {
  /** For one command, which is to be given no input. */
  readonly launcher: Launcher;
  shown(): Promise<Shown>;
  /** The normal screen and then the full one, if that shows. */
  bothScreens(): Promise<Shown> | undefined;
}

// Node's streams take the hang-up of a terminal for its end while output is still waiting, so we poll.
const SHORTEST_PAUSE_MS = 1;
const LONGEST_PAUSE_MS = 25;
const MOST_READS = 64;

export function onTerminal(base: Launcher, sitting: Sitting): OnTerminal {
  const seat = new Seat(sitting);
  let isTaken = false;
  return {
    shown: () => seat.screen.read(),
    bothScreens: () => (seat.screen.isFullScreen ? seat.screen.read(true) : undefined),
    launcher: {
      ...base,
      async openOutput(listener) {
        if (isTaken) return base.openOutput(listener);
        isTaken = true;
        return seat.open(listener);
      },
      spawn: (program) => seat.spawn(base, program),
    },
  };
}

class Seat {
  readonly screen: Screen;
  readonly #terminal: PseudoTerminal;
  readonly #typist: Typist;
  readonly #leaders: number[] = [];
  #isRunning = true;
  #timer: NodeJS.Timeout | undefined;

  constructor({ size, typed, maxBytes }: Sitting) {
    this.#terminal = new PseudoTerminal(size);
    this.#typist = new Typist(this.#terminal, typed);
    this.screen = new Screen(size, maxBytes, (reply) => {
      if (this.#isRunning) this.#terminal.write(Buffer.from(reply));
    });
  }

  open(listener: OutputListener): OutputPipe {
    const terminal = this.#terminal;
    const childEnd = terminal.openFarEnd();
    this.#attend(listener, SHORTEST_PAUSE_MS);
    return {
      childEnd,
      procName: () => terminal.device,
      flush: () => {
        this.#isRunning = false;
        terminal.releaseFarEnd();
        if (this.#drain(listener) === 'ended') clearTimeout(this.#timer);
      },
      close: () => {
        this.#isRunning = false;
        clearTimeout(this.#timer);
        terminal.close();
      },
    };
  }

  /** Each stage leads a session, and a terminal can control only one: that of the first. */
  async spawn(base: Launcher, program: Program): Promise<Spawned> {
    const [stdin, stdout, stderr] = program.stdio;
    const keyboard = this.#terminal.openFarEnd();
    try {
      const spawned = await base.spawn({
        ...program,
        stdio: [stdin === emptyInput() ? keyboard : stdin, stdout, stderr],
        terminal: this.#leaders.length === 0 ? this.#terminal.device : undefined,
      });
      if (spawned.kind === 'started') this.#leaders.push(spawned.pid);
      return spawned;
    } finally {
      fs.closeSync(keyboard);
    }
  }

  #attend(listener: OutputListener, pauseMs: number): void {
    this.#timer = setTimeout(() => {
      const isReady = this.#isRunning && this.screen.isSettled && this.#typist.look(this.#leaders);
      const output = this.screen.isSwamped ? 'some' : this.#drain(listener);
      if (output === 'ended') return;
      // What the program waits for may be the answer to a question that it has just asked.
      if (isReady && this.screen.isSettled) this.#typist.type();
      const isLively = this.#typist.isNearlyReady || isReady || output === 'some';
      this.#attend(
        listener,
        isLively ? SHORTEST_PAUSE_MS : Math.min(pauseMs + 1, LONGEST_PAUSE_MS),
      );
    }, pauseMs);
  }

  #drain(listener: OutputListener): 'none' | 'some' | 'ended' {
    for (let reads = 0; reads < MOST_READS; reads++) {
      const chunk = this.#terminal.read();
      if (chunk === undefined) {
        listener.onEnd();
        return 'ended';
      }
      if (chunk.length === 0) return reads === 0 ? 'none' : 'some';
      this.screen.write(chunk);
      listener.onData(chunk);
    }
    return 'some';
  }
}
