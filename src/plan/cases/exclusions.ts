// `!GLOB` among the globs of cases.
import path from 'node:path';
import { filesOf } from '../../files/glob.js';
import { statOf } from '../../files/stat.js';

/** A name that exists is taken literally, as it is for suites. */
export function isExclusion(pattern: string, folder: string): boolean {
  return pattern.startsWith('!') && !statOf(path.resolve(folder, pattern));
}

/** A folder, also one that a glob matches, stands for all that is below it. */
export async function excludedBy(exclusion: string, folder: string): Promise<string[]> {
  const pattern = exclusion.slice(1);
  if (pattern === '') return [];
  const below = `${pattern.replace(/\/$/, '')}/**`;
  const named = await filesOf(pattern, '**', folder);
  return [...named, ...(await filesOf(below, '**', folder))];
}
