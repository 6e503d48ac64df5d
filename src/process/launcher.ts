// The few system calls that differ between the native launcher and the portable one.
import type { Socket } from 'node:net';
import type { Environment } from './environment.js';
import type { Exited, Signaled } from './status.js';

/** What a child gets as one of its three streams. */
export type Descriptor = number | Socket;

export interface Launcher {
  readonly isNative?: true;
  /** The caller closes `childEnd`, and every descriptor below, once the children have started. */
  openOutput(listener: OutputListener): Promise<OutputPipe>;
  openInput(bytes: Uint8Array): InputPipe;
  /** A pipe from one stage to the next. */
  openLink(): Promise<readonly [read: Descriptor, write: Descriptor]>;
  /** Starts a program in a session of its own, with every signal at its default. */
  spawn(program: Program): Promise<Spawned>;
  /** Lets Node end while this child, which we could not stop, runs on. */
  abandon(pid: number): void;
  /** Quicker than asking /proc. */
  readonly sessionOf?: (pid: number) => number;
}

export interface OutputListener {
  /** The chunk's memory is reused after the call. */
  onData(chunk: Buffer): void;
  onEnd(): void;
}

export interface OutputPipe extends PipeReader {
  readonly childEnd: Descriptor;
}

export interface PipeReader {
  /** The pipe as /proc names it, which finds whoever still holds it. */
  readonly procName?: () => string;
  /** Called once, when the command has ended: reads what is waiting, without delay. */
  flush?(): void;
  close(): void;
}

export interface InputPipe {
  readonly childEnd: Descriptor;
  /** Drops what the child did not read. */
  close(): void;
}

/** What a command inherits from us unless it is given here. */
export interface Attributes {
  readonly umask?: number;
  /** Raises the soft limit on core files to the hard one. Only the native launcher can. */
  readonly dumpCore?: boolean;
  /** The soft limit on its stack. Only the native launcher can. */
  readonly stackBytes?: number;
}

export interface Program extends Attributes {
  readonly path: string;
  readonly argv: readonly string[];
  readonly env: Environment;
  readonly cwd: string;
  readonly stdio: readonly [Descriptor, Descriptor, Descriptor];
  /** The device to take as its controlling terminal. Only the native launcher can. */
  readonly terminal?: string;
}

export interface Exit {
  readonly status: Exited | Signaled;
  /** With the descendants that it waited for. */
  readonly cpuMs?: number;
  /** The highest resident size of any one of those, or of us when it started, if that is more. */
  readonly peakBytes?: number;
  /** Minor page faults: about how many pages of memory it touched. */
  readonly pageFaults?: number;
}

export type Spawned =
  | { readonly kind: 'started'; readonly pid: number; readonly ended: Promise<Exit> }
  | { readonly kind: 'failed'; readonly errorCode: string };
