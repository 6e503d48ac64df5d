// What the reports of one result share: their links, their Markdown and their way to warn.
import type { ReportContext } from '../options/report-files.js';
import { summaryOf } from '../report/summary.js';
import { reasonOf } from '../text/errors.js';
import type { Outcome, ActionStep } from './step.js';

export class Publication {
  readonly outcome: Outcome;
  readonly step: ActionStep;
  /** Filled in as reports land, so that later ones can link to them. */
  readonly links: {
    checkUrl?: string;
    artifactUrl?: string;
    patchName?: string;
    patchedFiles?: readonly string[];
  } = {};

  /** Shown at the top of the summary. */
  #alert: string | undefined;

  constructor(outcome: Outcome, step: ActionStep) {
    this.outcome = outcome;
    this.step = step;
  }

  get context(): Required<ReportContext> {
    const { inputs, workflow } = this.step;
    return {
      title: inputs.publishing.checkName,
      blobUrl: `${workflow.repositoryUrl}/blob/${workflow.headSha}`,
    };
  }

  markdown(maxBytes: number): string {
    const settings = { ...this.context, ...this.links, maxBytes, alert: this.#alert };
    return summaryOf(this.outcome.result, settings);
  }

  /** Runs `report`. If it throws, that becomes a warning that starts with `loss`. */
  async orWarn<Value>(
    loss: string,
    report: () => Value | Promise<Value>,
  ): Promise<Value | undefined> {
    try {
      return await report();
    } catch (error) {
      this.warn(`${loss}: ${reasonOf(error)}`);
      return undefined;
    }
  }

  warn(message: string): void {
    this.step.log.warning(this.step.secrets.present(message));
  }

  /** A warning that the summary and the check run carry too. */
  alert(message: string): void {
    this.#alert = message;
    this.warn(message);
  }

  /** Aborts this long after the job is cancelled, which leaves time for a quick request. */
  deadline(afterCancelMs: number): AbortSignal {
    const { signal } = this.step;
    const controller = new AbortController();
    const abort = (): void => controller.abort(new Error('the job was cancelled'));
    const start = (): void => void setTimeout(abort, afterCancelMs).unref();
    if (signal.aborted) start();
    else signal.addEventListener('abort', start);
    return controller.signal;
  }
}
