// Whether an obtained line looks like a new form of an expected one.
import { commonPrefixLength } from '../../text/excerpt.js';
import { literalEnds } from '../../text/pattern.js';
import type { ExpectedLine } from '../clean.js';

export type Likeness = (obtained: string) => boolean;

// Less literal text than this, such as a colon between two regexes, identifies no line.
const MIN_PATTERN_TEXT = 6;

/** They share half of their text, at the start and the end. A pattern's regexes do not count. */
export function likenessTo(line: ExpectedLine | undefined): Likeness {
  if (typeof line === 'string') {
    return (text) =>
      Math.min(sharedEnds(line, line, text), line.length) * 2 >=
      Math.max(line.length, text.length, 1);
  }
  if (typeof line !== 'object') return () => false;
  const { head, tail } = literalEnds(line.pattern, () => undefined);
  const texts = line.pattern.parts.filter(({ kind }) => kind === 'literal').map(({ text }) => text);
  const length = Math.max(texts.join('').length, MIN_PATTERN_TEXT);
  const main = texts.find((each) => each.length * 2 >= length);
  return (text) =>
    sharedEnds(head, tail, text) * 2 >= length || (main !== undefined && text.includes(main));
}

function sharedEnds(head: string, tail: string, text: string): number {
  const atStart = commonPrefixLength(head, text);
  const most = Math.min(tail.length, text.length - atStart);
  let atEnd = 0;
  while (atEnd < most && tail[tail.length - 1 - atEnd] === text[text.length - 1 - atEnd]) atEnd++;
  return atStart + atEnd;
}
