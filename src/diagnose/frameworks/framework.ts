// The interface of a reader of a test framework's output, and the helpers that the readers share.
import type { Frame, SourceCheck } from '../frame.js';
import type { Located } from '../sources/locate.js';

export interface Framework {
  readonly name: string;
  /** Tried once on the whole output, so it must not backtrack. `read` runs only if it matches. */
  readonly mark: RegExp;
  /** Must take linear time: look ahead only with `linesAfter`, or up to the next failure. */
  read(lines: readonly string[]): Iterable<CaseFailure>;
  /** The name of a crash reader whose reports this framework prints as part of its failures. */
  readonly replaces?: string;
  /** Set if it runs cases in child processes, which a test may want to die. */
  readonly forks?: {
    /** Matches the output of a run that went on to its end. */
    readonly summary: RegExp;
    /** Matches a function on the stack of such a child. */
    readonly caseFunction: RegExp;
  };
  /** Environment variables under which a signal that it would catch dumps core instead. */
  readonly coreSwitch?: Readonly<Record<string, string>>;
}

export interface CaseFailure {
  /** `exit` is a case whose process ended early, as it does after a sanitizer's report. */
  readonly kind: 'assertion' | 'exception' | 'signal' | 'exit' | 'timeout' | 'leak';
  readonly case?: string;
  /** One line, which may be empty. */
  readonly message: string;
  readonly details?: readonly string[];
  readonly outputLine: number;
  /** Where it failed. The first frame that is in a file of the user's gives the line. */
  readonly frames?: readonly Frame[];
  /** Replaces the search of `frames`, where only the source tells what the output means. */
  readonly locate?: (find: FindFrame) => Promise<Located | 'notAFailure' | undefined>;
  /** The name of the signal, if the framework gives it. */
  readonly signal?: string;
  /** The names that the case's function may have on a stack. */
  readonly functions?: readonly string[];
}

export type FindFrame = (frames: readonly Frame[]) => Promise<Located | undefined>;

const MAX_DETAIL_LINES = 40;
const MAX_SUMMARY_LINES = 4;
const MAX_STATEMENT_LINES = 20;
// A framework's own macro, or one of the user's that wraps it.
const ASSERTION_CALL = /\b(?:[A-Z][A-Z\d_]{2,}|\w*(?:assert|expect|check|fail|abort|mock)\w*) *\(/;

/** Each line that matches, with its index and its groups. */
export function* matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): Generator<[index: number, match: RegExpExecArray]> {
  for (const [index, line] of lines.entries()) {
    const match = pattern.exec(line);
    if (match) yield [index, match];
  }
}

/** The lines that follow `index`, up to the first that matches `end`, or a limit. */
export function linesAfter(
  lines: readonly string[],
  index: number,
  end: RegExp,
  maxLines = MAX_DETAIL_LINES,
): string[] {
  const taken: string[] = [];
  for (let at = index + 1; at < lines.length && taken.length < maxLines; at++) {
    const line = lines[at] ?? '';
    if (end.test(line)) break;
    taken.push(line);
  }
  return taken;
}

/** Joins the start of a framework's message into one line. */
export function oneLine(lines: readonly string[]): string {
  return lines
    .map((line) => line.trim().replace(/\s+/g, ' '))
    .filter(Boolean)
    .slice(0, MAX_SUMMARY_LINES)
    .reduce(
      (text, line) =>
        text ? `${text}${/(?:[:,.;!]|\b(?:and|where))$/.test(text) ? '' : ';'} ${line}` : line,
      '',
    );
}

export function expectedAndWas(expected: string, obtained: string): string {
  return `expected ${expected}, was ${obtained}`;
}

/**
 * The place of an assertion in C or C++, as `__FILE__` and `__LINE__` give it. A relative name
 * could be any file of that name, so the line must hold an assertion. Of two files where it does,
 * the one that also names the case is tried first.
 */
export function macroFrames(file = '', number = '', caseName = ''): Frame[] {
  const line = Number(number);
  const words = caseName.match(/[A-Za-z_]\w*/g)?.slice(-2) ?? [];
  const namesCase: SourceCheck = (source) =>
    words.length > 0 && words.every((word) => source.some((text) => text.includes(word)));
  const asserts: SourceCheck = (source) => ASSERTION_CALL.test(statementAt(source, line));
  const checks: SourceCheck[] = [
    (source) => asserts(source) && namesCase(source),
    (source) => asserts(source) || (statementAt(source, line).includes('(') && namesCase(source)),
  ];
  return checks.map((fits) => ({ file, line, fits, mayFollowPrompt: true }));
}

/** From the start of a statement to `line`. For a macro of several lines, clang names the last. */
export function statementAt(source: readonly string[], line: number): string {
  const above = source.slice(Math.max(0, line - 1 - MAX_STATEMENT_LINES), line - 1);
  const start = above.findLastIndex((text) => /[;{}]\s*(?:\/[/*].*)?$|^\s*(?:#|$)/.test(text)) + 1;
  return [...above.slice(start), source[line - 1] ?? ''].join('\n');
}
