// Finds `.teshrc`, and joins its flags with those of the command line.
import path from 'node:path';
import { realFolder } from '../files/paths.js';
import { statOf } from '../files/stat.js';
import type { RunFlags } from './flags.js';
import { checkFlagsFit, type NamedTests } from './from-flags.js';

const NAME = '.teshrc';
const WRITABLE_BY_ALL = 0o002;

/** The search starts in `folder`. Throws a UsageError for flags that do not fit the subject. */
export async function withConfig(
  given: RunFlags,
  subject: NamedTests,
  folder = '.',
): Promise<RunFlags> {
  const file = given.config === false ? undefined : findConfig(realFolder(folder));
  const flags = file ? (await import('./teshrc.js')).overTeshrc(given, file, subject) : given;
  checkFlagsFit(flags, subject);
  return flags;
}

/** `start` is a real path. */
export function findConfig(start: string): string | undefined {
  const { GITHUB_WORKSPACE } = process.env;
  const workspace = GITHUB_WORKSPACE && realFolder(GITHUB_WORKSPACE);
  let nearest: string | undefined;
  for (let folder = start; ; folder = path.dirname(folder)) {
    const file = path.join(folder, NAME);
    if (nearest === undefined && statOf(file)) nearest = file;
    if (folder === workspace || statOf(path.join(folder, '.git'))) return nearest;
    if (folder === path.dirname(folder)) break;
  }
  // With no repository to end the search, it may have reached a folder such as /tmp.
  return nearest && (path.dirname(nearest) === start || isOnlyOursToWrite(nearest))
    ? nearest
    : undefined;
}

function isOnlyOursToWrite(file: string): boolean {
  if (!process.getuid) return true;
  const isShared = ((statOf(path.dirname(file))?.mode ?? 0) & WRITABLE_BY_ALL) !== 0;
  return !isShared && statOf(file)?.uid === process.getuid();
}
