// Finds the recursion in a stack, and shows its repeating frames once.
import type { Frame } from '../frame.js';

export interface Cycle {
  /** The index of its first frame. */
  readonly start: number;
  readonly length: number;
  readonly turns: number;
}

const MIN_TURNS = 3;
const MAX_LENGTH = 40;

/** The one that covers the most frames. */
export function findCycle(frames: readonly Frame[]): Cycle | undefined {
  const keys = frames.map(({ function: name, file, line, address }) =>
    file ? `${file}:${line}` : `${name} ${address}`,
  );
  let best: Cycle | undefined;
  for (let length = 1; length <= MAX_LENGTH; length++) {
    let start = 0;
    for (let at = 0; at + length <= keys.length; at++) {
      if (keys[at] === keys[at + length]) continue;
      const turns = Math.floor((at - start) / length) + 1;
      const isLonger = (turns - 1) * length > (best ? best.turns * best.length : 0);
      if (turns >= MIN_TURNS && isLonger) best = { start, length, turns };
      start = at + 1;
    }
  }
  return best;
}

/** One line a frame, with a cycle shown once. */
export function stackLines(
  frames: readonly Frame[],
  describe: (frame: Frame) => string,
  maxLines: number,
): string[] {
  const lines = frames.map((frame, depth) => `#${depth} ${describe(frame)}`);
  const cycle = findCycle(frames);
  if (cycle) {
    const { start, length, turns } = cycle;
    const repeated = (turns - 1) * length;
    // A tool stops at its limit, long before the end of a runaway recursion.
    const isCut = start + (turns + 1) * length > frames.length;
    const which = length === 1 ? `#${start} repeats` : `#${start} to #${start + length - 1} repeat`;
    lines.splice(
      start + length,
      isCut ? Infinity : repeated,
      `… ${which} at least ${turns - 1} more times`,
    );
  }
  return lines.slice(
    0,
    Math.max(maxLines, cycle && cycle.start < maxLines ? cycle.start + cycle.length + 1 : 0),
  );
}
