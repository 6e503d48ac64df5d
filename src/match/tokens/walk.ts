// Walks both sides token by token. A pattern still takes one whole line, and `...` whole lines.
import type { Captures } from '../../text/pattern.js';
import { Bindings, type Checkpoint } from '../bindings.js';
import { ELLIPSIS, type ExpectedLine } from '../clean.js';
import type { LineTester } from '../line-tester.js';
import { STEP_TESTS, type Work } from '../../text/work.js';
import { type Lines, sliceOf } from './packed-lines.js';
import { isBlank, TokenReader, tokensOf } from './token-reader.js';

export interface TokenInput {
  readonly expected: Lines<ExpectedLine>;
  readonly obtained: Lines<string>;
  readonly spaceCounts: boolean;
  readonly areAlike: (expected: string, obtained: string) => boolean;
  readonly tester: LineTester;
}

/** An index into the lines of each side. */
interface Position {
  readonly expectedAt: number;
  readonly obtainedAt: number;
}

interface Reached extends Position {
  readonly bindings: Bindings;
  /** What was captured on the way here. */
  readonly checkpoint: Checkpoint | undefined;
}

/** A side that has run out has no token. A pattern and its line stand for tokens. */
export interface Miss extends Position {
  readonly expected: string | undefined;
  readonly obtained: string | undefined;
  readonly columns?: readonly [expected: number, obtained: number];
}

// Trying a shorter part again costs less than looking ahead.
const LONG_PART_LINES = 16;

export function* walkTokens(input: TokenInput): Work<{ captures: Captures } | Miss> {
  let outcome = yield* walkPart(input, {
    expectedAt: 0,
    obtainedAt: 0,
    bindings: new Bindings(),
    checkpoint: undefined,
  });
  while ('checkpoint' in outcome && outcome.expectedAt < input.expected.length) {
    outcome = yield* findPart(input, { ...outcome, expectedAt: outcome.expectedAt + 1 });
  }
  return 'checkpoint' in outcome
    ? { captures: Object.fromEntries(outcome.bindings.values) }
    : outcome;
}

/** After `...`: the first line from which the next part matches, or else its best try. */
function* findPart(input: TokenInput, from: Reached): Work<Reached | Miss> {
  const { expected, obtained, spaceCounts } = input;
  const first = new TokenReader(expected, from.expectedAt, spaceCounts);
  // Unless a pattern may take it, a start on a blank line ends as the next start does.
  const skipsBlanks =
    !spaceCounts && typeof (first.next() ?? expected.at(first.line) ?? '') === 'string';
  let best: Miss | undefined;
  for (let { obtainedAt } = from; ; obtainedAt++) {
    if (skipsBlanks && isBlank(obtained.at(obtainedAt))) continue;
    const outcome = yield* walkPart(input, { ...from, obtainedAt });
    if ('checkpoint' in outcome) return outcome;
    // Report the try that got furthest; if all fail on their first line, say that it is missing.
    const isLast = obtainedAt >= obtained.length;
    const isInformative = isLast || outcome.expectedAt > from.expectedAt;
    if (isInformative && outcome.expectedAt > (best?.expectedAt ?? -1)) best = outcome;
    if (isLast) return best ?? outcome;
    obtainedAt += startsToSkip(input, from.expectedAt, obtainedAt, outcome);
    yield;
  }
}

/**
 * How many more starts after this one would miss the same token. It has its fixed distance from the
 * start, so the start must move on by as many tokens as lie before its next occurrence.
 */
function startsToSkip(input: TokenInput, expectedAt: number, start: number, miss: Miss): number {
  const { expected, obtained, areAlike } = input;
  const wanted = miss.expected;
  const end = miss.expectedAt + 1;
  if (input.spaceCounts || wanted === undefined || end - expectedAt < LONG_PART_LINES) return 0;
  if (sliceOf(expected, expectedAt, end).some((line) => typeof line !== 'string')) return 0;
  let distance = 0;
  for (let at = miss.obtainedAt; at < obtained.length; at++) {
    const tokens = tokensOf(obtained.at(at) as string);
    if (tokens.some((token) => token === wanted || areAlike(wanted, token))) break;
    if (at > miss.obtainedAt) distance += tokens.length;
  }
  let next = start;
  while (distance > 0 && next < obtained.length) {
    distance -= tokensOf(obtained.at(next++) as string).length;
  }
  return Math.max(0, next - start - 1);
}

/** Up to the next `...`, or to the end of both sides. */
function* walkPart(input: TokenInput, from: Reached): Work<Reached | Miss> {
  const { expected, obtained, spaceCounts, areAlike, tester } = input;
  const wanted = new TokenReader(expected, from.expectedAt, spaceCounts);
  const got = new TokenReader(obtained, from.obtainedAt, spaceCounts);
  const here = (): Position => ({ expectedAt: wanted.line, obtainedAt: got.line });
  const { bindings } = from;
  bindings.goBackTo(from.checkpoint);
  for (let count = 1; ; count++) {
    if (count % STEP_TESTS === 0) yield;
    wanted.skipSame(got);
    const token = wanted.next();
    if (token !== undefined) {
      const other = got.next();
      if (other === token || (other !== undefined && areAlike(token, other))) continue;
      return { ...here(), expected: token, obtained: other, columns: [wanted.column, got.column] };
    }
    const stop = expected.at(wanted.line);
    if (stop === undefined || !got.finishLine()) {
      const extra = got.next();
      if (extra !== undefined) {
        return { ...here(), expected: undefined, obtained: extra, columns: [0, got.column] };
      }
    }
    if (stop === ELLIPSIS || typeof stop !== 'object') {
      return { ...here(), bindings, checkpoint: bindings.checkpoint };
    }

    const line = obtained.at(got.line);
    const words = spaceCounts || line === undefined ? undefined : tokensOf(line).join(' ');
    const found =
      tester.match(stop, line, bindings.values) ?? tester.match(stop, words, bindings.values);
    if (!found && words !== '') return { ...here(), expected: stop.pattern.source, obtained: line };
    got.line++;
    if (found) wanted.line++;
    bindings.add(found ?? {});
  }
}
