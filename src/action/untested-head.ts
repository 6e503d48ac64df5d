// On pull_request_target and workflow_run, the default checkout is the base branch. Unless the pull
// request's head was tested, the reports go on the base, so that the head gets no false pass.
import path from 'node:path';
import { commitsIn } from '../github/tested-commit.js';
import type { Outcome, ActionStep } from './step.js';

export async function withoutUntestedHead(
  given: Outcome,
  step: ActionStep,
): Promise<[Outcome, ActionStep]> {
  const { workflow, log } = step;
  const { headSha, eventSha, mergeSha, checksOutBase: event } = workflow;
  const commits = given.result.commits ?? (await checkedOut(given, step));
  const isTested =
    [eventSha, ...(commits ?? [])].includes(headSha) || commits?.includes(mergeSha ?? '');
  if (commits === undefined || isTested) {
    return [{ ...given, result: { ...given.result, commits } }, step];
  }
  const why = commits.length > 0 ? 'was not tested' : 'is not known to have been tested';
  const note = `the head ${headSha.slice(0, 7)} ${why}, so this report is on the base ${eventSha.slice(0, 7)}; on ${event}, the default checkout is the base branch`;
  log.warning(note);
  const result = { ...given.result, commits, notes: [...(given.result.notes ?? []), note] };
  return [
    { ...given, result },
    { ...step, workflow: { ...workflow, headSha: eventSha, untestedSha: headSha } },
  ];
}

/** The commits that were tested. Undefined where the checkout tells nothing: the head is then assumed. */
async function checkedOut(
  { root }: Outcome,
  { inputs, workflow }: ActionStep,
): Promise<string[] | undefined> {
  const isLater = workflow.checksOutBase === 'workflow_run';
  // The checkout of a later workflow says nothing of what an earlier one tested.
  if (isLater && inputs.reportFrom.length > 0) return undefined;
  // Suites from the base may well run in a second checkout, of the head.
  const commits = await commitsIn([root, path.resolve(inputs.flags.cd ?? root)]);
  return isLater && !commits.includes(workflow.eventSha) ? undefined : commits;
}
