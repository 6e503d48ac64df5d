// The expected lines that stay, and what they capture.
import type { Captures, PatternPart } from '../../text/pattern.js';
import type { ExpectedLine, PatternLine } from '../clean.js';
import type { Mismatch, Subject } from '../compare.js';
import { pairLines, UNPAIRED } from './pairing.js';

export type Pair = readonly [expected: number, obtained: number];

export interface Kept {
  readonly pairs: readonly Pair[];
  readonly known: ReadonlyMap<string, string>;
}

/** A comparison that accepts lines which are not identical, such as `! output tokens`. */
export interface Leniency {
  readonly areAlike: (expected: string, obtained: string) => boolean;
  /** Gives the captures if it passes. */
  readonly judge: (subject: Subject) => Captures | undefined;
}

const ANY_TEXT: PatternPart = { kind: 'regex', text: '.*' };

/**
 * What a line captures depends on its partner, so lines are paired as if a value that the block
 * captures could be anything. Each pair is then tested in its turn.
 */
export function keptLines(mismatch: Mismatch, areAlike?: Leniency['areAlike']): Kept {
  const { expected, obtained, tester, absorbed } = mismatch;
  const known = new Map<string, string>();
  const isSorted = absorbed !== undefined;
  const lines = isSorted ? expected.lines : loosened(expected.lines);
  const isAlike = (line: ExpectedLine | undefined, text: string | undefined): boolean =>
    typeof line === 'string' && text !== undefined && (areAlike?.(line, text) ?? false);
  const matches: Mismatch['matches'] = (a, b) => mismatch.matches(a, b) || isAlike(a, b);
  const partners = pairLines({ ...mismatch, expected: { ...expected, lines }, matches });
  const pairs: Pair[] = [];
  for (const [index, at] of partners.entries()) {
    if (at === UNPAIRED) continue;
    const line = expected.lines[index];
    const captures = typeof line === 'string' ? {} : tester.match(line, obtained[at], known);
    if (captures === undefined) continue;
    for (const [name, value] of Object.entries(captures)) known.set(name, value);
    pairs.push([index, at]);
  }
  return { pairs, known };
}

function loosened(lines: readonly ExpectedLine[]): ExpectedLine[] {
  const captured = new Set<string>();
  const isUnknown = ({ kind, text }: PatternPart): boolean =>
    kind === 'variable' ? captured.has(text) : kind === 'regex' && text.includes('${');
  const loosen = ({ pattern, line }: PatternLine): PatternLine => {
    const parts = pattern.parts.map((part) => (isUnknown(part) ? ANY_TEXT : part));
    return { line, pattern: { ...pattern, parts, reads: [] } };
  };
  return lines.map((line) => {
    if (typeof line !== 'object') return line;
    const loose = line.pattern.reads.some((name) => captured.has(name)) ? loosen(line) : line;
    for (const name of line.pattern.sets) captured.add(name);
    return loose;
  });
}
