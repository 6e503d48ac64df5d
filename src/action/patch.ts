// The patch that makes the obtained output the expected one, for `git apply`.
import fs from 'node:fs';
import path from 'node:path';
import { getExecOutput } from '@actions/exec';
import { realFolder } from '../files/paths.js';
import { withScratchFolder } from '../files/scratch.js';
import { statOf } from '../files/stat.js';
import { writeAtomically } from '../files/write-file.js';
import { trackedFiles } from '../process/tracked-files.js';
import { isInRepository } from '../report/annotations.js';
import type { FileRevised } from '../result/events.js';
import type { Outcome } from './step.js';

// The user's own settings must not change the form of the patch.
const GIT_DIFF =
  '-c core.autocrlf=false diff --no-index --no-prefix --binary --no-color --no-ext-diff --no-textconv --no-renames';
const DIFFERENCES_FOUND = 1;

export interface Patch {
  readonly bytes: Buffer;
  /** The files that it changes. */
  readonly files: readonly string[];
}

/** Undefined when there is nothing to patch. */
export async function patchOf({ proposals, root }: Outcome): Promise<Patch | undefined> {
  const revisions = await withoutGenerated(
    proposals.filter(({ file }) => isInRepository(file) && !isLinked(file, root)),
    root,
  );
  if (revisions.length === 0) return undefined;
  return withScratchFolder(async (folder) => {
    fs.mkdirSync(path.join(folder, 'a'));
    for (const { file, path: source, original, content } of revisions) {
      for (const [side, bytes] of [
        ['a', original],
        ['b', content],
      ] as const) {
        if (bytes === undefined) continue;
        const copy = path.join(folder, side, file);
        writeAtomically(copy, bytes);
        fs.chmodSync(copy, (statOf(source)?.mode ?? 0) | 0o600);
      }
    }
    const output = path.join(folder, 'patch');
    const { exitCode, stderr } = await getExecOutput(
      'git',
      [...GIT_DIFF.split(' '), `--output=${output}`, 'a', 'b'],
      { cwd: folder, silent: true, ignoreReturnCode: true },
    );
    if (exitCode > DIFFERENCES_FOUND) throw new Error(`git diff: ${stderr.trim()}`);
    if (exitCode !== DIFFERENCES_FOUND) return undefined;
    return { bytes: fs.readFileSync(output), files: revisions.map(({ file }) => file) };
  });
}

/** A generated file is not in a fresh clone, where it would stop the rest from being applied. */
async function withoutGenerated(
  revisions: readonly FileRevised[],
  root: string,
): Promise<readonly FileRevised[]> {
  if (revisions.length < 2) return revisions;
  const tracked = new Set(await trackedFiles(root));
  const kept = revisions.filter(
    ({ file, original }) => tracked.has(file) || original === undefined,
  );
  return kept.length > 0 ? kept : revisions;
}

/** Whether the path goes through a symbolic link, for which git would refuse the whole patch. */
function isLinked(file: string, root: string): boolean {
  const direct = path.join(realFolder(root), file);
  return realFolder(direct) !== direct;
}
