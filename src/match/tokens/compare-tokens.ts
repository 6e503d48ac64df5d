// Decides whether an output has the expected tokens.
import { eachExpected, eachObtained, type ExpectedLine } from '../clean.js';
import type { Equal, Subject } from '../compare.js';
import type { Diff, DiffLine } from '../diff.js';
import { type Cursor, Guard, orRunaway, type Runaway, SearchLimit } from '../guard.js';
import { LineTester } from '../line-tester.js';
import { STEP_TESTS, type Work } from '../../text/work.js';
import { isWithin, numberOf, type Tolerance } from './numbers.js';
import { type Lines, PackedLines, sliceOf } from './packed-lines.js';
import { tokensOf } from './token-reader.js';
import { type Miss, type TokenInput, walkTokens } from './walk.js';

/** White space counts too when the subject's rules are exact. */
export interface TokenRules {
  readonly ignoreCase?: 'ascii' | 'unicode';
  readonly tolerance?: Tolerance;
}

export interface TokenDifference {
  /** Absent on the side that has run out. */
  readonly expected?: string;
  readonly obtained?: string;
  /** In the output as it was compared; from 1. */
  readonly obtainedLine: number;
}

export interface TokenMismatch {
  readonly kind: 'different';
  readonly token: TokenDifference;
  /** The lines that hold them. */
  readonly diff: Diff;
}

type TokenSides = Pick<TokenInput, 'expected' | 'origins' | 'obtained'>;
type TokenTests = Pick<TokenInput, 'areAlike' | 'keyOf'>;

const CONTEXT_LINES = 3;
// The guard's time must cover every token, and a short number costs as much as a line's regex.
const SHORT_TOKEN_LENGTH = 2;
// What a step may take beyond the guard's two seconds: one line can be the whole output.
const MS_PER_CHARACTER = 0.0005;

/** `areAlike` replaces the comparison of two tokens that the rules give. */
export function comparingTokens(
  subject: Subject,
  rules: TokenRules,
  areAlike?: TokenInput['areAlike'],
): Work<Equal | TokenMismatch | Runaway> {
  const tests: TokenTests = {
    areAlike: areAlike ?? ((expected, obtained) => areSame(expected, obtained, rules)),
    keyOf: (token) =>
      areAlike || (rules.tolerance && !Number.isNaN(numberOf(token)))
        ? undefined
        : fold(token, rules),
  };
  return orRunaway(compareSides(subject, rules, tests));
}

function* compareSides(
  subject: Subject,
  tokenRules: TokenRules,
  tests: TokenTests,
): Work<Equal | TokenMismatch> {
  const { expectations, rules } = subject;
  const { length } = subject.obtained;
  const guardFor = (regexes: readonly unknown[]): Guard =>
    new Guard(regexes.length * (1 + length / SHORT_TOKEN_LENGTH));
  const extraMs = length * MS_PER_CHARACTER;

  const ofIgnores = guardFor(rules.ignores.filter(({ line }) => line !== undefined));
  let sides = yield* ofIgnores.watch(() => readTokenSides(subject, ofIgnores), extraMs);
  if (rules.sortLength !== undefined) {
    sides = yield* sortTokenSides(sides, rules.sortLength, tokenRules);
  }

  const guard = guardFor(expectations.filter(({ kind }) => kind === 'pattern'));
  guard.line = expectations[0]?.line ?? 0;
  const tester = new LineTester(subject.lookUp, guard);
  const limit = new SearchLimit('tokens', Math.ceil(length / SHORT_TOKEN_LENGTH));
  const input = { ...sides, ...tests, spaceCounts: rules.exact, tester, limit };
  const outcome = yield* guard.watch(() => walkTokens(input), extraMs);
  if ('captures' in outcome) return { kind: 'equal', captures: outcome.captures };
  const { expected, obtained, obtainedAt } = outcome;
  const token = { expected, obtained, obtainedLine: obtainedAt + 1 };
  return { kind: 'different', token, diff: diffAt(outcome, sides) };
}

