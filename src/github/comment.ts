// One pull request comment for each check name, kept up to date.
import { createHash } from 'node:crypto';
import type { Api } from './api.js';
import { findPull } from './pull.js';
import type { Workflow } from './workflow.js';

/** GitHub takes 65,536 characters; the marker and the commit need some. */
export const MAX_COMMENT_BYTES = 65_000;
const PAGE_SIZE = 100;
const MOST_PAGES = 30;

interface Comment {
  readonly id: number;
  readonly body?: string;
  readonly user: { readonly login: string; readonly type: string } | null;
}

/** False when the event has no pull request. */
export async function publishComment(
  api: Api,
  workflow: Workflow,
  checkName: string,
  text: string,
): Promise<boolean> {
  const pullNumber = (await findPull(api, workflow))?.number;
  if (pullNumber === undefined) return false;
  const marker = `<!-- tesh-action ${createHash('sha256').update(checkName).digest('hex').slice(0, 16)} -->`;
  // It names its commit, since it stays in place if a later push fails before this step.
  const body = `${marker}\n${text}\nFor commit ${workflow.headSha}\n`;
  const findOurs = (): Promise<Comment | undefined> => findComment(api, pullNumber, marker);

  const existing = await findOurs();
  if (existing) {
    await api.write((rest, common) =>
      rest.issues.updateComment({ ...common, comment_id: existing.id, body }),
    );
  } else {
    await api.write<Comment>(
      (rest, common) => rest.issues.createComment({ ...common, issue_number: pullNumber, body }),
      async () => ({ data: await findOurs() }),
    );
  }
  return true;
}

/** Anyone can post our marker, so only a comment by a bot or by the token's own user is ours. */
async function findComment(
  api: Api,
  pullNumber: number,
  marker: string,
): Promise<Comment | undefined> {
  const comments = await listComments(api, pullNumber);
  const marked = comments.filter(({ body }) => body?.startsWith(marker));
  const byBot = marked.find(({ user }) => user?.type === 'Bot');
  if (byBot || marked.length === 0) return byBot;
  // Only a personal token may ask who it is.
  const me = await api
    .read((rest, { request }) => rest.users.getAuthenticated({ request }))
    .catch(() => undefined);
  return me && marked.find(({ user }) => user?.login === me.data.login);
}

async function listComments(api: Api, pullNumber: number): Promise<Comment[]> {
  const byId = new Map<number, Comment>();
  let query: object | undefined = {};
  for (let page = 1; query && page <= MOST_PAGES; page++) {
    const { data, headers } = await api.read((rest, common) =>
      rest.issues.listComments({
        per_page: PAGE_SIZE,
        ...query,
        ...common,
        issue_number: pullNumber,
      }),
    );
    // Gitea ignores `page`, and sends the same comments again.
    if (data.every(({ id }) => byId.has(id))) break;
    for (const comment of data) byId.set(comment.id, comment);
    if (headers?.link) query = nextQuery(headers.link);
    else query = data.length === PAGE_SIZE ? { page: page + 1 } : undefined;
  }
  return [...byId.values()];
}

/** Of the next page's link only the place in the list is taken, so the token stays with this host. */
function nextQuery(link: string): object | undefined {
  const [, query] = /<[^>?]*\?([^>]*)>[^<]*\brel="?next\b/.exec(link) ?? [];
  if (query === undefined) return undefined;
  const place = [...new URLSearchParams(query)].filter(([name]) =>
    /^(page|per_page|after|cursor)$/.test(name),
  );
  return Object.fromEntries(place);
}
