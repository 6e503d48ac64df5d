// `--difftool`: shows each file that has a mismatch beside an updated copy of it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { withScratchFolder } from '../files/scratch.js';
import type { FileRevised } from '../result/events.js';
import { splitWords } from '../suite/expand.js';
import { isFault } from '../suite/fault.js';
import { reasonOf } from '../text/errors.js';
import { printError, flush } from './common/terminal.js';

export async function showInDifftool(
  tool: string,
  proposals: readonly FileRevised[],
): Promise<void> {
  const words = splitWords(tool);
  if (isFault(words)) return printError(`--difftool: ${words.problem}`);
  const [program = tool, ...args] = words;
  await flush();
  for (const proposal of proposals) {
    await withScratchFolder(async (folder) => {
      const copy = path.join(folder, path.basename(proposal.path));
      fs.writeFileSync(copy, proposal.content);
      // Not through our launchers, which would take the terminal away from it.
      const { error } = spawnSync(program, [...args, copy, proposal.path], { stdio: 'inherit' });
      if (error) printError(`--difftool: cannot start ${program}: ${reasonOf(error)}`);
    });
  }
}
