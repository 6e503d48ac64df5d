// `TestResult.fullOutput`: all that a test printed, within a limit for each test and one for the run.
import type { Finding } from '../result/result.js';
import { ignoresStderr } from '../suite/suite.js';
import { countLines, OUTPUT_LINES } from '../text/excerpt.js';
import { formatSize, plural } from '../text/quantities.js';
import type { Cause } from './causes.js';
import type { WholeOutput } from './excerpts.js';
import type { Trial } from './trial.js';

const MAX_TEST_BYTES = 1024 * 1024;
const MAX_RUN_BYTES = 16 * MAX_TEST_BYTES;
// A stored result may hold only so many values, however short its lines are.
const MAX_RUN_LINES = 1_000_000;
// What a test still gets once the run's share is spent.
const LAST_BYTES = 2048;

/** Whether a failure's diff leaves out some of the output, or there is no diff. */
export function needsFullOutput(
  trial: Trial,
  causes: readonly Cause[],
  output: string,
  findings: readonly Finding[] = [],
): boolean {
  const { block, stdout, isCompared } = trial;
  if (!isCompared) return true;
  const isDiffCut = causes.some((cause) => cause.kind === 'mismatch' && cause.diff.isCut);
  // With expected lines and no finding, a long mismatch gets only its diff.
  if (isDiffCut && (stdout.length === 0 || findings.length > 0)) return true;
  const isPartlyUnread =
    ignoresStderr(block) ||
    block.settings.checker !== undefined ||
    [...stdout, ...block.stderr].some(({ kind }) => kind === 'ellipsis');
  return isPartlyUnread && countLines(output) > OUTPUT_LINES;
}

/** What is left of a run's share. Tests take from it in the order in which they end. */
export class OutputAllowance {
  #bytes = MAX_RUN_BYTES;
  #lines = MAX_RUN_LINES;

  /** Of an output that is too long, the two ends are kept. */
  take(output: WholeOutput): string[] {
    const isSpent = this.#bytes < MAX_TEST_BYTES || this.#lines <= 0;
    const limit = isSpent ? LAST_BYTES : MAX_TEST_BYTES;
    const reason = isSpent
      ? `earlier tests have used the ${formatSize(MAX_RUN_BYTES)} or the million lines that a run keeps`
      : `a test keeps ${formatSize(MAX_TEST_BYTES)}`;
    const kept = withinLimit(output, limit, reason);
    const lines = kept.replace(/\n$/, '').replaceAll('\t', '    ').split('\n');
    this.#bytes -= kept.length;
    this.#lines -= lines.length;
    return lines;
  }
}

function withinLimit({ text, droppedBytes }: WholeOutput, limit: number, reason: string): string {
  if (Buffer.byteLength(text) <= limit) return text;
  const [start, end] = [text.slice(0, limit / 2), text.slice(-limit / 2)];
  // A character may take several bytes.
  const halfLength = Math.floor(limit ** 2 / Buffer.byteLength(start + end) / 2);
  // At the end of a line, unless it is longer than what is kept.
  const headEnd = text.lastIndexOf('\n', halfLength) + 1 || halfLength;
  const earliest = text.length - halfLength;
  const tailStart = text.slice(0, -1).indexOf('\n', earliest) + 1 || earliest;
  const cut = text.slice(headEnd, tailStart);
  const count = countLines(cut);
  const size = formatSize(Buffer.byteLength(cut) + droppedBytes);
  const amount = count > 0 && droppedBytes === 0 ? `${plural(count, 'line')} (${size})` : size;
  const head = text.slice(0, headEnd).replace(/\n$/, '');
  return `${head}\n… ${amount} left out: ${reason} …\n${text.slice(tailStart)}`;
}
