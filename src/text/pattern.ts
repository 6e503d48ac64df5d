// A pattern: literal text with ${variable} references and islands. An island is a regex or a name
// in double braces: {{\d+}}, {{?number}}.
import { isPatternName, NAMED_PATTERNS } from './named-patterns.js';
import {
  compileRegex,
  escapeRegex,
  execute,
  literalSource,
  regexProblem,
  withOwnGroupNumbers,
} from './regex.js';

export interface Pattern {
  readonly source: string;
  readonly parts: readonly PatternPart[];
  /** The variables that its named groups set, and those that it reads. */
  readonly sets: readonly string[];
  readonly reads: readonly string[];
  /** In place of its parts, for a format that has patterns of its own. */
  readonly test?: (line: string) => boolean;
}

export interface PatternPart {
  readonly kind: 'literal' | 'regex' | 'variable';
  readonly text: string;
  /** A regex or a variable as its format writes it, such as `{{\d+}}`, `[..]` or `*`. */
  readonly source?: string;
}

export interface PatternError {
  readonly problem: string;
  /** Into the pattern's source, from 0. */
  readonly offset: number;
}

export type LookUp = (name: string) => string | undefined;
export type Captures = Readonly<Record<string, string>>;
/** Gives the named groups when the whole line matches. */
export type LineMatcher = (line: string) => Captures | undefined;

const VARIABLE = /\$\{([A-Za-z_]\w*)\}/g;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4}))/gi;
const CONTEXT_LENGTH = 1024;
export const NO_CAPTURES: Captures = {};

export function parsePattern(source: string): Pattern | PatternError {
  const parts: PatternPart[] = [];
  let at = 0;
  for (let open = source.indexOf('{{'); open >= 0; open = source.indexOf('{{', at)) {
    // In `{{{x}}}` the outer braces are text.
    while (source[open + 2] === '{') open++;
    const close = findIslandEnd(source, open + 2);
    if (close < 0) {
      return { problem: 'this "{{" has no "}}"; write {{\\{\\{}} for two braces', offset: open };
    }
    const island = islandPart(source.slice(open + 2, close));
    if (typeof island === 'string') return { problem: island, offset: open + 2 };
    for (const part of textParts(source.slice(at, open))) parts.push(part);
    parts.push(island);
    at = close + 2;
  }
  for (const part of textParts(source.slice(at))) parts.push(part);

  // Two islands may each be valid, and name the same group.
  const regexes = regexesOf(parts);
  const problem = regexes.length > 1 ? problemOf(regexes.join('')) : undefined;
  return problem === undefined ? patternOf(parts, source) : { problem, offset: 0 };
}

