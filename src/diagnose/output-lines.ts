// Splits a program's output into the lines that the readers of crashes and assertions work on.

// The readers' regexes backtrack, which stays cheap on lines of twice this length.
const HALF_LINE_LENGTH = 500;

/** A long line keeps both ends: a report may follow a row of dots, or end in a long message. */
export function shortLinesOf(output: string): string[] {
  return output
    .split(/\r?\n/)
    .map((line) =>
      line.length > 2 * HALF_LINE_LENGTH
        ? `${line.slice(0, HALF_LINE_LENGTH)}…${line.slice(-HALF_LINE_LENGTH)}`
        : line,
    );
}
