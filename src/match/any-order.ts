// `! output sort`: both sides sorted, once every pattern has taken a line of its own.
import type { Captures } from '../text/pattern.js';
import { ELLIPSIS, type ExpectedSide, type PatternLine } from './clean.js';
import type { LineTester } from './line-tester.js';
import type { Rules } from './rules.js';

export interface SortedSides {
  /** Without the patterns that found a line, and the lines that they and `...` took. */
  readonly expected: ExpectedSide;
  readonly obtained: readonly string[];
  readonly captures: Captures;
}

export function sortSides(
  { lines, origins }: ExpectedSide,
  obtained: readonly string[],
  rules: Rules,
  tester: LineTester,
): SortedSides {
  const literals = lines.filter((line) => typeof line === 'string');
  const literalOrigins = origins.filter((_, index) => typeof lines[index] === 'string');
  const patterns = lines.filter((line) => typeof line === 'object');
  let remaining = obtained;
  let unmatched: PatternLine[] = [];
  let captures: Captures = {};

  if (literals.length < lines.length) {
    const spare = spareIndexes(literals, obtained);
    const taken = assign(patterns, spare, (pattern, index) =>
      Boolean(tester.match(pattern, obtained[index], {})),
    );
    for (const pattern of patterns) {
      captures = { ...captures, ...tester.match(pattern, obtained[taken.get(pattern) ?? -1], {}) };
    }
    unmatched = patterns.filter((pattern) => !taken.has(pattern));
    const gone = new Set(lines.includes(ELLIPSIS) ? spare : taken.values());
    remaining = obtained.filter((_, index) => !gone.has(index));
  }

  const order = sortedOrder(literals, rules);
  return {
    expected: {
      lines: [...order.map((index) => literals[index] ?? ''), ...unmatched],
      origins: [
        ...order.map((index) => literalOrigins[index] ?? 0),
        ...unmatched.map(({ line }) => line),
      ],
    },
    obtained: sortedOrder(remaining, rules).map((index) => remaining[index] ?? ''),
    captures,
  };
}

/** Stable, and by code point, so the same in every locale. */
function sortedOrder(
  lines: readonly string[],
  { sortLength = Infinity, sortIgnoresCase }: Rules,
): number[] {
  const keys = lines.map((line) => {
    const text = sortIgnoresCase ? line.toLowerCase() : line;
    if (!/[\ud800-\uffff]/.test(text)) return text.slice(0, sortLength);
    // UTF-16 puts the characters above U+FFFF below U+E000; swap the two ranges.
    return Array.from(text)
      .slice(0, sortLength)
      .join('')
      .replace(/[\ud800-\uffff]/g, (unit) =>
        String.fromCharCode(unit.charCodeAt(0) + (unit >= '\ue000' ? -0x800 : 0x2000)),
      );
  });
  return keys
    .map((_, index) => index)
    .sort((a, b) => {
      const left = keys[a] ?? '';
      const right = keys[b] ?? '';
      return left < right ? -1 : left > right ? 1 : 0;
    });
}

/** The obtained lines that no literal claims. */
function spareIndexes(literals: readonly string[], obtained: readonly string[]): number[] {
  const wanted = new Map<string, number>();
  for (const literal of literals) wanted.set(literal, (wanted.get(literal) ?? 0) + 1);
  return obtained.flatMap((line, index) => {
    const count = wanted.get(line);
    if (!count) return index;
    wanted.set(line, count - 1);
    return [];
  });
}

/** A maximum matching: a broad pattern gives up a line that a narrow one needs. */
function assign(
  patterns: readonly PatternLine[],
  indexes: readonly number[],
  fits: (pattern: PatternLine, index: number) => boolean,
): Map<PatternLine, number> {
  const taken = new Map<PatternLine, number>();
  const free = new Set(indexes);
  for (const newcomer of patterns) {
    // Breadth first: each pattern reached maps to the one that wants its line.
    const wantedBy = new Map<PatternLine, PatternLine | undefined>([[newcomer, undefined]]);
    for (const pattern of wantedBy.keys()) {
      let index = firstOf(free, (candidate) => fits(pattern, candidate));
      if (index === undefined) {
        for (const [holder, held] of taken) {
          if (!wantedBy.has(holder) && fits(pattern, held)) wantedBy.set(holder, pattern);
        }
        continue;
      }
      free.delete(index);
      for (
        let mover: PatternLine | undefined = pattern;
        mover && index !== undefined;
        mover = wantedBy.get(mover)
      ) {
        const released = taken.get(mover);
        taken.set(mover, index);
        index = released;
      }
      break;
    }
  }
  return taken;
}

function firstOf(values: Iterable<number>, test: (value: number) => boolean): number | undefined {
  for (const value of values) if (test(value)) return value;
  return undefined;
}
