// Reads one word of a command: its quotes, escapes and variables.

export type Word = readonly WordPart[];

export type WordPart =
  | { readonly kind: 'text'; readonly text: string; readonly quoted: boolean }
  | {
      readonly kind: 'variable';
      readonly name: string;
      readonly fallback?: Word;
      readonly quoted: boolean;
    };

/** Unwinds the scanner's recursion; `parseCommand` turns it into a value. */
export class ScanFault extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }

  static needsShell(operator: string, offset: number): ScanFault {
    const advice = 'put "! shell" above the command, or quote it to pass it as text';
    return new ScanFault(`"${operator}" needs a shell: ${advice}`, offset);
  }
}

const MAX_NESTING = 32;
const BLANKS = /[ \t]+/y;
// Between digits a `;` is text, as in SimGrid's `--cfg=smpi/or:1:3:2;10:5:1`.
const WORD_END = /[ \t|<>]|&(?=[& \t]|$)|(?<!\d);|;(?!\d)/y;
const PLAIN = /[^ \t|<>;&'"\\$`}]+|[^]/y;
const PLAIN_IN_QUOTES = /[^"\\$}]+|[^]/y;

export class Scanner {
  at = 0;
  readonly #text: string;
  #nesting = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get atEnd(): boolean {
    return this.at >= this.#text.length;
  }

  get current(): string {
    return this.#text.charAt(this.at);
  }

  /** Moves past a match of a sticky regex. */
  take(regex: RegExp): RegExpExecArray | null {
    regex.lastIndex = this.at;
    const match = regex.exec(this.#text);
    if (match) this.at += match[0].length;
    return match;
  }

  skipBlanks(): void {
    this.take(BLANKS);
  }

  readWord(): Word {
    return this.#readUnquoted(() => {
      WORD_END.lastIndex = this.at;
      return WORD_END.test(this.#text);
    });
  }

  #readUnquoted(isEnd: () => boolean): WordPart[] {
    const parts: WordPart[] = [];
    while (!this.atEnd && !isEnd()) {
      const start = this.at;
      if (this.current === "'") {
        const quoted = this.take(/'([^']*)'/y);
        if (!quoted) throw new ScanFault("this ' is never closed", start);
        parts.push(text(quoted[1], true));
      } else if (this.current === '"') {
        this.at++;
        parts.push(text('', true));
        for (const part of this.#readQuoted('"')) parts.push(part);
        if (!this.take(/"/y)) throw new ScanFault('this " is never closed', start);
      } else if (this.current === '\\') {
        parts.push(text(this.take(/\\([^])?/y)?.[1] ?? '\\', true));
      } else {
        const variable = this.#readVariable(false);
        const shellOnly = variable ? undefined : this.take(/`|\$\(|\$\{[^}]{0,30}\}?/y);
        if (shellOnly) throw ScanFault.needsShell(shellOnly[0], start);
        parts.push(variable ?? text(this.take(PLAIN)?.[0], false));
      }
    }
    return parts;
  }

  #readQuoted(end: '"' | '}'): WordPart[] {
    const parts: WordPart[] = [];
    while (!this.atEnd && this.current !== end) {
      const escaped = this.take(/\\([$`"\\])/y)?.[1];
      const variable = escaped === undefined ? this.#readVariable(true) : undefined;
      parts.push(variable ?? text(escaped ?? this.take(PLAIN_IN_QUOTES)?.[0], true));
    }
    return parts;
  }

  #readVariable(quoted: boolean): WordPart | undefined {
    if (this.current !== '$') return undefined;
    const start = this.at;
    const match = this.take(/\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(\}|:[=-]))/y);
    if (!match) return undefined;
    const name = match[1] ?? match[2] ?? '';
    if (match[3] === undefined || match[3] === '}') return { kind: 'variable', name, quoted };

    if (++this.#nesting > MAX_NESTING) throw new ScanFault('variables nest too deeply', start);
    const fallback = quoted
      ? this.#readQuoted('}')
      : this.#readUnquoted(() => this.current === '}');
    this.#nesting--;
    if (!this.take(/\}/y)) throw new ScanFault('this "${" is never closed', start);
    return { kind: 'variable', name, fallback, quoted };
  }
}

/** A word that stands for exactly this text. */
export function quotedWord(value: string): Word {
  return [text(value, true)];
}

function text(value: string | undefined, quoted: boolean): WordPart {
  return { kind: 'text', text: value ?? '', quoted };
}
