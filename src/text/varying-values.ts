// Finds the values in a line that often change from run to run, and writes named patterns for them.
import { NAMED_PATTERNS, type PatternName } from './named-patterns.js';
import { compilePattern, type Pattern, patternOf, type PatternPart } from './pattern.js';

export interface Value {
  readonly name: PatternName;
  readonly text: string;
  readonly start: number;
}

// In the order of preference. These are narrower than the patterns, which must only match: "face"
// is valid hexadecimal, and "and/or" a valid path.
const FINDERS: Record<PatternName, string> = {
  uuid: NAMED_PATTERNS.uuid,
  timestamp: NAMED_PATTERNS.timestamp,
  path: String.raw`(?<![^\s"'=(\[])(?:/|[A-Z]:\\)[\w.~-](?:[^\s"'(),:;\]]*[\w/\\])?`,
  duration: NAMED_PATTERNS.duration,
  number: String.raw`(?:(?<!\S)-)?\d+(?:\.\d+)?(?:e[-+]\d+)?`,
  hex: String.raw`0x[\da-fA-F]+|(?=[a-fA-F]{0,64}\d)[\da-fA-F]{6,}`,
};
const GROUPS = Object.entries(FINDERS).map(([name, source]) => `(?<${name}>${source})`);
// A value is no part of a longer word, or of a version such as 1.2.3.
const VALUE = new RegExp(String.raw`(?<![^\W_]|\d\.)(?:${GROUPS.join('|')})(?![^\W_]|\.\d)`, 'g');
// Testing each value of a line takes quadratic time.
const MAX_COMPARED_LENGTH = 1000;

export function* valuesIn(text: string): Generator<Value> {
  for (const { groups = {}, index, 0: found } of text.matchAll(VALUE)) {
    const name = Object.keys(groups).find((each) => groups[each] !== undefined) as PatternName;
    yield { name, text: found, start: index };
  }
}

/** The line with a named pattern in place of each of these values, which are in their order. */
export function partsWithNames(line: string, values: readonly Value[]): PatternPart[] {
  const parts: PatternPart[] = [];
  let at = 0;
  for (const { name, text, start } of values) {
    if (at < start) parts.push({ kind: 'literal', text: line.slice(at, start) });
    parts.push({ kind: 'regex', text: NAMED_PATTERNS[name], source: `{{?${name}}}` });
    at = start + text.length;
  }
  return at < line.length ? [...parts, { kind: 'literal', text: line.slice(at) }] : parts;
}

/** If two lines differ only in such values: the pattern for both, with a name for just those. */
export function patternForBoth(
  one: string,
  other: string,
): { pattern: Pattern; names: PatternName[] } | undefined {
  if (one === other || Math.max(one.length, other.length) > MAX_COMPARED_LENGTH) return undefined;
  // Both ways, since a hexadecimal id may happen to have digits alone.
  for (const [line, second] of [
    [one, other],
    [other, one],
  ] as const) {
    const seconds = [...valuesIn(second)];
    const values = [...valuesIn(line)];
    if (values.length !== seconds.length) return undefined;
    const differing = values.filter(({ text }, at) => text !== seconds[at]?.text);
    const pattern = patternOf(partsWithNames(line, differing));
    if (compilePattern(pattern, () => undefined)(second)) {
      return { pattern, names: [...new Set(differing.map(({ name }) => name))] };
    }
  }
  return undefined;
}
