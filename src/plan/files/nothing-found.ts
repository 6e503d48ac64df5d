// Hints for a search that found no suite: where the project keeps suites, cases or a CMake build.
import path from 'node:path';
import { Crawl } from '../../files/crawl.js';
import { glob } from '../../files/glob.js';
import { displayPath, realFolder, withoutAliases } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import { repositoryAround } from '../../result/origin.js';
import { DOT_CRAM, DOT_T, DOT_TESH } from '../../suite/formats.js';
import { plural } from '../../text/quantities.js';
import { quoteWords } from '../../text/shell-quote.js';
import { cramFilesAmong } from '../cram/cram-files.js';

const MOST_NAMED = 3;
const CTEST_FILE = 'CTestTestfile.cmake';

export async function hintsOnNothingFound(cwd: string): Promise<string[]> {
  const here = realFolder(cwd);
  const isBuild = statOf(path.join(here, CTEST_FILE)) !== undefined;
  const hasSource = isBuild && statOf(path.join(here, '../CMakeLists.txt')) !== undefined;
  const top = repositoryAround(here) ?? (hasSource ? path.dirname(here) : undefined);
  // Outside a project the folder could be a whole disk.
  const depths = top ? ['**/'] : ['', '*/', '*/*/'];
  const patterns = [
    // Templates end in .in too, but are not numbered.
    ...depths.flatMap((depth) =>
      [DOT_TESH, DOT_T, DOT_CRAM, '[0-9].[iI][nN]'].map((end) => `${depth}*${end}`),
    ),
    ...['', '*/', '*/*/', '*/*/*/'].map((depth) => depth + CTEST_FILE),
  ];
  const found = await withoutAliases(await glob(patterns, top ?? here, new Crawl()));
  const endingIn = (end: string): string[] =>
    found.filter((file) => file.toLowerCase().endsWith(end));
  const foldersOf = (files: readonly string[]): string[] => [
    ...new Set(files.map((file) => displayPath(here, path.dirname(file)) || '.')),
  ];
  const listed = (files: readonly string[]): string => {
    const folders = foldersOf(files);
    return folders.slice(0, MOST_NAMED).join(', ') + (folders.length > MOST_NAMED ? ', …' : '');
  };

  const suites = endingIn(DOT_TESH);
  const builds = foldersOf(endingIn('.cmake'));
  const [build] = isBuild ? ['.'] : builds.toSorted((a, b) => a.length - b.length);
  const hints = [];
  if (suites.length > 0) {
    hints.push(`${plural(suites.length, 'suite')} can be found in ${listed(suites)}`);
  }
  for (const extension of [DOT_T, DOT_CRAM]) {
    const cramFiles = cramFilesAmong(endingIn(extension), top ?? here);
    if (cramFiles.length === 0) continue;
    const [folder = '.'] = foldersOf(cramFiles).sort((a, b) => a.length - b.length);
    hints.push(
      `${plural(cramFiles.length, 'cram file')} (${extension}) can be found in ${listed(cramFiles)}: use "suites: ${folder}" or tesh ${quoteWords([folder])}`,
    );
  }
  const [input] = foldersOf(endingIn('.in'));
  if (input !== undefined) {
    hints.push(
      `for the .in files, use "cases: ${input}" or tesh cases ${quoteWords([input])} -- PROGRAM`,
    );
  }
  if (build !== undefined) {
    hints.push(
      `for the tests of the CMake build, use "ctest: ${build}" or --ctest ${quoteWords([build])}`,
    );
  }
  return hints;
}
