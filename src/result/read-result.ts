// Reads a JSON result from a file, within limits, since it may come from a fork's pull request.
import path from 'node:path';
import { cannotRead, readBounded } from '../files/read-file.js';
import { decodeFile } from '../text/encoding.js';
import { reasonOf } from '../text/errors.js';
import { shorten } from '../text/visible.js';
import type { RunResult } from './result.js';
import { validateResult } from './schema.js';

const MAX_RESULT_BYTES = 128 * 1024 * 1024;
// Parsing costs memory by the value, not by the byte; this is about 250,000 tests.
const MAX_RESULT_VALUES = 4_000_000;

export interface StoredResult {
  readonly name: string;
  readonly result: RunResult;
}

/** The result, or why there is none. */
export function readResult(file: string, name = file): StoredResult | string {
  let text: string;
  try {
    ({ text } = decodeFile(readBounded(path.resolve(file), MAX_RESULT_BYTES)));
  } catch (error) {
    return cannotRead(name, error);
  }
  let result: RunResult | string;
  try {
    result = hasTooManyValues(text) ? 'it holds too many values' : validateResult(JSON.parse(text));
  } catch (error) {
    // V8 quotes the text around the fault, which may be anything.
    result = `it is not JSON (${shorten(reasonOf(error).replace(/, .*is not valid JSON$/s, ''), 100)})`;
  }
  return typeof result === 'string' ? `${name} is not a tesh result: ${result}` : { name, result };
}

/** Counts only outside strings, since a diff of C code is full of braces and commas. */
function hasTooManyValues(json: string): boolean {
  let count = 0;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '\\') at++;
    else if (character === '"') inString = !inString;
    else if (
      !inString &&
      (character === '{' || character === '[' || character === ',') &&
      ++count > MAX_RESULT_VALUES
    ) {
      return true;
    }
  }
  return false;
}
