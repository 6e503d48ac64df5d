// The first differences of a mismatch, as the hunks of a unified diff.
import type { Span } from './align.js';
import { ELLIPSIS, type ExpectedLine } from './clean.js';
import type { Mismatch } from './compare.js';
import { gapsOf } from './gaps.js';

export interface Diff {
  readonly hunks: readonly Hunk[];
  /** There are differences beyond those shown. */
  readonly isCut: boolean;
  readonly expectedCount: number;
  readonly obtainedCount: number;
}

export interface Hunk {
  readonly expectedOffset: number;
  readonly obtainedOffset: number;
  /** The line of the expected side's file at the first difference; absent when that side is empty. */
  readonly origin?: number;
  /** The lines of that file which are shown as removed. */
  readonly removedOrigins: number[];
  readonly lines: DiffLine[];
}

export interface DiffLine {
  readonly sign: ' ' | '-' | '+';
  readonly text: string;
  /** Where the difference is, if not at the first character that differs. */
  readonly focus?: number;
}

const CONTEXT_LINES = 3;
const MAX_SIDE_LINES = 20;
const MAX_LINES = 50;

export function diffOf(mismatch: Mismatch): Diff {
  const { expected, obtained } = mismatch;
  const hunks: Hunk[] = [];
  let previous: Span | undefined;
  let isCut = false;
  let shownCount = 0;
  const show = (
    sign: DiffLine['sign'],
    side: readonly ExpectedLine[],
    start: number,
    end: number,
  ): void => {
    const lines = side.slice(start, Math.min(end, start + MAX_SIDE_LINES));
    hunks.at(-1)?.lines.push(...lines.map((line) => ({ sign, text: shownAs(line) })));
    shownCount += lines.length;
  };
  const closeHunk = (): void => {
    if (previous) show(' ', obtained, previous.obtainedEnd, previous.obtainedEnd + CONTEXT_LINES);
  };

  let wasTooLong = false;
  for (const gap of gapsOf(mismatch)) {
    const { expectedStart, expectedEnd, obtainedStart, obtainedEnd } = gap;
    const isNear =
      previous !== undefined && obtainedStart - previous.obtainedEnd <= 2 * CONTEXT_LINES;
    isCut = shownCount >= MAX_LINES;
    if (isCut) break;
    if (!isNear) {
      closeHunk();
      const before = Math.min(CONTEXT_LINES, obtainedStart);
      hunks.push({
        expectedOffset: Math.max(0, expectedStart - before),
        obtainedOffset: obtainedStart - before,
        origin: expected.origins[expectedStart] ?? expected.origins.at(-1),
        removedOrigins: [],
        lines: [],
      });
    }
    // Context comes from the obtained side, so a line that matched a pattern shows as printed.
    const contextStart = isNear ? previous?.obtainedEnd : hunks.at(-1)?.obtainedOffset;
    show(' ', obtained, contextStart ?? 0, obtainedStart);
    show('-', expected.lines, expectedStart, expectedEnd);
    const shownEnd = Math.min(expectedEnd, expectedStart + MAX_SIDE_LINES);
    hunks.at(-1)?.removedOrigins.push(...expected.origins.slice(expectedStart, shownEnd));
    show('+', obtained, obtainedStart, obtainedEnd);
    previous = gap;
    wasTooLong =
      Math.max(expectedEnd - expectedStart, obtainedEnd - obtainedStart) > MAX_SIDE_LINES;
    if (wasTooLong) break;
  }
  isCut ||= wasTooLong;
  if (!isCut) closeHunk();
  const { omitted = { expected: 0, obtained: 0 } } = mismatch;
  return {
    hunks,
    isCut,
    expectedCount: expected.lines.length + omitted.expected,
    obtainedCount: obtained.length + omitted.obtained,
  };
}

function shownAs(line: ExpectedLine): string {
  if (line === ELLIPSIS) return '...';
  return typeof line === 'string' ? line : line.pattern.source;
}
