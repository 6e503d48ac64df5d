// Walks both sides token by token. A pattern still takes one whole line, and `...` whole lines.
import type { Captures } from '../../text/pattern.js';
import { Bindings, type Checkpoint } from '../bindings.js';
import { ELLIPSIS } from '../clean.js';
import type { Places } from '../groups.js';
import type { LineTester } from '../line-tester.js';
import { STEP_TESTS, type Work } from '../../text/work.js';
import type { Lines } from './packed-lines.js';
import { partStarts, type TokenSearch } from './part-starts.js';
import { isBlank, TokenReader, tokensOf } from './token-reader.js';

export interface TokenInput extends TokenSearch {
  /** For each expected line, where its file has it. */
  readonly origins: Lines<number>;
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
  /** How many tokens and lines were compared on the way. */
  readonly steps: number;
}

// Trying each line in turn needs no memory, so it goes on until many tries have each taken long.
const USUAL_STEPS = 16;
const MAX_WASTED_STEPS = 100_000;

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
  const { expected, obtained, origins, spaceCounts, limit } = input;
  const line = origins.at(from.expectedAt - 1) ?? 0;
  const first = new TokenReader(expected, from.expectedAt, spaceCounts);
  // Unless a pattern may take it, a start on a blank line ends as the next start does.
  const skipsBlanks =
    !spaceCounts && typeof (first.next() ?? expected.at(first.line) ?? '') === 'string';
  let best: Miss | undefined;
  let wasted = 0;
  let starts: Places | undefined;
  for (let { obtainedAt } = from; ; obtainedAt++) {
    if (starts) obtainedAt = (yield* nextStart(starts)) ?? obtained.length;
    if (skipsBlanks && isBlank(obtained.at(obtainedAt))) continue;
    const outcome = yield* walkPart(input, { ...from, obtainedAt });
    if ('checkpoint' in outcome) return outcome;
    // Report the try that got furthest; if all fail on their first line, say that it is missing.
    const isLast = obtainedAt >= obtained.length;
    const isInformative = isLast || outcome.expectedAt > from.expectedAt;
    if (isInformative && outcome.expectedAt > (best?.expectedAt ?? -1)) best = outcome;
    if (isLast) return best ?? outcome;
    limit.count(line, outcome.steps);
    wasted += outcome.steps - USUAL_STEPS;
    if (wasted > MAX_WASTED_STEPS) {
      starts ??= partStarts(input, { ...from, obtainedAt: obtainedAt + 1 }, line);
    }
    yield;
  }
}

function* nextStart(starts: Places): Work<number | undefined> {
  for (;;) {
    const { done, value } = starts.next();
    if (done) return undefined;
    if (value !== undefined) return value;
    yield;
  }
}

/** Up to the next `...`, or to the end of both sides. */
function* walkPart(input: TokenInput, from: Reached): Work<Reached | Miss> {
  const { expected, obtained, spaceCounts, areAlike, tester } = input;
  const wanted = new TokenReader(expected, from.expectedAt, spaceCounts);
  const got = new TokenReader(obtained, from.obtainedAt, spaceCounts);
  let count = 1;
  const here = (): Position & Pick<Miss, 'steps'> => ({
    expectedAt: wanted.line,
    obtainedAt: got.line,
    steps: Math.max(count, got.line - from.obtainedAt),
  });
  const { bindings } = from;
  bindings.goBackTo(from.checkpoint);
  for (; ; count++) {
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
