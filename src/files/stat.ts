// Asks about a file, even one whose name is not UTF-8.
import fs from 'node:fs';
import path from 'node:path';
import { decodeBytes, encodeText } from '../text/bytes.js';

/** Never throws. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(systemPath(file), { throwIfNoEntry: false });
  } catch {
    // ENOTDIR, ELOOP and the like: for a search, the same as absent.
    return undefined;
  }
}

export function realPathOf(file: string): string {
  // On Windows the system's own way would also undo a substituted drive.
  if (process.platform === 'win32') return fs.realpathSync(file);
  return decodeBytes(fs.realpathSync.native(systemPath(file), 'buffer'));
}

/** Never throws. */
export function realPathOrOwn(file: string): string {
  try {
    return realPathOf(file);
  } catch {
    return file;
  }
}

/** Names such as /dev/stdout stand for a descriptor, even where that leads to a regular file. */
export function isOwnStream(file: string): boolean {
  return /^\/(dev\/std\w+|(dev|proc\/\w+)\/fd\/\d+)$/.test(file);
}

/** What `fs` must be given for a name that holds invalid bytes. */
export function systemPath(file: string): string | Buffer {
  return file.isWellFormed() ? file : encodeText(file);
}

/** Empty for a folder that cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(systemPath(folder));
  } catch {
    return [];
  }
}

/** The paths of what a folder holds, without dangling links such as an editor's lock. */
export function pathsIn(folder: string): string[] {
  return namesIn(folder)
    .map((name) => path.join(folder, name))
    .filter(statOf);
}
