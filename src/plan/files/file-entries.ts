// The files, folders and globs that the user names, as entries.
import path from 'node:path';
import { looksLikeGlob } from '../../files/glob.js';
import { comparePaths, displayPath } from '../../files/paths.js';
import { cannotRead } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import { DOT_T, type FormatName, isDuneTest } from '../../suite/formats.js';
import { plural } from '../../text/quantities.js';
import { mapInTurns } from '../../text/work.js';
import type { Found, Request } from '../entry.js';
import { fileEntry } from '../file-entry.js';
import { exclusionOf, findSuites, folderExtensionsOf } from './find-suites.js';

const NOT_A_PAGE =
  'is a Markdown page, which runs only when it is named by its path, or by a glob that ends in .md';

export async function fileEntries(patterns: readonly string[], request: Request): Promise<Found> {
  const { cwd, options } = request.settings;
  const { files, named, cramFiles, unaskedPages, unmatched, unreadable, perlCount, passedOver } =
    await findSuites(patterns, cwd, options.format);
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
        ? missInFolder(path.resolve(cwd, pattern), options.format)
        : `looked for ${pattern} in ${cwd}`,
    )
    .map((miss) => `no suite found: ${miss}`);
  const ofPerl =
    perlCount > 0 ? `left out ${plural(perlCount, 'Perl test')} (${DOT_T})` : undefined;
  if (files.length + unmatched.length + unreadable.size + unaskedPages.length === 0) {
    misses.push(
      `no suite found: ${ofPerl ?? `every suite in ${cwd} is excluded by ${patterns.join(' ')}`}`,
    );
  }
  const errors = [...unreadable].map(([folder, error]) => {
    const shown = displayPath(cwd, folder) || '.';
    return `${cannotRead(`the folder ${shown}`, error)}; it may hold suites, and ${exclusionOf(shown)} leaves it out`;
  });
  const kept = [...new Set([...files, ...lost])].filter((file) => !copies?.has(file));
  const asCram = withFormat(request, 'cram');
  const entries = await mapInTurns(kept, (file) =>
    fileEntry(file, cramFiles.has(file) ? asCram : request),
  );
  const hints =
    entries.length === 0 && misses.length > 0
      ? await (await import('./nothing-found.js')).hintsOnNothingFound(cwd)
      : [];
  return {
    entries: entries.sort((a, b) => comparePaths(a.file, b.file)),
    misses: misses.map((miss, index) =>
      index === misses.length - 1 ? [miss, ...hints].join('; ') : miss,
    ),
    errors: [...errors, ...unaskedPages.map((file) => `${displayPath(cwd, file)} ${NOT_A_PAGE}`)],
    notes: [
      ...(notes ?? []),
      ...(ofPerl && files.length > 0 ? [ofPerl] : []),
      ...(passedOver.length > 0 ? [noteOnCram(passedOver, cwd)] : []),
    ],
  };
}

function missInFolder(folder: string, format: FormatName | undefined): string {
  const [extension] = folderExtensionsOf(format);
  return extension
    ? `looked for **/*${extension} in ${folder}`
    : `a folder is never searched for Markdown pages; name them, or give a glob that ends in .md`;
}

function withFormat(request: Request, format: FormatName): Request {
  const { settings } = request;
  return { ...request, settings: { ...settings, options: { ...settings.options, format } } };
}

function noteOnCram(files: readonly string[], cwd: string): string {
  const [first = ''] = files.map((file) => displayPath(cwd, file)).sort(comparePaths);
  const extensions = [...new Set(files.map((file) => path.extname(file)))].join(', ');
  const folder = path.posix.dirname(isDuneTest(first) ? path.posix.dirname(first) : first);
  const example = path.posix.join(folder, `*${path.extname(first)}`);
  return `left out ${plural(files.length, 'cram file')} (${extensions}), as a folder stands for one kind of suite only; add a glob such as ${example}`;
}
