// A time limit on matching. Only V8's watchdog can interrupt a regex.
import { type Context, createContext, Script } from 'node:vm';
import { codeOf } from '../text/errors.js';

const BASE_MS = 2000;
const MOST_MS = 120_000;
// Far above what a sane regex takes on a line, so that only a runaway one meets the limit.
const MS_PER_MATCH = 0.005;

/** The line of the suite whose regex is at work. */
export interface Cursor {
  line: number;
}

export interface Runaway {
  readonly kind: 'runaway';
  readonly line: number;
  readonly limitMs: number;
}

let sandbox: { script: Script; context: Context } | undefined;

/** `matchCount` is about how many times a regex may meet a line. */
export function guarded<Result>(
  matchCount: number,
  work: (cursor: Cursor) => Result,
): Result | Runaway {
  const cursor: Cursor = { line: 0 };
  if (matchCount === 0) return work(cursor);
  const limitMs = Math.round(Math.min(MOST_MS, BASE_MS + matchCount * MS_PER_MATCH));
  const { script, context } = (sandbox ??= {
    script: new Script('work()'),
    context: createContext(),
  });
  context.work = () => work(cursor);
  try {
    return script.runInContext(context, { timeout: limitMs }) as Result;
  } catch (error) {
    // A regex that is too large, or that outgrows its stack, fails only when it is used.
    const isRegexFault = error instanceof SyntaxError || error instanceof RangeError;
    if (!isRegexFault && codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return { kind: 'runaway', line: cursor.line, limitMs };
  } finally {
    context.work = undefined;
  }
}
