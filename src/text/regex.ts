// JavaScript regexes made from a user's text.
import { hexEscape } from './bytes.js';

// An escape, a count such as {2,3}, a class, the start of a capturing group, or a bracket.
const TOKEN =
  /\\(?:[pPu]\{[\w=]+\}|[1-9]\d*|[^])|\{\d+(?:,\d*)?\}|\[(?:\\[^]|[^\]\\])*\]|\((?!\?)|\(\?<(?![=!])|[{}\]]/g;

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** V8 refuses more than 32,767 characters in a row; an empty look-ahead ends the row. */
export function literalSource(text: string): string {
  return (text.match(/[^]{1,8192}/gu) ?? []).map(escapeRegex).join('(?=)');
}

/** Prefers Unicode mode, which keeps characters whole and knows `\p{L}`, but is stricter. */
export function compileRegex(source: string, flags: string): RegExp {
  try {
    return new RegExp(forUnicodeMode(source), `${flags}u`);
  } catch {
    return new RegExp(source, flags);
  }
}

/** Respells what that mode rejects though its meaning is clear: `\-`, `\:`, a lone `}`. */
function forUnicodeMode(source: string): string {
  return source
    .replace(TOKEN, (token) => (/^[{}\]]$/.test(token) ? `\\${token}` : token))
    .replace(/\\[^]/g, (escape) =>
      /[ !"#%&',\-:;<=>@_`~]/.test(escape) ? hexEscape(escape.slice(1)) : escape,
    );
}

/**
 * Renumbers the back-references of regexes that are about to be joined, so that `\1` stays the
 * first group of its own regex. A number beyond its own groups counts through all of them.
 */
export function withOwnGroupNumbers(regexes: readonly string[]): string[] {
  let earlier = 0;
  return regexes.map((regex) => {
    const own = (regex.match(TOKEN) ?? []).filter((token) => token.startsWith('(')).length;
    const renumbered = regex.replace(TOKEN, (token) => {
      const number = Number(/^\\([1-9]\d*)$/.exec(token)?.[1]);
      return number <= own ? `\\${number + earlier}` : token;
    });
    earlier += own;
    return renumbered;
  });
}

/** In Unicode mode `.*` takes stack for each character, so a very long line is tried without. */
export function execute(regex: RegExp, text: string): RegExpExecArray | null {
  try {
    return regex.exec(text);
  } catch (error) {
    const needsUnicode =
      /\\[pPu]\{/.test(regex.source) || /[\ud800-\udbff]/.test(regex.source + text);
    if (!(error instanceof RangeError) || needsUnicode) throw error;
    return new RegExp(regex.source, regex.flags.replace('u', '')).exec(text);
  }
}

/** V8's reason, without its echo of the source. */
export function regexProblem(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .slice(message.lastIndexOf(': ') + 1)
    .trim()
    .toLowerCase();
}
