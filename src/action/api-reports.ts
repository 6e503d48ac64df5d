// The reports that go through GitHub's API: the check run and the comment.
import { Api } from '../github/api.js';
import { ApiError } from '../github/api-error.js';
import { MAX_CHECK_TEXT_BYTES, publishCheckRun } from '../github/check-run.js';
import { MAX_COMMENT_BYTES, publishComment } from '../github/comment.js';
import type { Annotation } from '../report/annotations.js';
import { outcomeText } from '../report/failure-text.js';
import { reasonOf } from '../text/errors.js';
import { apiAdvice, type Permission } from './advice.js';
import { digestOfPush } from './digests.js';
import { conclusionOf } from './outputs.js';
import type { Publication } from './publication.js';

// With the artifact's own allowance, this ends before the runner's SIGTERM at 7.5 s.
const AFTER_CANCEL_MS = 2500;
// A fork's result must not keep us writing, with this repository's token, for hours.
const MOST_STORED_ANNOTATIONS = 10_000;

export class ApiReports {
  readonly #publication: Publication;
  readonly #api: Api;

  constructor(publication: Publication) {
    const { inputs, workflow } = publication.step;
    if (inputs.publishing.token === '') throw new Error('the input "token" is empty');
    this.#publication = publication;
    this.#api = new Api(inputs.publishing.token, workflow, publication.deadline(AFTER_CANCEL_MS));
  }

  /** Gives the annotations that are left for the log. */
  async checkRun(annotations: readonly Annotation[]): Promise<Annotation[]> {
    const { outcome, step, links } = this.#publication;
    // For shards the report job stores the digest, and a cancelled run would hide a complete one.
    const { push, untestedSha } = step.workflow;
    const storesDigest =
      push && !untestedSha && !outcome.result.shard && !outcome.result.interrupted;
    const text = storesDigest ? await digestOfPush(outcome.result, step) : undefined;
    const { url, sentCount, error } = await publishCheckRun(this.#api, step.workflow, {
      name: step.inputs.publishing.checkName,
      conclusion: conclusionOf(outcome.result),
      title: outcomeText(outcome.result),
      summary: this.#publication.markdown(MAX_CHECK_TEXT_BYTES),
      text,
      annotations:
        step.inputs.reportFrom.length > 0
          ? annotations.slice(0, MOST_STORED_ANNOTATIONS)
          : annotations,
    });
    links.checkUrl = url;
    if (error !== undefined) {
      const loss = url
        ? 'The check run is incomplete, so the other annotations'
        : 'No check run, so the annotations';
      this.#warn(`${loss} are in this log`, error, 'checks', 'annotations: log');
    }
    return annotations.slice(sentCount);
  }

  async comment(): Promise<void> {
    const { workflow, inputs, log } = this.#publication.step;
    if (workflow.untestedSha) return log.lines(['No comment: the pull request was not tested.']);
    try {
      const text = this.#publication.markdown(MAX_COMMENT_BYTES);
      const hasPull = await publishComment(this.#api, workflow, inputs.publishing.checkName, text);
      if (!hasPull) log.lines(['No comment: this event has no pull request.']);
    } catch (error) {
      this.#warn('No pull request comment', error, 'pull-requests', 'comment: false');
    }
  }

  #warn(loss: string, error: unknown, permission: Permission, setting: string): void {
    const { inputs, workflow } = this.#publication.step;
    const advice =
      error instanceof ApiError
        ? ` ${apiAdvice(error, permission, inputs.publishing.token, workflow)}, or set "${setting}".`
        : '';
    this.#publication.warn(`${loss}: ${reasonOf(error)}.${advice}`);
  }
}
