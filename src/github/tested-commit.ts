// Which commit is checked out.
import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../files/stat.js';
import { askGit } from '../process/git.js';

const COMMIT = /^[\da-f]{40,64}$/;

/** The commit of each checkout, and those that it merges. Empty where that cannot be told. */
export async function commitsIn(folders: readonly string[]): Promise<string[]> {
  const commits = [];
  for (const folder of new Set(folders)) {
    const head = (await askGit(folder, ['rev-parse', 'HEAD'])) ?? detachedHead(folder);
    // In a shallow clone `git log` shows no parents, but the commit object still names them.
    const [header = ''] =
      (await askGit(folder, ['cat-file', 'commit', 'HEAD']))?.split('\n\n') ?? [];
    const parents: string[] = header.match(/(?<=^parent )\w+$/gm) ?? [];
    commits.push(head.trim(), ...(parents.length > 1 ? parents : []));
  }
  return [...new Set(commits)].filter((commit) => COMMIT.test(commit));
}

function detachedHead(folder: string): string {
  const file = path.join(folder, '.git', 'HEAD');
  return statOf(file)?.isFile() ? fs.readFileSync(file, 'utf8') : '';
}
