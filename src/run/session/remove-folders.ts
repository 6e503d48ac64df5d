// Removes the folders of a session while the next one runs: on some disks each takes a millisecond.
import fs from 'node:fs';
import { removeScratchFolder } from '../../files/scratch.js';
import { systemPath } from '../../files/stat.js';

/** `inner` are the folders that we made in `top`. Rejects with the first thing that is left. */
export async function removeSessionFolders(
  top: string,
  inner: readonly string[],
  script: string,
): Promise<void> {
  try {
    // First, since it also shows that `top` has not become a link to another folder.
    fs.unlinkSync(systemPath(script));
    await Promise.all(inner.map(removeFolder));
  } catch {
    // Whatever is left comes up again below.
  }
  await removeFolder(top);
}

async function removeFolder(folder: string): Promise<void> {
  const error = await new Promise((resolve) => fs.rmdir(systemPath(folder), resolve));
  if (error) removeScratchFolder(folder);
}
