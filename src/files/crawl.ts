// Lists folders for tinyglobby, which walks them. Its own listing would follow links in circles, lose
// names that are not UTF-8, and pass over a folder that it cannot read without a word.
import fs from 'node:fs';
import path from 'node:path';
import { decodeBytes } from '../text/bytes.js';
import { codeOf } from '../text/errors.js';
import { realPathOf, statOf, systemPath } from './stat.js';

type Item = Pick<fs.Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

export const NEVER_SEARCHED = ['node_modules', '.git'];
// Emacs's lock links and macOS's resource forks.
const JUNK = /^\.[#_]/;

export class Crawl {
  /** Why each of these folders could not be listed. */
  readonly unreadable = new Map<string, unknown>();
  readonly #realFolders = new Map<string, string>();
  readonly #followed = new Set<string>();
  readonly #standIn: string | undefined;

  /** A folder that cannot be listed seems to hold a file named `standIn`. */
  constructor(standIn?: string) {
    this.#standIn = standIn;
  }

  list(given: string): Item[] {
    const folder = path.resolve(given);
    try {
      const real = this.#enter(folder);
      return real === undefined ? [] : itemsOf(real);
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')) this.unreadable.set(folder, error);
      return this.#standIn === undefined ? [] : [item(this.#standIn, false)];
    }
  }

  /** The folder's real path. None for a link that was followed before, or leads to a folder above. */
  #enter(folder: string): string | undefined {
    const parent = this.#realFolders.get(path.dirname(folder));
    const here = parent === undefined ? folder : path.join(parent, path.basename(folder));
    const real = realPathOf(here);
    if (real !== here && parent !== undefined) {
      if (this.#followed.has(here) || this.#isAbove(real, folder)) return undefined;
      this.#followed.add(here);
    }
    this.#realFolders.set(folder, real);
    return real;
  }

  #isAbove(real: string, folder: string): boolean {
    const parent = path.dirname(folder);
    const above = parent === folder ? undefined : this.#realFolders.get(parent);
    return above !== undefined && (above === real || this.#isAbove(real, parent));
  }
}

function itemsOf(folder: string): Item[] {
  let entries: Item[] = fs.readdirSync(systemPath(folder), { withFileTypes: true });
  if (entries.some(({ name }) => name.includes('\ufffd'))) {
    const names = fs.readdirSync(systemPath(folder), 'buffer').map(decodeBytes);
    entries = names.map((name) => ({ ...item(name, false), isSymbolicLink: () => true }));
  }
  return entries.flatMap((entry) => {
    const { name } = entry;
    const stats = entry.isSymbolicLink() ? statOf(path.join(folder, name)) : entry;
    if (stats?.isDirectory()) return item(name, true);
    // A link that leads nowhere must fail as unreadable, not vanish.
    return JUNK.test(name) || stats?.isFile() === false ? [] : item(name, false);
  });
}

function item(name: string, isFolder: boolean): Item {
  return {
    name,
    isFile: () => !isFolder,
    isDirectory: () => isFolder,
    isSymbolicLink: () => false,
  };
}
