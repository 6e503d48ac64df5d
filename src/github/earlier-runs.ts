// Finds the texts that earlier jobs stored in their check runs, on a commit or on one before it.
import type { Api } from './api.js';

/** How many commits are asked for their check runs, one request each. */
const MOST_COMMITS = 10;
const PAGE_SIZE = 100;
// Any app may make a check run of our name. This one stands for the token of a workflow.
const ACTIONS_APP = 'github-actions';

export interface StoredTexts {
  /** The newest first. There is at least one. */
  readonly texts: readonly string[];
  readonly sha: string;
  /** How many commits before the one that was asked for. */
  readonly distance: number;
}

/** The run of a commit may be skipped, cancelled or unfinished, so its ancestors are asked too. */
export async function findStoredTexts(
  api: Api,
  checkName: string,
  start: string,
): Promise<StoredTexts | undefined> {
  let distance = 0;
  for await (const sha of firstParents(api, start)) {
    const texts = await storedTextsOn(api, checkName, sha);
    if (texts.length > 0) return { texts, sha, distance };
    if (++distance === MOST_COMMITS) break;
  }
  return undefined;
}

/** The newest first. A pull request's run on the same commit stores none. */
export async function storedTextsOn(api: Api, checkName: string, sha: string): Promise<string[]> {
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
  // Another run's text could excuse a new failure, so we do not rely on the server's filters.
  const isOurs = (run: Partial<(typeof data.check_runs)[number]>): boolean =>
    run.app?.slug === ACTIONS_APP &&
    (run.name ?? checkName) === checkName &&
    (run.head_sha ?? sha) === sha &&
    (run.status ?? 'completed') === 'completed';
  return data.check_runs
    .filter(isOurs)
    .sort((a, b) => b.id - a.id)
    .flatMap(({ output }) => output?.text || []);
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
