// Decides whether an output is the expected one.
import type { Expectation } from '../text/expectation.js';
import type { Captures, LookUp } from '../text/pattern.js';
import { sortSides } from './any-order.js';
import { cancelOut } from './cancel-out.js';
import {
  readExpected,
  readObtained,
  type ExpectedLine,
  type ExpectedSide,
  type Sides,
} from './clean.js';
import { Guard, inOneStep, orRunaway, type Runaway } from './guard.js';
import { OrderedSearch } from './in-order.js';
import { type CapturedValues, LineTester } from './line-tester.js';
import { isOptional, matchesWithOptional } from './optional-lines.js';
import type { Rules } from './rules.js';
import { isSameText } from './same-text.js';
import { finish, type Work } from '../text/work.js';

export interface Subject {
  readonly expectations: readonly Expectation[];
  readonly obtained: string;
  readonly rules: Rules;
  readonly lookUp: LookUp;
  /** A mismatch must hold every line, whatever memory that takes. */
  readonly needsAllLines?: true;
}

export interface Equal {
  readonly kind: 'equal';
  readonly captures: Captures;
}

export type Comparison<Explanation> =
  Equal | { readonly kind: 'different'; readonly explanation: Explanation } | Runaway;

/** The two sides as they were compared: cleaned, and sorted if asked. */
export interface Mismatch extends Pick<Sides, 'omitted'> {
  readonly expected: ExpectedSide;
  readonly obtained: readonly string[];
  /** Cleaned, but whole and in the program's order. */
  readonly printed: readonly string[];
  /** When sorted: what `...` took, which is not among `obtained`. */
  readonly absorbed?: readonly string[];
  readonly tester: LineTester;
  readonly matches: (expected: ExpectedLine | undefined, obtained: string | undefined) => boolean;
}

const TYPICAL_LINE_LENGTH = 20;
const HUGE_LENGTH = 4 * 1024 * 1024;
// What a step may take beyond the guard's two seconds: one line can be the whole output.
const MS_PER_CHARACTER = 0.00003;
// Time allowed for `explain`, which cannot pause and may have to compile every pattern.
const EXPLAINING_MS = { perLine: 0.003, perPattern: 0.1, timesForAll: 20 };

/** `explain` runs on a mismatch, under the same guard as the comparison. */
export function compare<Explanation>(
  subject: Subject,
  explain: (mismatch: Mismatch) => Explanation,
): Comparison<Explanation> {
  return finish(comparing(subject, explain));
}

export function* comparing<Explanation>(
  subject: Subject,
  explain: (mismatch: Mismatch) => Explanation,
): Work<Comparison<Explanation>> {
  if (isSameText(subject.expectations, subject.obtained)) return { kind: 'equal', captures: {} };
  return yield* orRunaway(compareLines(subject, explain));
}

function* compareLines<Explanation>(
  subject: Subject,
  explain: (mismatch: Mismatch) => Explanation,
): Work<Comparison<Explanation>> {
  const { expectations, rules } = subject;
  const patternCount = expectations.filter(({ kind }) => kind === 'pattern').length;
  const lineCount = 1 + lengthOf(subject) / TYPICAL_LINE_LENGTH;
  const guard = new Guard(patternCount * lineCount);
  const tester = new LineTester(subject.lookUp, guard);
  const { written, printed, omitted } = yield* readSides(subject, lineCount);
  const sorted =
    rules.sortLength === undefined
      ? undefined
      : yield* sortSides(written, printed, rules, tester, guard);
  const { expected, obtained } = sorted ?? { expected: written, obtained: printed };

  // After sorting, a pattern is still here only because no line was left for it.
  const isLiteral =
    sorted !== undefined || expected.lines.every((line) => typeof line === 'string');
  const { matched, known }: { matched: boolean; known?: CapturedValues } = isLiteral
    ? { matched: areSame(expected.lines, obtained), known: sorted?.known }
    : yield* guard.watch(
        () => matchInOrder(expected.lines, obtained, tester),
        subject.obtained.length * MS_PER_CHARACTER,
      );
  if (matched) return { kind: 'equal', captures: Object.fromEntries(known ?? []) };

  const mismatch: Mismatch = {
    expected,
    obtained,
    printed,
    omitted,
    absorbed: sorted?.absorbed,
    tester,
    // The required lines are aligned first; `gapsOf` then places the optional ones.
    matches: isLiteral
      ? (a, b) => a === b
      : (a, b) => !isOptional(a) && tester.match(a, b, known) !== undefined,
  };
  const explainingMs =
    (expected.lines.length + printed.length) * EXPLAINING_MS.perLine +
    patternCount * EXPLAINING_MS.perPattern;
  const explanation = yield* guard.watch(
    () => inOneStep(() => explain(mismatch)),
    explainingMs * (subject.needsAllLines ? EXPLAINING_MS.timesForAll : 1),
  );
  return { kind: 'different', explanation };
}

function* matchInOrder(
  expected: readonly ExpectedLine[],
  obtained: readonly string[],
  tester: LineTester,
): Work<{ matched: boolean; known?: CapturedValues }> {
  return expected.some(isOptional)
    ? { matched: yield* matchesWithOptional(expected, obtained, tester) }
    : yield* new OrderedSearch(expected, obtained, tester).run();
}

function* readSides(subject: Subject, lineCount: number): Work<Sides> {
  const { expectations, obtained, rules } = subject;
  const guard = new Guard(
    rules.ignores.filter(({ line }) => line !== undefined).length * lineCount,
  );
  const mayShrink =
    rules.sortLength !== undefined && !subject.needsAllLines && lengthOf(subject) > HUGE_LENGTH;
  return yield* guard.watch(function* () {
    return (
      (mayShrink ? yield* cancelOut(expectations, obtained, rules, guard) : undefined) ?? {
        written: yield* readExpected(expectations, rules, guard),
        printed: yield* readObtained(obtained, rules, guard),
      }
    );
  }, obtained.length * MS_PER_CHARACTER);
}

function lengthOf({ expectations, obtained }: Subject): number {
  return expectations.reduce(
    (sum, each) => sum + (each.kind === 'text' ? each.text.length : 0),
    obtained.length,
  );
}

function areSame(expected: readonly ExpectedLine[], obtained: readonly string[]): boolean {
  return expected.length === obtained.length && expected.every((line, at) => line === obtained[at]);
}
