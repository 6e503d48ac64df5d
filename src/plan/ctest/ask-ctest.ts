// Our calls of ctest, which run no test.
import fs from 'node:fs';
import path from 'node:path';
import { withScratchFolder } from '../../files/scratch.js';
import type { Settings } from '../../options/settings.js';
import { capture } from '../../process/capture.js';
import { lookUp, withVariable } from '../../process/environment.js';
import { findProgram } from '../../process/find-program.js';
import { describeStatus } from '../../process/status.js';
import { TESH_NAMES } from './unwrap.js';

export interface CtestOutput {
  readonly stdout: string;
  readonly stderr: string;
  /** Where ctest finds a tesh that is on no PATH. It is gone by now. */
  readonly stubFolder: string;
}

// A project may build or run its programs to discover their tests.
const TIMEOUT_MS = 600_000;
const MAX_BYTES = 256 * 1024 * 1024;
const HOOK_MARK = 'tesh leaves out ';

/**
 * Even a listing overwrites Testing/Temporary/LastTest.log, so ctest runs in a folder of ours that
 * has the build for its one subfolder. `folders` replace the working directories of the tests so
 * named. Rejects, in words for the user, if ctest does not answer.
 */
export async function askCtest(
  args: readonly string[],
  build: string,
  { env, cwd, options }: Settings,
  folders: ReadonlyMap<string, string> = new Map(),
): Promise<CtestOutput> {
  const ctest = findProgram('ctest', cwd, env);
  if (!ctest) throw new Error('ctest is not on the PATH; it comes with CMake');
  return withScratchFolder(async (folder) => {
    const stubFolder = prepareFolder(folder, build, folders);
    const searched = [lookUp(env, 'PATH'), stubFolder].filter(Boolean).join(path.delimiter);
    const { status, stdout, stderr } = await capture([ctest, ...args], {
      cwd: folder,
      env: withVariable(env, 'PATH', searched),
      timeoutMs: TIMEOUT_MS,
      maxBytes: MAX_BYTES,
      signal: options.signal,
    });
    if (status.kind === 'exited' && status.code === 0) return { stdout, stderr, stubFolder };
    const said = (stderr || stdout).replace(/\s+/g, ' ').trim();
    const ending = `${status.kind === 'signaled' ? 'was ' : ''}${describeStatus(status)}`;
    throw new Error(`ctest could not list the tests: it ${ending}${said && `, saying: ${said}`}`);
  });
}

/** The variables of CTestCustom.cmake that name commands to run before or after the tests. */
export function hooksIn({ stderr }: CtestOutput): string[] {
  return stderr
    .split(/\r?\n/)
    .flatMap((line) => (line.startsWith(HOOK_MARK) ? line.slice(HOOK_MARK.length) : []));
}

/** Gives the folder of the stand-ins. */
function prepareFolder(
  folder: string,
  build: string,
  folders: ReadonlyMap<string, string>,
): string {
  const literal = (text: string): string => `"${text.replace(/[\\"$]/g, '\\$&')}"`;
  const quoted = (file: string): string => literal(file.replaceAll(path.sep, '/'));
  const moves = Array.from(
    folders,
    ([test, to]) =>
      `set_tests_properties(${literal(test)} PROPERTIES WORKING_DIRECTORY ${quoted(to)})\n`,
  );
  fs.writeFileSync(
    path.join(folder, 'CTestTestfile.cmake'),
    `subdirs(${quoted(build)})\n${moves.join('')}`,
  );
  // It may name tests to leave out. Some versions would run its hooks for a listing too.
  fs.writeFileSync(
    path.join(folder, 'CTestCustom.cmake'),
    `include(${quoted(path.join(build, 'CTestCustom.cmake'))} OPTIONAL)
foreach(hook CTEST_CUSTOM_PRE_TEST CTEST_CUSTOM_POST_TEST)
  if(NOT "\${\${hook}}" STREQUAL "")
    message("${HOOK_MARK}\${hook}")
    unset(\${hook})
  endif()
endforeach()
`,
  );
  // ctest lists no command whose program it cannot find, and we need no tesh to run a suite.
  const stubFolder = path.join(folder, 'bin');
  fs.mkdirSync(stubFolder);
  const extension = process.platform === 'win32' ? '.exe' : '';
  for (const name of TESH_NAMES) {
    fs.writeFileSync(path.join(stubFolder, name + extension), '', { mode: 0o755 });
  }
  return stubFolder;
}
