// Inputs made of the pieces that parsers and formats trip on.
import fc from 'fast-check';

export function textOf(pieces: string[], maxLength = 20) {
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...pieces) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
  );
  return fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

// prettier-ignore
export const AWKWARD = [
  '\n', '\n', '\r', '\r\n', '\0', '\x1b', '\x1b[31m', '\t', ' ', '\\', '\ufeff', '\u2028', '\x85', '\uffff',
  'a', 'b', 'é', '😀', '{{', '}}', '${x}', '...', '$ ', '> ', ']]>', '<&', '"', "'", '`', '```', '|',
  '::error::x', '##[add-mask]b', '%0A', '</details>', '<img src=x>', '@name', '#1', '[a](b)', '*', '_',
  'http://a.test', 'www.a.test', '&amp;', '1. ', '---', '~~~', ':tada:',
];

/** What a program might print, invalid UTF-8 included. */
export const anyOutput = fc
  .array(
    fc.oneof(
      textOf(AWKWARD, 8).map((text) => Buffer.from(text)),
      fc.uint8Array({ maxLength: 3 }),
    ),
    { maxLength: 6 },
  )
  .map((parts) => Buffer.concat(parts));
