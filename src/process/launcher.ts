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
  /** Only the native launcher has one. */
  readonly quick?: QuickRunner;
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
}

export interface Program extends Attributes {
  readonly path: string;
  readonly argv: readonly string[];
  readonly env: Environment;
  /** `NAME=value`, for names that `env` lacks. Only the native launcher can. */
  readonly assignments?: readonly string[];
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
}

/** A command with one pipe for its output, and the way in which it should end. */
export interface QuickCommand extends Omit<Program, 'stdio'> {
  /** Bytes, or a descriptor from `openSmallFile`, which is then closed. */
  readonly input: Uint8Array | number | undefined;
  readonly output: string;
  readonly code: number;
  readonly signal: AbortSignal | undefined;
}

export type QuickOutcome =
  | { readonly kind: 'asExpected'; readonly exit: Exit; readonly durationMs: number }
  | { readonly kind: 'notStarted' }
  | Unwatched;

/** A command that has started, and that an `Execution` must take over at once. */
export interface Unwatched {
  readonly kind: 'unwatched';
  readonly pid: number;
  readonly path: string;
  /** By `nowMs`. */
  readonly startMs: number;
  /** By the wall clock, which a suspension does not stop. */
  readonly startedAt: number;
  readonly ended: Promise<Exit>;
  /** Gives all of its output, from the start. */
  readOutput(listener: OutputListener): PipeReader;
}

export interface QuickRunner {
  /** Calls `onEnd` once, within a few milliseconds, and perhaps before it returns. That must not throw. */
  run(command: QuickCommand, onEnd: (outcome: QuickOutcome) => void): void;
  /** Undefined unless it is a regular file, small and UTF-8. The descriptor is at its start. */
  openSmallFile(path: string): { readonly descriptor: number; readonly text: string } | undefined;
  close(descriptor: number): void;
}

export type Spawned =
  | { readonly kind: 'started'; readonly pid: number; readonly ended: Promise<Exit> }
  | { readonly kind: 'failed'; readonly errorCode: string };
