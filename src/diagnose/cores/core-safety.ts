// The kernel writes a core over any file of that name, so we check that the user has no such file.
import path from 'node:path';
import { statOf } from '../../files/stat.js';
import { openCore } from './core.js';
import type { CorePattern } from './core-pattern.js';

/** Whether a command that starts in `cwd` could lose a file by dumping core. */
export async function coreCouldReplaceFile(
  pattern: CorePattern,
  cwd: string,
  filesNamed: (name: string) => Promise<readonly string[]>,
): Promise<boolean> {
  if (pattern.kind !== 'file' || pattern.template.includes('%')) return false;
  // A script may change to any folder of the project.
  const sameName = await filesNamed(path.basename(pattern.template));
  return [path.resolve(cwd, pattern.template), ...sameName].some((file) => {
    if (!statOf(file)?.isFile()) return false;
    const core = openCore(file);
    core?.close();
    // A core made during this run is another command's, and we are about to remove it.
    return core
      ? core.stats.mtimeMs < Date.now() - 1000 * process.uptime()
      : statOf(file) !== undefined;
  });
}
