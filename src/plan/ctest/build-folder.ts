// What a build folder's own files say about it.
import path from 'node:path';
import { MAX_SUITE_BYTES, readBounded } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import { readTestFiles, type TestFileFacts } from './test-files.js';

export interface BuildFolder extends TestFileFacts {
  /** The one that the user named. Absolute, as are the other two. */
  readonly folder: string;
  /** The one with CMakeCache.txt, which may be above it. */
  readonly topFolder: string;
  readonly sourceFolder?: string;
  /** Absent for a generator with one configuration. */
  readonly configurations?: readonly string[];
  /** For a test with no TIMEOUT; `include(CTest)` sets one. */
  readonly timeoutMs: number;
}

/** Gives the problem, if there are no tests to list. `shown` is the folder as the user knows it. */
export function readBuildFolder(folder: string, shown: string): BuildFolder | string {
  const has = (name: string): boolean => statOf(path.join(folder, name)) !== undefined;
  if (!statOf(folder)) {
    const isInBuild = statOf(path.join(folder, '../CMakeCache.txt')) !== undefined;
    const advice = isInBuild
      ? `the one above it is a build, and the name starts from working-directory or --cd`
      : `"cmake -B ${shown}" makes it`;
    return `the build folder ${shown} does not exist; ${advice}`;
  }
  if (!statOf(folder)?.isDirectory()) return `the build folder ${shown} is not a folder`;
  if (!has('CTestTestfile.cmake') && !has('CMakeCache.txt')) {
    const advice = has('CMakeLists.txt') ? '; name the folder that was given to "cmake -B"' : '';
    return `${shown} is not a CMake build folder: it has no CTestTestfile.cmake${advice}`;
  }
  const topFolder = topOfBuild(folder) ?? folder;
  const cache = textOf(topFolder, 'CMakeCache.txt');
  const dart = textOf(folder, 'DartConfiguration.tcl');
  const cached = (name: string): string | undefined =>
    new RegExp(`^${name}:\\w+=(.+)`, 'm').exec(cache)?.[1];
  return {
    ...readTestFiles(folder),
    folder,
    topFolder,
    sourceFolder: cached('CMAKE_HOME_DIRECTORY'),
    // A project may set the list for any generator, but only these use it.
    configurations: /Multi-Config|Visual Studio|Xcode/.test(cached('CMAKE_GENERATOR') ?? '')
      ? (cached('CMAKE_CONFIGURATION_TYPES')?.split(';') ?? [])
      : undefined,
    timeoutMs: Number(/^TimeOut: *(\d+)/m.exec(dart)?.[1]) * 1000 || Infinity,
  };
}

function topOfBuild(folder: string): string | undefined {
  if (statOf(path.join(folder, 'CMakeCache.txt'))) return folder;
  return path.dirname(folder) === folder ? undefined : topOfBuild(path.dirname(folder));
}

function textOf(folder: string, name: string): string {
  const file = path.join(folder, name);
  return statOf(file)?.isFile() ? readBounded(file, MAX_SUITE_BYTES).toString() : '';
}
