// One pull request comment for each check name, kept up to date.
import { createHash } from 'node:crypto';
import type { Api } from './api.js';
import type { Workflow } from './workflow.js';

/** GitHub takes 65,536 characters; the marker and the commit need some. */
export const MAX_COMMENT_BYTES = 65_000;
const PAGE_SIZE = 100;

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
  const pullNumber = workflow.pullNumber ?? (await findPull(api, workflow));
  if (pullNumber === undefined) return false;
  const marker = `<!-- tesh-action ${createHash('sha256').update(checkName).digest('hex').slice(0, 16)} -->`;
  // With its commit, since a later push may fail before we run, and leave this standing.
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

async function findPull(
  api: Api,
  { pullHead: head, headSha }: Workflow,
): Promise<number | undefined> {
  if (!head) return undefined;
  const pulls = await api.read((rest, common) =>
    rest.pulls.list({ ...common, head, state: 'open' }),
  );
  return pulls.find((pull) => pull.head.sha === headSha)?.number;
}

/** Anyone can post the marker, and could then edit what we wrote there, so the author counts. */
async function findComment(
  api: Api,
  pullNumber: number,
  marker: string,
): Promise<Comment | undefined> {
  const marked: Comment[] = [];
  for (let page = 1, isLast = false; !isLast; page++) {
    const comments = await api.read((rest, common) =>
      rest.issues.listComments({ ...common, issue_number: pullNumber, per_page: PAGE_SIZE, page }),
    );
    marked.push(...comments.filter(({ body }) => body?.startsWith(marker)));
    isLast = comments.length < PAGE_SIZE;
  }
  const byBot = marked.find(({ user }) => user?.type === 'Bot');
  if (byBot || marked.length === 0) return byBot;
  // Only a personal token may ask who it is.
  const me = await api
    .read((rest, { request }) => rest.users.getAuthenticated({ request }))
    .catch(() => undefined);
  return me && marked.find(({ user }) => user?.login === me.login);
}
