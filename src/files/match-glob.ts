// Matches globs with tinyglobby. It is loaded only when a folder or a glob is given.
import type fs from 'node:fs';
import path from 'node:path';
import { glob } from 'tinyglobby';
import { finishInTurns, mapInTurns, type Work } from '../text/work.js';
import { type Crawl, NEVER_SEARCHED } from './crawl.js';
import { statOf } from './stat.js';

/** A call of `readdir` by tinyglobby, not yet answered. */
interface ReadRequest {
  readonly folder: string;
  readonly answer: (error: null, items: ReturnType<Crawl['list']>) => void;
}

// tinyglobby's `**` stops at a line break, and it takes a backslash for a slash. While it works,
// lone surrogates stand for those characters of a name.
const AWKWARD = path.sep === '/' ? '\n\r\u2028\u2029\\' : '\u2028\u2029';
const FIRST_SURROGATE = 0xdc00;

export async function matchGlob(
  patterns: readonly string[],
  cwd: string,
  crawl: Crawl,
): Promise<string[]> {
  const portable = patterns.map((each) => (path.sep === '/' ? each : each.replaceAll('\\', '/')));
  const start = literalStart(portable, cwd);
  const requests: ReadRequest[] = [];
  const readdir = (folder: string, _: unknown, answer: ReadRequest['answer']): number =>
    requests.push({ folder, answer });
  const searching = glob(
    portable.map((pattern) =>
      withLiteralParentheses(pattern.slice(start.length).replace(/^!(?!\()/, '\\!')),
    ),
    {
      cwd: masked(path.resolve(cwd, start)),
      absolute: true,
      dot: true,
      expandDirectories: false,
      ignore: NEVER_SEARCHED.map((name) => `**/${name}/**`),
      // A file saved as 2.IN is a case too.
      caseSensitiveMatch: !portable.every((pattern) => pattern.endsWith('.in')),
      fs: { readdir: readdir as unknown as typeof fs.readdir },
    },
  );
  await finishInTurns(servingRequests(requests, crawl));
  return mapInTurns(await searching, (file) => path.resolve(unmasked(file)));
}

/** Depth first, since the order decides by which of its paths a link is followed. */
function* servingRequests(requests: ReadRequest[], crawl: Crawl): Work<void> {
  for (const open = requests.splice(0); open.length > 0; yield) {
    const { folder, answer } = open.pop() as ReadRequest;
    answer(
      null,
      crawl.list(unmasked(folder)).map((item) => ({ ...item, name: masked(item.name) })),
    );
    for (const request of requests.splice(0).reverse()) open.push(request);
  }
}

function masked(name: string): string {
  return name.replace(/[\n\r\u2028\u2029\\]/g, (character) => {
    const index = AWKWARD.indexOf(character);
    return index < 0 ? character : String.fromCharCode(FIRST_SURROGATE + index);
  });
}

function unmasked(name: string): string {
  return name.replace(/[\udc00-\udc04]/gu, (mask) =>
    AWKWARD.charAt(mask.charCodeAt(0) - FIRST_SURROGATE),
  );
}

/** The leading folders that exist as they are written, with the last slash. */
function literalStart([first = '', ...others]: readonly string[], cwd: string): string {
  let start = '';
  for (const name of first.split('/').slice(0, -1)) {
    const longer = `${start}${name}/`;
    const isShared = others.every((pattern) => pattern.startsWith(longer));
    if (!isShared || !statOf(path.resolve(cwd, longer))?.isDirectory()) break;
    start = longer;
  }
  return start;
}

/** `(a|b)` and `@(a)` choose; other parentheses are part of a name. */
function withLiteralParentheses(pattern: string): string {
  return pattern.replace(/(?<![@!+*?\\])\(([^()|]*)\)/g, '\\($1\\)');
}
