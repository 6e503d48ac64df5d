// From the files, folders and globs that the user gives to the files of suites.
import path from 'node:path';
import { Crawl } from '../../files/crawl.js';
import { glob, looksLikeGlob } from '../../files/glob.js';
import { withoutAliases } from '../../files/paths.js';
import { MAX_SUITE_BYTES, textOrNothing } from '../../files/read-file.js';
import { realPathOrOwn, statOf } from '../../files/stat.js';
import {
  DOT_CRAM,
  DOT_T,
  DOT_TESH,
  DUNE_FILE,
  EXTENSIONS,
  type FormatName,
  formatOfName,
} from '../../suite/formats.js';
import { quoteWords } from '../../text/shell-quote.js';
import { cramFilesAmong, perlTestsAmong } from '../cram/cram-files.js';

export interface FoundSuites {
  /** Absolute, each once, in path order. */
  readonly files: readonly string[];
  /** Those whose own path is an argument. */
  readonly named: ReadonlySet<string>;
  /** The .cram files that a folder gave. They are cram, even if they are valid tesh suites too. */
  readonly cramFiles: ReadonlySet<string>;
  /** The Markdown pages that only a glob such as `README*` matched. They are not among `files`. */
  readonly unaskedPages: readonly string[];
  /** The arguments that gave no suite, as they were written. */
  readonly unmatched: readonly string[];
  /** Why each of these folders, which may hold suites, could not be listed. */
  readonly unreadable: ReadonlyMap<string, unknown>;
  /** How many .t files were left out, since they are Perl's. */
  readonly perlCount: number;
  /** The cram files that were left out, since their folder has suites of a preferred kind. */
  readonly passedOver: readonly string[];
}

/** What one argument gives. */
interface Matches {
  readonly taken: readonly string[];
  readonly cramFiles?: readonly string[];
  readonly passedOver?: readonly string[];
  readonly perlTests?: readonly string[];
}

// A folder stands for its files with the first of these extensions that it has.
const FOLDER_EXTENSIONS = [DOT_TESH, DOT_T, DOT_CRAM];
// An unreadable folder seems to hold this file. An exclusion that matches it excludes the folder.
const ANY_SUITE = `\uffff${DOT_TESH}`;

export async function findSuites(
  patterns: readonly string[],
  cwd: string,
  format?: FormatName,
): Promise<FoundSuites> {
  const isExclusion = (pattern: string): boolean =>
    pattern.startsWith('!') && !statOf(path.resolve(cwd, pattern));
  const wanted = patterns.filter((pattern) => !isExclusion(pattern));
  const files = new Set<string>();
  const askedPages = new Set<string>();
  const cramFiles = new Set<string>();
  const unreadable = new Map<string, unknown>();
  const perlTests = new Set<string>();
  const passedOver = new Set<string>();
  const unmatched = [];
  for (const pattern of wanted.length > 0 ? wanted : ['.']) {
    const crawl = new Crawl();
    const matches = await matchesOf(pattern, cwd, crawl, format);
    if (matches.taken.length + crawl.unreadable.size === 0) unmatched.push(pattern);
    for (const file of matches.taken) files.add(file);
    for (const file of isPage(pattern) ? matches.taken : []) askedPages.add(file);
    for (const file of matches.cramFiles ?? []) cramFiles.add(file);
    for (const file of matches.passedOver ?? []) passedOver.add(file);
    for (const file of matches.perlTests ?? []) perlTests.add(file);
    for (const [folder, error] of crawl.unreadable) unreadable.set(folder, error);
  }
  for (const file of files) passedOver.delete(file);
  for (const pattern of patterns.filter(isExclusion)) {
    for (const file of await excludedBy(pattern.slice(1), cwd)) {
      files.delete(file);
      passedOver.delete(file);
      if (path.basename(file) === ANY_SUITE) unreadable.delete(path.dirname(file));
    }
  }
  const unaskedPages = [...files].filter(
    (file) => !format && isPage(file) && !askedPages.has(file) && mayHaveFences(file),
  );
  for (const file of unaskedPages) files.delete(file);
  const perlCount = [...perlTests].filter((file) => files.delete(file)).length;
  return {
    files: await withoutAliases([...files], identityOf),
    named: new Set(wanted.map((pattern) => path.resolve(cwd, pattern))),
    cramFiles,
    unaskedPages,
    unmatched,
    unreadable,
    perlCount,
    passedOver: [...passedOver],
  };
}

