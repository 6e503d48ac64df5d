// A push stores a digest of its result in its check run, and a pull request reads that of its base.
import { ApiError } from '../github/api-error.js';
import { Api } from '../github/api.js';
import { findStoredTexts, storedTextsOn } from '../github/earlier-runs.js';
import { findPull } from '../github/pull.js';
import { runAttempt } from '../result/origin.js';
import type { RunResult } from '../result/result.js';
import { reasonOf } from '../text/errors.js';
import { formatDuration, plural } from '../text/quantities.js';
import { type Baseline, baselineOf } from '../triage/baseline.js';
import { hashOf } from '../triage/cause.js';
import type { Base } from '../triage/compare.js';
import { readDigest, writeDigest } from '../triage/digest.js';
import type { ActionStep } from './step.js';

/** For all the requests of one search together. */
const SEARCH_MS = 5000;

/** A baseline, or why a check run's text holds none. */
type Digest = ReturnType<typeof readDigest>;

/** Never throws. `tested` is the commit of the base branch that the result names, if it does. */
export async function readBase(step: ActionStep, tested: string | undefined): Promise<Base> {
  try {
    return await search(step, (api) => findBase(api, step, tested));
  } catch (error) {
    return {
      problem: step.secrets.present(`the base's run could not be read: ${reasonOf(error)}`),
    };
  }
}

/** The text for the check run of a push. It carries on the recent outcomes of the push before. */
export async function digestOfPush(result: RunResult, step: ActionStep): Promise<string> {
  const earlier = await search(step, (api) => findEarlierPush(api, step)).catch(
    (error: unknown) => {
      const note = `The record of flaky tests starts anew, since the last run could not be read: ${reasonOf(error)}`;
      step.log.lines([step.secrets.present(note)]);
      return undefined;
    },
  );
  const branch = step.workflow.push?.branch;
  return writeDigest({
    ...baselineOf(result, earlier),
    branch: branch && hashOf(branch),
    job: hashOf(step.inputs.publishing.jobKey),
  });
}

async function findBase(api: Api, step: ActionStep, tested: string | undefined): Promise<Base> {
  const { workflow, inputs, secrets } = step;
  const base = workflow.base ?? (await findPull(api, workflow).catch(() => undefined))?.base;
  const sha = tested ?? base?.sha;
  if (sha === undefined) return { problem: 'the event names no base' };
  const nameOf = (commit: string): string =>
    secrets.present(`${base?.ref ?? 'the base'} at ${commit.slice(0, 7)}`);

  const { wholeCheckName: checkName } = inputs.publishing;
  const found = await findStoredTexts(api, checkName, sha);
  if (found === undefined) {
    const problem = `no push has left a check run "${checkName}" on ${nameOf(sha)}, or just before it`;
    return { problem: secrets.present(problem) };
  }
  const digests = found.texts.map(readDigest);
  // A fork may have written this result, and named a commit of another branch, where its tests fail.
  const isClaimed = inputs.reportFrom.length > 0 && sha !== base?.sha;
  const branch = isClaimed ? (base?.ref ?? workflow.defaultBranch) : undefined;
  const baseline = chooseDigest(
    branch === undefined ? digests : digests.filter((each) => !isOfAnotherBranch(each, branch)),
    step,
  );
  if (baseline === undefined) {
    return { problem: secrets.present(`the result's base ${sha.slice(0, 7)} is not on ${branch}`) };
  }
  if (typeof baseline === 'string') {
    return { problem: `the run of ${nameOf(found.sha)} cannot be read: ${baseline}` };
  }
  const behind = found.distance > 0 ? `, ${plural(found.distance, 'commit')} before the base` : '';
  return { name: nameOf(found.sha) + behind, baseline };
}

async function findEarlierPush(api: Api, step: ActionStep): Promise<Baseline | undefined> {
  const { headSha, push } = step.workflow;
  const { checkName } = step.inputs.publishing;
  // A re-run carries on from its own first attempt: a test that fails and then passes is flaky.
  let texts: readonly string[] =
    (runAttempt() ?? 1) > 1 ? await storedTextsOn(api, checkName, headSha) : [];
  if (texts.length === 0) {
    texts = (await findStoredTexts(api, checkName, push?.before ?? headSha))?.texts ?? [];
  }
  const baseline = chooseDigest(texts.map(readDigest), step);
  return typeof baseline === 'string' ? undefined : baseline;
}

function isOfAnotherBranch(digest: Digest, branch: string): boolean {
  return (
    typeof digest !== 'string' && digest.branch !== undefined && digest.branch !== hashOf(branch)
  );
}

/** The jobs of a matrix may share a check name, and each fails in its own way, so its own comes first. */
function chooseDigest(newestFirst: readonly Digest[], { inputs }: ActionStep): Digest | undefined {
  const job = hashOf(inputs.publishing.jobKey);
  return newestFirst.find((each) => typeof each !== 'string' && each.job === job) ?? newestFirst[0];
}

async function search<Value>(
  { inputs, workflow, signal }: ActionStep,
  find: (api: Api) => Promise<Value>,
): Promise<Value> {
  const timeout = AbortSignal.timeout(SEARCH_MS);
  try {
    return await find(
      new Api(inputs.publishing.token, workflow, AbortSignal.any([signal, timeout])),
    );
  } catch (error) {
    if (signal.aborted) throw new Error('the job was cancelled');
    if (timeout.aborted) throw new Error(`no success within ${formatDuration(SEARCH_MS)}`);
    throw error instanceof ApiError
      ? error
      : new Error("the answer was not in the form of GitHub's API");
  }
}
