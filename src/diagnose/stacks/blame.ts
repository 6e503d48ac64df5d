// Tells a null pointer from a stack overflow, and picks the frames that caused a fault.
import { CRASH_SIGNALS } from '../../process/signals.js';
import type { Fault } from '../fault.js';
import type { Frame, FaultKind } from '../frame.js';
import type { Located } from '../sources/locate.js';
import { findCycle } from './fold.js';

// Linux maps nothing this low, so it is a null pointer plus the offset of a field or an element.
const NULL_BYTES = 65_536n;
// How far below the stack pointer a function may reach before it moves it.
const PROBE_BYTES = 65_536n;
// systemd-coredump keeps 64.
const DEEP_FRAMES = 48;

export function faultKindOf({
  signal,
  trap,
  stackPointer,
  isOffStack,
}: Fault): FaultKind | undefined {
  const address = signal === 'SIGSEGV' ? trap?.address : undefined;
  if (address === undefined) return undefined;
  if (address < NULL_BYTES) return 'nullPointer';
  const isAtEdge =
    stackPointer !== undefined && address <= stackPointer && stackPointer - address < PROBE_BYTES;
  return isAtEdge || isOffStack ? 'stackOverflow' : undefined;
}

/** Drops the frames of a signal handler that only passed a crash on, by `raise` or `abort`. */
export function blamedFrames(
  frames: readonly Frame[],
  { trap, blocked = [] }: Fault,
): readonly Frame[] {
  const handlerEnd = frames.findLastIndex(({ isSignalFrame }) => isSignalFrame);
  // A handler runs with its own signal blocked. The handler of a timer or of Ctrl-C is to blame itself.
  const isForAnother = blocked.length > 0 && !blocked.some((signal) => CRASH_SIGNALS.has(signal));
  return handlerEnd < 0 || trap || isForAnother ? frames : frames.slice(handlerEnd + 1);
}

/**
 * Recognises a stack overflow without the fault's registers, which a signal handler loses. The stack
 * must end in a deep recursion, and the fault be at the recursive call or on entry to the function.
 */
export function looksLikeOverflow(
  frames: readonly Frame[],
  { signal, trap, isOffStack }: Fault,
  innermost: Located,
): boolean {
  const cycle = findCycle(frames);
  if (signal !== 'SIGSEGV' || (trap && isOffStack !== undefined) || cycle === undefined) {
    return false;
  }
  if (cycle.turns * cycle.length < DEEP_FRAMES) return false;
  const { frame, source } = innermost;
  const text = source[(frame.line ?? 0) - 1] ?? '';
  return frames.indexOf(frame) >= cycle.start || /^(?:\w.*)?\{\s*$/.test(text);
}
