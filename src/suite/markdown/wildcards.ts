// The expected lines of a `console` fence: `...` for any lines, and wildcards such as `[..]`.
import type { Expectation } from '../../text/expectation.js';
import { patternOf, type PatternPart } from '../../text/pattern.js';

export const ANY_LINES = '...';
const WILDCARDS: readonly PatternPart[] = [
  { source: '[..]', kind: 'regex', text: '.*' },
  { source: '[EXE]', kind: 'regex', text: process.platform === 'win32' ? '\\.exe' : '' },
  { source: '[CWD]', kind: 'variable', text: 'PWD' },
  { source: '[ROOT]', kind: 'variable', text: 'PWD' },
];
const WILDCARD = /(\[(?:\.\.|EXE|CWD|ROOT)\])/;

export function expectationOf(source: string, line: number): Expectation {
  const place = { line, lastLine: line };
  if (source === ANY_LINES) return { kind: 'ellipsis', ...place };
  if (!WILDCARD.test(source)) return { kind: 'text', text: source, ...place };
  const parts = source
    .split(WILDCARD)
    .filter((text) => text !== '')
    .map((text) => WILDCARDS.find((each) => each.source === text) ?? literalPart(text));
  return { kind: 'pattern', pattern: patternOf(parts, source), ...place };
}

/** The reverse of `expectationOf`. */
export function writtenLineOf(expectation: Expectation): string {
  if (expectation.kind === 'text') return expectation.text;
  if (expectation.kind !== 'pattern') return ANY_LINES;
  return expectation.pattern.parts.map(writtenPartOf).join('');
}

function writtenPartOf({ kind, text, source }: PatternPart): string {
  if (kind === 'literal') return text;
  const same = WILDCARDS.filter((each) => each.kind === kind && each.text === text);
  return (same.find((each) => each.source === source) ?? same[0])?.source ?? '[..]';
}

function literalPart(text: string): PatternPart {
  return { kind: 'literal', text };
}
