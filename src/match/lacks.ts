// `! output lacks`: searches an output for a line that must not be in it.
import { compilePattern, type LookUp } from '../text/pattern.js';
import { STEP_TESTS, type Work } from '../text/work.js';
import { cleanText, piecesOf, type PatternLine } from './clean.js';
import { Guard, orRunaway, type Runaway } from './guard.js';
import type { Rules } from './rules.js';

export interface FoundLine {
  readonly kind: 'found';
  readonly text: string;
  /** From 1. */
  readonly number: number;
}

const TYPICAL_LINE_LENGTH = 20;
// What a step may take beyond the guard's two seconds: one line can be the whole output.
const MS_PER_CHARACTER = 0.00003;

/** The first line that matches, as it was printed or once cleaned. Ignored lines count too. */
export function findingLine(
  { pattern, line }: PatternLine,
  output: string,
  rules: Omit<Rules, 'ignores'>,
  lookUp: LookUp,
): Work<FoundLine | Runaway | undefined> {
  const guard = new Guard(1 + output.length / TYPICAL_LINE_LENGTH);
  guard.line = line;
  function* search(): Work<FoundLine | undefined> {
    const matches = compilePattern(pattern, lookUp);
    let number = 0;
    for (const piece of piecesOf(output)) {
      for (const printed of piece.replace(/\n$/, '').split('\n')) {
        if (++number % STEP_TESTS === 0) yield;
        const cleaned = cleanText(`${printed}\n`, rules).slice(0, -1);
        const forms = cleaned === printed ? [printed] : [...cleaned.split('\n'), printed];
        const text = forms.find((form) => matches(form));
        if (text !== undefined) return { kind: 'found', text, number };
      }
    }
    return undefined;
  }
  return orRunaway(guard.watch(search, output.length * MS_PER_CHARACTER));
}
