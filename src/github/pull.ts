// The pull request of a workflow run. For one from a fork, the event does not name it.
import type { Api } from './api.js';
import type { Pull, Workflow } from './workflow.js';

export async function findPull(
  api: Api,
  { pull, pullHead: head, headSha }: Workflow,
): Promise<Pull | undefined> {
  if (pull || !head) return pull;
  const { data: pulls } = await api.read((rest, common) =>
    rest.pulls.list({ ...common, head, state: 'open' }),
  );
  return pulls.find((each) => each.head.sha === headSha);
}
