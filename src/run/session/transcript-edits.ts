// `--update` for one command of a session. Its code is a line like the others, unless it is a crash.
import type { Cause } from '../../judge/causes.js';
import { expectsCode, judgeLines, judgeWhole, type Obtained } from '../../judge/transcript.js';
import { compare } from '../../match/compare.js';
import { gapsOf } from '../../match/gaps.js';
import { crashOfCode } from '../../process/signals.js';
import { type Replacement, rewriteTranscript } from '../../suite/cram/rewrite.js';
import type { SessionBlock } from '../../suite/suite.js';
import type { LineEdits } from '../../suite/tesh/rewrite.js';
import type { Expectation } from '../../text/expectation.js';

/** Undefined if the output cannot be expected. */
export function transcriptEdits(block: SessionBlock, obtained: Obtained): LineEdits | undefined {
  const replacements = replacementsFor(block, obtained);
  return replacements && rewriteTranscript(block, replacements);
}

function replacementsFor(block: SessionBlock, obtained: Obtained): Replacement[] | undefined {
  const { output, code, trailing } = obtained;
  const isExpected = expectsCode(block, code);
  if (!isExpected && crashOfCode(code)) return undefined;
  if (code === 0 || trailing !== '') return replacementsOf(judgeWhole(block, obtained));
  // Apart, or a pattern for a line of output could be kept for the code.
  const ofOutput = replacementsOf(judgeLines(block.stdout, output));
  if (isExpected || !ofOutput) return ofOutput;
  const [start, end] = [lineCount(block.stdout), lineCount(block.transcript)];
  return [...ofOutput, { start, end, obtained: [`[${code}]`] }];
}

function replacementsOf([cause]: readonly Cause[]): Replacement[] | undefined {
  if (cause?.kind !== 'mismatch') return cause ? undefined : [];
  const outcome = compare({ ...cause.subject, needsAllLines: true }, (mismatch) =>
    Array.from(gapsOf(mismatch), (gap) => ({
      start: gap.expectedStart,
      end: gap.expectedEnd,
      obtained: mismatch.obtained.slice(gap.obtainedStart, gap.obtainedEnd),
    })),
  );
  return outcome.kind === 'different' ? outcome.explanation : undefined;
}

function lineCount(expectations: readonly Expectation[]): number {
  return expectations.reduce((count, { line, lastLine }) => count + lastLine - line + 1, 0);
}
