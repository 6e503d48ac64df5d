// An update replaces expected lines by printed ones. A time or an id written as text would fail at
// the next run, so this gives each replaced pattern the printed line that is its new form.
import {
  compilePattern,
  type LookUp,
  type Pattern,
  patternOf,
  type PatternPart,
  wordsOf,
} from '../../text/pattern.js';
import { guarded } from '../guard.js';
import { likenessTo } from './likeness.js';
import { isWord, type Piece, piecesOf, type Refit, refit } from './refit.js';

/** Consecutive expected lines, and the printed lines that replace them. */
export interface Rewrite {
  readonly old: readonly (string | Pattern)[];
  readonly printed: readonly string[];
}

export interface RefittedLine {
  readonly from: Pattern;
  /** New literal text around the wildcards of `from`; `from.parts` itself if that still matches. */
  readonly parts: readonly PatternPart[];
}

export interface KeptPatterns {
  /** For each rewrite, what to write for each of its printed lines. */
  readonly lines: readonly (readonly (string | RefittedLine)[])[];
  /** The old patterns of which some wildcard is in no new line. */
  readonly lost: readonly Pattern[];
}

interface Located {
  readonly rewrite: Rewrite;
  /** Among the old or the printed lines of that rewrite. */
  readonly offset: number;
}

interface Printed extends Located {
  readonly text: string;
  refitted?: RefittedLine;
}

interface Old extends Located {
  readonly pattern: Pattern;
}

type Fit = RefittedLine & Pick<Refit, 'cost'>;

// How many lines of each list a pattern is tried on, so that a large update takes linear time.
const MAX_TRIED = 8;
const MAX_REUSED_PATTERNS = 50;
// For the guard's time limit: about how many regex tests the refitting of one pattern takes.
const TESTS_PER_PATTERN = 2000;

/** `staying` are the block's other patterns, which may fit a line that is now printed more often. */
export function keepPatterns(
  rewrites: readonly Rewrite[],
  lookUp: LookUp,
  staying: readonly Pattern[] = [],
): KeptPatterns {
  const old = rewrites.flatMap((rewrite) =>
    rewrite.old.flatMap((pattern, offset) =>
      typeof pattern === 'string' || !hasWildcard(pattern) ? [] : { rewrite, offset, pattern },
    ),
  );
  const asText = rewrites.map(({ printed }) => printed);
  const lineCount = asText.reduce((count, { length }) => count + length, 0);
  if (lineCount === 0 || old.length + staying.length === 0) return { lines: asText, lost: [] };
  const kept = guarded(old.length * TESTS_PER_PATTERN + lineCount * MAX_REUSED_PATTERNS, () =>
    new PatternKeeper(rewrites, lookUp).keep(old, staying),
  );
  return 'lines' in kept ? kept : { lines: asText, lost: old.map(({ pattern }) => pattern) };
}

class PatternKeeper {
  readonly #printed = new Map<Rewrite, Printed[]>();
  /** These lists are in reverse order, so that lines which are taken can be popped. */
  readonly #all: Printed[];
  readonly #byWord = new Map<string, Printed[]>();
  readonly #captured = new Map<string, string>();
  readonly #lookUp: LookUp;

