// Asks git which files it tracks, would track or ignores. Each name is relative to `folder`, with
// forward slashes. The answer is undefined when git is missing or `folder` is in no repository.
import { askGit } from './git.js';

type Names = Promise<string[] | undefined>;

const UNTRACKED = ['--others', '--exclude-standard'];

/** `pathspecs` are git's own, such as `:(glob)src/*.c`; with none, every file is listed. */
export function trackedFiles(folder: string, pathspecs: readonly string[] = []): Names {
  return listFiles(folder, ['--', ...pathspecs]);
}

/** The files that `git add` would take: neither tracked nor ignored. */
export function untrackedFiles(folder: string, pathspecs: readonly string[] = []): Names {
  return listFiles(folder, [...UNTRACKED, '--', ...pathspecs]);
}

/** A folder that is ignored as a whole is listed in place of its files. */
export function ignoredPaths(folder: string): Names {
  return listFiles(folder, [...UNTRACKED, '--ignored', '--directory']);
}

async function listFiles(folder: string, args: readonly string[]): Names {
  return (await askGit(folder, ['ls-files', '-z', ...args]))?.split('\0').filter(Boolean);
}
