// A second run under valgrind, which often sees the bad access that led to a crash.
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../process/find-program.js';
import { wrapStage } from '../process/pipeline.js';
import { withScratchFolder } from '../files/scratch.js';
import { type Rerun, rerunWith } from './rerun.js';

/** Valgrind's log; empty where there is no valgrind. */
export async function logOfValgrindRerun(rerun: Rerun): Promise<string> {
  const { stages, cwd } = rerun.launch;
  const valgrind = findProgram('valgrind', cwd, stages[rerun.stage]?.env ?? {});
  if (valgrind === undefined) return '';
  return withScratchFolder(async (folder) => {
    const log = path.join(folder, 'log');
    const options = ['--quiet', '--fullpath-after=', `--log-file=${log}`];
    await rerunWith(rerun, (stage) =>
      wrapStage(stage, cwd, (argv) => [valgrind, ...options, ...argv]),
    );
    return fs.existsSync(log) ? fs.readFileSync(log, 'utf8') : '';
  });
}
