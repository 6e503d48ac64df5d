// For `--update`: finds the smallest edit of the expected lines that makes the output match,
// without leaving unchecked a line that was checked before.
import type { Expectation } from '../../text/expectation.js';
import type { Captures, LookUp, Pattern } from '../../text/pattern.js';
import { ELLIPSIS } from '../clean.js';
import { compare, type Mismatch, type Subject } from '../compare.js';
import { Tally } from '../tally.js';
import { type Change, changesInOrder, changesSorted } from './changes.js';
import { type Edits, stillLost, withPatternsKept } from './edits.js';
import { keptLines, type Leniency } from './kept.js';
import { asExpected, type NewLine, placeholderReplacer, type Placeholder } from './placeholders.js';

export interface Revision extends Edits {
  readonly kind: 'revised';
  /** The expected lines after the edit. */
  readonly expectations: readonly Expectation[];
  /** What the patterns that stay capture. */
  readonly captures: Captures;
  /** The removed patterns of which some wildcard is in no new line. */
  readonly lostPatterns: readonly Pattern[];
}

/** `lost`: nothing matches this line, and too many lines that `...` skips could have replaced it. */
export type NoRevision =
  { readonly kind: 'lost'; readonly line: number } | { readonly kind: 'none' | 'same' };

export interface ReviseOptions {
  readonly placeholders?: readonly Placeholder[];
  readonly leniency?: Leniency;
}

interface Candidates {
  readonly kind: 'candidates';
  /** In the order of preference. */
  readonly options: readonly (() => Edits)[];
  readonly known: ReadonlyMap<string, string>;
}

/**
 * `anchor` is the line that new ones follow when nothing is expected yet. Every revision is
 * checked by comparing again; `none` means that none passes, and `same` that nothing differs.
 */
export function revise(
  subject: Subject,
  anchor: number,
  { placeholders = [], leniency }: ReviseOptions = {},
): Revision | NoRevision {
  const entries = subject.expectations.flatMap(singleLines);
  const found = compare({ ...subject, needsAllLines: true }, (mismatch) =>
    candidatesFor(mismatch, entries, anchor, leniency),
  );
  if (found.kind !== 'different') return { kind: found.kind === 'equal' ? 'same' : 'none' };
  if (found.explanation.kind === 'lost') return found.explanation;
  const { options, known } = found.explanation;
  const lookUp: LookUp = (name) => known.get(name) ?? subject.lookUp(name);
  for (const option of options) {
    const plain = option();
    const removedPatterns = patternsAt(plain.removed, entries);
    // Where an old line read `${port}`, a new line that holds its value reads it too.
    const variables = removedPatterns
      .flatMap(({ reads }) => reads)
      .map((name) => ({ text: lookUp(name) ?? '', source: `\${${name}}` }));
    const kept = withPatternsKept(plain, entries, lookUp, subject.rules.sortLength !== undefined);
    const attempts = [
      { ...kept, variables },
      ...(variables.length > 0 ? [{ ...kept, variables: [] }] : []),
      ...(kept.added === plain.added ? [] : [{ ...plain, lost: removedPatterns, variables: [] }]),
    ];
    for (const attempt of attempts) {
      const added = withPlaceholders(attempt.added, [...placeholders, ...attempt.variables]);
      const edits = { removed: plain.removed, added };
      const expectations = applied(edits, entries);
      const captures = (leniency?.judge ?? capturesIfEqual)({ ...subject, expectations });
      if (!captures) continue;
      const lostPatterns = stillLost(attempt.lost, added);
      return { kind: 'revised', ...edits, expectations, captures, lostPatterns };
    }
  }
  return { kind: 'none' };
}

export function capturesIfEqual(subject: Subject): Captures | undefined {
  const outcome = compare(subject, () => undefined);
  return outcome.kind === 'equal' ? outcome.captures : undefined;
}

export function patternsAt(lines: ReadonlySet<number>, all: readonly Expectation[]): Pattern[] {
  return all.flatMap((each) =>
    each.kind === 'pattern' && lines.has(each.line) ? each.pattern : [],
  );
}

