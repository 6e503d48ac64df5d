// The files, folders and globs that the user names, as entries.
import path from 'node:path';
import { looksLikeGlob } from '../../files/glob.js';
import { comparePaths, displayPath } from '../../files/paths.js';
import { cannotRead } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import { plural } from '../../text/quantities.js';
import { mapInTurns } from '../../text/work.js';
import type { Found, Request } from '../entry.js';
import { fileEntry } from '../file-entry.js';
import { DEFAULT_SUITES, exclusionOf, findSuites } from './find-suites.js';

export async function fileEntries(patterns: readonly string[], request: Request): Promise<Found> {
  const { cwd, options } = request.settings;
  const { files, named, unmatched, unreadable, perlCount, passedOver } = await findSuites(
    patterns,
    cwd,
  );
  const discovered = files.filter((file) => !named.has(file));
  const { copies, notes } =
    discovered.length > 0
      ? await (await import('./untracked.js')).sortOutUntracked(discovered, files, cwd)
      : {};
  const isFolder = (pattern: string): boolean => statOf(path.resolve(cwd, pattern)) !== undefined;
  // A file that was named and is not there fails as that suite.
  const isLostFile = (pattern: string): boolean =>
    !options.allowEmpty && !looksLikeGlob(pattern) && !isFolder(pattern);
  const lost = unmatched.filter(isLostFile).map((pattern) => path.resolve(cwd, pattern));
  const misses = unmatched
    .filter((pattern) => !isLostFile(pattern))
    .map((pattern) =>
      isFolder(pattern)
        ? `${DEFAULT_SUITES} in ${path.resolve(cwd, pattern)}`
        : `${pattern} in ${cwd}`,
    )
    .map((where) => `no suite found: looked for ${where}`);
  const ofPerl = perlCount > 0 ? `left out ${plural(perlCount, 'Perl test')} (.t)` : undefined;
  if (files.length + unmatched.length + unreadable.size === 0) {
    misses.push(
      `no suite found: ${ofPerl ?? `every suite in ${cwd} is excluded by ${patterns.join(' ')}`}`,
    );
  }
  const errors = [...unreadable].map(([folder, error]) => {
    const shown = displayPath(cwd, folder) || '.';
    return `${cannotRead(`the folder ${shown}`, error)}; it may hold suites, and ${exclusionOf(shown)} leaves it out`;
  });
  const kept = [...new Set([...files, ...lost])].filter((file) => !copies?.has(file));
  const entries = await mapInTurns(kept, (file) => fileEntry(file, request));
  const hints =
    entries.length === 0 && misses.length > 0
      ? await (await import('./nothing-found.js')).hintsOnNothingFound(cwd)
      : [];
  return {
    entries: entries.sort((a, b) => comparePaths(a.file, b.file)),
    misses: misses.map((miss, index) =>
      index === misses.length - 1 ? [miss, ...hints].join('; ') : miss,
    ),
    errors,
    notes: [
      ...(notes ?? []),
      ...(ofPerl && files.length > 0 ? [ofPerl] : []),
      ...(passedOver.length > 0 ? [noteOnCram(passedOver, cwd)] : []),
    ],
  };
}

function noteOnCram(files: readonly string[], cwd: string): string {
  const [first = ''] = files.map((file) => displayPath(cwd, file)).sort(comparePaths);
  const example = path.posix.join(path.posix.dirname(first), '*.t');
  return `left out ${plural(files.length, 'cram file')} (.t), as a folder with .tesh files stands for those alone; add a glob such as ${example}`;
}
