// From a file, a folder or a glob to files.
import path from 'node:path';
import { Crawl } from './crawl.js';
import { withoutAliases } from './paths.js';
import { cannotRead } from './read-file.js';
import { statOf } from './stat.js';

export function looksLikeGlob(pattern: string): boolean {
  return /[*?[{]/.test(pattern);
}

/**
 * The files that a path or a glob names. A folder stands for what `inFolder` matches there. A name
 * that exists is taken literally, whatever characters it holds.
 */
export async function filesOf(pattern: string, inFolder: string, cwd: string): Promise<string[]> {
  const literal = path.resolve(cwd, pattern);
  const stats = statOf(literal);
  if (stats) return stats.isDirectory() ? glob(inFolder, literal) : [literal];
  return looksLikeGlob(pattern) ? glob(pattern, cwd) : [];
}

/**
 * Gives each file once, and throws if a folder cannot be listed. A caller that passes `crawl` may get
 * a file under several names, and finds the folders that could not be listed in `crawl.unreadable`.
 */
export async function glob(
  patterns: string | string[],
  cwd: string,
  crawl?: Crawl,
): Promise<string[]> {
  const walk = crawl ?? new Crawl();
  const found = await (await import('./match-glob.js')).matchGlob([patterns].flat(), cwd, walk);
  if (crawl) return found;
  for (const [folder, error] of walk.unreadable) {
    throw new Error(cannotRead(`the folder ${folder}`, error));
  }
  return withoutAliases(found);
}
