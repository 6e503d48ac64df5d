// Which file git tracks for a suite that is a link, or that a build has copied.
import path from 'node:path';
import { MAX_SUITE_BYTES, readBounded } from '../../files/read-file.js';
import { realPathOf, statOf } from '../../files/stat.js';
import { trackedFiles } from '../../process/tracked-files.js';
import { repositoryAround } from '../../result/origin.js';

export class Tracked {
  readonly top: string;
  /** Absolute paths, by base name. */
  readonly #files = new Map<string, string[]>();

  private constructor(top: string, names: readonly string[]) {
    this.top = top;
    for (const name of names) {
      const namesakes = this.#files.get(path.basename(name)) ?? [];
      namesakes.push(path.join(top, name));
      this.#files.set(path.basename(name), namesakes);
    }
  }

  /** None outside a repository, or without git. `folder` is a real path. */
  static async around(folder: string): Promise<Tracked | undefined> {
    const top = repositoryAround(folder);
    const names = top === undefined ? undefined : await trackedFiles(top);
    return top && names?.length ? new Tracked(top, names) : undefined;
  }

  has(file: string): boolean {
    return this.#files.get(path.basename(file))?.includes(file) ?? false;
  }

  /** The tracked files with its name and its bytes; the one whose path ends most alike first. */
  twinsOf(file: string): string[] {
    const twins = (this.#files.get(path.basename(file)) ?? []).filter((each) =>
      areEqual(each, file),
    );
    return twins.sort((a, b) => sharedEnd(b, file) - sharedEnd(a, file));
  }
}

/** The tracked file that this one is a link to or a copy of; the file itself if there is none. */
export function originalOf(file: string, tracked: Tracked | undefined): string {
  if (!statOf(file)?.isFile()) return file;
  const real = realPathOf(file);
  if (tracked === undefined || tracked.has(real)) return real;
  const [twin] = submoduleOf(real, tracked.top) ? [] : tracked.twinsOf(real);
  return twin === undefined ? real : realPathOf(twin);
}

/** The outermost repository inside `top` that holds the file. */
export function submoduleOf(file: string, top: string): string | undefined {
  return foldersOf(path.dirname(file), top).find((folder) => statOf(path.join(folder, '.git')));
}

export function areEqual(a: string, b: string): boolean {
  const [left, right] = [statOf(a), statOf(b)];
  if (!left?.isFile() || !right?.isFile() || left.size !== right.size) return false;
  try {
    return readBounded(a, MAX_SUITE_BYTES).equals(readBounded(b, MAX_SUITE_BYTES));
  } catch {
    return false;
  }
}

function sharedEnd(a: string, b: string): number {
  const [left, right] = [a.split(path.sep).reverse(), b.split(path.sep).reverse()];
  const differs = left.findIndex((name, index) => name !== right[index]);
  return differs < 0 ? left.length : differs;
}

/** The paths on the way from `top` to `file`: for a/b/c, they are a, a/b and a/b/c. */
export function foldersOf(file: string, top: string): string[] {
  const names = path.relative(top, file).split(path.sep).filter(Boolean);
  return names[0] === '..'
    ? []
    : names.map((_, index) => path.join(top, ...names.slice(0, index + 1)));
}
