// The colours and the layout of the console's lines.
import picocolors from 'picocolors';
import { changedWords } from './changed-words.js';

export type Paint = ReturnType<typeof picocolors.createColors>;

export const INDENT = ' '.repeat(5);

const WORD_COLOURS = {
  PASS: 'green',
  FAIL: 'red',
  STOP: 'red',
  ERROR: 'red',
  FLAKY: 'yellow',
  WARN: 'yellow',
  SKIP: 'yellow',
  XFAIL: 'yellow',
  INFO: 'cyan',
} as const;

export type StatusWord = keyof typeof WORD_COLOURS;

export function createPaint(hasColour: boolean): Paint {
  return picocolors.createColors(hasColour);
}

/** "FAIL tests/a.tesh:3  ./parse a.json" */
export function statusRow(paint: Paint, word: StatusWord, ...cells: string[]): string {
  return `${paint.bold(paint[WORD_COLOURS[word]](word))} ${cells.join('  ')}`;
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && INDENT + line);
}

/** Colours a diff, and marks the words that differ in each changed line. */
export function paintDiff(lines: readonly string[], paint: Paint): readonly string[] {
  if (!paint.isColorSupported) return lines;
  const colours: Record<string, Paint['red']> = {
    '-': paint.red,
    '+': paint.green,
    '@': paint.cyan,
  };
  return changedWords(lines).map((segments) => {
    const line = segments.map(({ text, isChanged }) => (isChanged ? paint.inverse(text) : text));
    return colours[line[0]?.charAt(0) ?? '']?.(line.join('')) ?? line.join('');
  });
}
