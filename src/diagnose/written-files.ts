// Lists the files that a command wrote. If a second run does not write one of them again, it
// probably found it there and behaved differently, so its crash says nothing about the first.
import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../files/stat.js';
import type { Rerun } from './rerun.js';
import { projectFiles } from './walk.js';

/** The modification time of each file, by its path. */
export type WrittenFiles = ReadonlyMap<string, number>;

/** Looks under the command's folder. Leaves out our own log, and the targets of redirections, which a second run does not write. */
export function filesWrittenBy({ launch }: Rerun, fromMs: number, toMs: number): WrittenFiles {
  const redirected = launch.stages
    .flatMap(({ redirections = [] }) => redirections)
    .flatMap((each) => ('path' in each && statOf(path.resolve(launch.cwd, each.path))) || []);
  const spared = [...redirected, fs.fstatSync(1), fs.fstatSync(2)];
  const written = new Map<string, number>();
  for (const file of projectFiles(launch.cwd)) {
    const stats = statOf(file);
    const timeMs = Math.floor(stats?.mtimeMs ?? 0);
    if (!stats || timeMs <= fromMs || timeMs > toMs) continue;
    // Another command may have dumped its core in the same folder.
    const isCore = /^core(\.\d+)?$/.test(path.basename(file));
    if (!isCore && !spared.some(({ dev, ino }) => dev === stats.dev && ino === stats.ino)) {
      written.set(file, stats.mtimeMs);
    }
  }
  return written;
}

export function wereWrittenAgain(written: WrittenFiles): boolean {
  return [...written].every(([file, timeMs]) => (statOf(file)?.mtimeMs ?? 0) > timeMs);
}
