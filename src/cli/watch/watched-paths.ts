// `--watch-path`: files that any test may depend on, such as the modules of a Python package.
import path from 'node:path';
import { stampOf } from '../../files/stamp.js';
import { namesIn, statOf } from '../../files/stat.js';
import { UsageError } from '../../text/errors.js';
import { ChangesDuringRuns } from './changes-during-runs.js';

// Hidden files, editors' backups, and what running a program leaves beside its source.
const IGNORED = /^[.#]|~$|^(node_modules|__pycache__)$|\.(pyc|gcda)$/;

type Stamps = Map<string, string>;

export class WatchedPaths {
  readonly #paths: readonly string[];
  readonly #duringRuns = new ChangesDuringRuns();
  #stamps: Stamps = new Map();

  /** Throws a UsageError for a path that does not exist. */
  constructor(paths: readonly string[]) {
    const missing = paths.find((each) => !statOf(each));
    if (missing !== undefined) throw new UsageError(`--watch-path: there is no folder ${missing}`);
    this.#paths = paths.map((each) => path.resolve(each));
  }

  beforeRun(): void {
    this.#stamps = this.#readStamps();
  }

  /** A file that the run made, removed or updated is no change. One that was edited meanwhile is. */
  afterRun(isUpdated: (file: string) => boolean): void {
    const now = this.#readStamps();
    const changed = [...now].flatMap(([file, stamp]) =>
      (this.#stamps.get(file) ?? stamp) === stamp || isUpdated(file) ? [] : file,
    );
    for (const file of this.#duringRuns.editedAmong(changed)) now.set(file, '');
    this.#stamps = now;
  }

  /** Each file that is new, changed or gone, with its present stamp. */
  changes(): Stamps {
    const now = this.#readStamps();
    const files = [...new Set([...this.#stamps.keys(), ...now.keys()])];
    const changed = files.filter((file) => this.#stamps.get(file) !== now.get(file));
    return new Map(changed.map((file) => [file, now.get(file) ?? '']));
  }

  #readStamps(): Stamps {
    const stamps: Stamps = new Map();
    // A link to a folder may lead in a circle.
    const seen = new Set<string>();
    const visit = (file: string): void => {
      const stats = statOf(file);
      if (stats?.isFile()) stamps.set(file, stampOf(file));
      if (!stats?.isDirectory() || seen.has(`${stats.dev} ${stats.ino}`)) return;
      seen.add(`${stats.dev} ${stats.ino}`);
      for (const name of namesIn(file)) if (!IGNORED.test(name)) visit(path.join(file, name));
    };
    this.#paths.forEach(visit);
    return stamps;
  }
}
