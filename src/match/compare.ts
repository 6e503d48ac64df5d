// Decides whether an output is the expected one.
import type { Expectation } from '../text/expectation.js';
import type { Captures, LookUp } from '../text/pattern.js';
import { sortSides } from './any-order.js';
import { cleanExpected, cleanObtained, type ExpectedLine, type ExpectedSide } from './clean.js';
import { type Cursor, guarded, type Runaway } from './guard.js';
import { matchInOrder } from './in-order.js';
import { LineTester } from './line-tester.js';
import type { Rules } from './rules.js';

export interface Subject {
  readonly expectations: readonly Expectation[];
  readonly obtained: string;
  readonly rules: Rules;
  readonly lookUp: LookUp;
}

export interface Equal {
  readonly kind: 'equal';
  readonly captures: Captures;
}

/** The two sides as they were compared: cleaned, and sorted if asked. */
export interface Mismatch {
  readonly expected: ExpectedSide;
  readonly obtained: readonly string[];
  /** Cleaned, but whole and in the program's order. */
  readonly printed: readonly string[];
  readonly matches: (expected: ExpectedLine | undefined, obtained: string | undefined) => boolean;
}

const TYPICAL_LINE_LENGTH = 20;

/** `explain` runs on a mismatch, under the same time limit as the comparison. */
export function compare<Explanation>(
  subject: Subject,
  explain: (mismatch: Mismatch) => Explanation,
): Equal | { readonly kind: 'different'; readonly explanation: Explanation } | Runaway {
  if (isSameText(subject)) return { kind: 'equal', captures: {} };
  const { expectations, obtained, rules } = subject;
  const riskyCount =
    expectations.filter(({ kind }) => kind === 'pattern' || kind === 'ellipsis').length +
    rules.ignores.filter(({ line }) => line !== undefined).length;
  return guarded(riskyCount * (1 + obtained.length / TYPICAL_LINE_LENGTH), (cursor) => {
    cursor.line = expectations[0]?.line ?? 0;
    const outcome = compareLines(subject, cursor);
    return 'kind' in outcome
      ? outcome
      : { kind: 'different' as const, explanation: explain(outcome) };
  });
}

/** The usual case, settled without splitting anything: what is the same stays so when cleaned. */
function isSameText({ expectations, obtained }: Subject): boolean {
  let at = 0;
  for (const expectation of expectations) {
    if (expectation.kind !== 'text') return false;
    const end = at + expectation.text.length;
    if (obtained[end] !== '\n' || obtained.slice(at, end) !== expectation.text) return false;
    at = end + 1;
  }
  return at === obtained.length;
}

function compareLines(subject: Subject, cursor: Cursor): Equal | Mismatch {
  const { rules } = subject;
  const tester = new LineTester(subject.lookUp, cursor);
  const printed = cleanObtained(subject.obtained, rules, cursor);
  const written = cleanExpected(subject.expectations, rules, cursor);
  const sorted =
    rules.sortLength === undefined ? undefined : sortSides(written, printed, rules, tester);
  const { expected, obtained } = sorted ?? { expected: written, obtained: printed };

  const isLiteral = expected.lines.every((line) => typeof line === 'string');
  const { matched, captures } =
    sorted || isLiteral
      ? { matched: areSame(expected.lines, obtained), captures: sorted?.captures ?? {} }
      : matchInOrder(expected.lines, obtained, tester);
  if (matched) return { kind: 'equal', captures };
  return {
    expected,
    obtained,
    printed,
    // After sorting, a pattern is still here only because no line was left for it.
    matches:
      sorted || isLiteral ? (a, b) => a === b : (a, b) => Boolean(tester.match(a, b, captures)),
  };
}

function areSame(expected: readonly ExpectedLine[], obtained: readonly string[]): boolean {
  return expected.length === obtained.length && expected.every((line, at) => line === obtained[at]);
}
