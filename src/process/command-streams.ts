// The three streams of one command, from our side.
import { closeDescriptor } from './descriptors.js';
import type { InputPipe, Launcher, OutputListener, OutputPipe, PipeReader } from './launcher.js';
import { type Captured, OutputBuffer, type Retention } from './output-buffer.js';
import { emptyInput } from './pipeline.js';
import { openFile, type Streams } from './redirections.js';

export interface StreamSettings {
  readonly input?: Uint8Array;
  /** Instead of `input`: the absolute path of a file, which the program can then seek in or map. */
  readonly inputFile?: string;
  /** An empty `input` is a stream at its end too, and not the null device. */
  readonly pipesEmptyInput?: boolean;
  /** One pipe for both output streams, so that their order is the program's. */
  readonly merge: boolean;
  readonly retention: Retention;
  /** Standard error's own, which it may exceed at no cost. */
  readonly stderrRetention?: Retention;
  /** Sees every chunk, retained or not. The chunk's memory is reused after the call. */
  readonly onOutput?: (chunk: Buffer, stream: 1 | 2) => void;
}

export class CommandStreams {
  /** Settles when no process holds an output pipe any more. */
  readonly drained: Promise<void>;
  readonly #settings: StreamSettings;
  readonly #onOverflow: () => void;
  readonly #buffers: readonly [OutputBuffer, OutputBuffer];
  readonly #outputs: PipeReader[] = [];
  #input: InputPipe | undefined;
  #openCount = 0;
  #taken = false;
  #markDrained = (): void => {};

  constructor(settings: StreamSettings, onOverflow: () => void) {
    this.#settings = settings;
    this.#onOverflow = onOverflow;
    this.#buffers = [
      new OutputBuffer(settings.retention),
      new OutputBuffer(settings.stderrRetention ?? settings.retention),
    ];
    this.drained = new Promise((resolve) => (this.#markDrained = resolve));
  }

  get isHeld(): boolean {
    return this.#openCount > 0;
  }

  get procNames(): string[] {
    if (!this.isHeld) return [];
    return this.#outputs.flatMap((pipe) => pipe.procName?.() || []);
  }

  /** Opens the pipes, lends their far ends to `start`, and closes those ends again. */
  async lend<Result>(
    launcher: Launcher,
    start: (streams: Streams) => Promise<Result>,
  ): Promise<Result> {
    const { input, inputFile, pipesEmptyInput, merge } = this.#settings;
    const lent: OutputPipe[] = [];
    const open = async (stream: 1 | 2): Promise<OutputPipe> => {
      const pipe = await launcher.openOutput(this.#listenerFor(stream));
      lent.push(pipe);
      this.#openCount++;
      this.#outputs.push(pipe);
      return pipe;
    };
    try {
      const stdout = await open(1);
      const stderr = merge ? stdout : await open(2);
      if (inputFile !== undefined) this.#input = openInputFile(inputFile);
      else if (input && (input.length > 0 || pipesEmptyInput)) {
        this.#input = launcher.openInput(input);
      }
      return await start([this.#input?.childEnd ?? emptyInput(), stdout.childEnd, stderr.childEnd]);
    } finally {
      for (const pipe of lent) closeDescriptor(pipe.childEnd);
      if (this.#input) closeDescriptor(this.#input.childEnd);
    }
  }

  flush(): void {
    for (const pipe of this.#outputs) pipe.flush?.();
  }

  /** What comes later is read and dropped, so that a lingering writer gets no SIGPIPE. */
  take(): [stdout: Captured, stderr: Captured] {
    this.#taken = true;
    return [this.#buffers[0].take(), this.#buffers[1].take()];
  }

  close(): void {
    this.#input?.close();
    for (const pipe of this.#outputs.splice(0)) pipe.close();
  }

  #listenerFor(stream: 1 | 2): OutputListener {
    const buffer = this.#buffers[stream === 1 ? 0 : 1];
    return {
      onData: (chunk) => {
        if (this.#taken) return;
        buffer.add(chunk);
        this.#settings.onOutput?.(chunk, stream);
        if (buffer.overflowed && (stream === 1 || !this.#settings.stderrRetention)) {
          this.#onOverflow();
        }
      },
      onEnd: () => {
        if (--this.#openCount === 0) this.#markDrained();
      },
    };
  }
}

function openInputFile(path: string): InputPipe {
  return { childEnd: openFile({ mode: 'read', path }), close: () => {} };
}
