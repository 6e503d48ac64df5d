// Hides secrets. This comes before any escaping or cutting, after which they could not be found.
import { type Range, urlPasswordsIn } from './url-passwords.js';
import { shorten, visible } from './visible.js';

const SECRET_NAME = /TOKEN|SECRET|PASSWORD|_KEY$/i;
const MIN_VARIABLE_LENGTH = 8;
// Shorter lines of a secret, such as the braces of a JSON key file, would hide too much.
const MIN_LINE_LENGTH = 4;
export const MASK = '***';
const MAX_LINE_LENGTH = 1000;

declare const isSafe: unique symbol;

/** Text that is fit to show. Only `Secrets.present` makes one. */
export type SafeText = string & { readonly [isSafe]: true };

export class Secrets {
  /** For each value, the variable whose name marked it as a secret, if that is how it became one. */
  readonly #values: Map<string, string | undefined>;

  private constructor(values: Iterable<[string, string | undefined]>) {
    this.#values = new Map(values);
  }

  static of(values: readonly string[], env: Readonly<Record<string, string | undefined>>): Secrets {
    const secrets = new Secrets([]);
    for (const value of values) secrets.#add(value);
    for (const [name, value] of Object.entries(env)) secrets.learn(name, value ?? '');
    return secrets;
  }

  get values(): string[] {
    return [...this.#values.keys()];
  }

  get longest(): number {
    return Math.max(0, ...this.values.map(({ length }) => length));
  }

  copy(): Secrets {
    return new Secrets(this.#values);
  }

  /** Takes the value as a secret if the variable's name says that it is one, and a URL's password. */
  learn(name: string, value: string): void {
    for (const range of urlPasswordsIn(value)) this.#learnPassword(value.slice(...range));
    if (value.length < MIN_VARIABLE_LENGTH || !SECRET_NAME.test(name)) return;
    this.#add(value, name);
    // Unquoted in a command, it becomes several words.
    if (/[ \t]/.test(value) && !value.includes('\n')) {
      this.#add(value.replace(/[ \t]+/g, '\n'), name);
    }
  }

  redact(text: string): string {
    // Ranges first, then one pass: secrets may overlap.
    const ranges: Range[] = urlPasswordsIn(text);
    for (const value of this.#values.keys()) {
      for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + 1)) {
        const last = ranges.at(-1);
        if (last && at >= last[0] && at <= last[1]) last[1] = Math.max(last[1], at + value.length);
        else ranges.push([at, at + value.length]);
      }
    }
    if (ranges.length === 0) return text;
    let redacted = '';
    let done = 0;
    for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
      if (start >= done) redacted += text.slice(done, start) + MASK;
      done = Math.max(done, end);
    }
    return redacted + text.slice(done);
  }

  /** The variables, among those with a secret's name, whose values these texts hold. */
  variablesIn(texts: readonly (string | Buffer)[]): string[] {
    const names = [...this.#values].flatMap(([value, name]) =>
      name && texts.some((text) => text.includes(value)) ? name : [],
    );
    return [...new Set(names)];
  }

  /** One line fit for a report: redacted, then visible, then bounded. */
  present(text: string, maxLength = MAX_LINE_LENGTH): SafeText {
    return shorten(visible(shorten(this.redact(text), maxLength)), maxLength) as SafeText;
  }

  /** A program may print it apart from its URL. A short word such as `test` would hide too much. */
  #learnPassword(password: string): void {
    const least = /^[a-z]+$|^\d+$/i.test(password) ? MIN_VARIABLE_LENGTH : MIN_LINE_LENGTH;
    if (password.length < least) return;
    this.#add(password);
    this.#add(
      password.replace(/(%[\da-f]{2})+/gi, (run) =>
        Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
      ),
    );
  }

  /** Output is shown line by line, so each line of a secret is one too. */
  #add(value: string, variable?: string): void {
    const lines = value
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean);
    for (const line of lines) {
      if (lines.length > 1 && line.length < MIN_LINE_LENGTH) continue;
      this.#values.set(line, variable ?? this.#values.get(line));
    }
  }
}
