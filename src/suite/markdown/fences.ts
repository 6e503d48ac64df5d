// Finds the fenced examples of a Markdown page, as CommonMark defines fences.
import MarkdownIt from 'markdown-it';

export interface Fence {
  readonly language: 'tesh' | 'console';
  /** Of the opening line, from 1. The content starts on the next. */
  readonly line: number;
  /** The backticks or tildes that open it. */
  readonly markup: string;
  /** What a new line needs before it to be in the fence: a list's indentation, a quotation's `> `. */
  readonly margin: string;
  /** The content, without the margin. */
  readonly lines: readonly string[];
}

const LANGUAGES = new Map<string, Fence['language']>([
  ['tesh', 'tesh'],
  ['console', 'console'],
  ['trycmd', 'console'],
]);
// markdown-it passes over whatever is nested deeper, and its own limit is ten lists.
const MAX_NESTING = 200;
const REPLACEMENT = '\ufffd';

const parser = new MarkdownIt('commonmark', { maxNesting: MAX_NESTING });
parser.core.ruler.enableOnly(['block']);

/** `pageLines` have no line ends. A fence marked `,ignore` is left out. */
export function fencesOf(pageLines: readonly string[]): Fence[] {
  // CommonMark ends a line at a lone CR, which would shift the numbers of the lines after it.
  const text = pageLines.join('\n').replace(/[\r\0]/g, REPLACEMENT);
  return parser.parse(`${text}\n`, {}).flatMap(({ type, info, map, markup, content }) => {
    if (type !== 'fence' || !map) return [];
    const [name = '', ...attributes] = info
      .trim()
      .toLowerCase()
      .split(/[\s,]+/);
    const language = LANGUAGES.get(name);
    if (language === undefined || attributes.includes('ignore')) return [];
    const line = map[0] + 1;
    const lines = content
      .split('\n')
      .slice(0, -1)
      .map((each, index) =>
        each.includes(REPLACEMENT) ? (pageLines[line + index] ?? '').slice(-each.length) : each,
      );
    return { language, line, markup, margin: marginOf(pageLines[line - 1] ?? '', markup), lines };
  });
}

/** The opening line may start a list item, whose marker becomes indentation on later lines. */
function marginOf(openingLine: string, markup: string): string {
  return openingLine
    .slice(0, openingLine.indexOf(markup))
    .replace(/>(?![ \t])/g, '> ')
    .replace(/[^>\t]/g, ' ');
}
