// Which lines a failure is annotated on.
import type { Diff } from '../match/diff.js';
import type { Failure, Lines } from '../result/result.js';
import { placeAtLine } from '../result/totals.js';
import type { MismatchCause } from './causes.js';
import type { Trial } from './trial.js';

// An annotation on more lines than this does not show where the difference is.
const MOST_MARKED_LINES = 20;
const MOST_LINES_BETWEEN = 6;
const MOST_OTHER_STRETCHES = 9;

/** The block; or the lines that differ, where the block is long or they are in another file. */
export function placesOf(
  trial: Trial,
  mismatch: MismatchCause | undefined,
): Pick<Failure, 'place' | 'otherLines'> {
  const { place, block, linesFile } = trial;
  const isLong = place.lastLine - place.firstLine >= MOST_MARKED_LINES;
  const whole = { place: isLong ? placeAtLine(place.file, block.line) : place };
  if (!mismatch) return whole;
  const [first, ...others] = stretchesOf(mismatch);
  const expectedFile = mismatch.isStderr ? trial.expectedErrorFile : trial.expectedFile;
  if (expectedFile) {
    const line = mismatch.diff.hunks[0]?.origin ?? 1;
    return trial.sharedBy && expectedFile.bytes
      ? { place: placeAtLine(expectedFile.file, line) }
      : whole;
  }
  if (!first || !(linesFile || (isLong && !block.isSpliced))) return whole;
  return {
    place: { file: linesFile ?? place.file, ...first },
    ...(others.length > 0 &&
      !trial.isMarkedOnce && { otherLines: others.slice(0, MOST_OTHER_STRETCHES) }),
  };
}

function stretchesOf({ diff, subject }: MismatchCause): Lines[] {
  const stretches: { firstLine: number; lastLine: number }[] = [];
  for (const line of differingLines(diff, subject.rules.sortLength !== undefined)) {
    const last = stretches.at(-1);
    const isNear = last && line - last.lastLine <= MOST_LINES_BETWEEN + 1;
    if (isNear && line - last.firstLine < MOST_MARKED_LINES) last.lastLine = line;
    else stretches.push({ firstLine: line, lastLine: line });
  }
  return stretches;
}

/** An unexpected line marks the expected line after it, unless sorting has made that place arbitrary. */
function differingLines({ hunks }: Diff, isSorted: boolean): number[] {
  const removed = hunks.flatMap(({ removedOrigins }) => removedOrigins);
  const starts = isSorted && removed.length > 0 ? [] : hunks.flatMap(({ origin }) => origin ?? []);
  return [...starts, ...removed].sort((a, b) => a - b);
}
