// In which folder and attempt a result was made, so that another job can make its paths start from
// the top of the repository.
import fs from 'node:fs';
import path from 'node:path';
import { displayPath, realFolder } from '../files/paths.js';
import { statOf } from '../files/stat.js';
import { quoteWords } from '../text/shell-quote.js';
import { visible } from '../text/visible.js';
import type { RunResult } from './result.js';
import { isRealFile } from './totals.js';

export type Origin = Pick<RunResult, 'directory' | 'top'>;

/** `root` is what the result's paths start from. */
export function withOrigin(result: RunResult, root: string): RunResult {
  return { ...result, runAttempt: runAttempt(), ...originOf(result, root) };
}

export function runAttempt(): number | undefined {
  const attempt = process.env.GITHUB_RUN_ATTEMPT ?? '';
  return /^[1-9]\d{0,8}$/.test(attempt) ? Number(attempt) : undefined;
}

/** Has no fields when `root` is the top of a repository, or is in none. */
export function originOf({ suites }: RunResult, root: string): Origin {
  const folder = realFolder(root);
  const own = repositoryAround(folder);
  const suite = suites.find(({ file }) => isRealFile(file));
  // A build folder may lie outside the repository that has the suites.
  const other =
    suite && !(own && isRepository(own))
      ? repositoryAround(realFolder(path.dirname(path.resolve(folder, suite.file))))
      : undefined;
  return other && other !== own && isRepository(other)
    ? { directory: displayPath(other, folder), top: displayPath(folder, other) }
    : { directory: displayPath(own ?? folder, folder) || undefined };
}

/**
 * The top of the repository that holds a folder; a submodule counts as part of its parent. In a
 * workflow it is the outermost one in the workspace, or the workspace if the checkout has no `.git`.
 */
export function repositoryAround(folder: string): string | undefined {
  const { GITHUB_WORKSPACE: given } = process.env;
  const workspace = given && realFolder(given);
  const around = [folder];
  for (let each = folder; each !== workspace && each !== path.dirname(each);) {
    around.push((each = path.dirname(each)));
  }
  return around.at(-1) === workspace
    ? (around.findLast(isRepository) ?? workspace)
    : around.find(isRepository);
}

/** The same result, as if it had been made at the top of its repository. */
export function fromTop(result: RunResult): RunResult {
  const { directory } = result;
  if (!directory) return result;
  const enter = visible(quoteWords(['cd', directory.replace(/^(?=-)/, './')]));
  const rewrite = (key: string, value: unknown): unknown => {
    if (typeof value !== 'string' || value === '') return value;
    if (key === 'reproduce') return `${enter} && ${value}`;
    return key === 'file' ? fileFromTop(value, result) : value;
  };
  const placeless = { ...result, directory: undefined, top: undefined };
  return JSON.parse(JSON.stringify(placeless, rewrite)) as RunResult;
}

/** One of a result's paths, as it reads from the top of the repository. */
export function fileFromTop(file: string, { directory, top }: Origin): string {
  if (!directory || !isRealFile(file) || /^([a-z]:)?\//i.test(file)) return file;
  return top && file.startsWith(`${top}/`)
    ? file.slice(top.length + 1)
    : path.posix.join(directory, file);
}

function isRepository(folder: string): boolean {
  const marker = path.join(folder, '.git');
  const stats = statOf(marker);
  if (!stats?.isFile()) return stats !== undefined;
  try {
    return !/[/\\]\.git[/\\](worktrees[/\\].*)?modules[/\\]/.test(fs.readFileSync(marker, 'utf8'));
  } catch {
    return true;
  }
}
