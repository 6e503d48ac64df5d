// From files, folders and globs to suites.
import path from 'node:path';
import { Crawl } from '../../files/crawl.js';
import { filesAmongAll, filesOf, takesAll } from '../../files/glob.js';
import { withoutAliases } from '../../files/paths.js';
import { realPathOrOwn, statOf } from '../../files/stat.js';
import { quoteWords } from '../../text/shell-quote.js';

export interface FoundSuites {
  /** Absolute, each once, in path order. */
  readonly files: readonly string[];
  /** Those that an argument names outright. */
  readonly named: ReadonlySet<string>;
  /** The arguments that gave no suite, as they were written. */
  readonly unmatched: readonly string[];
  /** Why each of these folders, which may hold suites, could not be listed. */
  readonly unreadable: ReadonlyMap<string, unknown>;
  /** How many .t files were left out, since they are Perl's. */
  readonly perlCount: number;
  /** The cram files that were left out, since their folder stands for its tesh suites. */
  readonly passedOver: readonly string[];
}

export const DEFAULT_SUITES = '**/*.tesh';
// An exclusion that takes a suite of this name takes any that its folder may hold.
const ANY_SUITE = '\uffff.tesh';

export async function findSuites(patterns: readonly string[], cwd: string): Promise<FoundSuites> {
  const isExclusion = (pattern: string): boolean =>
    pattern.startsWith('!') && !statOf(path.resolve(cwd, pattern));
  const wanted = patterns.filter((pattern) => !isExclusion(pattern));
  const files = new Set<string>();
  const unreadable = new Map<string, unknown>();
  const perlTests = new Set<string>();
  const passedOver = new Set<string>();
  const unmatched = [];
  for (const pattern of wanted.length > 0 ? wanted : ['.']) {
    const crawl = new Crawl();
    let found = await suitesOf(pattern, cwd, crawl);
    if (found.length === 0) found = await (await cram()).cramFilesOf(pattern, cwd);
    else if (found.some(isDotT)) {
      for (const file of (await cram()).perlTestsAmong(found)) perlTests.add(file);
    } else if (crawl.hasSeenDotT) {
      for (const file of await (await cram()).cramFilesOf(pattern, cwd)) passedOver.add(file);
    }
    if (found.length + crawl.unreadable.size === 0) unmatched.push(pattern);
    for (const file of found) files.add(file);
    for (const [folder, error] of crawl.unreadable) unreadable.set(folder, error);
  }
  for (const file of files) passedOver.delete(file);
  const exclude = (file: string): boolean => files.delete(file) || passedOver.delete(file);
  for (const pattern of patterns.filter(isExclusion)) {
    for (const file of await suitesOf(pattern.slice(1), cwd, new Crawl(ANY_SUITE))) {
      exclude(file);
      if (path.basename(file) === ANY_SUITE) unreadable.delete(path.dirname(file));
    }
    if (![...files, ...passedOver].some(isDotT)) continue;
    for (const file of await (await cram()).dotTFilesOf(pattern.slice(1), cwd)) exclude(file);
  }
  const perlCount = [...perlTests].filter((file) => files.delete(file)).length;
  const named = new Set(wanted.map((pattern) => path.resolve(cwd, pattern)));
  return {
    files: await withoutAliases([...files], identityOf),
    named,
    unmatched,
    unreadable,
    perlCount,
    passedOver: [...passedOver],
  };
}

function cram(): Promise<typeof import('../cram/cram-files.js')> {
  return import('../cram/cram-files.js');
}

function isDotT(file: string): boolean {
  return file.endsWith('.t');
}

async function suitesOf(pattern: string, cwd: string, crawl: Crawl): Promise<string[]> {
  return takesAll(pattern)
    ? filesAmongAll(pattern, '.tesh', cwd, crawl)
    : filesOf(pattern, DEFAULT_SUITES, cwd, crawl);
}

/** A link from another folder is another suite, since it has other files beside it. */
function identityOf(file: string, realFolder: string): string {
  const here = path.join(realFolder, path.basename(file));
  const real = realPathOrOwn(here);
  return path.dirname(real) === realFolder ? real : here;
}

/** The argument, or line of `suites`, that leaves this out. */
export function exclusionOf(shown: string): string {
  return quoteWords([`!${shown}`]);
}
