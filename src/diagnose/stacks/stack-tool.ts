// The interface of a tool that takes stacks: eu-stack, gdb or lldb.
import type { Fault } from '../fault.js';
import type { Frame, Thread } from '../frame.js';

export interface StackTool {
  readonly name: string;
  /** The arguments that make it print every thread. */
  argumentsFor(target: StackSource): string[];
  threadsIn(output: string): Thread[];
  /** Only a debugger can run a program. */
  readonly runner?: ProgramRunner;
}

export type StackSource =
  | { readonly kind: 'core'; readonly core: string; readonly executable?: string }
  | { readonly kind: 'process'; readonly pid: number };

export interface ProgramRunner {
  /** Whether the program inherits the debugger's descriptors above 2. */
  readonly passesDescriptors: boolean;
  /**
   * Those that run the words after them until `signal`, or for a hang until SIGINT. It may write in
   * `folder`. A script is a command that outlived the child that took the signal.
   */
  argumentsFor(signal: string | undefined, folder: string, isScript: boolean): string[];
  outcomeIn(output: string, signal: string | undefined): RunOutcome;
}

export interface RunOutcome {
  /** Of the process that was started: its code, or the name of the signal that killed it. */
  readonly ending?: number | string;
  /** Of each process that died of the signal, the last first. */
  readonly deaths: readonly SignalStop[];
  /** Each time that a process took the signal, caught or not. Only gdb goes on after the first. */
  readonly stops?: readonly SignalStop[];
}

export interface SignalStop {
  readonly frames: readonly Frame[];
  readonly fault: Fault;
}

/** Enough to see a long cycle of calls repeat. */
export const MAX_FRAMES = 256;

/** Splits at each `header`, whose first group is the thread's id. */
export function splitThreads(
  output: string,
  header: RegExp,
  frameOf: (line: string) => Frame | undefined,
): Thread[] {
  const threads: { id: number; frames: Frame[] }[] = [];
  for (const line of output.split('\n')) {
    const id = header.exec(line)?.[1];
    const frame = id ? undefined : frameOf(line);
    if (id) threads.push({ id: Number(id), frames: [] });
    else if (frame) threads.at(-1)?.frames.push(frame);
  }
  return threads.filter(({ frames }) => frames.length > 0);
}
