// Which commit is checked out, and which commit of the base branch it merges.
import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../files/stat.js';
import { askGit } from '../process/git.js';
import type { Workflow } from './workflow.js';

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

/** The event's own `base.sha` can be hours older than the merge that was checked out. */
export async function testedBase(folder: string, workflow: Workflow): Promise<string | undefined> {
  const { base, headSha, eventSha, checksOutBase } = workflow;
  if (base === undefined) return undefined;
  const [own, ...parents] = await commitsIn([folder]);
  // The head itself may be a merge, whose first parent is not on the base branch.
  const mergesHead =
    parents.includes(headSha) || (own === eventSha && own !== headSha && !checksOutBase);
  const sha = (mergesHead ? parents.find((parent) => parent !== headSha) : undefined) ?? base.sha;
  return COMMIT.test(sha ?? '') ? sha : undefined;
}

function detachedHead(folder: string): string {
  const file = path.join(folder, '.git', 'HEAD');
  return statOf(file)?.isFile() ? fs.readFileSync(file, 'utf8') : '';
}
