// Where this job runs: its repository, its commit and its pull request.
import fs from 'node:fs';

export interface Workflow {
  readonly owner: string;
  readonly repo: string;
  /** The commit that gets the reports. On a pull request it is the head, not the merge that was tested. */
  readonly headSha: string;
  /** GITHUB_SHA, which actions/checkout takes by default. */
  readonly eventSha: string;
  /** GitHub's merge of the head into its base. */
  readonly mergeSha?: string;
  /** The event, if its default checkout has nothing of the head. */
  readonly checksOutBase?: 'pull_request_target' | 'workflow_run';
  /** The event's head, if it was not tested. `headSha` is then the base. */
  readonly untestedSha?: string;
  /** `owner/repo` of where the head comes from. */
  readonly headRepository: string;
  readonly repositoryUrl: string;
  readonly runUrl: string;
  readonly pull?: Pull;
  /** What a pull request or a merge queue's group is to be merged into, as the event has it. */
  readonly base?: Branch;
  /** Present for a push to a branch, and for a `workflow_run` that follows one. */
  readonly push?: { readonly branch?: string; readonly before?: string };
  readonly defaultBranch?: string;
  /** `owner:branch`, which finds a fork's pull request; a `workflow_run` event does not name it. */
  readonly pullHead?: string;
  readonly isFromFork: boolean;
  /** `github` is github.com or one of its data-residency hosts, and `gitea` includes Forgejo. */
  readonly server: 'github' | 'enterprise' | 'gitea';
  /** The job runs on a developer's machine, under nektos/act. */
  readonly isAct: boolean;
}

export interface Pull {
  readonly number: number;
  readonly base?: Branch;
}

interface Branch {
  readonly ref?: string;
  readonly sha?: string;
}

interface Payload {
  readonly repository?: { readonly id?: number; readonly default_branch?: string };
  /** Of a push. All zeros for a new branch. */
  readonly before?: string;
  readonly ref?: string;
  readonly merge_group?: { readonly base_sha?: string; readonly base_ref?: string };
  readonly pull_request?: Pull & {
    readonly merge_commit_sha?: string | null;
    readonly head?: {
      readonly sha?: string;
      readonly repo?: { readonly full_name?: string } | null;
    };
  };
  readonly workflow_run?: {
    readonly event?: string;
    readonly head_sha?: string;
    readonly head_branch?: string;
    readonly head_repository?: { readonly owner?: { readonly login?: string } };
    readonly pull_requests?: readonly {
      readonly number: number;
      readonly base?: Branch & { readonly repo?: { readonly id?: number } };
    }[];
  };
}

export function readWorkflow(env: NodeJS.ProcessEnv): Workflow {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_REPOSITORY: repository = '' } = env;
  const server = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const pull = event.startsWith('pull_request') ? payload.pull_request : undefined;
  const run = event === 'workflow_run' ? payload.workflow_run : undefined;
  const [owner = '', repo = ''] = repository.split('/');
  // The list also has pull requests from this branch into other repositories.
  const ownPull = run?.pull_requests?.find(({ base }) => base?.repo?.id === payload.repository?.id);
  const headOwner = run?.head_repository?.owner?.login;
  const headRepository = pull?.head?.repo?.full_name ?? repository;
  const eventSha = env.GITHUB_SHA ?? '';
  const ref = payload.ref ?? env.GITHUB_REF ?? '';
  const isBranchPush = event === 'push' && !ref.startsWith('refs/tags/');
  const branch = run ? run.head_branch : /^refs\/heads\/(.+)/.exec(ref)?.[1];
  const before = /[^0]/.test(payload.before ?? '') ? payload.before : undefined;
  const push = isBranchPush || run?.event === 'push' ? { branch, before } : undefined;
  return {
    owner,
    repo,
    headSha: pull?.head?.sha ?? run?.head_sha ?? eventSha,
    eventSha,
    mergeSha: pull?.merge_commit_sha ?? undefined,
    checksOutBase: event === 'pull_request_target' || event === 'workflow_run' ? event : undefined,
    headRepository,
    repositoryUrl: `${server}/${repository}`,
    runUrl: `${server}/${repository}/actions/runs/${env.GITHUB_RUN_ID}`,
    pull: pull ?? ownPull,
    // A pushed branch may have a pull request as well, which that workflow did not test.
    base: push ? undefined : ((pull ?? ownPull)?.base ?? mergeQueueBase(payload)),
    push,
    defaultBranch: payload.repository?.default_branch,
    pullHead: headOwner && `${headOwner}:${run.head_branch}`,
    isFromFork: event === 'pull_request' && headRepository !== repository,
    server: serverKind(server, env),
    isAct: env.ACT === 'true',
  };
}

function mergeQueueBase({ merge_group: group }: Payload): Branch | undefined {
  return group && { sha: group.base_sha, ref: group.base_ref?.replace(/^refs\/heads\//, '') };
}

function serverKind(url: string, env: NodeJS.ProcessEnv): Workflow['server'] {
  if (env.GITEA_ACTIONS || env.FORGEJO_ACTIONS || env.GITHUB_API_URL?.endsWith('/api/v1')) {
    return 'gitea';
  }
  // The hosts that the artifact client takes for GitHub's own.
  const isGitHub = /^https?:\/\/(github\.com|[^/]+\.(ghe\.com|localhost))(:\d+)?$/i.test(url);
  return isGitHub ? 'github' : 'enterprise';
}

function readPayload(file: string | undefined): Payload {
  try {
    return (JSON.parse(fs.readFileSync(file ?? '', 'utf8')) as Payload | null) ?? {};
  } catch {
    // Without an event, GITHUB_SHA is the best there is.
    return {};
  }
}
