// Takes stacks with whichever tool is installed.
import { isSystemModule, type Mapping } from '../elf.js';
import type { Thread } from '../frame.js';
import { askTool, findTool } from '../tools.js';
import { EU_STACK } from './eu-stack.js';
import { GDB } from './gdb.js';
import { LLDB } from './lldb.js';
import { placeFrames } from './modules.js';
import type { StackTool, StackSource } from './stack-tool.js';
import { canSymbolize } from './symbolize.js';

export interface InstalledTool extends StackTool {
  readonly program: string;
}

// The quickest first.
const TOOLS: readonly StackTool[] = [EU_STACK, GDB, LLDB];

export function installedTools(): InstalledTool[] {
  return TOOLS.flatMap((tool) => {
    const program = tool === EU_STACK && !canSymbolize() ? undefined : findTool(tool.name);
    return program === undefined ? [] : { ...tool, program };
  });
}

/** Empty when no tool could. The frames may still need `symbolize`. */
export async function takeStacks(
  target: StackSource,
  mappings: readonly Mapping[],
  signal?: AbortSignal,
): Promise<Thread[]> {
  let best: Thread[] = [];
  for (const tool of installedTools()) {
    const output = await askTool([tool.program, ...tool.argumentsFor(target)], signal);
    const threads = placeThreads(tool.threadsIn(output), mappings);
    if (isUnwound(threads, mappings)) return threads;
    if (best.length === 0) best = threads;
  }
  return best;
}

export function placeThreads(threads: readonly Thread[], mappings: readonly Mapping[]): Thread[] {
  return threads.map(({ id, frames }) => ({ id, frames: placeFrames(frames, mappings) }));
}

/** A stack that breaks off inside a library may go further with another tool. */
export function isUnwound(threads: readonly Thread[], mappings: readonly Mapping[]): boolean {
  const isAllSystem = mappings.every(({ path }) => isSystemModule(path));
  return threads.some(({ frames }) =>
    frames.some(
      ({ module, file }) => isAllSystem || (module ? !isSystemModule(module.path) : file),
    ),
  );
}
