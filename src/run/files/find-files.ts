// From files, folders and globs to suites and to the inputs of cases.
import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../../process/find-program.js';

export interface FoundSuites {
  /** Absolute, each once, in path order. */
  readonly files: readonly string[];
  /** The arguments that gave no suite, as they were written. */
  readonly unmatched: readonly string[];
}

export const DEFAULT_SUITES = '**/*.tesh';
const NEVER_SEARCHED = ['**/node_modules/**', '**/.git/**'];
// A link that leads nowhere must fail as unreadable, not vanish.
const KEEPING_BROKEN_LINKS = {
  realpathSync: ((file: string) =>
    statOf(file) ? fs.realpathSync(file) : file) as typeof fs.realpathSync,
  statSync: ((file: string) => statOf(file) ?? fs.lstatSync(file)) as typeof fs.statSync,
};

export async function findSuites(patterns: readonly string[], cwd: string): Promise<FoundSuites> {
  const isExclusion = (pattern: string): boolean =>
    pattern.startsWith('!') && !statOf(path.resolve(cwd, pattern));
  const wanted = patterns.filter((pattern) => !isExclusion(pattern));
  const files = new Set<string>();
  const unmatched = [];
  for (const pattern of wanted.length > 0 ? wanted : [DEFAULT_SUITES]) {
    const found = await suitesOf(pattern, cwd);
    if (found.length === 0) unmatched.push(pattern);
    for (const file of found) files.add(file);
  }
  for (const pattern of patterns.filter(isExclusion)) {
    for (const file of await suitesOf(pattern.slice(1), cwd)) files.delete(file);
  }
  return { files: [...files].sort(comparePaths), unmatched };
}

/** In the order in which people number them: 2 before 10. */
export async function findCaseInputs(pattern: string, cwd: string): Promise<string[]> {
  const files = await filesOf(pattern, '*.in', cwd);
  const padded = (file: string): string =>
    file.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  return files
    .filter((file) => !/\.out$/i.test(file))
    .sort((a, b) => comparePaths(padded(a), padded(b)) || comparePaths(a, b));
}

export function expectedFileOf(caseInput: string): string {
  const stem = caseInput.slice(0, caseInput.length - path.extname(caseInput).length);
  return !statOf(`${stem}.out`) && statOf(`${stem}.OUT`) ? `${stem}.OUT` : `${stem}.out`;
}

export async function findResults(pattern: string, cwd: string): Promise<string[]> {
  return (await filesOf(pattern, '**/*.json', cwd)).sort(comparePaths);
}

/** The same in every locale and on every system. */
export function comparePaths(a: string, b: string): number {
  const [left, right] =
    path.sep === '/' ? [a, b] : [a.replaceAll('\\', '/'), b.replaceAll('\\', '/')];
  return left < right ? -1 : left > right ? 1 : 0;
}

export function looksLikeGlob(pattern: string): boolean {
  return /[*?[{]/.test(pattern);
}

async function suitesOf(pattern: string, cwd: string): Promise<string[]> {
  // `tests/*` may name folders, and `tests/**` means the suites there, not every file.
  if (!/(^|\/)\*+\/?$/.test(pattern)) return filesOf(pattern, DEFAULT_SUITES, cwd);
  const files = await glob([pattern, `${pattern.replace(/\/$/, '')}/${DEFAULT_SUITES}`], cwd);
  return files.filter((file) => file.endsWith('.tesh'));
}

/** A name that exists is taken literally, whatever characters it holds. */
async function filesOf(pattern: string, inFolder: string, cwd: string): Promise<string[]> {
  const literal = path.resolve(cwd, pattern);
  const stats = statOf(literal);
  if (stats) return stats.isDirectory() ? glob(inFolder, literal) : [literal];
  return looksLikeGlob(pattern) ? glob(pattern, cwd) : [];
}

async function glob(patterns: string | string[], cwd: string): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  const portable = [patterns]
    .flat()
    .map((each) => (path.sep === '/' ? each : each.replaceAll('\\', '/')));
  const options = {
    cwd,
    absolute: true,
    dot: true,
    expandDirectories: false,
    ignore: NEVER_SEARCHED,
    // A file saved as 2.IN is a case too.
    caseSensitiveMatch: !portable.every((pattern) => pattern.endsWith('.in')),
    fs: KEEPING_BROKEN_LINKS,
  };
  return globSync(portable, options).map((file) => path.resolve(file));
}