export function patternOf(parts: readonly PatternPart[], source = sourceOf(parts)): Pattern {
  const namesIn = (text: string, regex: RegExp): string[] =>
    Array.from(text.matchAll(regex), (match) => match[1] ?? '');
  return {
    source,
    parts,
    sets: namesIn(regexesOf(parts).join(''), /\(\?<([^=!>()]+)>/g),
    reads: parts.flatMap(({ kind, text }) =>
      kind === 'variable' ? text : kind === 'regex' ? namesIn(text, VARIABLE) : [],
    ),
  };
}

function sourceOf(parts: readonly PatternPart[]): string {
  return parts.map(({ source, text }) => source ?? literalPattern(text)).join('');
}

function regexesOf(parts: readonly PatternPart[]): string[] {
  return parts.flatMap(({ kind, text }) =>
    kind === 'regex' ? `(?:${withValues(text, () => 'x')})` : [],
  );
}

export function compilePattern(pattern: Pattern, lookUp: LookUp): LineMatcher {
  const { test } = pattern;
  if (test) return (line) => (test(line) ? NO_CAPTURES : undefined);
  const { head, middle, tail } = literalEnds(pattern, lookUp);
  if (middle.length === 0) return (line) => (line === head ? NO_CAPTURES : undefined);

  // Long ends are compared as text, but for what a look-around might want to see.
  const start = head.slice(0, -CONTEXT_LENGTH);
  const end = tail.slice(CONTEXT_LENGTH);
  const sources = middle.map((part) =>
    part.kind === 'regex'
      ? `(?:${withValues(part.text, (name) => valueOf(name, lookUp))})`
      : literalSource(partText(part, lookUp)),
  );
  const before = escapeRegex(head.slice(start.length));
  const after = escapeRegex(tail.slice(0, CONTEXT_LENGTH));
  const regex = compileRegex(`^${before}${withOwnGroupNumbers(sources).join('')}${after}$`, 's');
  return (line) => {
    if (!line.startsWith(start) || !line.endsWith(end)) return undefined;
    const match = execute(regex, line.slice(start.length, line.length - end.length));
    if (!match?.groups) return match ? NO_CAPTURES : undefined;
    return Object.fromEntries(
      Object.entries(match.groups).map(([name, text]) => [name, text ?? '']),
    );
  };
}

/** The text before the first island and after the last. With no island, all is in `head`. */
export function literalEnds(
  { parts }: Pattern,
  lookUp: LookUp,
): { head: string; middle: PatternPart[]; tail: string } {
  const last = parts.findLastIndex(({ kind }) => kind === 'regex');
  const first = last < 0 ? parts.length : parts.findIndex(({ kind }) => kind === 'regex');
  const join = (some: PatternPart[]): string => some.map((part) => partText(part, lookUp)).join('');
  return {
    head: join(parts.slice(0, first)),
    middle: parts.slice(first, last + 1),
    tail: last < 0 ? '' : join(parts.slice(last + 1)),
  };
}

export function wordsOf(text: string): string[] {
  return text.match(/\w+/g) ?? [];
}

export function withCaptures(captures: Captures, lookUp: LookUp): LookUp {
  return (name) => (Object.hasOwn(captures, name) ? captures[name] : lookUp(name));
}

/** The pattern that matches this line alone, written with no character that a suite would alter. */
export function literalPattern(line: string): string {
  return line.replace(/[\0-\x08\x0a-\x1f\x7f\\{\ud800-\udfff]+/gu, (run, at: number) => {
    // A lone brace, as in JSON, is text, unless it could join a "$" before it or an island after it.
    if (run === '{' && line[at - 1] !== '$' && at < line.length - 1) return run;
    const escapes = Array.from(run, (character) => {
      const hex = character.charCodeAt(0).toString(16);
      return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`;
    });
    return `{{${escapes.join('')}}}`;
  });
}

function partText({ kind, text }: PatternPart, lookUp: LookUp): string {
  return kind === 'variable' ? valueOf(text, lookUp) : text;
}

/** An unset variable stays as it is written: as nothing, it could make a wrong line match. */
function valueOf(name: string, lookUp: LookUp): string {
  return lookUp(name) ?? `\${${name}}`;
}

/** A value is grouped only for a quantifier: in a class, the group's signs would be members. */
function withValues(regex: string, value: (name: string) => string): string {
  return regex.replace(VARIABLE, (whole, name: string, at: number) => {
    const text = escapeRegex(value(name)).replaceAll('-', '\\x2d');
    return /[*+?{]/.test(regex.charAt(at + whole.length)) ? `(?:${text})` : text;
  });
}

/** The `}}` that is not an escape, in a class, or the end of a `{2,3}`. */
function findIslandEnd(source: string, from: number): number {
  let depth = 0;
  let inClass = false;
  for (let at = from; at < source.length; at++) {
    const character = source[at];
    if (character === '\\') at++;
    else if (inClass) inClass = character !== ']';
    else if (character === '[') inClass = true;
    else if (character === '{') depth++;
    else if (character === '}' && depth > 0) depth--;
    else if (character === '}' && source[at + 1] === '}') return at;
  }
  return -1;
}

function textParts(text: string): PatternPart[] {
  return text
    .split(VARIABLE)
    .map((piece, index): PatternPart =>
      index % 2 ? variablePart(piece) : { kind: 'literal', text: piece },
    )
    .filter((part) => part.text !== '');
}

function variablePart(name: string): PatternPart {
  return { kind: 'variable', text: name, source: `\${${name}}` };
}

/** A string says what is wrong with it. */
function islandPart(island: string): PatternPart | string {
  const source = `{{${island}}}`;
  if (island === '') return { kind: 'regex', text: '.*', source };
  if (/^\?\w+$/.test(island)) {
    const name = island.slice(1);
    return isPatternName(name)
      ? { kind: 'regex', text: NAMED_PATTERNS[name], source }
      : unknownName(island);
  }
  if (island.replace(ESCAPE, '') !== '') {
    return problemOf(withValues(island, () => 'x')) ?? { kind: 'regex', text: island, source };
  }
  // Nothing but escapes: as text, a long line of binary output needs no regex at all.
  const text = island.replace(ESCAPE, (_, byte?: string, unit?: string) =>
    String.fromCharCode(parseInt(byte ?? unit ?? '', 16)),
  );
  return { kind: 'literal', text };
}

function unknownName(island: string): string {
  const names = Object.keys(NAMED_PATTERNS).map((name) => `?${name}`);
  return `no pattern is named "${island}"; there are: ${names.join(', ')}`;
}

function problemOf(regex: string): string | undefined {
  try {
    compileRegex(regex, 's');
    return undefined;
  } catch (error) {
    const advice = regex.includes('(?P<') ? '; a named group is written (?<name>…), with no P' : '';
    return `invalid regex: ${regexProblem(error)}${advice}`;
  }
}
