// Finds what a shell command leaves open, such as a quote or a here-document. The shell then reads
// the next command as the rest of this one. This is a guess, used only to explain and to warn.

export interface Unfinished {
  /** Of the command's lines, from 0. */
  readonly lineIndex: number;
  /** Such as `the here-document has no end line "EOF"`. */
  readonly problem: string;
}

interface Token {
  readonly text: string;
  readonly at: number;
}

interface HereDocument {
  readonly endLine: string;
  readonly stripsTabs: boolean;
  readonly at: number;
}

const CLOSERS = new Map(
  Object.entries({
    '"': '"',
    '`': '`',
    '$(': ')',
    '$((': '))',
    '((': '))',
    '${': '}',
    '(': ')',
    '{': '}',
    if: 'fi',
    case: 'esac',
    for: 'done',
    while: 'done',
    until: 'done',
  }),
);
// A keyword counts only where a command starts: after an operator, or after one of these keywords.
const KEYWORD = /^[a-z{}]/;
const OPERATOR = /^(?:\n|[;&|]+|[()`]|\$\(|function\s.*)$/;
const BEFORE_COMMAND = /^(?:[!{}]|if|then|elif|else|fi|while|until|do|done|esac|time)$/;

const EXPANSION = String.raw`\\[^]?|\$\(\(?|\$\{`;
const TOKENS = {
  quoted: new RegExp(`${EXPANSION}|[^]`, 'y'),
  arithmetic: new RegExp(String.raw`${EXPANSION}|\)\)|\([^()]*\)|[^]`, 'y'),
  plain: new RegExp(
    [
      EXPANSION,
      String.raw`\$'(?:\\[^]|[^'\\])*'|'[^']*'`,
      String.raw`(?<![^\s;&|(])#.*`,
      String.raw`<<<|<<-?[ \t]*(?:'[^'\n]*'|"[^"\n]*"|[^\s;&|<>()])+`,
      String.raw`function +[\w:.-]+|\(\(|[;&|]+`,
      String.raw`[^\s;&|<>()'"\\$\x60]+|[^]`,
    ].join('|'),
    'y',
  ),
};

export function whatIsUnfinished(command: string): Unfinished | undefined {
  const found = (at: number, problem: string): Unfinished => {
    return { lineIndex: command.slice(0, at).split('\n').length - 1, problem };
  };
  const text = `${command}\n`;
  const open: Token[] = [];
  const hereDocuments: HereDocument[] = [];
  let last: Token | undefined;
  let isCommandStart = true;
  for (let at = 0; at < text.length;) {
    const inner = open.at(-1)?.text ?? '';
    const tokens = tokensWithin(inner);
    tokens.lastIndex = at;
    const token = { text: tokens.exec(text)?.[0] ?? '', at };
    at += token.text.length;
    // An open single quote takes all the rest.
    if (token.text === "'" && tokens === TOKENS.plain) return found(token.at, problemOf("'"));

    const counts = tokens === TOKENS.plain ? isCommandStart || !KEYWORD.test(token.text) : true;
    const mayOpen = tokens === TOKENS.plain || /^[$`"]/.test(token.text);
    if (counts && token.text === CLOSERS.get(inner)) open.pop();
    else if (counts && mayOpen && CLOSERS.has(token.text)) open.push(token);
    if (/^[ \t#]/.test(token.text)) continue;
    isCommandStart =
      OPERATOR.test(token.text) || (isCommandStart && BEFORE_COMMAND.test(token.text));
    if (tokens !== TOKENS.plain) continue;

    if (/^<<[^<]/.test(token.text)) hereDocuments.push(hereDocumentOf(token));
    if (token.text !== '\n') last = token;
    for (const each of token.text === '\n' ? hereDocuments.splice(0) : []) {
      at = endOf(each, text, at);
      if (at < 0) return found(each.at, `this here-document has no end line "${each.endLine}"`);
    }
  }
  const innermost = open.at(-1);
  if (innermost) return found(innermost.at, problemOf(innermost.text));
  return last && isDangling(last, command)
    ? found(last.at, `nothing follows this "${last.text.trim()}"`)
    : undefined;
}

function tokensWithin(opener: string): RegExp {
  if (opener.endsWith('((')) return TOKENS.arithmetic;
  return opener === '"' || opener === '${' ? TOKENS.quoted : TOKENS.plain;
}

function problemOf(opener: string): string {
  const closer = CLOSERS.get(opener) ?? opener;
  return closer === opener
    ? `this ${opener} is never closed`
    : `this "${opener}" has no "${closer}"`;
}

function isDangling({ text, at }: Token, command: string): boolean {
  return ['&&', '||', '|'].includes(text) || (text === '\\\n' && at === command.length - 1);
}

function hereDocumentOf({ text, at }: Token): HereDocument {
  const endLine = text.replace(/^<<-?[ \t]*/, '').replace(/['"\\]/g, '');
  return { endLine, stripsTabs: text.startsWith('<<-'), at };
}

/** The offset after its end line, or -1. Its body starts at `start`. */
function endOf({ endLine, stripsTabs }: HereDocument, text: string, start: number): number {
  for (let at = start, end = 0; at < text.length; at = end + 1) {
    end = text.indexOf('\n', at);
    const line = text.slice(at, end);
    if ((stripsTabs ? line.replace(/^\t+/, '') : line) === endLine) return end + 1;
  }
  return -1;
}
