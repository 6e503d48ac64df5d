// CMake's regexes. They match bytes; `.` takes a newline too, and `^` and `$` only the ends of the
// whole text. There are no counts and no classes: `{2}` is itself, and `\d` is the letter d.
import { encodeText, hexEscape } from '../../text/bytes.js';

export type CmakeRegex = { readonly source: string } & (
  { readonly regex: RegExp } | { readonly problem: string }
);

interface Part {
  readonly source: string;
  readonly mayBeEmpty: boolean;
}

const QUANTIFIER = /[*+?]/y;
const BRACKETS = /\[(\^?)(\]?[^\]]*)(\]?)/y;

/** The regex is for text with one character a byte, as latin1 gives it. */
export function compileCmakeRegex(source: string): CmakeRegex {
  // A search needs no `.*` before it, with which a miss would take quadratic time.
  const bytes = encodeText(source.replace(/^\.\*(?![*+?])/, '')).toString('latin1');
  try {
    return { source, regex: new RegExp(new Translation(bytes).whole(), 's') };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { source, problem: error.message };
  }
}

class Translation {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  whole(): string {
    const { source } = this.#choice();
    if (this.#at < this.#text.length) throw new SyntaxError('a ) closes nothing');
    return source;
  }

  #choice(): Part {
    const branches: Part[] = [];
    do {
      const pieces = [];
      while (!'|)'.includes(this.#text.charAt(this.#at))) pieces.push(this.#piece());
      branches.push({
        source: pieces.map(({ source }) => source).join(''),
        mayBeEmpty: pieces.every(({ mayBeEmpty }) => mayBeEmpty),
      });
    } while (this.#take(/\|/y));
    return {
      source: branches.map(({ source }) => source).join('|'),
      mayBeEmpty: branches.some(({ mayBeEmpty }) => mayBeEmpty),
    };
  }

  #piece(): Part {
    const atom = this.#atom();
    const quantifier = this.#take(QUANTIFIER)?.[0];
    if (quantifier === undefined) return atom;
    if (atom.mayBeEmpty && quantifier !== '?') {
      throw new SyntaxError(`what ${quantifier} repeats may be empty`);
    }
    return { source: `(?:${atom.source})${quantifier}`, mayBeEmpty: quantifier !== '+' };
  }

  #atom(): Part {
    const brackets = this.#take(BRACKETS);
    if (brackets) return { source: translateBrackets(brackets), mayBeEmpty: false };
    const character = this.#text.charAt(this.#at++);
    if ('*+?'.includes(character)) throw new SyntaxError(`a ${character} has nothing to repeat`);
    if ('^$.'.includes(character)) return { source: character, mayBeEmpty: character !== '.' };
    if (character === '(') {
      const inner = this.#choice();
      if (!this.#take(/\)/y)) throw new SyntaxError('a ( is never closed');
      return { ...inner, source: `(?:${inner.source})` };
    }
    const meant = character === '\\' ? this.#text.charAt(this.#at++) : character;
    if (meant === '') throw new SyntaxError('it ends in a backslash');
    return { source: hexEscape(meant), mayBeEmpty: false };
  }

  #take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.#at;
    const match = sticky.exec(this.#text);
    this.#at += match?.[0].length ?? 0;
    return match;
  }
}

/** A backslash is itself here, and a range may start where the one before it ends. */
function translateBrackets([, negation, members = '', end]: RegExpExecArray): string {
  if (end === '') throw new SyntaxError('a [ is never closed');
  let source = '';
  for (let at = 0; at < members.length; at++) {
    if (members[at] !== '-' || at === 0 || at === members.length - 1) {
      source += hexEscape(members.charAt(at));
      continue;
    }
    const [from, to] = [members.charAt(at - 1), members.charAt(++at)];
    if (from > to) throw new SyntaxError(`the range ${from}-${to} runs backwards`);
    source += `${hexEscape(from)}-${hexEscape(to)}`;
  }
  return `[${negation}${source}]`;
}
