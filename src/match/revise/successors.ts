// When an update removes an expected line beside `...`, finds the obtained lines that may be its
// new form. They are written out, or `...` would skip them and the test would check less.
import { assign } from '../assign.js';
import type { ExpectedLine } from '../clean.js';
import type { Mismatch } from '../compare.js';
import { Tally } from '../tally.js';
import { finish } from '../../text/work.js';
import { likenessTo } from './likeness.js';

// More new lines than this for one old one are a log, which `...` was there to skip.
const MAX_SUCCESSORS = 20;
const MAX_REACH = 200;
const MAX_PROBES = 50;

/**
 * How many obtained lines replace `lines`, which stood at one end of a gap: as many as there were,
 * or more if that reaches a line which looks like the last of them.
 */
export function reachOf(
  lines: readonly ExpectedLine[],
  textAt: (n: number) => string | undefined,
): number {
  const isLike = likenessTo(lines.at(-1));
  for (let count = lines.length; count > 0 && count < lines.length + MAX_REACH; count++) {
    const text = textAt(count - 1);
    if (text === undefined) break;
    if (isLike(text)) return count;
  }
  return lines.length;
}

/**
 * The indexes of `texts` that replace runs of lines which stood between two `...`: those that look
 * like a run, or all if some run looks like none. Undefined when those are too many.
 */
export function successorsOf(
  runs: readonly (readonly ExpectedLine[])[],
  texts: readonly string[],
): Set<number> | undefined {
  const lineCount = runs.reduce((sum, run) => sum + run.length, 0);
  const places = runs.length > MAX_PROBES ? [[]] : runs.map((run) => placesLike(run, texts));
  const found = new Set(places.some((each) => each.length === 0) ? texts.keys() : places.flat());
  return found.size > lineCount * 2 + MAX_SUCCESSORS ? undefined : found;
}

function placesLike(run: readonly ExpectedLine[], texts: readonly string[]): number[] {
  const starts = new Set<number>();
  for (const [offset, line] of run.slice(0, MAX_PROBES).entries()) {
    const isLike = likenessTo(line);
    for (const [at, text] of texts.entries()) if (isLike(text)) starts.add(at - offset);
  }
  const places = [];
  let at = 0;
  for (const start of [...starts].sort((a, b) => a - b)) {
    const end = Math.min(texts.length, start + run.length);
    for (at = Math.max(at, start); at < end; at++) places.push(at);
  }
  return places;
}

export interface Moved {
  /** Indexes of the expected lines that still match, though out of their order. */
  readonly lines: ReadonlySet<number>;
  /** Where the output has them now. */
  readonly places: ReadonlySet<number>;
}

/** `gone` are indexes of expected lines, and `free` of obtained ones. */
export function movedLines(
  { expected, obtained, tester }: Mismatch,
  gone: readonly number[],
  free: readonly number[],
): Moved {
  const old = gone.map((index) => expected.lines[index]);
  const wanted = new Tally(old.filter((line) => typeof line === 'string'));
  const places = new Set(free.filter((at) => wanted.take(obtained[at] as string)));
  const met = new Tally(Array.from(places, (at) => obtained[at] as string));
  const rest = free.filter((at) => !places.has(at));
  const patterns = old.filter((line) => typeof line === 'object');
  const taken = finish(
    assign(
      patterns,
      rest.map((at) => obtained[at] as string),
      tester,
    ),
  );
  for (const at of taken.values()) places.add(rest[at] as number);
  const hasMoved = (line: ExpectedLine | undefined): boolean =>
    typeof line === 'object' ? taken.has(line) : met.take(line as string);
  return { lines: new Set(gone.filter((_, at) => hasMoved(old[at]))), places };
}
