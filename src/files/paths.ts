// Paths as results give them.
import path from 'node:path';
import { mapInTurns } from '../text/work.js';
import { realPathOf, statOf } from './stat.js';

/** A path as results give it: from the root, with forward slashes. */
export function displayPath(root: string, file: string): string {
  const isPlainlyWithin =
    path.sep === '/' && file.startsWith(`${root}/`) && !/\/[./]|\/$/.test(file.slice(root.length));
  if (isPlainlyWithin) return file.slice(root.length + 1);
  return path.relative(root, file).split(path.sep).join('/');
}

/** The same in every locale and on every system. */
export function comparePaths(a: string, b: string): number {
  const [left, right] =
    path.sep === '/' ? [a, b] : [a.replaceAll('\\', '/'), b.replaceAll('\\', '/')];
  return left < right ? -1 : left > right ? 1 : 0;
}

/** In the order in which people number files: 2 before 10. */
export function compareNumbered(a: string, b: string): number {
  return comparePaths(withPaddedNumbers(a), withPaddedNumbers(b)) || comparePaths(a, b);
}

export function withPaddedNumbers(file: string): string {
  return file.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}

export function realFolder(folder = '.'): string {
  return statOf(folder) ? realPathOf(path.resolve(folder)) : path.resolve(folder);
}

/** Keeps one of the paths that lead to the same file: the one with no link, or else the shortest. */
export async function withoutAliases(
  files: readonly string[],
  identify = (file: string, folder: string): string => path.join(folder, path.basename(file)),
): Promise<string[]> {
  if (files.length < 2) return [...files];
  const realFolders = new Map<string, string>();
  const kept = new Map<string, string>();
  const shallowestFirst = files
    .map((file) => ({ file, depth: file.split(path.sep).length }))
    .sort((a, b) => a.depth - b.depth || comparePaths(a.file, b.file));
  await mapInTurns(shallowestFirst, ({ file }) => {
    const folder = path.dirname(file);
    const real = realFolders.get(folder) ?? realFolder(folder);
    realFolders.set(folder, real);
    const identity = identify(file, real);
    if (!kept.has(identity) || identity === file) kept.set(identity, file);
  });
  return [...kept.values()].sort(comparePaths);
}
