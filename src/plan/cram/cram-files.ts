// Tells cram files from Perl's tests and other files whose names end in .t.
import path from 'node:path';
import { MAX_SUITE_BYTES, readBounded } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import { type FileKind, kindOf } from '../../suite/cram/recognise.js';
import { decodeFile } from '../../text/encoding.js';

/** `files` were found under `folder`. Like cram, this passes over hidden files and folders. */
export function cramFilesAmong(files: readonly string[], folder: string): string[] {
  const kinds = files
    .filter((file) => !/(^|[\\/])\.[^.\\/]/.test(path.relative(folder, file)))
    .map((file) => ({ file, kind: kindOfFile(file) }));
  const folders = new Set(
    kinds.filter(({ kind }) => kind === 'cram').map(({ file }) => path.dirname(file)),
  );
  // A file with no command could be anything, unless it lies beside cram files.
  return kinds
    .filter(
      ({ file, kind }) => kind === 'cram' || (kind === 'prose' && folders.has(path.dirname(file))),
    )
    .map(({ file }) => file);
}

export function perlTestsAmong(files: readonly string[]): string[] {
  return files.filter((file) => kindOfFile(file) === 'perl');
}

/** A file that cannot be read counts as cram, so that the run reports the error. */
function kindOfFile(file: string): FileKind {
  try {
    return statOf(file)?.isFile()
      ? kindOf(decodeFile(readBounded(file, MAX_SUITE_BYTES)).text)
      : 'cram';
  } catch {
    return 'cram';
  }
}
