// Reads the commands of a `console` fence, which is in the dialect of trycmd.
import type { ExpectedEnding, Problem } from '../suite.js';
import type { ConsoleBlock } from './console-block.js';
import { parseConsoleCommand } from './console-command.js';
import type { Fence } from './fences.js';
import { expectationOf } from './wildcards.js';

const PROMPT = '$ ';
const CONTINUATION = '> ';
const STATUS = '? ';
const ENDINGS = new Map<string, ExpectedEnding | undefined>([
  ['success', undefined],
  ['skipped', undefined],
  ['failed', { kind: 'return', codes: 'nonzero' }],
  ['interrupted', { kind: 'signal', names: [] }],
]);
const BAD_STATUS = '"?" takes a code, or one of success, failed, interrupted and skipped';
const NO_NEXT_LINE = 'the command ends in a backslash, which has no next line to join';
const NO_COMMAND =
  'no command comes before this line, so it is not checked; a command starts with "$ ", and "console,ignore" marks a fence that is no test';

/** The warning is for lines before the first command. */
export function parseConsoleFence(fence: Fence): { blocks: ConsoleBlock[]; warnings: Problem[] } {
  const { lines } = fence;
  const starts = lines.flatMap((line, index) => (line.startsWith(PROMPT) ? index : []));
  const blocks = starts.map((start, index) =>
    blockOf(lines.slice(start, starts[index + 1]), fence.line + 1 + start, fence),
  );
  const stray = lines.slice(0, starts[0]).findIndex((line) => !/^\s*(#|$)/.test(line));
  const place = { line: fence.line + 1 + stray, column: 1, source: lines[stray] ?? '' };
  return { blocks, warnings: stray < 0 ? [] : [{ ...place, message: NO_COMMAND }] };
}

/** `lines` are one command and what it prints, and `line` is the number of the first. */
function blockOf(lines: readonly string[], line: number, { margin, markup }: Fence): ConsoleBlock {
  let length = 1;
  while (continuesCommand(lines[length], lines[length - 1])) length++;
  const commandLines = lines.slice(0, length).map((each) => each.replace(/^[$>] /, ''));
  const text = commandLines.join('\n');
  const command = parseConsoleCommand(text);
  const status = lines[length]?.startsWith(STATUS)
    ? lines[length]?.slice(STATUS.length).trim()
    : undefined;
  const problemAt = (index: number, column: number, message: string): Problem => {
    return { line: line + index, column, message, source: lines[index] ?? '' };
  };

  let problem: Problem | undefined;
  let ending = ENDINGS.get(status ?? 'success');
  if (command.fault) {
    const before = text.slice(0, command.fault.offset).split('\n');
    const index = before.length - 1;
    const promptLength = /^[$>] /.test(lines[index] ?? '') ? PROMPT.length : 0;
    const column = promptLength + (before[index] ?? '').length + 1;
    problem = problemAt(index, column, command.fault.problem);
  } else if (asksForNextLine(lines[length - 1] ?? '')) {
    problem = problemAt(length - 1, lines[length - 1]?.length ?? 1, NO_NEXT_LINE);
  } else if (status !== undefined && !ENDINGS.has(status)) {
    if (/^-?\d+$/.test(status)) ending = { kind: 'return', codes: [Number(status)] };
    else problem = problemAt(length, STATUS.length + 1, BAD_STATUS);
  }

  const outputStart = length + (status === undefined ? 0 : 1);
  const output = lines.slice(outputStart);
  const expectsNewline = output.at(-1) === '';
  if (expectsNewline) output.pop();
  return {
    kind: 'block',
    line,
    firstLine: line,
    lastLine: line + outputStart + output.length - 1,
    text: commandLines.map((each) => each.replace(/\\$/, '').trim()).join(' '),
    background: false,
    stdout: output.map((each, index) => expectationOf(each, line + outputStart + index)),
    stderr: [],
    ruleSyntax: 'none',
    settings: {
      exact: true,
      ending,
      skip: status === 'skipped' ? 'it is marked "? skipped"' : undefined,
    },
    margin,
    console: {
      command,
      outputAfter: line + outputStart - 1,
      hasStatusLine: status !== undefined,
      expectsNewline,
      markup,
      problem,
    },
  };
}

function continuesCommand(line: string | undefined, previous = ''): boolean {
  return line !== undefined && (line.startsWith(CONTINUATION) || asksForNextLine(previous));
}

/** Whether it ends in a backslash that is neither escaped nor part of a comment. */
function asksForNextLine(line: string): boolean {
  const unquoted = line.replace(/\\.|'[^']*'|"(?:[^"\\]|\\.)*"/g, '_');
  return unquoted.endsWith('\\') && !/\s#/.test(unquoted);
}
