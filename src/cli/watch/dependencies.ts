// The files that each entry has used, and whether they are still as it found them.
import path from 'node:path';
import { readBounded } from '../../files/read-file.js';
import { ABSENT, stampOf } from '../../files/stamp.js';
import { realPathOrOwn, statOf } from '../../files/stat.js';
import type { Entry, SuiteSource } from '../../plan/entry.js';
import type { FileRevised, FilesUsed, RunEvent } from '../../result/events.js';
import { ChangesDuringRuns } from './changes-during-runs.js';

interface Used {
  readonly suite?: string;
  readonly stamps: Map<string, string>;
  readonly mentioned: readonly string[];
}

const ANY_RUN_BIT = 0o111;

export class Dependencies {
  readonly #byEntry = new Map<string, Used>();
  #sources = new Map<string, SuiteSource['kind']>();
  /** By entry. A run finds a program only while it exists, so this keeps it through a `make clean`. */
  readonly #everMentioned = new Map<string, ReadonlySet<string>>();
  readonly #updates: FileRevised[] = [];
  readonly #duringRuns = new ChangesDuringRuns();

  learn(event: RunEvent): void {
    if (event.type === 'filesUsed') {
      const gone = [...(this.#everMentioned.get(event.name) ?? [])].filter((file) => !statOf(file));
      const mentioned = new Set([...event.mentioned, ...gone]);
      this.#everMentioned.set(event.name, mentioned);
      this.#byEntry.set(event.name, usedOf({ ...event, mentioned: [...mentioned] }));
    }
    if (event.type === 'fileRevised' && event.written) this.#updates.push(event);
  }

  /**
   * What the run wrote itself is no change; what someone edited meanwhile is one. Gives a test for
   * the files that `--update` wrote.
   */
  afterRun(): (file: string) => boolean {
    const now = cachedStamps();
    const updated = new Set(
      this.#updates
        .splice(0)
        .filter(isAsWritten)
        .flatMap(({ path: file }) => [realPathOrOwn(file), realPathOrOwn(path.dirname(file))]),
    );
    const isUpdated = (file: string): boolean => updated.has(realPathOrOwn(file));
    const all = [...this.#byEntry.values()];
    for (const { stamps, mentioned } of all) {
      for (const file of mentioned) stamps.set(file, now(file));
    }

    const changed = [...this.changes().keys()].filter(
      (file) => now(file) !== ABSENT && !isUpdated(file),
    );
    // No test writes a suite, so a change of one always counts.
    const suites = new Set(all.map(({ suite }) => suite));
    const edited = new Set([
      ...changed.filter((file) => suites.has(file)),
      ...this.#duringRuns.editedAmong(changed),
    ]);
    for (const { stamps } of all) {
      for (const file of stamps.keys()) if (!edited.has(file)) stamps.set(file, now(file));
    }
    return isUpdated;
  }

  /** Each file that is not as an entry found it, with its present stamp. */
  changes(): Map<string, string> {
    const now = cachedStamps();
    return new Map(
      [...this.#byEntry.values()]
        .flatMap(({ stamps }) => [...stamps].filter(([file, stamp]) => stamp !== now(file)))
        .map(([file]) => [file, now(file)]),
    );
  }

  /** Compares the entries with those of the last call, and forgets the ones that are gone. */
  takeStale(entries: readonly Entry[]): Record<'stale' | 'added' | 'removed', string[]> {
    const now = cachedStamps();
    const before = this.#sources;
    // A test whose program was not built has another kind of source once it is.
    const sources = new Map(entries.map(({ name, source }) => [name, source.kind]));
    const isStale = (name: string): boolean =>
      before.get(name) !== sources.get(name) ||
      [...(this.#byEntry.get(name)?.stamps ?? [])].some(([file, stamp]) => stamp !== now(file));
    const removed = [...before.keys()].filter((name) => !sources.has(name));
    for (const name of removed) this.#byEntry.delete(name);
    this.#sources = sources;
    return {
      stale: [...sources.keys()].filter((name) => before.has(name) && isStale(name)),
      added: [...sources.keys()].filter((name) => !before.has(name)),
      removed,
    };
  }

  /** Adds the entries that share a text file with these: an update must not break one of them. */
  addSharers(names: Set<string>): void {
    for (const name of names) {
      const texts = [...(this.#byEntry.get(name)?.stamps.keys() ?? [])].filter(isText);
      for (const [other, { stamps }] of this.#byEntry) {
        if (texts.some((file) => stamps.has(file))) names.add(other);
      }
    }
  }
}

function usedOf({ path: suite, stamps, mentioned }: FilesUsed): Used {
  return {
    suite,
    stamps: new Map(Object.entries(stamps)),
    mentioned: mentioned.filter((file) => !(file in stamps)),
  };
}

/** Asks once about a file that many entries use. */
function cachedStamps(): (file: string) => string {
  const stamps = new Map<string, string>();
  return (file) => {
    const stamp = stamps.get(file) ?? stampOf(file);
    stamps.set(file, stamp);
    return stamp;
  };
}

function isText(file: string): boolean {
  const stats = statOf(file);
  return stats?.isFile() === true && (stats.mode & ANY_RUN_BIT) === 0;
}

function isAsWritten({ path: file, content }: FileRevised): boolean {
  try {
    return readBounded(file, content.length).equals(content);
  } catch {
    return false;
  }
}
