// `! include`: another file's lines, each marked with where it is from.
import { decodeFile, withUnixLineEnds } from '../../text/encoding.js';
import type { Work } from '../../text/work.js';
import type { Dialect, IncludedFile } from '../suite.js';
import { type LineReader, readLines } from './lines.js';

export function readIncluded(
  { path, bytes }: IncludedFile,
  dialect: Dialect,
  reader: LineReader,
): Work<void> {
  return readLines(withUnixLineEnds(decodeFile(bytes).text), dialect, {
    add: (line) => reader.add({ ...line, path }),
    fail: (error) => reader.fail({ ...error, path }),
  });
}
