// The patch that makes the obtained output the expected one, for `git apply`.
import fs from 'node:fs';
import path from 'node:path';
import { getExecOutput } from '@actions/exec';
import { withScratchFolder } from '../process/scratch.js';
import { isInRepository } from '../report/annotations.js';
import type { FileRevised } from '../run/events.js';
import { writeAtomically } from '../run/files/write-file.js';

// The user's own settings must not change the form of the patch.
const GIT_DIFF =
  '-c core.autocrlf=false -c core.fileMode=false diff --no-index --no-prefix --binary --no-color --no-ext-diff --no-textconv --no-renames';
const DIFFERENCES_FOUND = 1;

/** Undefined when there is nothing to patch. */
export async function patchOf(proposals: readonly FileRevised[]): Promise<Buffer | undefined> {
  const ours = proposals.filter(({ file }) => isInRepository(file));
  if (ours.length === 0) return undefined;
  return withScratchFolder(async (folder) => {
    for (const { file, path: original, content } of ours) {
      const [before, after] = [path.join(folder, 'a', file), path.join(folder, 'b', file)];
      writeAtomically(before, fs.readFileSync(original));
      writeAtomically(after, content);
      for (const copy of [before, after]) fs.chmodSync(copy, fs.statSync(original).mode | 0o600);
    }
    const output = path.join(folder, 'patch');
    const args = [...GIT_DIFF.split(' '), `--output=${output}`, 'a', 'b'];
    const { exitCode, stderr } = await getExecOutput('git', args, {
      cwd: folder,
      silent: true,
      ignoreReturnCode: true,
    });
    if (exitCode > DIFFERENCES_FOUND) throw new Error(`git diff: ${stderr.trim()}`);
    return exitCode === DIFFERENCES_FOUND ? fs.readFileSync(output) : undefined;
  });
}