/** What a folder is searched for. Markdown is never among it. */
export function folderExtensionsOf(format: FormatName | undefined): string[] {
  return FOLDER_EXTENSIONS.filter((end) => format === undefined || formatOfName(end) === format);
}

async function matchesOf(
  pattern: string,
  cwd: string,
  crawl: Crawl,
  format: FormatName | undefined,
): Promise<Matches> {
  const extensions = folderExtensionsOf(format);
  const found = await searchFolders(pattern, extensions, cwd, crawl);
  if (found === undefined) {
    const taken = await filesNamedBy(pattern, cwd, crawl);
    return { taken, perlTests: perlTestsAmong(taken.filter((file) => file.endsWith(DOT_T))) };
  }
  const [taken = [], ...others] = extensions
    .map((end) => {
      const files = found.files.filter((file) => file.endsWith(end));
      return end === DOT_TESH ? files : cramFilesAmong(files, found.top);
    })
    .filter((files) => files.length > 0);
  const cramFiles = taken.filter((file) => file.endsWith(DOT_CRAM));
  return { taken, cramFiles, passedOver: others.flat() };
}

async function excludedBy(pattern: string, cwd: string): Promise<string[]> {
  const crawl = new Crawl(ANY_SUITE);
  const found = await searchFolders(pattern, Object.values(EXTENSIONS).flat(), cwd, crawl);
  return found?.files ?? filesNamedBy(pattern, cwd, crawl);
}

/**
 * The files with these extensions at any depth, if `pattern` is a folder or a glob such as
 * `tests/*`, which may match folders and does not mean every file there.
 */
async function searchFolders(
  pattern: string,
  extensions: readonly string[],
  cwd: string,
  crawl: Crawl,
): Promise<{ top: string; files: string[] } | undefined> {
  const literal = path.resolve(cwd, pattern);
  const stats = statOf(literal);
  const anywhere = extensions.map((end) => `**/*${end}`);
  if (stats?.isDirectory()) return { top: literal, files: await glob(anywhere, literal, crawl) };
  if (!/(^|\/)\*+\/?$/.test(pattern)) return undefined;
  const below = anywhere.map((each) => `${pattern.replace(/\/$/, '')}/${each}`);
  const files = await glob([pattern, ...below], cwd, crawl);
  return {
    top: path.resolve(cwd, pattern.replace(/[^/]*[*?[{].*/s, '')),
    files: files.filter((file) => extensions.some((end) => file.endsWith(end))),
  };
}

/** A name that exists is taken literally. Globs such as `*.t`, `a*` and `*.{t,tesh}` match dune's folders too. */
async function filesNamedBy(pattern: string, cwd: string, crawl: Crawl): Promise<string[]> {
  const literal = path.resolve(cwd, pattern);
  if (statOf(literal)) return [literal];
  if (!looksLikeGlob(pattern)) return [];
  const folders = pattern.endsWith('*') ? pattern + DOT_T : pattern;
  const inFolders = /\.(?:t|\{[^/]*\})$/.test(folders) ? [`${folders}/${DUNE_FILE}`] : [];
  return glob([pattern, ...inFolders], cwd, crawl);
}

function isPage(name: string): boolean {
  return formatOfName(name) === 'markdown';
}

/** A file without any may be a tesh suite that happens to be named .md. */
function mayHaveFences(file: string): boolean {
  return /```|~~~/.test(textOrNothing(file, MAX_SUITE_BYTES));
}

/** A link in another folder counts as a suite of its own, since other files lie beside it. */
function identityOf(file: string, realFolder: string): string {
  const here = path.join(realFolder, path.basename(file));
  const real = realPathOrOwn(here);
  return path.dirname(real) === realFolder ? real : here;
}

/** The argument, or line of `suites`, that leaves this out. */
export function exclusionOf(shown: string): string {
  return quoteWords([`!${shown}`]);
}
