// Lists the files of a tree, up to a limit, and skips the folders that cannot be read.
import fs from 'node:fs';
import path from 'node:path';

const MAX_FOLDERS = 3000;
const NOT_ENTERED = new Set(['.git', 'node_modules']);

/** Includes the files that git ignores, since a command may write anywhere. */
export function projectFiles(top: string): string[] {
  return filesUnder(top, (folder) => !NOT_ENTERED.has(folder));
}

/** Absolute paths, the shallowest first. `enters` is given a folder's name. Links are not followed. */
export function filesUnder(top: string, enters: (name: string) => boolean): string[] {
  const files: string[] = [];
  const folders = [top];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const child = path.join(folder, entry.name);
      if (entry.isFile()) files.push(child);
      else if (entry.isDirectory() && folders.length < MAX_FOLDERS && enters(entry.name)) {
        folders.push(child);
      }
    }
  }
  return files;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder of cores is often readable by root alone.
    return [];
  }
}
