// What is valid in a cram file, but likely not what its writer meant.
import type { Problem, Session, SessionBlock, Suite } from '../suite.js';
import { faultOf, isMarked } from './marked-line.js';
import { whatIsUnfinished } from './unfinished.js';

interface ExpectedLine {
  readonly line: number;
  /** Without the indentation. */
  readonly text: string;
  readonly block: SessionBlock;
}

const RULES: ((expected: ExpectedLine) => string | false | undefined)[] = [
  ({ text }) => {
    const fault = isMarked(text) ? faultOf(text) : undefined;
    return fault && `${fault.problem}; the line can only match literally`;
  },
  ({ text }) =>
    text.endsWith(' (re)') &&
    hasBareAlternative(text) &&
    'this "|" splits the whole regex; write "\\|" for the character, or group the alternatives',
  ({ text }) =>
    / \((?:re|glob|esc|no-eol)\)[ \t]+$/.test(text) &&
    'blanks follow the mark, so the line is literal',
  ({ text }) =>
    /(?<! )\((?:re|glob|esc|no-eol)\)$/.test(text) &&
    'no space comes before the mark, so the line is literal',
  ({ text }) =>
    / \((?:re|glob|esc)\) \(no-eol\)$/.test(text) &&
    'only the last mark counts; put "(no-eol)" first',
  ({ text, line, block }) =>
    text === '[0]' && line === block.lastLine && '"[0]" is expected as output; 0 needs no line',
  ({ text, line, block }) =>
    /^(?:[$>]$|\$\t| +\$ |\$[a-z.])/.test(text) &&
    (line === block.commandEnd + 1 || line < block.commandEnd) &&
    'this is expected output; a command needs the exact indentation, and a space after "$" or ">"',
  ({ line, block }) =>
    line < block.commandEnd &&
    line === block.transcript[0]?.line &&
    `line ${block.commandEnd} goes on with the command; as output, write its ">" as "\\x3e" and add " (esc)"`,
];

/** `lines` are the file's own, to quote from. */
export function lintCram(suite: Suite, session: Session, lines: readonly string[]): Problem[] {
  const problems = [...suite.warnings];
  const warn = (line: number, message: string): unknown =>
    problems.push({ line, column: session.indent + 1, message, source: lines[line - 1] ?? '' });
  if (session.blocks.length + problems.length === 0) {
    problems.push({ line: 1, column: 1, message: 'it has no command, and is skipped', source: '' });
  }
  for (const block of session.blocks) {
    const unfinished = whatIsUnfinished(block.text);
    if (unfinished) {
      warn(
        block.line + unfinished.lineIndex,
        `${unfinished.problem}; a command goes on in lines that start with "> "`,
      );
    }
    let previous = block.commandEnd;
    for (const { line: first, lastLine } of block.transcript) {
      if (first > previous + 1) {
        warn(
          first,
          `this follows prose, and is still expected of the command at line ${block.line}`,
        );
      }
      previous = Math.max(previous, lastLine);
      for (let line = first; line <= lastLine; line++) {
        const text = lines[line - 1]?.slice(session.indent) ?? '';
        for (const rule of RULES) {
          const message = rule({ line, text, block });
          if (message) warn(line, message);
        }
      }
    }
  }
  return problems.sort((a, b) => a.line - b.line);
}

function hasBareAlternative(regex: string): boolean {
  let depth = 0;
  for (const [token] of regex.matchAll(/\\.|\[\^?\]?(?:\\.|[^\]\\])*\]?|./gs)) {
    if (token === '|' && depth === 0) return true;
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
  }
  return false;
}
