// What is learnt once and kept for a whole run.
import path from 'node:path';
import { Coredumpctl } from '../cores/coredumpctl.js';
import { allowsCores, type CorePattern, systemCorePattern } from '../cores/core-pattern.js';
import type { Surroundings } from '../scene.js';
import { OwnFiles } from '../sources/own-files.js';
import { projectFiles } from '../walk.js';

export class Knowledge {
  static readonly #byRun = new WeakMap<Surroundings, Knowledge>();
  readonly pattern: CorePattern | undefined = systemCorePattern();
  /** The user's own limit allows cores, so those that appear are theirs to keep. */
  readonly keepsCores = allowsCores('self');
  readonly #run: Surroundings;
  readonly #filesByFolder = new Map<string, Promise<OwnFiles>>();
  readonly #foundByName = new Map<string, readonly string[]>();
  #ofRoot: Promise<OwnFiles> | undefined;
  #journal: { readonly found?: Coredumpctl } | undefined;

  private constructor(run: Surroundings) {
    this.#run = run;
  }

  static of(run: Surroundings): Knowledge {
    const known = this.#byRun.get(run) ?? new Knowledge(run);
    this.#byRun.set(run, known);
    return known;
  }

  get coredumpctl(): Coredumpctl | undefined {
    return (this.#journal ??= { found: Coredumpctl.find(this.pattern, this.#run.signal) }).found;
  }

  /** Where the root is in no repository, a suite's folder may still be. */
  async ownFiles(suiteFolder: string): Promise<OwnFiles> {
    const ofRoot = await (this.#ofRoot ??= OwnFiles.of(this.#run.root));
    if (ofRoot.isFromGit) return ofRoot;
    const asked = this.#filesByFolder.get(suiteFolder) ?? OwnFiles.of(suiteFolder);
    this.#filesByFolder.set(suiteFolder, asked);
    return (await asked).isFromGit ? asked : ofRoot;
  }

  /** The user's own, and those that git ignores, such as a program in a build folder. */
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
