// Which files are the user's own: those that git tracks, or would track once they are added.
import path from 'node:path';
import { realFolder } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import { askGit } from '../../process/git.js';
import { trackedFiles, untrackedFiles } from '../../process/tracked-files.js';
import { filesUnder } from '../walk.js';

// What package managers and builds fetch, when nobody has told git to ignore it.
const FETCHED = /(?:^|\/)(?:node_modules|(?:site|dist)-packages|_deps|vcpkg_installed|\.[^/]+)\//;
// An untracked file in one of these is a dependency too, unless git tracks a file beside it.
const VENDORED =
  /(?:^|\/)(?:(?:cmake-)?_?build[^/]*|vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps?|dependenc(?:y|ies)|subprojects|target|venv)\//i;
// The same holds for lib/, but only under git: without git, lib/ is more often the user's own.
const LIBRARY = /(?:^|\/)libs?\//;
const NAMES_PER_CALL = 200;

export class OwnFiles {
  /** Absolute. */
  readonly top: string;
  /** False where git is missing, or there is no repository. */
  readonly isFromGit: boolean;
  readonly #byName = new Map<string, Promise<readonly string[]>>();
  #walked: readonly string[] | undefined;

  private constructor(top: string, isFromGit: boolean) {
    this.top = top;
    this.isFromGit = isFromGit;
  }

  /** The files of the repository that holds `folder`, or without git those under `folder`. */
  static async of(folder: string): Promise<OwnFiles> {
    const top = (await askGit(folder, ['rev-parse', '--show-toplevel']))?.replace(/\n$/, '');
    return new OwnFiles(realFolder(top || folder), Boolean(top));
  }

  /** The absolute paths of those that have one of these base names. */
  async named(names: readonly string[]): Promise<string[]> {
    const wanted = [...new Set(names)].filter((name) => /^[^\0/]{1,255}$/.test(name));
    const unseen = wanted.filter((name) => !this.#byName.has(name));
    for (let start = 0; start < unseen.length; start += NAMES_PER_CALL) {
      const batch = unseen.slice(start, start + NAMES_PER_CALL);
      const listed = this.#list(batch);
      for (const name of batch) {
        this.#byName.set(
          name,
          listed.then((files) => files.filter((file) => path.basename(file) === name)),
        );
      }
    }
    const found = await Promise.all(wanted.flatMap((name) => this.#byName.get(name) ?? []));
    return found.flat().filter((file) => statOf(file)?.isFile());
  }

  async #list(names: readonly string[]): Promise<readonly string[]> {
    if (!this.isFromGit) {
      return (this.#walked ??= filesUnder(
        this.top,
        (folder) => !FETCHED.test(`${folder}/`) && !VENDORED.test(`${folder}/`),
      ));
    }
    const patterns = names.map((name) => `:(glob)**/${literal(name)}`);
    const [files = [], untracked = []] = await Promise.all([
      trackedFiles(this.top, patterns),
      untrackedFiles(this.top, patterns),
    ]);
    for (const file of untracked) if (await this.#isNew(file)) files.push(file);
    return files.map((file) => path.join(this.top, file));
  }

  /** Whether an untracked file is one that the user has yet to add, and not a dependency. */
  async #isNew(file: string): Promise<boolean> {
    if (FETCHED.test(file)) return false;
    // Nobody edits a workflow's checkout, so an untracked folder there holds a dependency.
    const isFetched = process.env.GITHUB_ACTIONS === 'true' && /^(?!src\/).*\//.test(file);
    if (!isFetched && !VENDORED.test(file) && !LIBRARY.test(file)) return true;
    const neighbours = `:(glob)${literal(path.posix.dirname(file))}/*`;
    return Boolean((await trackedFiles(this.top, [neighbours]))?.length);
  }
}

function literal(name: string): string {
  return name.replace(/[*?[\\]/g, '\\$&');
}
