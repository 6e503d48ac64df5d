// The text of a cram file to a suite.
import { withUnixLineEnds } from '../../text/encoding.js';
import type { Expectation } from '../../text/expectation.js';
import type { Work } from '../../text/work.js';
import type { ParseResult, Problem, SessionBlock, SessionSettings } from '../suite.js';
import { type Draft, toBlocks } from './blocks.js';
import { isMarked, patternOf } from './marked-line.js';

const MOST_ERRORS = 20;
const STEP_LINES = 256;
const STEP_CHARACTERS = 65_536;

/** `written` has the file's own line ends. */
export function* parsingCram(written: string, settings: SessionSettings): Work<ParseResult> {
  const text = withoutFileLineEnds(written, settings.indent);
  const margin = ' '.repeat(settings.indent);
  const drafts: Draft[] = [];
  const errors: Problem[] = [];
  // Neighbouring plain lines stay long pieces of the text, since there may be a million.
  let plain: { start: number; end: number; line: number; lastLine: number } | undefined;
  const expect = (expectation: Expectation): unknown => drafts.at(-1)?.expected.push(expectation);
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
      continue;
    }
    const start = at + margin.length;
    const content = text.slice(start, end);
    const isCommand = content.startsWith('$ ');
    const draft = drafts.at(-1);
    const fail = (message: string, offset = 0): unknown =>
      errors.push({ line, column: margin.length + offset + 1, message, source: margin + content });

    if (!isCommand && draft === undefined) {
      if (errors.length === 0) fail(strayMessage(text, settings.indent));
    } else if (isCommand || content.startsWith('> ')) {
      endPlain();
      if (content.includes('\0')) fail('a command cannot hold a NUL', content.indexOf('\0'));
      if (isCommand) drafts.push({ line, commandEnd: line, lines: [], expected: [] });
      const continued = drafts.at(-1) as Draft;
      continued.lines.push(content.slice(2));
      continued.commandEnd = line;
    } else if (isMarked(content)) {
      endPlain();
      expect({ kind: 'pattern', pattern: patternOf(content), line, lastLine: line });
    } else {
      plain ??= { start, end, line, lastLine: line };
      plain.end = end;
      plain.lastLine = line;
    }
  }
  endPlain();

  const otherIndent = drafts.length === 0 ? commandWithOtherIndent(text, settings.indent) : [];
  // With no command at all, what is indented can only be prose.
  if (errors.length > 0 && drafts.length + otherIndent.length > 0) {
    return { kind: 'invalid', errors: errors.slice(0, MOST_ERRORS) };
  }
  const blocks: SessionBlock[] = yield* toBlocks(drafts);
  return {
    kind: 'parsed',
    suite: { steps: blocks, warnings: otherIndent, session: { ...settings, blocks } },
  };
}

/** Where only expected lines end in CR, it is the program that prints it. */
function withoutFileLineEnds(text: string, indent: number): string {
  if (!text.includes('\r')) return text;
  const notExpected = new RegExp(`(?:^|\\n)(?:(?! {${indent}})| {${indent}}[$>] )[^\\n]*\\r\\n`);
  return !text.includes('\n') || notExpected.test(text) ? withUnixLineEnds(text) : text;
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