  constructor(rewrites: readonly Rewrite[], lookUp: LookUp) {
    this.#lookUp = (name) => this.#captured.get(name) ?? lookUp(name);
    for (const rewrite of rewrites) {
      const lines = rewrite.printed.map((text, offset) => ({ rewrite, offset, text }));
      this.#printed.set(rewrite, lines);
    }
    this.#all = [...this.#printed.values()].flat().reverse();
    for (const line of this.#all) {
      for (const word of wordsOf(line.text)) {
        if (!this.#byWord.get(word)?.push(line)) this.#byWord.set(word, [line]);
      }
    }
  }

  keep(old: readonly Old[], staying: readonly Pattern[]): KeptPatterns {
    const kept = new Map<Old, RefittedLine>();
    // The best evidence first, so that a pattern whose line is gone does not take another's.
    for (const evidence of ['match', 'word', 'place'] as const) {
      for (const each of old) {
        const refitted = kept.has(each) ? undefined : this.#place(each, evidence);
        if (refitted) kept.set(each, refitted);
      }
    }
    this.#reuse([...kept.values(), ...staying.map((from) => ({ from, parts: from.parts }))]);
    const isLost = (each: Old): boolean =>
      wildcardCount(kept.get(each)?.parts ?? []) < wildcardCount(each.pattern.parts);
    return {
      lines: Array.from(this.#printed.values(), (lines) =>
        lines.map(({ refitted, text }) => refitted ?? text),
      ),
      lost: old.filter(isLost).map(({ pattern }) => pattern),
    };
  }

  /** Gives the pattern the free line that fits it best, if any does. */
  #place(old: Old, evidence: 'match' | 'word' | 'place'): RefittedLine | undefined {
    const { pattern: from } = old;
    const pieces = piecesOf(from.parts, this.#lookUp);
    const matcher = compilePattern(from, this.#lookUp);
    const fitOf = (line: Printed): Fit | undefined => {
      if (evidence === 'match') {
        const isMoved = matcher(line.text) && isSpecific(pieces) && !rewordsText(line);
        return isMoved ? { from, parts: from.parts, cost: 0 } : undefined;
      }
      if (evidence === 'place' && line.rewrite !== old.rewrite) return undefined;
      const found = refit(pieces, line.text);
      const isNewForm = evidence === 'word' ? sharesWords : takesItsPlace;
      return found && isNewForm(found, line, old, pieces) ? { from, ...found } : undefined;
    };

    let best: { line: Printed; fit: Fit } | undefined;
    for (const line of this.#candidates(old)) {
      const fit = fitOf(line);
      if (fit && fit.cost < (best?.fit.cost ?? Infinity)) best = { line, fit };
    }
    if (!best) return undefined;
    const captures = compilePattern(patternOf(best.fit.parts), this.#lookUp)(best.line.text);
    if (!captures && evidence !== 'match') return undefined;
    for (const [name, value] of Object.entries(captures ?? {})) this.#captured.set(name, value);
    return (best.line.refitted = { from, parts: best.fit.parts });
  }

  /** Free lines: those near the pattern's place first, then those that have its rarest word. */
  #candidates({ rewrite, offset, pattern }: Old): Set<Printed> {
    const own = this.#printed.get(rewrite) ?? [];
    const fromEnd = own.length - rewrite.old.length + offset;
    const near = [0, 1, -1, 2, -2].flatMap((step) => [own[offset + step], own[fromEnd + step]]);
    const [rarest = []] = pattern.parts
      .flatMap(({ kind, text }) => (kind === 'literal' ? wordsOf(text) : []))
      .map((word) => firstFree(this.#byWord.get(word) ?? []))
      .filter(({ length }) => length > 0)
      .sort((a, b) => a.length - b.length);
    const lines = [...near, ...own.slice(0, MAX_TRIED), ...rarest, ...firstFree(this.#all)];
    return new Set(lines.filter((line): line is Printed => line !== undefined && !line.refitted));
  }

  /** A third "worker 4711 started" is written like the two that were expected. */
  #reuse(patterns: readonly RefittedLine[]): void {
    const reusable = patterns.slice(0, MAX_REUSED_PATTERNS).flatMap((refitted) => {
      const pattern = patternOf(refitted.parts);
      const pieces = piecesOf(pattern.parts, this.#lookUp);
      const isReusable =
        pattern.sets.length === 0 && hasWildcard(pattern) && hasWord(pieces) && !takesWords(pieces);
      return isReusable ? { refitted, matcher: compilePattern(pattern, this.#lookUp) } : [];
    });
    for (const line of this.#all) {
      const found = line.refitted ? undefined : reusable.find(({ matcher }) => matcher(line.text));
      if (found && !rewordsText(line)) line.refitted = found.refitted;
    }
  }
}

function firstFree(reversed: Printed[]): Printed[] {
  while (reversed.at(-1)?.refitted) reversed.pop();
  return reversed.slice(-MAX_TRIED).reverse();
}

/** One word is enough in the pattern's own place; elsewhere the line must look like the pattern. */
function sharesWords({ shared }: Refit, line: Printed, { rewrite, pattern }: Old): boolean {
  if (!shared.some(isWord)) return false;
  const isAlike = likenessTo({ pattern, line: 0 })(line.text);
  return isAlike ? !rewordsText(line, pattern) : line.rewrite === rewrite && !rewordsText(line);
}

/** With no word in common, `{{}}` would fit any line, so the text that it takes must be a value. */
function takesItsPlace(
  found: Refit,
  line: Printed,
  { pattern }: Old,
  pieces: readonly Piece[],
): boolean {
  if (rewordsText(line)) return false;
  // Later commands act on what it captures, so its place alone is too little evidence.
  if (pattern.sets.length > 0 && !likenessTo({ pattern, line: 0 })(line.text)) return false;
  if (!takesWords(pieces)) return true;
  const hasLiteral = found.parts.some(({ kind, text }) => kind === 'literal' && text.trim() !== '');
  return (
    hasLiteral && (found.shared.length > 0 || found.values.every((text) => /[\d/]/.test(text)))
  );
}

/**
 * Whether the line is the new form of an expected line that had no wildcard, and so must stay
 * literal. A line that looks like `rival` as well goes to whichever stood in its place.
 */
function rewordsText({ rewrite: { old }, offset, text }: Printed, rival?: Pattern): boolean {
  if (rival && old[offset] === rival) return false;
  const near = old.slice(Math.max(0, offset - MAX_TRIED), offset + MAX_TRIED);
  return near.some((line) => typeof line === 'string' && likenessTo(line)(text));
}

function isSpecific(pieces: readonly Piece[]): boolean {
  return hasWord(pieces) || !takesWords(pieces);
}

function hasWord(pieces: readonly Piece[]): boolean {
  return pieces.some((piece) => typeof piece === 'string' && isWord(piece));
}

/** True of `{{}}` and `{{\w+}}`, and false of `{{\d+}}`. */
function takesWords(pieces: readonly Piece[]): boolean {
  return pieces.some((piece) => typeof piece === 'object' && ['x', 'word'].some(piece.matches));
}

function hasWildcard({ parts }: Pattern): boolean {
  return wildcardCount(parts) > 0;
}

function wildcardCount(parts: readonly PatternPart[]): number {
  return parts.filter(({ kind }) => kind !== 'literal').length;
}
