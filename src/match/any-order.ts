// `! output sort`: both sides sorted, once every pattern has taken a line of its own.
import { assign } from './assign.js';
import { ELLIPSIS, type ExpectedSide, type PatternLine } from './clean.js';
import type { Guard } from './guard.js';
import type { CapturedValues, LineTester } from './line-tester.js';
import type { Rules } from './rules.js';
import { Tally } from './tally.js';
import { STEP_TESTS, type Work } from '../text/work.js';

// For indexing the lines, which has no pauses.
const MS_PER_LINE = 0.002;

export interface SortedSides {
  /** Without the patterns that found a line, and the lines that they and `...` took. */
  readonly expected: ExpectedSide;
  readonly obtained: readonly string[];
  /** What `...` took. */
  readonly absorbed: readonly string[];
  readonly known: CapturedValues;
}

export function* sortSides(
  { lines, origins }: ExpectedSide,
  obtained: readonly string[],
  rules: Rules,
  tester: LineTester,
  guard: Guard,
): Work<SortedSides> {
  const literals = lines.filter((line) => typeof line === 'string');
  const literalOrigins = origins.filter((_, index) => typeof lines[index] === 'string');
  const patterns = lines.filter((line) => typeof line === 'object');
  const known = new Map<string, string>();
  let remaining = obtained;
  let absorbed: string[] = [];
  let unmatched: PatternLine[] = [];

  if (literals.length < lines.length) {
    const wanted = new Tally(literals);
    const isClaimed = obtained.map((line) => wanted.take(line));
    const spare = obtained.filter((_, index) => !isClaimed[index]);
    const taken = yield* guard.watch(
      () => assignAndCapture(patterns, spare, tester, known),
      spare.length * MS_PER_LINE,
    );
    unmatched = patterns.filter((pattern) => !taken.has(pattern));
    const held = new Set(taken.values());
    const hasEllipsis = lines.includes(ELLIPSIS);
    if (hasEllipsis) absorbed = spare.filter((_, index) => !held.has(index));
    let spareIndex = 0;
    remaining = obtained.filter(
      (_, index) => isClaimed[index] || (!hasEllipsis && !held.has(spareIndex++)),
    );
  }

  const order = sortedOrder(literals, rules);
  yield;
  return {
    expected: {
      lines: [...order.map((index) => literals[index] ?? ''), ...unmatched],
      origins: [
        ...order.map((index) => literalOrigins[index] ?? 0),
        ...unmatched.map(({ line }) => line),
      ],
    },
    obtained: sortedOrder(remaining, rules).map((index) => remaining[index] ?? ''),
    absorbed,
    known,
  };
}

function* assignAndCapture(
  patterns: readonly PatternLine[],
  lines: readonly string[],
  tester: LineTester,
  known: Map<string, string>,
): Work<Map<PatternLine, number>> {
  const taken = yield* assign(patterns, lines, tester);
  for (const [number, pattern] of patterns.entries()) {
    const captures = tester.match(pattern, lines[taken.get(pattern) ?? -1]) ?? {};
    for (const [name, value] of Object.entries(captures)) known.set(name, value);
    if (number % STEP_TESTS === 0) yield;
  }
  return taken;
}

/** Stable, and by code point, so the same in every locale. */
function sortedOrder(lines: readonly string[], rules: Rules): number[] {
  const keys = lines.map((line) => sortKey(line, rules));
  return keys
    .map((_, index) => index)
    .sort((a, b) => {
      const left = keys[a] ?? '';
      const right = keys[b] ?? '';
      return left < right ? -1 : left > right ? 1 : 0;
    });
}

export function sortKey(line: string, { sortLength = Infinity, sortIgnoresCase }: Rules): string {
  const text = sortIgnoresCase ? line.toLowerCase() : line;
  if (!/[\ud800-\uffff]/.test(text)) return text.slice(0, sortLength);
  // UTF-16 puts the characters above U+FFFF below U+E000; swap the two ranges.
  return Array.from(text)
    .slice(0, sortLength)
    .join('')
    .replace(/[\ud800-\uffff]/g, (unit) =>
      String.fromCharCode(unit.charCodeAt(0) + (unit >= '\ue000' ? -0x800 : 0x2000)),
    );
}
