// Text to typed lines, with continuations joined.
import { NO_NEWLINE_TEXT } from '../../text/expectation.js';
import { didYouMean } from '../../text/suggest.js';
import { shorten } from '../../text/visible.js';
import type { Work } from '../../text/work.js';
import type { Dialect, Problem } from '../suite.js';
import { expectedRunAt } from './expected-run.js';

export type Marker = '' | '$' | '&' | '<' | '>' | '~' | '!' | 'p' | 'P' | '#' | '...' | '\\';

export interface Line {
  /** Empty for an empty line. */
  readonly marker: Marker;
  /** The marker follows a `2`, as in `2>`. */
  readonly isStderr: boolean;
  /** What follows the marker and its space. A run of `>` lines is one, with newlines. */
  readonly text: string;
  /** The whole line, with its continuations. */
  readonly source: string;
  readonly number: number;
  readonly lastNumber: number;
  /** The included file that it is in. */
  readonly path?: string;
}

export interface LineReader {
  /** For `! include`, returns the work of reading that file, which must end before the next line. */
  add(line: Line): Work<void> | void;
  fail(error: Problem): void;
}

const STEP_LINES = 64;
const MARKERS = '$&<>~!pP#';
const SPACE = 32;
const TAB = 9;
const BACKSLASH = 92;

/**
 * A final backslash is an error on a line whose marker is in `by`, if the next line looks like
 * `what`: a command or a check would vanish silently. Expected lines are not listed, since the
 * joined text shows in the diff. After a command, `&` and `>` may be shell operators.
 */
const SWALLOWED = [
  { by: 'pP#!<$&', what: /^\$ +\S/, loss: 'its command would never run' },
  { by: 'pP#!<', what: /^& +\S/, loss: 'its command would never run' },
  { by: 'pP#!<$&', what: /^! *expect +(return|signal)\b/i, loss: 'it would never be checked' },
  { by: 'pP!', what: /^2?[>~] /, loss: 'it would never be checked' },
];

export function* readLines(
  text: string,
  { unescapeBackslashes, acceptIdleChecks }: Dialect,
  reader: LineReader,
): Work<void> {
  let at = 0;
  let count = 0;
  const next = (): string => {
    const newline = text.indexOf('\n', at);
    const end = newline < 0 ? text.length : newline;
    const line = text.slice(at, end);
    at = end + 1;
    count++;
    return line;
  };

  for (let pauseAt = STEP_LINES; at < text.length;) {
    if (count >= pauseAt) {
      pauseAt = count + STEP_LINES;
      yield;
    }
    const start = at;
    const number = count + 1;
    let source = '';
    let piece = next();
    while (isContinued(piece, unescapeBackslashes)) {
      if (at >= text.length) {
        const message = 'the last line ends in a backslash, which has no next line to join';
        return reader.fail({ line: count, column: piece.length, message, source: piece });
      }
      source += piece.slice(0, -1);
      const previous = piece;
      piece = next();
      const lost = acceptIdleChecks ? undefined : whatIsLost(source, piece);
      if (lost) {
        const message = `this backslash joins the next line to this one, so ${lost}; remove it, or put a space after it`;
        reader.fail({ line: count - 1, column: previous.length, message, source: previous });
      }
    }
    source += piece;
    if (unescapeBackslashes) source = source.replaceAll('\\\\', '\\');
    const line = classify(source, number, count);
    if (!('marker' in line)) {
      reader.fail(line);
      continue;
    }
    const mayRun = line.marker === '>' && text[at] !== '\n';
    const run = mayRun ? expectedRunAt(text, start, line.source) : undefined;
    if (run === undefined) {
      const rest = reader.add(line);
      if (rest) yield* rest;
      continue;
    }
    [at, count] = [run.end, number + run.count - 1];
    const joined = unescapeBackslashes ? run.text.replaceAll('\\\\', '\\') : run.text;
    reader.add({ ...line, text: joined, lastNumber: count });
  }
}

/** A problem at an offset into the line's text. */
export function problemAt(line: Line, offset: number, message: string): Problem {
  const column = line.source.length - line.text.length + offset + 1;
  return { path: line.path, line: line.number, column, message, source: line.source };
}

function whatIsLost(start: string, next: string): string | undefined {
  const [marker, line] = [start.trimStart().charAt(0), next.trimStart()];
  return SWALLOWED.find(({ by, what }) => marker !== '' && by.includes(marker) && what.test(line))
    ?.loss;
}

function isContinued(line: string, pairsAreEscapes: boolean): boolean {
  let count = 0;
  while (line.charCodeAt(line.length - 1 - count) === BACKSLASH) count++;
  return pairsAreEscapes ? count % 2 === 1 : count > 0;
}

function classify(source: string, number: number, lastNumber: number): Line | Problem {
  let start = 0;
  while (source.charCodeAt(start) === SPACE || source.charCodeAt(start) === TAB) start++;
  const isStderr = source[start] === '2';
  const at = isStderr ? start + 1 : start;
  const first = source.charAt(at);
  if (first !== '' && (isStderr ? '>~' : MARKERS).includes(first)) {
    const text = source.slice(source.charCodeAt(at + 1) === SPACE ? at + 2 : at + 1);
    return { marker: first as Marker, isStderr, text, source, number, lastNumber };
  }
  const rest = source.slice(at).trimEnd();
  const marker = rest === '...' ? rest : rest === NO_NEWLINE_TEXT ? '\\' : '';
  if (marker !== '' || (rest === '' && !isStderr)) {
    return { marker, isStderr, text: '', source, number, lastNumber };
  }
  return { line: number, column: start + 1, message: unknownLine(source.slice(start)), source };
}

function unknownLine(text: string): string {
  const [first = ''] = text;
  if (text.includes('\0')) return 'this line holds a NUL: the file is binary, or UTF-32';
  if (first === '\x1b') {
    return 'this line starts with a colour code; was it pasted from a terminal?';
  }
  const [, code] = /^\[(\d+)\]\s*$/.exec(text) ?? [];
  if (code) {
    return `"[${code}]" is how cram expects a code; put "! expect return ${code}" above the command`;
  }
  const near = /^2?[.…\\]/.test(text)
    ? didYouMean(text.replace('…', '...'), ['...', '2...', NO_NEWLINE_TEXT])
    : '';
  const guess = shorten(text, 30);
  return `a line cannot start with "${first}"${
    near || `; did you mean "> ${guess}" for output, "$ ${guess}" for a command or "# ${guess}"?`
  }`;
}
