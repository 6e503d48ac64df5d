// Writes the expected lines of a command in a `console` fence.
import type { Expectation } from '../../text/expectation.js';
import type { LineEdits } from '../tesh/rewrite.js';
import type { ConsoleBlock } from './console-block.js';
import { ANY_LINES, writtenLineOf } from './wildcards.js';

const BY_HAND = 'write that line yourself, with "[..]"';

/**
 * `expectations` replace all that the command expects, one line each. `unwritable` says what keeps
 * a line from standing in the fence.
 */
export function rewriteOutput(
  block: ConsoleBlock,
  expectations: readonly Expectation[],
  endsInNewline: boolean,
): LineEdits | { readonly unwritable: string } {
  const { outputAfter, expectsNewline, hasStatusLine, markup } = block.console;
  const unwritable = expectations.map((each) => whyUnwritable(each, markup)).find(Boolean);
  if (unwritable) return { unwritable };
  const lines = expectations.map(writtenLineOf);
  // A "?" line ends the command, so output that looks like more of it can follow.
  if (!hasStatusLine && /^[>?] /.test(lines[0] ?? '')) lines.unshift('? success');
  // A page that leaves out the empty line after its output keeps that habit.
  const omitsEmptyLine = !expectsNewline && block.stdout.length > 0 && lines.at(-1) !== '';
  // After no output, an empty line only sets the commands apart, and stays as it is.
  if (lines.length === 0 ? expectsNewline : endsInNewline && !omitsEmptyLine) lines.push('');
  const oldCount = block.stdout.length + (expectsNewline ? 1 : 0);
  return {
    removed: new Set(Array.from({ length: oldCount }, (_, index) => outputAfter + 1 + index)),
    added: new Map([[outputAfter, lines]]),
  };
}

function whyUnwritable(expectation: Expectation, markup: string): string | undefined {
  const line = writtenLineOf(expectation);
  const literals = expectation.kind === 'pattern' ? expectation.pattern.parts : [expectation];
  const printed = literals.flatMap((each) =>
    each.kind === 'text' || each.kind === 'literal' ? each.text : [],
  );
  if (line.startsWith('$ ')) return `starts with "$ ", and would be run; ${BY_HAND}`;
  if (/^\s*(`+|~+)\s*$/.exec(line)?.[1]?.startsWith(markup)) {
    return 'would close the fence; make the fence longer';
  }
  if (/[\0-\x08\x0a-\x1f\x7f]/.test(line) || !line.isWellFormed()) {
    return `holds a control character, or bytes that are not UTF-8; ${BY_HAND}`;
  }
  const isWildcard =
    (expectation.kind === 'text' && line === ANY_LINES) ||
    printed.some((text) => /\[(?:EXE|CWD|ROOT)\]/.test(text));
  return isWildcard ? `would be read as a wildcard; ${BY_HAND}` : undefined;
}
