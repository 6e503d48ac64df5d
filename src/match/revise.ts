// The least change to the expected lines that makes them match what was obtained.
import { type Expectation, NO_NEWLINE } from '../text/expectation.js';
import type { Captures } from '../text/pattern.js';
import { compare, type Mismatch, type Subject } from './compare.js';
import { gapsOf } from './gaps.js';

export interface Revision {
  /** Lines of the expected side's file. */
  readonly removed: ReadonlySet<number>;
  /** Obtained lines, by the line of that file which they follow. */
  readonly added: ReadonlyMap<number, readonly string[]>;
  /** What the patterns that stay capture. */
  readonly captures: Captures;
}

type Edits = Omit<Revision, 'captures'>;

/**
 * `anchor` is the line that new ones follow when nothing is expected yet. Every revision is
 * checked by comparing again; undefined means that none passes, or that nothing differs.
 */
export function revise(subject: Subject, anchor: number): Revision | undefined {
  const entries = subject.expectations.flatMap(singleLines);
  const found = compare(subject, (mismatch) => [
    smallestEdits(mismatch, entries, anchor),
    replacement(mismatch, entries, anchor),
  ]);
  if (found.kind !== 'different') return undefined;
  for (const edits of found.explanation) {
    const expectations = applied(edits, entries);
    const outcome = compare({ ...subject, expectations }, () => undefined);
    if (outcome.kind === 'equal') return { ...edits, captures: outcome.captures };
  }
  return undefined;
}

function smallestEdits(mismatch: Mismatch, entries: readonly Expectation[], anchor: number): Edits {
  const { origins } = mismatch.expected;
  const lastLines = new Map(
    entries.filter((e) => e.lastLine > e.line).map((e) => [e.line, e.lastLine]),
  );
  const endOf = (origin: number): number => lastLines.get(origin) ?? origin;
  const removed = new Set<number>();
  const added = new Map<number, string[]>();

  for (const { expectedStart, expectedEnd, obtainedStart, obtainedEnd } of gapsOf(mismatch)) {
    for (const origin of origins.slice(expectedStart, expectedEnd)) {
      for (let line = origin; line <= endOf(origin); line++) removed.add(line);
    }
    for (let offset = 0; offset < obtainedEnd - obtainedStart; offset++) {
      // Each new line takes the place of an old one, so comments between them keep their sense.
      const neighbour = origins[Math.min(expectedStart + offset, expectedEnd - 1)];
      const first = origins[0] ?? entries[0]?.line;
      const after = neighbour === undefined ? (first ?? anchor + 1) - 1 : endOf(neighbour);
      const lines = added.get(after) ?? [];
      lines.push(mismatch.obtained[obtainedStart + offset] ?? '');
      added.set(after, lines);
    }
  }
  return { removed, added };
}

function replacement(
  { printed }: Mismatch,
  entries: readonly Expectation[],
  anchor: number,
): Edits {
  const removed = new Set<number>();
  for (const { line, lastLine } of entries) {
    for (let at = line; at <= lastLine; at++) removed.add(at);
  }
  return { removed, added: new Map([[entries[0]?.lastLine ?? anchor, printed]]) };
}

function applied({ removed, added }: Edits, entries: readonly Expectation[]): Expectation[] {
  const insertions = [...added].flatMap(([after, lines]) =>
    lines.map((text) => asExpected(text, after + 0.5)),
  );
  return [...entries.filter(({ line }) => !removed.has(line)), ...insertions].sort(
    (a, b) => a.line - b.line,
  );
}

/** As a suite will hold it: a line that cleaning would alter is written as a pattern. */
function asExpected(text: string, line: number): Expectation {
  if (text === NO_NEWLINE) return { kind: 'noNewline', line, lastLine: line };
  if (!/[\r\x1b]/.test(text)) return { kind: 'text', text, line, lastLine: line };
  const pattern = {
    source: text,
    parts: [{ kind: 'literal' as const, text }],
    sets: [],
    reads: [],
  };
  return { kind: 'pattern', pattern, line, lastLine: line };
}

function singleLines(expectation: Expectation): Expectation[] {
  if (expectation.kind !== 'text' || !expectation.text.includes('\n')) return [expectation];
  return expectation.text.split('\n').map((text, offset) => {
    const line = expectation.line + offset;
    return { kind: 'text', text, line, lastLine: line };
  });
}
