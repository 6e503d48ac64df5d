// Edits to the expected lines of a block, and how the patterns that they remove are kept.
import { type Expectation, NO_NEWLINE } from '../../text/expectation.js';
import { type LookUp, type Pattern, patternOf } from '../../text/pattern.js';
import { keepPatterns, type RefittedLine } from './keep-patterns.js';
import type { NewLine } from './placeholders.js';

export interface Edits {
  /** Line numbers in the file that holds the expected lines. */
  readonly removed: ReadonlySet<number>;
  /** The new lines, keyed by the number of the line that they follow. */
  readonly added: ReadonlyMap<number, readonly NewLine[]>;
}

interface Stretch {
  readonly old: (string | Pattern)[];
  readonly printed: string[];
}

/** `entries` have one line of output each. Sorted lines have no places, and are one stretch. */
export function withPatternsKept(
  { removed, added }: Edits,
  entries: readonly Expectation[],
  lookUp: LookUp,
  isSorted: boolean,
): { added: Edits['added']; lost: readonly Pattern[] } {
  if (!entries.some(({ kind }) => kind === 'pattern')) return { added, lost: [] };
  const insertions = [...added].sort(([a], [b]) => a - b);
  const inFileOrder = [
    ...entries.map((entry) => ({ line: entry.line, entry })),
    ...insertions.map(([after, lines]) => ({ line: after + 0.5, lines })),
  ].sort((a, b) => a.line - b.line);

  let stretch: Stretch = { old: [], printed: [] };
  const stretches = [stretch];
  const staying: Pattern[] = [];
  for (const item of inFileOrder) {
    if ('lines' in item) {
      for (const line of item.lines) if (isText(line)) stretch.printed.push(line);
    } else if (removed.has(item.line)) {
      if (item.entry.kind === 'text') stretch.old.push(item.entry.text);
      if (item.entry.kind === 'pattern') stretch.old.push(item.entry.pattern);
    } else {
      if (item.entry.kind === 'pattern') staying.push(item.entry.pattern);
      if (isSorted || stretch.old.length + stretch.printed.length === 0) continue;
      stretches.push((stretch = { old: [], printed: [] }));
    }
  }

  const { lines, lost } = keepPatterns(stretches, lookUp, staying);
  const written = lines.flat().map(asNewLine).values();
  const refitted = insertions.map(([after, own]): [number, NewLine[]] => [
    after,
    own.map((line) => (isText(line) ? (written.next().value as NewLine) : line)),
  ]);
  return { added: new Map(refitted), lost };
}

/** Leaves out the patterns whose only wildcards are variables that some new line reads. */
export function stillLost(lost: readonly Pattern[], added: Edits['added']): Pattern[] {
  const lines = [...added.values()].flat();
  const read = new Set(lines.flatMap((line) => (typeof line === 'object' ? line.reads : [])));
  return lost.filter(({ parts }) =>
    parts.some(({ kind, text }) => kind === 'regex' || (kind === 'variable' && !read.has(text))),
  );
}

function isText(line: NewLine): line is string {
  return typeof line === 'string' && line !== NO_NEWLINE;
}

function asNewLine(line: string | RefittedLine): NewLine {
  if (typeof line === 'string') return line;
  return line.parts === line.from.parts ? line.from : patternOf(line.parts);
}
