// The suites that a search found and git does not track: a build's copies, and other people's.
import path from 'node:path';
import { displayPath, realFolder } from '../../files/paths.js';
import { MAX_SUITE_BYTES, readBounded } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import { ignoredPaths } from '../../process/tracked-files.js';
import { plural } from '../../text/quantities.js';
import { exclusionOf } from './find-suites.js';
import { foldersOf, submoduleOf, Tracked } from './tracked.js';

export interface Untracked {
  /** Copies of tracked suites that run too; they are left out. */
  readonly copies?: ReadonlySet<string>;
  readonly notes?: readonly string[];
}

const MOST_NAMED = 3;
const BUILD_MARKS = ['CMakeCache.txt', 'build.ninja', 'config.status'];
const BUILD_NAMES = /^(_?build|cmake-build|out|dist|target|install)/i;
const READS_ITS_FOLDER = /TESH_SUITE_DIR|TESTDIR|!\s*(include|copy|cases|checker|output\s+file)\b/i;

/** `discovered` came from a folder or a glob. `all` also has the suites that were named. */
export async function sortOutUntracked(
  discovered: readonly string[],
  all: readonly string[],
  cwd: string,
): Promise<Untracked> {
  const here = realFolder(cwd);
  const tracked = await Tracked.around(here);
  if (tracked === undefined) return {};
  const placed = (file: string): string => path.resolve(here, path.relative(cwd, file));
  const isTracked = (file: string): boolean =>
    tracked.has(placed(file)) ||
    // A link to a folder leads to the suites themselves, not to copies.
    tracked.has(path.join(realFolder(path.dirname(file)), path.basename(file)));
  const untracked = discovered.filter((file) => !isTracked(file));
  if (untracked.length === 0) return {};

  const { top } = tracked;
  const running = new Set(all.map(placed));
  const ignoredByGit = new Set((await ignoredPaths(top))?.map((name) => path.resolve(top, name)));
  const copies = new Set<string>();
  const [ignored, foreign]: [string[], string[]] = [[], []];
  for (const found of untracked) {
    const file = placed(found);
    const submodule = submoduleOf(file, top);
    const ignoredAs = foldersOf(file, top).find((each) => ignoredByGit.has(each));
    const twin = submodule ? undefined : tracked.twinsOf(file).find((each) => running.has(each));
    if (twin && (ignoredAs !== undefined || isBuildsCopy(file, twin, top))) copies.add(found);
    else if (ignoredAs) ignored.push(ignoredAs);
    else if (submodule) foreign.push(submodule);
  }

  const named = (places: Iterable<string>, show = (shown: string): string => shown): string => {
    const shown = [...new Set(places)].map((place) => show(displayPath(here, place) || '.'));
    return shown.slice(0, MOST_NAMED).join(' ') + (shown.length > MOST_NAMED ? ' …' : '');
  };
  const noteOn = (places: readonly string[], what: string): string[] =>
    places.length > 0
      ? [
          `${plural(places.length, 'suite')} ${what} ran too; to exclude, add ${named(places, exclusionOf)}`,
        ]
      : [];
  const leftOut = `${plural(copies.size, 'suite')} left out, as an untracked copy of a tracked one: ${named([...copies].map(placed))}`;
  return {
    copies,
    notes: [
      ...(copies.size > 0 ? [leftOut] : []),
      ...noteOn(ignored, 'that git ignores'),
      ...noteOn(foreign, 'of a submodule'),
    ],
  };
}

/** Outside a build, a suite that reads files beside it is no mere copy, even with the same text. */
function isBuildsCopy(file: string, twin: string, top: string): boolean {
  const isBuild = (folder: string): boolean =>
    !twin.startsWith(folder + path.sep) &&
    (BUILD_NAMES.test(path.basename(folder)) ||
      BUILD_MARKS.some((mark) => statOf(path.join(folder, mark))));
  return (
    foldersOf(path.dirname(file), top).some(isBuild) ||
    !READS_ITS_FOLDER.test(
      readBounded(file, MAX_SUITE_BYTES).toString('latin1').replaceAll('\0', ''),
    )
  );
}
