// The expected lines that end in " (re)", " (glob)", " (esc)" or " (?)".
import type { Pattern } from '../../text/pattern.js';
import { escapeRegex } from '../../text/regex.js';
import { type Fault, isFault } from '../fault.js';
import { compileBytesRegex } from '../python-regex.js';
import { asBytes, asShown, unescape } from './escapes.js';

interface Matcher {
  test(bytes: string): boolean;
}

const MARKS: Readonly<Record<string, (body: string) => Matcher | Fault>> = {
  // In cram the indentation is part of the regex, so a quantifier may come first.
  re: (body) => compileBytesRegex(body.replace(/^[*+](?![*+?])/, ' *').replace(/^\?/, '')),
  glob: globMatcher,
  esc(body) {
    const wanted = unescape(body);
    return { test: (bytes) => bytes === wanted };
  },
};
const MARK = / \((re|glob|esc)\)$/;

/** Ends a line that the output may lack, after any other ending. */
export const OPTIONAL = ' (?)';

export function isMarked(line: string): boolean {
  return line.endsWith(')') && (MARK.test(line) || line.endsWith(OPTIONAL));
}

/** A pattern is tried on a line's own bytes, and on the escaped form that cram shows it in. */
export function patternOf(line: string): Pattern {
  const written = asBytes(line);
  const literal = withoutOptional(written);
  let matcher: Matcher | Fault | undefined;
  const test = (obtained: string): boolean => {
    const bytes = asBytes(obtained);
    const shown = asShown(bytes);
    if (bytes === written || bytes === literal || shown === literal) return true;
    matcher ??= matcherOf(literal);
    return !isFault(matcher) && (matcher.test(bytes) || (shown !== bytes && matcher.test(shown)));
  };
  return { source: line, parts: [{ kind: 'regex', text: '.*' }], sets: [], reads: [], test };
}

/** Why this marked line can only match literally, if so. */
export function faultOf(line: string): Fault | undefined {
  const bytes = withoutOptional(asBytes(line));
  const matcher = MARK.test(bytes) ? matcherOf(bytes) : undefined;
  return matcher && isFault(matcher) ? matcher : undefined;
}

function withoutOptional(line: string): string {
  return line.endsWith(OPTIONAL) ? line.slice(0, -OPTIONAL.length) : line;
}

function matcherOf(bytes: string): Matcher | Fault {
  const [suffix = '', mark = ''] = MARK.exec(bytes) ?? [];
  return (
    MARKS[mark]?.(bytes.slice(0, -suffix.length)) ?? { problem: 'it is no pattern', offset: 0 }
  );
}

/** The pieces between stars are found from left to right, which never needs to go back. */
function globMatcher(glob: string): Matcher {
  const sources = [''];
  for (const [token] of glob.matchAll(/\\[*?\\]|[^]/g)) {
    if (token === '*') sources.push('');
    else sources[sources.length - 1] += token === '?' ? '[^]' : escapeRegex(token.slice(-1));
  }
  const pieces = sources.map(
    (source, index) =>
      new RegExp(index === sources.length - 1 ? `${source}$` : source, index === 0 ? 'y' : 'g'),
  );
  return {
    test(bytes) {
      let at = 0;
      return pieces.every((piece) => {
        piece.lastIndex = at;
        const isFound = piece.test(bytes);
        at = piece.lastIndex;
        return isFound;
      });
    },
  };
}
