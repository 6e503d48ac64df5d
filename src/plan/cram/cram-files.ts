// Which of the files whose names end in .t are taken.
import path from 'node:path';
import { Crawl } from '../../files/crawl.js';
import { filesAmongAll, glob, takesAll } from '../../files/glob.js';
import { MAX_SUITE_BYTES, readBounded } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import { type FileKind, kindOf } from '../../suite/cram/recognise.js';
import { decodeFile } from '../../text/encoding.js';

const IN_FOLDER = '**/*.t';

/** For a folder, or for `tests/*`, that holds no tesh suite. */
export async function cramFilesOf(pattern: string, cwd: string): Promise<string[]> {
  const start = statOf(path.resolve(cwd, pattern))
    ? pattern
    : pattern.replace(/[^/]*[*?[{].*/s, '');
  return cramFilesAmong(await dotTFilesOf(pattern, cwd), path.resolve(cwd, start));
}

/** Folders that cannot be read have been reported by the search for tesh suites. */
export async function dotTFilesOf(pattern: string, cwd: string): Promise<string[]> {
  const literal = path.resolve(cwd, pattern);
  if (statOf(literal)?.isDirectory()) return glob(IN_FOLDER, literal, new Crawl());
  return takesAll(pattern) ? filesAmongAll(pattern, '.t', cwd, new Crawl()) : [];
}

/** Of the .t files found under a folder. Like cram, it passes over hidden ones. */
export function cramFilesAmong(files: readonly string[], folder: string): string[] {
  const kinds = files
    .filter((file) => !/(^|[\\/])\.[^.\\/]/.test(path.relative(folder, file)))
    .map((file) => ({ file, kind: kindOfFile(file) }));
  const folders = new Set(
    kinds.filter(({ kind }) => kind === 'cram').map(({ file }) => path.dirname(file)),
  );
  // Away from cram files, one with no command could be anything.
  return kinds
    .filter(
      ({ file, kind }) => kind === 'cram' || (kind === 'prose' && folders.has(path.dirname(file))),
    )
    .map(({ file }) => file);
}

export function perlTestsAmong(files: readonly string[]): string[] {
  return files.filter((file) => file.endsWith('.t') && kindOfFile(file) === 'perl');
}

/** What cannot be read now is taken, and has its say when its turn comes. */
function kindOfFile(file: string): FileKind {
  try {
    return statOf(file)?.isFile()
      ? kindOf(decodeFile(readBounded(file, MAX_SUITE_BYTES)).text)
      : 'cram';
  } catch {
    return 'cram';
  }
}
