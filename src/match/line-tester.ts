// Tests one expected line against one obtained line, with the variables known so far.
import { NO_NEWLINE } from '../text/expectation.js';
import {
  type Captures,
  compilePattern,
  type LineMatcher,
  type LookUp,
  withCaptures,
} from '../text/pattern.js';
import type { ExpectedLine, PatternLine } from './clean.js';
import type { Cursor } from './guard.js';

export class LineTester {
  readonly #lookUp: LookUp;
  readonly #cursor: Cursor;
  readonly #compiled = new Map<PatternLine, { values: string; matcher: LineMatcher }>();

  constructor(lookUp: LookUp, cursor: Cursor) {
    this.#lookUp = lookUp;
    this.#cursor = cursor;
  }

  /** Gives `captures` with those of this line added, or undefined when it does not match. */
  match(
    expected: ExpectedLine | undefined,
    obtained: string | undefined,
    captures: Captures,
  ): Captures | undefined {
    if (obtained === undefined) return undefined;
    if (typeof expected !== 'object') return expected === obtained ? captures : undefined;
    if (obtained === NO_NEWLINE) return undefined;
    this.#cursor.line = expected.line;
    const found = this.#matcherFor(expected, captures)(obtained);
    if (found === undefined) return undefined;
    return expected.pattern.sets.length > 0 ? { ...captures, ...found } : captures;
  }

  #matcherFor(line: PatternLine, captures: Captures): LineMatcher {
    const lookUp = withCaptures(captures, this.#lookUp);
    const { reads } = line.pattern;
    const values = reads.length > 0 ? JSON.stringify(reads.map(lookUp)) : '';
    let compiled = this.#compiled.get(line);
    if (compiled?.values !== values) {
      compiled = { values, matcher: compilePattern(line.pattern, lookUp) };
      this.#compiled.set(line, compiled);
    }
    return compiled.matcher;
  }
}
