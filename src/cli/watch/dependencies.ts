// The files that each entry has used, and whether they are still as it found them.
import path from 'node:path';
import { readBounded } from '../../files/read-file.js';
import { ABSENT, stampOf } from '../../files/stamp.js';
import { realPathOrOwn, statOf } from '../../files/stat.js';
import type { Entry, SuiteSource } from '../../plan/entry.js';
import type { FileRevised, FilesUsed, RunEvent } from '../../result/events.js';

interface Used {
  readonly suite?: string;
  readonly stamps: Map<string, string>;
  readonly mentioned: readonly string[];
}

const ANY_RUN_BIT = 0o111;

export class Dependencies {
  readonly #byEntry = new Map<string, Used>();
  #sources = new Map<string, SuiteSource['kind']>();
  /** By entry. A word is taken for a program only while that exists, and a clean build removes it. */
  readonly #everMentioned = new Map<string, ReadonlySet<string>>();
  #updates: FileRevised[] = [];
  #changedInLastRun = new Set<string>();
  /** They changed during two runs in a row, so it is the tests that write them. */
  readonly #restless = new Set<string>();

  learn(event: RunEvent): void {
    if (event.type === 'filesUsed') {
      const gone = [...(this.#everMentioned.get(event.name) ?? [])].filter((file) => !statOf(file));
      const mentioned = new Set([...event.mentioned, ...gone]);
      this.#everMentioned.set(event.name, mentioned);
      this.#byEntry.set(event.name, usedOf({ ...event, mentioned: [...mentioned] }));
    }
    if (event.type === 'fileRevised' && event.written) this.#updates.push(event);
  }

  /** After a run: what it wrote itself is no change. What someone else did meanwhile is one. */
  settle(): void {
    const now = stamper();
    const updated = new Set(
      this.#updates
        .filter(isAsWritten)
        .flatMap(({ path: file }) => [realPathOrOwn(file), realPathOrOwn(path.dirname(file))]),
    );
    const changed = new Set<string>();
    for (const { suite, stamps, mentioned } of this.#byEntry.values()) {
      for (const file of mentioned) stamps.set(file, now(file));
      for (const [file, stamp] of stamps) {
        if (stamp === now(file)) continue;
        if (file !== suite && this.#changedInLastRun.has(file)) this.#restless.add(file);
        const isOurs =
          now(file) === ABSENT || this.#restless.has(file) || updated.has(realPathOrOwn(file));
        if (isOurs) stamps.set(file, now(file));
        else changed.add(file);
      }
    }
    this.#updates = [];
    this.#changedInLastRun = changed;
  }

  /** Empty when nothing has changed, and the same for as long as nothing changes further. */
  changes(): string {
    const now = stamper();
    return [...this.#byEntry.values()]
      .flatMap(({ stamps }) => [...stamps].filter(([file, stamp]) => stamp !== now(file)))
      .map(([file]) => `${file} ${now(file)}`)
      .join('\n');
  }

  /** The names of those that are new or stale. What is known of them, and of any that are gone, is dropped. */
  due(entries: readonly Entry[], isUpdating = false): string[] {
    const now = stamper();
    const before = this.#sources;
    // A test whose program was not built has another kind of source once it is.
    this.#sources = new Map(entries.map(({ name, source }) => [name, source.kind]));
    const due = new Set<string>();
    for (const [name, kind] of this.#sources) {
      const stamps = [...(this.#byEntry.get(name)?.stamps ?? [])];
      const isStale = stamps.some(([file, stamp]) => stamp !== now(file));
      if (isStale || before.get(name) !== kind) due.add(name);
    }
    if (isUpdating) this.#addSharers(due);
    for (const name of this.#byEntry.keys()) {
      if (due.has(name) || !this.#sources.has(name)) this.#byEntry.delete(name);
    }
    return [...due];
  }

  /** An update must hear from every entry that may expect the file which it rewrites. */
  #addSharers(names: Set<string>): void {
    for (const name of names) {
      const texts = [...(this.#byEntry.get(name)?.stamps.keys() ?? [])].filter(isText);
      for (const [other, { stamps }] of this.#byEntry) {
        if (this.#sources.has(other) && texts.some((file) => stamps.has(file))) names.add(other);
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
function stamper(): (file: string) => string {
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
