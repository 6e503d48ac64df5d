// A user's text in GitHub's Markdown. It goes in code spans and blocks, since anywhere else GitHub
// could read it as a tag, a mention or a link.
import { shorten, visible } from '../text/visible.js';

export const MAX_SPAN_LENGTH = 300;
const MAX_PROSE_LENGTH = 1000;
// cmark-gfm reads no longer run as a delimiter.
const LONG_BACKQUOTES = /`{40,}/g;
const PLAIN_WORD = /^\(?(?:[a-z\d]+(?:'[a-z]+)?|\d+\/\d+)\)?$/i;

export function code(text: string): string {
  const shown = withShortRuns(shorten(visible(text), MAX_SPAN_LENGTH));
  const fence = '`'.repeat(longestRun(shown) + 1);
  const padding = /^[` ]|[` ]$|^$/.test(shown) ? ' ' : '';
  return fence + padding + shown + padding + fence;
}

/** A sentence of ours that quotes a user: plain words stay prose, and the rest becomes code. */
export function prose(text: string): string {
  const words = shorten(visible(text), MAX_PROSE_LENGTH).match(/(?:"[^"]*"|\S)+/g) ?? [];
  return words
    .map((whole) => {
      const [, word = '', mark = ''] = /^(.+?)([,;:]?)$/s.exec(whole) ?? [];
      // A number at the start of a line could open a list.
      return (PLAIN_WORD.test(word) && !/^\d+\)/.test(word) ? word : code(word)) + mark;
    })
    .join(' ');
}

/** `lines` are visible already. */
export function codeBlock(language: string, lines: string): string {
  const text = withShortRuns(lines);
  const fence = '`'.repeat(Math.max(3, longestRun(text) + 1));
  return `${fence}${language}\n${text}\n${fence}`;
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

/** `title` is not escaped, so it must hold no text of a user's. */
export function folded(title: string, content: string, isOpen = false): string {
  return `<details${isOpen ? ' open' : ''}><summary>${title}</summary>\n\n${content}\n\n</details>`;
}

export function urlPath(file: string): string {
  const encode = (segment: string): string =>
    encodeURIComponent(segment).replace(
      /[()!'*~]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16)}`,
    );
  return file.toWellFormed().split('/').map(encode).join('/');
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length), 0);
}

function withShortRuns(text: string): string {
  return text.replace(LONG_BACKQUOTES, (run) => '\\x60'.repeat(run.length));
}
