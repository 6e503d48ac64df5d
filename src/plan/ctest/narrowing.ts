// A regex for ctest's -R, so that neither it nor we do any work for tests that cannot be chosen.
// It may take too many: the choice itself is made among the entries, as for any source of tests.
import type { RunOptions } from '../../options/run-options.js';
import type { TestFileFacts } from './test-files.js';

// CMake cannot compile a regex of more than 64 KiB, and Windows takes a command line of 32 K.
const MOST_LENGTH = 8192;

/** Undefined if every test must be listed. */
export function narrowingRegex(
  { filters = [], match = [], only = new Set(), rerun = new Set(), shard }: RunOptions,
  build: TestFileFacts,
): string | undefined {
  // A filter may be meant for what we add to a name, which ctest does not know.
  const renamed = filters.length > 0 ? build.findRenamed() : [];
  if (!renamed) return undefined;
  // Shards are dealt out before a list of names chooses.
  const texts = [...filters, ...renamed, ...(shard ? [] : [...only, ...rerun])];
  const branches = [...texts.map(regexOfText), ...match];
  const regex = `(${branches.join('|')})`;
  // Joined, the user's regexes might have more groups than CMake allows.
  const isSafe = !branches.includes('') && !match.some((each) => each.includes('('));
  return branches.length > 0 && isSafe && regex.length <= MOST_LENGTH ? regex : undefined;
}

/** Without the anchors of "^NAME$", and only up to what we add or hide: " (2)", " (FILE)", "***". */
function regexOfText(text: string): string {
  return text
    .replace(/^\^(.+)\$$/s, '$1')
    .replace(/(?: \(|\*{3}).*/s, '')
    .replace(/[\\^$.[\]|()*+?]/g, '\\$&');
}
