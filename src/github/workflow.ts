// Where this job runs: its repository, its commit and its pull request.
import fs from 'node:fs';

export interface Workflow {
  readonly owner: string;
  readonly repo: string;
  /** The commit that people look at, which on a pull request is not the merge that was checked out. */
  readonly headSha: string;
  readonly repositoryUrl: string;
  readonly runUrl: string;
  readonly pullNumber?: number;
  /** `owner:branch`, which finds a fork's pull request; a `workflow_run` event does not name it. */
  readonly pullHead?: string;
  readonly isFromFork: boolean;
  /** Only github.com and its data-residency hosts store artifacts of this kind. */
  readonly isEnterpriseServer: boolean;
}

interface Payload {
  readonly repository?: { readonly id?: number };
  readonly pull_request?: {
    readonly number?: number;
    readonly head?: {
      readonly sha?: string;
      readonly repo?: { readonly full_name?: string } | null;
    };
  };
  readonly workflow_run?: {
    readonly head_sha?: string;
    readonly head_branch?: string;
    readonly head_repository?: { readonly owner?: { readonly login?: string } };
    readonly pull_requests?: readonly {
      readonly number: number;
      readonly base?: { readonly repo?: { readonly id?: number } };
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
  return {
    owner,
    repo,
    headSha: pull?.head?.sha ?? run?.head_sha ?? env.GITHUB_SHA ?? '',
    repositoryUrl: `${server}/${repository}`,
    runUrl: `${server}/${repository}/actions/runs/${env.GITHUB_RUN_ID}`,
    pullNumber: pull?.number ?? ownPull?.number,
    pullHead: headOwner && `${headOwner}:${run.head_branch}`,
    isFromFork:
      event === 'pull_request' && (pull?.head?.repo?.full_name ?? repository) !== repository,
    isEnterpriseServer: !/^https?:\/\/(github\.com|[^/]+\.(ghe\.com|localhost))(:\d+)?$/i.test(
      server,
    ),
  };
}

function readPayload(file: string | undefined): Payload {
  try {
    return (JSON.parse(fs.readFileSync(file ?? '', 'utf8')) as Payload | null) ?? {};
  } catch {
    // Without an event, GITHUB_SHA is the best there is.
    return {};
  }
}
