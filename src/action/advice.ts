// What a user can do about a report that GitHub did not take.
import type { ApiError, ApiErrorKind } from '../github/api-error.js';
import type { Workflow } from '../github/workflow.js';

const PERSONAL_TOKEN = /^(ghp_|gho_|github_pat_|[\da-f]{40}$)/;
const PERSONAL_REFUSAL = /personal access token|authenticate via a GitHub App/i;
const TRY_LATER = 'GitHub is failing or out of reach: run the job again later';

/** For causes that mean the same to the API and to the artifact service. */
const COMMON_ADVICE: Partial<Record<ApiErrorKind, string>> = {
  rateLimited: 'The token is rate-limited: make fewer API calls, run the job again later',
  quotaFull: 'Delete old artifacts, or keep them for less time with "retention-days"',
  proxyRefused:
    "Check the user and password in the runner's https_proxy, or put this host in its no_proxy",
  badCertificate: "Name the certificate's authority in the runner's NODE_EXTRA_CA_CERTS",
  unavailable: TRY_LATER,
  timedOut: TRY_LATER,
};

export type Permission = 'checks' | 'pull-requests';

export function apiAdvice(
  { kind, message }: ApiError,
  permission: Permission,
  token: string,
  workflow: Workflow,
): string {
  if (kind === 'badToken') return 'Check the input "token"';
  if (kind === 'notFound') {
    return workflow.server === 'gitea' && permission === 'checks'
      ? 'Gitea and Forgejo have no check runs: ignore this warning'
      : 'The server lacks this API, or hides the repository from the token: check the input "token"';
  }
  if (kind !== 'denied') {
    return COMMON_ADVICE[kind] ?? 'GitHub refused what was sent: check the commit and the name';
  }
  // Gitea's own tokens look like GitHub's old personal ones.
  if (
    PERSONAL_REFUSAL.test(message) ||
    (workflow.server !== 'gitea' && PERSONAL_TOKEN.test(token))
  ) {
    return permission === 'checks'
      ? 'A personal token may not create check runs: leave the input "token" at its default'
      : 'Give the personal token write access to the pull requests of this repository';
  }
  return workflow.isFromFork
    ? 'A pull request from a fork has a read-only token: publish its result from a workflow_run workflow, with report-from'
    : `Give the job "permissions: ${permission}: write"`;
}

/** Undefined where we know of nothing that would help. */
export function uploadAdvice({ kind, message }: ApiError, { isAct }: Workflow): string | undefined {
  if (!isAct) return COMMON_ADVICE[kind];
  return message.startsWith('HTTP')
    ? "act's artifact server refuses GitHub's current client, as it does actions/upload-artifact@v7"
    : 'act stores artifacts only in a server of its own, which --artifact-server-path starts';
}
