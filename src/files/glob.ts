// From a file, a folder or a glob to files.
import path from 'node:path';
import { finishInTurns } from '../text/work.js';
import { Crawl } from './crawl.js';
import { withoutAliases } from './paths.js';
import { cannotRead } from './read-file.js';
import { statOf } from './stat.js';

// The usual search, which needs no library.
const ANYWHERE = /^\*\*\/\*(\.(?:tesh|t|json))$/;

export function looksLikeGlob(pattern: string): boolean {
  return /[*?[{]/.test(pattern);
}

/** A name that exists is taken literally, whatever characters it holds. `crawl` is as for `glob`. */
export async function filesOf(
  pattern: string,
  inFolder: string,
  cwd: string,
  crawl?: Crawl,
): Promise<string[]> {
  const literal = path.resolve(cwd, pattern);
  const stats = statOf(literal);
  if (stats) return stats.isDirectory() ? glob(inFolder, literal, crawl) : [literal];
  return looksLikeGlob(pattern) ? glob(pattern, cwd, crawl) : [];
}

/** As `tests/*` and `tests/**` do, which may name folders, and do not mean every file there. */
export function takesAll(pattern: string): boolean {
  return /(^|\/)\*+\/?$/.test(pattern);
}

/** The files with this extension that such a pattern names, or that are in a folder that it names. */
export async function filesAmongAll(
  pattern: string,
  extension: string,
  cwd: string,
  crawl: Crawl,
): Promise<string[]> {
  const files = await glob([pattern, `${pattern.replace(/\/$/, '')}/**/*${extension}`], cwd, crawl);
  return files.filter((file) => file.endsWith(extension));
}

/**
 * Gives each file once, and throws if a folder cannot be listed. With a `crawl` of its own, the
 * caller sees to both.
 */
export async function glob(
  patterns: string | string[],
  cwd: string,
  crawl?: Crawl,
): Promise<string[]> {
  const walk = crawl ?? new Crawl();
  const extension = typeof patterns === 'string' ? ANYWHERE.exec(patterns)?.[1] : undefined;
  const found = extension
    ? await finishInTurns(walk.findingAll(extension, path.resolve(cwd)))
    : await (await import('./match-glob.js')).matchGlob([patterns].flat(), cwd, walk);
  if (crawl) return found;
  for (const [folder, error] of walk.unreadable) {
    throw new Error(cannotRead(`the folder ${folder}`, error));
  }
  return withoutAliases(found);
}
