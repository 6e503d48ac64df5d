// Splits a program's output into the lines that the readers of crashes and assertions work on.
import { stripVTControlCharacters } from 'node:util';

// The readers' regexes backtrack, which stays cheap on lines of twice this length.
const HALF_LINE_LENGTH = 500;

export function shortLinesOf(output: string): string[] {
  const lines = output.split(/\r?\n/);
  // In place, since there may be many millions.
  for (const [index, line] of lines.entries()) lines[index] = withoutEscapes(withoutMiddle(line));
  return lines;
}

/** Keeps both ends: a report may follow a long row of dots, or end in a long message. */
function withoutMiddle(line: string): string {
  return line.length > 2 * HALF_LINE_LENGTH
    ? `${line.slice(0, HALF_LINE_LENGTH)}…${line.slice(-HALF_LINE_LENGTH)}`
    : line;
}

/** Colours are gone already, but cargo and bats print other codes with them. */
function withoutEscapes(line: string): string {
  return line.includes('\x1b') ? stripVTControlCharacters(line) : line;
}
