// Makes a block of each command of a cram file, and reads its expected code from its last line.
import type { Expectation } from '../../text/expectation.js';
import { mapping, type Work } from '../../text/work.js';
import type { SessionBlock } from '../suite.js';

export interface CramCommand {
  readonly line: number;
  commandEnd: number;
  /** The command's own lines, without `$ ` and `> `. */
  readonly lines: string[];
  readonly expected: Expectation[];
}

const CODE = /^\[([1-9]\d{0,2})\]$/;
const HIGHEST_CODE = 255;
const READS_STATUS = /\$\{?\?/;

export function toBlocks(commands: readonly CramCommand[]): Work<SessionBlock[]> {
  const isStatusRead = commands.some(({ lines }) => lines.some((line) => READS_STATUS.test(line)));
  let previousCodes: readonly number[] = [];
  return mapping(commands, ({ line, commandEnd, lines, expected }): SessionBlock => {
    const text = lines.join('\n');
    const { stdout, codes } = withoutCode(expected);
    // A comment sets no `$?`, so it would seem to return the code of the command before it.
    const keepsStatus =
      isStatusRead && !lines.every(isComment) && !expectsReset(text, stdout, previousCodes);
    previousCodes = codes;
    return {
      kind: 'block',
      line,
      firstLine: line,
      lastLine: Math.max(commandEnd, expected.at(-1)?.lastLine ?? 0),
      text,
      background: false,
      stdout,
      stderr: [],
      ruleSyntax: 'none',
      settings: {
        exact: true,
        shell: true,
        name: lines.length > 1 ? `${lines[0]} …` : text.trim() === '' ? '(empty)' : undefined,
        ending: codes.length > 0 ? { kind: 'return', codes } : undefined,
      },
      transcript: expected,
      commandEnd,
      keepsStatus,
    };
  });
}

function withoutCode(expected: readonly Expectation[]): {
  stdout: readonly Expectation[];
  codes: readonly number[];
} {
  const last = expected.at(-1);
  const codes = last ? codesOf(last) : [];
  if (last === undefined || codes.length === 0) return { stdout: expected, codes };
  const stdout = expected.slice(0, -1);
  if (last.kind === 'text' && last.lastLine > last.line) {
    const text = last.text.slice(0, last.text.lastIndexOf('\n'));
    stdout.push({ ...last, text, lastLine: last.lastLine - 1 });
  }
  return { stdout, codes };
}

function codesOf(last: Expectation): number[] {
  if (last.kind === 'text') {
    const code = Number(CODE.exec(last.text.slice(last.text.lastIndexOf('\n') + 1))?.[1]);
    return code <= HIGHEST_CODE ? [code] : [];
  }
  // Only a pattern that starts with "[" can stand for a code, or "* (glob)" would hide a failure.
  // A long pattern is not tried, since nothing limits its time here.
  if (last.kind !== 'pattern' || !/^[(^]*\\?\[.{0,40}$/.test(last.pattern.source)) return [];
  const all = Array.from({ length: HIGHEST_CODE }, (_, index) => index + 1);
  return all.filter((code) => last.pattern.test?.(`[${code}]`));
}

function isComment(line: string): boolean {
  return /^\s*(#|$)/.test(line);
}

/** Under cram `$?` is 0 when a command starts, and a file may have recorded just that. */
function expectsReset(
  command: string,
  stdout: readonly Expectation[],
  previousCodes: readonly number[],
): boolean {
  if (previousCodes.length === 0 || !READS_STATUS.test(command)) return false;
  const numbers = stdout.flatMap((each) => (each.kind === 'text' && each.text.match(/\d+/g)) || []);
  return numbers.includes('0') && !previousCodes.some((code) => numbers.includes(String(code)));
}