function* readTokenSides(
  { expectations, obtained: text, rules }: Subject,
  cursor: Cursor,
): Work<TokenSides> {
  const expected = new PackedLines<ExpectedLine>();
  const origins = new PackedLines<number>();
  const obtained = new PackedLines<string>();
  yield* eachObtained(text, rules, cursor, (line) => obtained.push(line));
  yield* eachExpected(expectations, rules, cursor, (line, origin) => {
    expected.push(line);
    origins.push(origin);
  });
  if (!rules.exact) for (const side of [expected, obtained]) side.dropEmptyEnd();
  return { expected, origins, obtained };
}

function* sortTokenSides(sides: TokenSides, length: number, rules: TokenRules): Work<TokenSides> {
  const [written, printed] = [sliceOf(sides.expected), sliceOf(sides.obtained)];
  const obtained = pick(printed, yield* sortedOrder(printed, length, rules));
  // The parser lets no pattern come here; one that did would stay unsorted, and still count.
  if (!written.every((line) => typeof line === 'string')) return { ...sides, obtained };
  const order = yield* sortedOrder(written, length, rules);
  return { expected: pick(written, order), origins: pick(sides.origins, order), obtained };
}

export function areSame(expected: string, obtained: string, rules: TokenRules): boolean {
  if (rules.tolerance && isWithin(expected, obtained, rules.tolerance)) return true;
  return fold(expected, rules) === fold(obtained, rules);
}

function fold(token: string, { ignoreCase }: TokenRules): string {
  if (ignoreCase === 'ascii') return token.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  return ignoreCase ? token.toLowerCase() : token;
}

/** Numbers go by their value, so that 9.9999 and 10 take the same place. */
function* sortedOrder(lines: readonly string[], length: number, rules: TokenRules): Work<number[]> {
  const keys: { token: string; key: string | number }[][] = [];
  for (const line of lines) {
    const own = tokensOf(line.slice(0, length)).map((token) => {
      const value = rules.tolerance ? numberOf(token) : NaN;
      return { token, key: Number.isNaN(value) ? fold(token, rules) : value };
    });
    if (keys.push(own) % STEP_TESTS === 0) yield;
  }
  return [...keys.keys()].sort((a, b) => {
    const [left = [], right = []] = [keys[a], keys[b]];
    for (const [at, { token, key }] of left.entries()) {
      const other = right[at];
      if (other === undefined) break;
      if (typeof key !== typeof other.key) return typeof key === 'number' ? -1 : 1;
      // Within the tolerance, a later column decides.
      const isTie = areSame(token, other.token, rules) && at < left.length - 1;
      if (key !== other.key && !isTie) return key < other.key ? -1 : 1;
    }
    return left.length - right.length;
  });
}

function pick<Item>(items: Lines<Item>, order: readonly number[]): Item[] {
  return order.map((at) => items.at(at) as Item);
}

function diffAt(miss: Miss, { expected, origins, obtained }: TokenSides): Diff {
  const { expectedAt, obtainedAt, columns } = miss;
  const start = Math.max(0, obtainedAt - CONTEXT_LINES);
  const lines = sliceOf(obtained, start, obtainedAt).map((text): DiffLine => ({ sign: ' ', text }));
  const [written, printed] = [expected.at(expectedAt), obtained.at(obtainedAt)];
  const expectedOffset = Math.max(0, expectedAt - lines.length);
  if (miss.expected !== undefined) {
    lines.push({
      sign: '-',
      text: typeof written === 'string' ? written : miss.expected,
      focus: columns?.[0],
    });
  }
  if (printed !== undefined) lines.push({ sign: '+', text: printed, focus: columns?.[1] });
  const origin = origins.at(Math.min(expectedAt, expected.length - 1));
  return {
    hunks: [{ expectedOffset, obtainedOffset: start, origin, removedOrigins: [], lines }],
    isCut: false,
    expectedCount: expected.length,
    obtainedCount: obtained.length,
  };
}
