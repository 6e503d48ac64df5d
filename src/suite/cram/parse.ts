// The text of a cram file to a suite.
import { withUnixLineEnds } from '../../text/encoding.js';
import type { Expectation } from '../../text/expectation.js';
import type { Work } from '../../text/work.js';
import type { ParseResult, Problem, SessionBlock, SessionSettings } from '../suite.js';
import { type CramCommand, toBlocks } from './blocks.js';
import { isMarked, OPTIONAL, patternOf } from './marked-line.js';

const MOST_ERRORS = 20;
const STEP_LINES = 256;
const STEP_CHARACTERS = 65_536;

/** `written` has the file's own line ends. */
export function* parsingCram(written: string, settings: SessionSettings): Work<ParseResult> {
  const text = withoutFileLineEnds(written, settings.indent);
  const margin = ' '.repeat(settings.indent);
  const commands: CramCommand[] = [];
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  // Neighbouring plain lines stay long pieces of the text, since there may be a million.
  let plain: { start: number; end: number; line: number; lastLine: number } | undefined;
  const expect = (expectation: Expectation): unknown => commands.at(-1)?.expected.push(expectation);
  const endPlain = (): void => {
    if (plain === undefined) return;
    const { start, end, line, lastLine } = plain;
    const lines = text.slice(start, end).replaceAll(`\n${margin}`, '\n');
    expect({ kind: 'text', text: lines, line, lastLine });
    plain = undefined;
  };

  for (let at = 0, end = 0, line = 1; at < text.length; at = end + 1, line++) {
    if (line % STEP_LINES === 0) yield;
    if (plain && at - plain.start > STEP_CHARACTERS) endPlain();
    end = text.indexOf('\n', at);
    if (end < 0) end = text.length;
    if (!text.startsWith(margin, at)) {
      endPlain();
      if (text[at] === '#') warnings.push(...guardWarning(text.slice(at, end), line));
      continue;
    }
    const start = at + margin.length;
    const content = text.slice(start, end);
    const isCommand = content.startsWith('$ ');
    const fail = (message: string, offset = 0): unknown =>
      errors.push({ line, column: margin.length + offset + 1, message, source: margin + content });

    if (!isCommand && commands.length === 0) {
      if (errors.length === 0) fail(strayMessage(text, settings.indent));
    } else if (isCommand || content.startsWith('> ')) {
      endPlain();
      if (content.includes('\0')) fail('a command cannot hold a NUL', content.indexOf('\0'));
      if (isCommand) commands.push({ line, commandEnd: line, lines: [], expected: [] });
      const continued = commands.at(-1) as CramCommand;
      continued.lines.push(content.slice(2));
      continued.commandEnd = line;
    } else if (isMarked(content)) {
      endPlain();
      const isOptional = content.endsWith(OPTIONAL) || undefined;
      expect({ kind: 'pattern', pattern: patternOf(content), isOptional, line, lastLine: line });
    } else {
      plain ??= { start, end, line, lastLine: line };
      plain.end = end;
      plain.lastLine = line;
    }
  }
  endPlain();

  const otherIndent = commands.length === 0 ? commandWithOtherIndent(text, settings.indent) : [];
  // With no command at all, what is indented can only be prose.
  if (errors.length > 0 && commands.length + otherIndent.length > 0) {
    return { kind: 'invalid', errors: errors.slice(0, MOST_ERRORS) };
  }
  const blocks: SessionBlock[] = yield* toBlocks(commands);
  return {
    kind: 'parsed',
    suite: {
      steps: blocks,
      warnings: [...otherIndent, ...warnings.slice(0, MOST_ERRORS)],
      session: { ...settings, blocks },
    },
  };
}

/** Removes the CR of a file saved with CRLF. If only expected lines have one, the program prints it. */
function withoutFileLineEnds(text: string, indent: number): string {
  if (!text.includes('\r')) return text;
  const notExpected = new RegExp(`(?:^|\\n)(?:(?! {${indent}})| {${indent}}[$>] )[^\\n]*\\r\\n`);
  return !text.includes('\n') || notExpected.test(text) ? withUnixLineEnds(text) : text;
}

/** Mercurial runs the commands below such a line only where a condition holds. */
function guardWarning(source: string, line: number): Problem[] {
  const guard = /^#(?:require|if)(?= +\S)/.exec(source)?.[0];
  const message = `Mercurial's "${guard}" is prose here, so the commands that it guards always run`;
  return guard ? [{ line, column: 1, message, source }] : [];
}

function strayMessage(text: string, indent: number): string {
  const width = /^( +)\$ /m.exec(text)?.[1]?.length ?? indent;
  return width === indent
    ? 'this line is indented like expected output, but no command comes before it'
    : `no command comes before this line; ${indentAdvice(width, indent)}`;
}

function commandWithOtherIndent(text: string, indent: number): Problem[] {
  const match = /^( +)\$ .*/m.exec(text);
  if (!match) return [];
  const [source, spaces = ''] = match;
  const line = text.slice(0, match.index).split('\n').length;
  const message = `this is read as prose; ${indentAdvice(spaces.length, indent)}`;
  return [{ line, column: spaces.length + 1, message, source }];
}

function indentAdvice(width: number, indent: number): string {
  return `commands are indented by ${indent} spaces unless you give --indent ${width}`;
}
