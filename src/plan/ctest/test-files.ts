// A look at the CTestTestfile.cmake files of a build, to spare ctest work that cannot be needed.
import path from 'node:path';
import { MAX_SUITE_BYTES, textOrNothing } from '../../files/read-file.js';

export interface TestFileFacts {
  /** A test's command may be NOT_AVAILABLE. */
  readonly mayHaveUnavailable: boolean;
  /** A test may be a tesh that names a folder, a glob or more than one suite. */
  readonly mayHaveSeveralSuites: boolean;
}

const TESH_CALL = /^\s*add_test\(.*[/"](?:tesh(?:\.p[ly])?|TESH\w*-NOTFOUND)"(.*)/gm;

export function readTestFiles(folder: string): TestFileFacts {
  const texts = textsBelow(folder);
  // What a script declares, or a file that CMake did not write, only ctest can tell.
  const isUnknown = texts.some(
    (text) => !text.startsWith('# CMake generated') || /^include\(/m.test(text),
  );
  const all = texts.join('\n');
  const namesOneSuite = (words: string): boolean =>
    words.match(/\.(?:tesh|t)"/g)?.length === 1 && !/[*?{]/.test(words);
  return {
    mayHaveUnavailable: isUnknown || all.includes('NOT_AVAILABLE'),
    mayHaveSeveralSuites: [...all.matchAll(TESH_CALL)].some(
      ([, words = '']) => !namesOneSuite(words),
    ),
  };
}

function textsBelow(folder: string): string[] {
  const text = textOrNothing(path.join(folder, 'CTestTestfile.cmake'), MAX_SUITE_BYTES);
  const names = Array.from(text.matchAll(/^subdirs\("?(.+?)"?\)\r?$/gm), ([, name = '']) => name);
  return [text, ...names.flatMap((name) => textsBelow(path.resolve(folder, name)))];
}
