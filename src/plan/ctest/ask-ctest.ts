// Our calls of ctest, which run no test.
import fs from 'node:fs';
import path from 'node:path';
import { withScratchFolder } from '../../files/scratch.js';
import { statOf } from '../../files/stat.js';
import type { Settings } from '../../options/settings.js';
import { capture } from '../../process/capture.js';
import { lookUp, withVariable } from '../../process/environment.js';
import { findProgram } from '../../process/find-program.js';
import { describeStatus } from '../../process/status.js';
import { TESH_NAMES } from './unwrap.js';

export interface CtestOutput {
  readonly stdout: string;
  readonly stderr: string;
  /** Held empty programs named tesh, for ctest to find. It has been removed by now. */
  readonly stubFolder: string;
}

/** CMake code of ours, which ctest runs around the build's own test files. */
export interface Script {
  readonly before?: string;
  readonly after?: string;
}

// A project may build or run its programs to discover their tests.
const TIMEOUT_MS = 600_000;
const MAX_BYTES = 256 * 1024 * 1024;
// ctest reads the first of these that exists.
const CUSTOM_FILES = ['CTestCustom.cmake', 'CTestCustom.ctest'];
const HOOK_MARK = 'tesh leaves out ';
const RESOURCES_MARK = 'tesh found a resource file';

/**
 * Even a listing overwrites Testing/Temporary/LastTest.log, so ctest runs in a folder of ours that
 * has the build for its one subfolder. Rejects, in words for the user, if ctest does not answer.
 */
export async function askCtest(
  args: readonly string[],
  build: string,
  { env, cwd, options }: Settings,
  script: Script = {},
): Promise<CtestOutput> {
  const ctest = findProgram('ctest', cwd, env);
  if (!ctest) throw new Error('ctest is not on the PATH; it comes with CMake');
  return withScratchFolder(async (folder) => {
    fs.writeFileSync(path.join(folder, 'CTestTestfile.cmake'), testFile(build, script));
    fs.writeFileSync(path.join(folder, 'CTestCustom.cmake'), customFile(build));
    const stubFolder = writeStubs(path.join(folder, 'bin'));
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

/** The commands that the build wants run before or after its tests. */
export function hooksIn({ stderr }: CtestOutput): { variable: string; file: string }[] {
  const marks = stderr.matchAll(new RegExp(`^${HOOK_MARK}(\\w+) of (.+)`, 'gm'));
  return Array.from(marks, ([, variable = '', file = '']) => ({ variable, file }));
}

/** Whether the build sets CTEST_RESOURCE_SPEC_FILE. */
export function hasResourceFile({ stderr }: CtestOutput): boolean {
  return stderr.includes(RESOURCES_MARK);
}

export function cmakeString(text: string): string {
  return `"${text.replace(/[\\"$]/g, '\\$&')}"`;
}

export function cmakePath(file: string): string {
  return cmakeString(file.replaceAll(path.sep, '/'));
}

function testFile(build: string, { before = '', after = '' }: Script): string {
  return `${before}
subdirs(${cmakePath(build)})
${after}
if(CTEST_RESOURCE_SPEC_FILE)
  message("${RESOURCES_MARK}")
endif()
`;
}

/** The build's own may name tests to leave out. Some versions would run its hooks for a listing. */
function customFile(build: string): string {
  const file = CUSTOM_FILES.find((name) => statOf(path.join(build, name)));
  if (file === undefined) return '';
  return `include(${cmakePath(path.join(build, file))})
foreach(hook CTEST_CUSTOM_PRE_TEST CTEST_CUSTOM_POST_TEST)
  if(NOT "\${\${hook}}" STREQUAL "")
    message("${HOOK_MARK}\${hook} of ${file}")
    unset(\${hook})
  endif()
endforeach()
`;
}

/** ctest lists no command whose program it cannot find, and we need no tesh to run a suite. */
function writeStubs(folder: string): string {
  fs.mkdirSync(folder);
  const extension = process.platform === 'win32' ? '.exe' : '';
  for (const name of TESH_NAMES) {
    fs.writeFileSync(path.join(folder, name + extension), '', { mode: 0o755 });
  }
  return folder;
}
