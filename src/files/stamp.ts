// A stamp is a short text that changes whenever its file does. `--watch` compares them.
import path from 'node:path';
import { namesIn, statOf } from './stat.js';

export const ABSENT = 'absent';
// Editors keep their locks, swap files and backups beside the file.
const EDITOR_FILE = /^[.#]|~$/;

/** The stamp of a folder, or of a glob such as `tests/*.in`, lists the names there. Never throws. */
export function stampOf(file: string): string {
  const stats = statOf(file);
  // A device or a pipe would change with every use.
  if (stats && !stats.isFile()) return listingOf(file, () => true);
  if (stats) return `${stats.mtimeMs} ${stats.size} ${stats.ino} ${stats.mode}`;
  if (!path.basename(file).startsWith('*')) return ABSENT;
  return listingOf(path.dirname(file), (name) => path.extname(name) === path.extname(file));
}

function listingOf(folder: string, isWanted: (name: string) => boolean): string {
  return namesIn(folder)
    .filter((name) => isWanted(name) && !EDITOR_FILE.test(name))
    .sort()
    .join('/');
}
