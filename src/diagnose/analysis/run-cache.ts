// Facts that are looked up once for a whole run: where cores go, and which files are the user’s.
import path from 'node:path';
import { Coredumpctl } from '../cores/coredumpctl.js';
import { allowsCores, type CorePattern, systemCorePattern } from '../cores/core-pattern.js';
import type { RunInfo } from '../ended-command.js';
import { OwnFiles } from '../sources/own-files.js';
import { projectFiles } from '../walk.js';

export class RunCache {
  static readonly #byRun = new WeakMap<RunInfo, RunCache>();
  readonly pattern: CorePattern | undefined = systemCorePattern();
  /** The user's own limit allows cores, so those that appear are theirs to keep. */
  readonly keepsCores = allowsCores('self');
  readonly #run: RunInfo;
  readonly #filesByFolder = new Map<string, Promise<OwnFiles>>();
  readonly #foundByName = new Map<string, readonly string[]>();
  #ofRoot: Promise<OwnFiles> | undefined;
  #journal: { readonly found?: Coredumpctl } | undefined;

  private constructor(run: RunInfo) {
    this.#run = run;
  }

  static of(run: RunInfo): RunCache {
    const cache = this.#byRun.get(run) ?? new RunCache(run);
    this.#byRun.set(run, cache);
    return cache;
  }

  get coredumpctl(): Coredumpctl | undefined {
    return (this.#journal ??= { found: Coredumpctl.find(this.pattern, this.#run.signal) }).found;
  }

  /** Uses the repository of the run's root, or else that of the suite's folder. */
  async ownFiles(suiteFolder: string): Promise<OwnFiles> {
    const ofRoot = await (this.#ofRoot ??= OwnFiles.of(this.#run.root));
    if (ofRoot.isFromGit) return ofRoot;
    const asked = this.#filesByFolder.get(suiteFolder) ?? OwnFiles.of(suiteFolder);
    this.#filesByFolder.set(suiteFolder, asked);
    return (await asked).isFromGit ? asked : ofRoot;
  }

  /** Includes the files that git ignores, such as a program in a build folder. */
  async filesNamed(name: string, suiteFolder: string): Promise<string[]> {
    const own = await this.ownFiles(suiteFolder);
    const key = path.join(own.top, name);
    const found =
      this.#foundByName.get(key) ??
      projectFiles(own.top).filter((file) => path.basename(file) === name);
    this.#foundByName.set(key, found);
    return [...found, ...(await own.named([name]))];
  }
}
