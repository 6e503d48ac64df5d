// Tests one expected line against one obtained line, with the variables known so far.
import { NO_NEWLINE } from '../text/expectation.js';
import {
  type Captures,
  compilePattern,
  type LineMatcher,
  type LookUp,
  NO_CAPTURES,
} from '../text/pattern.js';
import type { ExpectedLine, PatternLine } from './clean.js';
import type { Cursor } from './guard.js';

/** What the lines of a block have captured so far. */
export type CapturedValues = ReadonlyMap<string, string>;

export class LineTester {
  readonly #lookUp: LookUp;
  readonly #cursor: Cursor;
  readonly #compiled = new Map<PatternLine, { values: string; matcher: LineMatcher }>();

  constructor(lookUp: LookUp, cursor: Cursor) {
    this.#lookUp = lookUp;
    this.#cursor = cursor;
  }

  /** A tester that takes these values as given. */
  knowing(known: CapturedValues): LineTester {
    return new LineTester((name) => known.get(name) ?? this.#lookUp(name), this.#cursor);
  }

  /** Gives what this line captures, or undefined when it does not match. */
  match(
    expected: ExpectedLine | undefined,
    obtained: string | undefined,
    known?: CapturedValues,
  ): Captures | undefined {
    if (obtained === undefined) return undefined;
    if (typeof expected !== 'object') return expected === obtained ? NO_CAPTURES : undefined;
    if (obtained === NO_NEWLINE) return undefined;
    this.#cursor.line = expected.line;
    return this.#matcherFor(expected, known)(obtained);
  }

  #matcherFor(line: PatternLine, known: CapturedValues | undefined): LineMatcher {
    const { reads } = line.pattern;
    const values = reads.length > 0 ? JSON.stringify(reads.map((name) => known?.get(name))) : '';
    let compiled = this.#compiled.get(line);
    if (compiled?.values !== values) {
      const lookUp: LookUp = (name) => known?.get(name) ?? this.#lookUp(name);
      compiled = { values, matcher: compilePattern(line.pattern, lookUp) };
      this.#compiled.set(line, compiled);
    }
    return compiled.matcher;
  }
}