function candidatesFor(
  mismatch: Mismatch,
  entries: readonly Expectation[],
  anchor: number,
  leniency: Leniency | undefined,
): Candidates | Extract<NoRevision, { kind: 'lost' }> {
  const { expected, obtained, printed, absorbed } = mismatch;
  const { pairs, known } = keptLines(mismatch, leniency?.areAlike);
  const changes = (absorbed ? changesSorted : changesInOrder)(
    { ...mismatch, tester: mismatch.tester.knowing(known) },
    pairs,
  );
  if ('lost' in changes) return { kind: 'lost', line: expected.origins[changes.lost] ?? anchor };

  const first = entries[0]?.lastLine ?? anchor;
  const smallest = (): Edits => editsOf(changes, expected.origins, entries, anchor);
  const everything = (): Edits => ({
    removed: lineNumbersOf(entries),
    added: new Map([[first, printed]]),
  });
  // Where lines sort alike their order counts, so all the literal ones go in the program's order.
  const allLiterals = (): Edits => {
    const origins = new Set(expected.origins);
    const wanted = new Tally(pairs.map(([, at]) => obtained[at] as string));
    for (const { lines } of changes) for (const line of lines) wanted.add(line as string);
    return {
      removed: lineNumbersOf(entries.filter(({ line }) => origins.has(line))),
      added: new Map([[first, printed.filter((line) => wanted.take(line))]]),
    };
  };
  // With no output only `...` would be left, and the block would then accept anything.
  const isEmptied = printed.length === 0 && entries.some(({ kind }) => kind === 'ellipsis');
  const options = isEmptied ? [everything] : [smallest, absorbed ? allLiterals : everything];
  return { kind: 'candidates', options, known };
}

function editsOf(
  changes: readonly Change[],
  origins: readonly number[],
  entries: readonly Expectation[],
  anchor: number,
): Edits {
  const lastLines = new Map(
    entries.filter((e) => e.lastLine > e.line).map((e) => [e.line, e.lastLine]),
  );
  const endOf = (origin: number): number => lastLines.get(origin) ?? origin;
  const top = (origins[0] ?? entries[0]?.line ?? anchor + 1) - 1;
  const removed = new Set<number>();
  const added = new Map<number, NewLine[]>();

  for (const { start, end, lines } of changes) {
    for (const origin of origins.slice(start, end)) {
      for (let line = origin; line <= endOf(origin); line++) removed.add(line);
    }
    for (const [offset, line] of lines.entries()) {
      // Each new line takes the place of an old one, so comments between them keep their sense.
      const neighbour = origins[Math.min(start + offset, end - 1)];
      const after = neighbour === undefined ? top : endOf(neighbour);
      if (!added.get(after)?.push(line)) added.set(after, [line]);
    }
  }
  return { removed, added };
}

function lineNumbersOf(entries: readonly Expectation[]): Set<number> {
  const lines = new Set<number>();
  for (const { line, lastLine } of entries) for (let at = line; at <= lastLine; at++) lines.add(at);
  return lines;
}

function withPlaceholders(
  added: Edits['added'],
  placeholders: readonly Placeholder[],
): Edits['added'] {
  const replace = placeholderReplacer(placeholders);
  return new Map(
    Array.from(added, ([after, lines]) => [
      after,
      lines.map((line) => (line === ELLIPSIS ? line : replace(line))),
    ]),
  );
}

function applied({ removed, added }: Edits, entries: readonly Expectation[]): Expectation[] {
  const insertions = [...added].flatMap(([after, lines]) =>
    lines.map((line) => asExpected(line, after + 0.5)),
  );
  return [...entries.filter(({ line }) => !removed.has(line)), ...insertions].sort(
    (a, b) => a.line - b.line,
  );
}

function singleLines(expectation: Expectation): Expectation[] {
  if (expectation.kind !== 'text' || !expectation.text.includes('\n')) return [expectation];
  return expectation.text.split('\n').map((text, offset) => {
    const line = expectation.line + offset;
    return { kind: 'text', text, line, lastLine: line };
  });
}
