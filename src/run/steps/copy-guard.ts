// The files that `! copy` must not replace. Any other may be the copy of an earlier run.
import type fs from 'node:fs';
import path from 'node:path';
import { realPathOrOwn, statOf } from '../../files/stat.js';
import type { Entry } from '../../plan/entry.js';
import { areEqual } from '../../plan/files/tracked.js';
import { pathOf } from '../../plan/load-suite.js';
import { trackedFiles } from '../../process/tracked-files.js';

/** One file, folder or link to make. */
export interface Item {
  readonly source: string;
  readonly target: string;
  /** Of the source; absent for a link that stays one. */
  readonly stats?: fs.Stats;
  /** What is at the target, unless that is a folder. */
  readonly replaces?: fs.Stats;
}

/** The tracked files of each repository that was asked; undefined where git gave no answer. */
type Listings = Map<string, ReadonlySet<string> | undefined>;

/** Leaves out a file of the user's that is the same already, and throws for any other. */
export async function sparingOwnFiles(items: readonly Item[], entry: Entry): Promise<Item[]> {
  const written = pathOf(entry);
  const suite = written && realPathOrOwn(written);
  const listings: Listings = new Map();
  const allowed: Item[] = [];
  for (const item of items) {
    const what = await whyKept(item, suite, listings);
    if (what === undefined) allowed.push(item);
    else if (!areEqual(item.source, item.target)) {
      const name = path.basename(item.target);
      throw new Error(`it would replace ${name}, which ${what}; put "! tmpdir" first`);
    }
  }
  return allowed;
}

async function whyKept(
  { target, stats, replaces }: Item,
  suite: string | undefined,
  listings: Listings,
): Promise<string | undefined> {
  if (!replaces) return undefined;
  if (replaces.isFile() && stats?.isDirectory()) return 'is no folder';
  if (target === suite) return 'is this suite';
  const top = nearestRepository(path.dirname(target));
  if (top === undefined) return undefined;
  if (!listings.has(top)) {
    const names = await trackedFiles(top);
    listings.set(top, names && new Set(names.map((name) => path.join(top, name))));
  }
  const tracked = listings.get(top);
  if (tracked === undefined) return 'may be tracked: git is missing or gave no answer';
  return tracked.has(target) ? 'git tracks' : undefined;
}

function nearestRepository(folder: string): string | undefined {
  if (statOf(path.join(folder, '.git'))) return folder;
  return folder === path.dirname(folder) ? undefined : nearestRepository(path.dirname(folder));
}
