// `--update` for one command of a session. Its code is a line like the others, unless it is a crash.
import type { Cause } from '../../judge/causes.js';
import { expectsCode, judgeLines, judgeWhole, type Obtained } from '../../judge/transcript.js';
import { compare } from '../../match/compare.js';
import { gapsOf } from '../../match/gaps.js';
import { keepPatterns } from '../../match/revise/keep-patterns.js';
import { crashOfCode } from '../../process/signals.js';
import type { PlainText } from '../../suite/cram/escapes.js';
import { patternOf } from '../../suite/cram/marked-line.js';
import {
  expectedLineFor,
  type Replacement,
  rewriteTranscript,
  writtenLinesOf,
} from '../../suite/cram/rewrite.js';
import { lineOfParts, partsOfLine, withoutEndings } from '../../suite/cram/wildcards.js';
import type { SessionBlock } from '../../suite/suite.js';
import type { LineEdits } from '../../suite/tesh/rewrite.js';
import type { Pattern } from '../../text/pattern.js';

/** Undefined if the output cannot be expected. */
export function transcriptEdits(
  block: SessionBlock,
  obtained: Obtained,
  plainText: PlainText,
): LineEdits | undefined {
  const { output, code, trailing } = obtained;
  const isExpected = expectsCode(block, code);
  if (!isExpected && crashOfCode(code)) return undefined;
  // The code is revised apart where it can be, or a pattern for a line of output could be kept for it.
  const isCodeApart = code !== 0 && trailing === '';
  const gaps = differencesOf(
    isCodeApart ? judgeLines(block.stdout, output) : judgeWhole(block, obtained),
  );
  if (gaps === undefined) return undefined;
  const old = writtenLinesOf(block.transcript).map(({ text }) => text);
  const { replacements, lostPatterns } = withPatternsKept(gaps, old, plainText);
  if (isCodeApart && !isExpected) {
    const start = writtenLinesOf(block.stdout).length;
    replacements.push({ start, end: old.length, lines: [`[${code}]`] });
  }
  return { ...rewriteTranscript(block, replacements), lostPatterns };
}

/** Each range of expected lines that differs, with the lines of output that stand in its place. */
function differencesOf([cause]: readonly Cause[]): Replacement[] | undefined {
  if (cause?.kind !== 'mismatch') return cause ? undefined : [];
  const outcome = compare({ ...cause.subject, needsAllLines: true }, (mismatch) =>
    Array.from(gapsOf(mismatch), (gap) => ({
      start: gap.expectedStart,
      end: gap.expectedEnd,
      lines: mismatch.obtained.slice(gap.obtainedStart, gap.obtainedEnd),
    })),
  );
  return outcome.kind === 'different' ? outcome.explanation : undefined;
}

/** Spells the lines of output as expected lines, with each old wildcard that still fits one. */
function withPatternsKept(
  gaps: readonly Replacement[],
  old: readonly string[],
  plainText: PlainText,
): { replacements: Replacement[]; lostPatterns: Pattern[] } {
  const rewrites = gaps.map(({ start, end, lines }) => ({
    old: old.slice(start, end).map(withWildcards),
    printed: lines.map((line) => withoutEndings(expectedLineFor(line, plainText))),
  }));
  const kept = keepPatterns(rewrites, () => undefined);
  const lost = new Set(kept.lost);
  const replacements = gaps.map((gap, index) => ({
    ...gap,
    lines: gap.lines.map((line, offset) => {
      const literal = expectedLineFor(line, plainText);
      const refitted = kept.lines[index]?.[offset];
      if (typeof refitted === 'object') {
        const { from, parts } = refitted;
        const written = lineOfParts(parts, from.source, literal);
        if (!/^[$>] /.test(written) && patternOf(written).test?.(line)) return written;
        lost.add(from);
      }
      return literal;
    }),
  }));
  return { replacements, lostPatterns: [...lost] };
}

function withWildcards(line: string): string | Pattern {
  const parts = partsOfLine(line);
  return parts ? { source: line, parts, sets: [], reads: [] } : line;
}
