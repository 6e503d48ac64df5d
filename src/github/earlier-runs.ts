// Finds the text that an earlier job stored in its check run, on a commit or on one before it.
import { ApiError } from './api-error.js';
import type { Api } from './api.js';

/** How many commits are asked for their check runs, one request each. */
const MOST_COMMITS = 10;
const PAGE_SIZE = 100;
// Any app may make a check run of our name. This one stands for the token of a workflow.
const ACTIONS_APP = 'github-actions';

export interface StoredText {
  readonly text: string;
  readonly sha: string;
  /** How many commits before the one that was asked for. */
  readonly distance: number;
}

/** The run of a commit may be skipped, cancelled or unfinished, so its ancestors are asked too. */
export async function findStoredText(
  api: Api,
  checkName: string,
  start: string,
): Promise<StoredText | undefined> {
  let distance = 0;
  for await (const sha of firstParents(api, start)) {
    const text = await storedTextOn(api, checkName, sha);
    if (text !== undefined) return { text, sha, distance };
    if (++distance === MOST_COMMITS) break;
  }
  return undefined;
}

/** Of the newest run that has one: a pull request's run on the same commit stores none. */
export async function storedTextOn(
  api: Api,
  checkName: string,
  sha: string,
): Promise<string | undefined> {
  const { data } = await api.read((rest, common) =>
    rest.checks.listForRef({
      ...common,
      ref: sha,
      check_name: checkName,
      status: 'completed',
      filter: 'all',
      per_page: PAGE_SIZE,
    }),
  );
  const [newest] = data.check_runs
    .filter(({ app, output }) => app?.slug === ACTIONS_APP && output.text)
    .sort((a, b) => b.id - a.id);
  return newest?.output.text ?? undefined;
}

/** Undefined if the token may not ask, as without `contents: read` in a private repository. */
export async function isOnBranch(
  api: Api,
  sha: string,
  branch: string,
): Promise<boolean | undefined> {
  try {
    const { data } = await api.read((rest, common) =>
      rest.repos.compareCommitsWithBasehead({
        ...common,
        basehead: `${sha}...${branch}`,
        per_page: 1,
      }),
    );
    return data.status === 'ahead' || data.status === 'identical';
  } catch (error) {
    if (error instanceof ApiError && ['denied', 'notFound'].includes(error.kind)) return undefined;
    throw error;
  }
}

/** The list also has the commits of merged branches, which were never the state of this one. */
async function* firstParents(api: Api, start: string): AsyncGenerator<string> {
  yield start;
  const { data: commits } = await api.read((rest, common) =>
    rest.repos.listCommits({ ...common, sha: start, per_page: PAGE_SIZE }),
  );
  const parentOf = new Map(
    // Servers other than GitHub may leave `parents` out.
    commits.map(({ sha, parents }, index) => [sha, (parents?.[0] ?? commits[index + 1])?.sha]),
  );
  for (let sha = parentOf.get(start); sha !== undefined; sha = parentOf.get(sha)) yield sha;
}
