// After `...`, trying the next expected tokens at every line takes quadratic time in repetitive
// output. This finds the lines at which they all match, with the search that whole lines use.
import { ELLIPSIS, type ExpectedLine } from '../clean.js';
import { type Places, placesOf } from '../groups.js';
import type { SearchLimit } from '../guard.js';
import type { Lines } from './packed-lines.js';
import { TokenReader } from './token-reader.js';

export interface TokenSearch {
  readonly expected: Lines<ExpectedLine>;
  readonly obtained: Lines<string>;
  readonly spaceCounts: boolean;
  readonly areAlike: (expected: string, obtained: string) => boolean;
  /** The same for all the tokens that are alike. Undefined where there is none, as in a tolerance. */
  readonly keyOf: (token: string) => string | undefined;
  readonly limit: SearchLimit;
}

// It follows the last token of each side. No token has both a blank and another character.
const END = ' end';

/**
 * The obtained lines, from `obtainedAt` on, where the expected tokens up to the next pattern or
 * `...` begin. Undefined if a pattern comes first. `line` is for the error at the limit.
 */
export function partStarts(
  search: TokenSearch,
  from: { readonly expectedAt: number; readonly obtainedAt: number },
  line: number,
): Places | undefined {
  const { expected, spaceCounts, keyOf } = search;
  const reader = new TokenReader(expected, from.expectedAt, spaceCounts);
  const wanted: (string | { token: string })[] = [];
  for (let token; (token = reader.next()) !== undefined;) wanted.push(keyOf(token) ?? { token });
  const stop = expected.at(reader.line);
  if (wanted.length === 0 && stop !== undefined && stop !== ELLIPSIS) return undefined;
  if (stop === undefined) wanted.push(END);
  return startsOf(wanted, search, from.obtainedAt, line);
}

function* startsOf(
  wanted: readonly (string | { token: string })[],
  { obtained, spaceCounts, areAlike, keyOf, limit }: TokenSearch,
  firstLine: number,
  line: number,
): Places {
  const reader = new TokenReader(obtained, firstLine, spaceCounts);
  const tokens: string[] = [];
  // For each token, the line that it starts, or -1.
  const lineStarts: number[] = [];
  for (let token, lastLine = -1; (token = reader.next()) !== undefined; lastLine = reader.line) {
    tokens.push(keyOf(token) ?? token);
    lineStarts.push(reader.line === lastLine ? -1 : reader.line);
    limit.count(line);
    yield;
  }
  tokens.push(END);
  lineStarts.push(obtained.length);

  const matches = (item: (typeof wanted)[number] | undefined, token = END): boolean => {
    limit.count(line);
    return typeof item === 'object' ? token !== END && areAlike(item.token, token) : item === token;
  };
  const whole = { start: 0, end: wanted.length };
  for (const at of placesOf({ expected: wanted, obtained: tokens, matches }, whole, 0)) {
    const isWholeLines =
      at !== undefined && lineStarts[at] !== -1 && lineStarts[at + wanted.length] !== -1;
    yield isWholeLines ? lineStarts[at] : undefined;
  }
}
