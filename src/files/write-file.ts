// Replaces a file whole or not at all.
import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../text/errors.js';
import { isOwnStream, realPathOf, statOf, systemPath } from './stat.js';

const MAX_LINKS = 40;
// The folder takes no new file, the owner cannot be given back, or the file is mounted by itself.
const NOT_REPLACEABLE = ['EACCES', 'EPERM', 'EINVAL', 'EROFS', 'EBUSY'];

/** Follows a symbolic link, and keeps the owner, the mode and hard links. Makes missing folders. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const stats = statOf(file);
  // Renaming over /dev/stdout or a FIFO would replace the thing itself.
  if (stats && (!stats.isFile() || isOwnStream(file))) {
    return fs.writeFileSync(file, content, { flag: 'a' });
  }
  if (!stats) {
    const target = behindLinks(file);
    fs.mkdirSync(systemPath(path.dirname(target)), { recursive: true });
    return replace(target, content);
  }
  const target = realPathOf(file);
  fs.accessSync(systemPath(target), fs.constants.W_OK);
  try {
    if (stats.nlink <= 1) return replace(target, content, stats);
  } catch (error) {
    if (!NOT_REPLACEABLE.includes(codeOf(error) ?? '')) throw error;
  }
  overwrite(target, Buffer.from(content));
}

function replace(target: string, content: string | Uint8Array, old?: fs.Stats): void {
  const name = `.tesh-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  const temporary = systemPath(path.join(path.dirname(target), name));
  // Nobody may read the new content who could not read the old.
  const descriptor = fs.openSync(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, content);
      if (old) copyOwnerAndMode(descriptor, old);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, systemPath(target));
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** The owner first, since a change of owner clears the set-user-id bit. */
function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const made = fs.fstatSync(descriptor);
  if (made.uid !== uid || made.gid !== gid) fs.fchownSync(descriptor, uid, gid);
  fs.fchmodSync(descriptor, mode);
}

/** The part beyond the old end goes first, so that a full disk leaves the file as it was. */
function overwrite(target: string, content: Buffer): void {
  const descriptor = fs.openSync(systemPath(target), 'r+');
  const write = (start: number, end: number): void => {
    for (let at = start; at < end;) at += fs.writeSync(descriptor, content, at, end - at, at);
  };
  try {
    const { size } = fs.fstatSync(descriptor);
    try {
      write(size, content.length);
    } catch (error) {
      fs.ftruncateSync(descriptor, size);
      throw error;
    }
    write(0, Math.min(size, content.length));
    fs.ftruncateSync(descriptor, content.length);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Follows dangling links to the path where the new file is to be made. */
function behindLinks(file: string): string {
  let target = file;
  for (let count = 0; count < MAX_LINKS; count++) {
    const stats = fs.lstatSync(systemPath(target), { throwIfNoEntry: false });
    if (!stats?.isSymbolicLink()) return target;
    target = path.resolve(realPathOf(path.dirname(target)), fs.readlinkSync(systemPath(target)));
  }
  throw new Error('too many levels of symbolic links');
}
