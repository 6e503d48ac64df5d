// Sends a result everywhere it may go. No report's fault changes the verdict or stops another.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Api } from '../github/api.js';
import { writeReportFiles } from '../job/report-files.js';
import { type Annotation, annotationsOf } from '../report/annotations.js';
import { closingText, outcomeText } from '../report/failure-text.js';
import { summaryOf } from '../report/summary.js';
import { statOf } from '../process/find-program.js';
import { decodeBytes } from '../text/bytes.js';
import { reasonOf } from '../text/errors.js';
import { conclusionOf, resultOutputs, setOutputs } from './outputs.js';
import type { Outcome, Step } from './step.js';

const MAX_SUMMARY_BYTES = 1024 * 1024;
// The runner sends SIGTERM 7.5 s after SIGINT.
const AFTER_CANCEL_MS = 3000;
const PATCH_NAME = 'update.patch';

export async function publish(outcome: Outcome, step: Step): Promise<void> {
  await new Publisher(outcome, step).publish();
}

class Publisher {
  readonly #outcome: Outcome;
  readonly #step: Step;
  readonly #deadline: AbortSignal;
  readonly #links: { checkUrl?: string; artifactUrl?: string; patchName?: string } = {};
  #api: Api | undefined;

  constructor(outcome: Outcome, step: Step) {
    this.#outcome = outcome;
    this.#step = step;
    this.#deadline = deadlineAfter(step.signal);
  }

  async publish(): Promise<void> {
    const { result } = this.#outcome;
    const { log, inputs } = this.#step;
    const { artifact, annotations, comment } = inputs.publishing;
    // What needs no network comes first, in case we are cancelled while waiting.
    setOutputs(resultOutputs(result), log);
    const isSummarised =
      inputs.publishing.summary && (await this.#try('No job summary', () => this.#writeSummary()));
    const folder = await this.#try('No result files', () => this.#writeFiles());

    if (artifact && folder) await this.#try('No artifact', () => this.#upload(folder, artifact));
    const all = annotations === 'none' ? [] : annotationsOf(result);
    const unsent = (await this.#try('No check run', () => this.#publishCheckRun(all))) ?? all;
    if (comment) await this.#try('No pull request comment', () => this.#publishComment());
    if (isSummarised) await this.#try('No links in the job summary', () => this.#writeSummary());
    setOutputs({ 'check-url': this.#links.checkUrl, 'artifact-url': this.#links.artifactUrl }, log);

    log.annotate(unsent);
    if (result.exitCode === 0) return;
    // The runner does not show the code, and a reporter other than ours does not either.
    if (
      annotations !== 'none' &&
      inputs.failOnFailure &&
      unsent.every(({ level }) => level !== 'failure')
    )
      log.error(closingText(result));
    else log.lines([`tesh's exit code is ${result.exitCode}`]);
  }

  async #try<Value>(
    loss: string,
    report: () => Value | Promise<Value>,
  ): Promise<Value | undefined> {
    try {
      return await report();
    } catch (error) {
      this.#warn(`${loss}: ${reasonOf(error)}`);
      return undefined;
    }
  }

  #warn(message: string): void {
    this.#step.log.warning(this.#step.secrets.present(message));
  }

  #markdown(maxBytes: number): string {
    const { inputs, workflow } = this.#step;
    const blobUrl = `${workflow.repositoryUrl}/blob/${workflow.headSha}`;
    return summaryOf(this.#outcome.result, {
      title: inputs.publishing.checkName,
      maxBytes,
      blobUrl,
      ...this.#links,
    });
  }

  /** Replaces the file, which is this step's own. */
  #writeSummary(): true {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file) throw new Error('GITHUB_STEP_SUMMARY is not set; "summary: false" turns it off');
    fs.writeFileSync(file, this.#markdown(MAX_SUMMARY_BYTES));
    return true;
  }

  /** Gives the folder that becomes the artifact. */
  async #writeFiles(): Promise<string> {
    const { inputs, log } = this.#step;
    const { result } = this.#outcome;
    const folder = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP || os.tmpdir(), 'tesh-'));
    const own = { junit: path.join(folder, 'junit.xml'), json: path.join(folder, 'result.json') };
    const problems = await writeReportFiles(result, {
      ...own,
      junitStrict: inputs.flags.junitStrict,
    });
    const asked = await writeReportFiles(result, inputs.flags);
    for (const problem of [...problems, ...asked]) this.#warn(problem);
    const written = (kind: keyof typeof own): string | undefined =>
      [inputs.flags[kind], own[kind]]
        .map((file) => file && path.resolve(file))
        .find((file) => file && statOf(file)?.isFile());
    setOutputs({ 'junit-file': written('junit'), 'json-file': written('json') }, log);
    return folder;
  }

  async #upload(folder: string, artifact: { name: string; retentionDays?: number }): Promise<void> {
    const { log, workflow } = this.#step;
    if (workflow.isEnterpriseServer) {
      return log.notice(
        'No artifact: Enterprise Server lacks this artifact service. Upload the junit-file output with actions/upload-artifact@v3.',
      );
    }
    if (this.#outcome.proposals.length > 0)
      await this.#try('No patch', () => this.#addPatch(folder));
    const { uploadArtifact } = await import('../github/artifact.js');
    log.startGroup('Upload the results');
    try {
      this.#links.artifactUrl = await uploadArtifact(
        { ...artifact, folder },
        workflow,
        this.#deadline,
      ).finally(() => log.endGroup());
    } catch (error) {
      this.#warn(
        `No artifact: ${reasonOf(error)}. The junit-file output still names the results; "upload-artifact: false" turns the upload off.`,
      );
    }
  }

  async #addPatch(folder: string): Promise<void> {
    const patch = await (await import('./patch.js')).patchOf(this.#outcome.proposals);
    if (patch === undefined) return;
    const text = decodeBytes(patch);
    // A redacted patch would not apply.
    if (this.#step.secrets.redact(text) !== text)
      return this.#step.log.lines(['No patch: it would hold a secret.']);
    fs.writeFileSync(path.join(folder, PATCH_NAME), patch);
    this.#links.patchName = PATCH_NAME;
  }

  /** Gives the annotations that are left for the log. */
  async #publishCheckRun(annotations: readonly Annotation[]): Promise<readonly Annotation[]> {
    const { result } = this.#outcome;
    const { workflow, inputs } = this.#step;
    const { annotations: channel, token, checkName: name } = inputs.publishing;
    if (channel !== 'check' && !(channel === 'auto' && token)) return annotations;
    const [{ adviceOn }, { MAX_CHECK_TEXT_BYTES, publishCheckRun }] = await Promise.all([
      import('../github/api.js'),
      import('../github/check-run.js'),
    ]);
    const summary = this.#markdown(MAX_CHECK_TEXT_BYTES);
    const check = {
      name,
      conclusion: conclusionOf(result),
      title: outcomeText(result),
      summary,
      annotations,
    };
    const { url, unsent, error } = await publishCheckRun(await this.#connect(), workflow, check);
    this.#links.checkUrl = url;
    if (error !== undefined) {
      const loss = url
        ? 'The check run is incomplete, so the other annotations'
        : 'No check run, so the annotations';
      this.#warn(
        `${loss} are in this log: ${adviceOn(error, 'checks', workflow)}, or set "annotations: log".`,
      );
    }
    return unsent;
  }

  async #publishComment(): Promise<void> {
    const { workflow, inputs, log } = this.#step;
    const [{ adviceOn }, { MAX_COMMENT_BYTES, publishComment }] = await Promise.all([
      import('../github/api.js'),
      import('../github/comment.js'),
    ]);
    try {
      const hasPull = await publishComment(
        await this.#connect(),
        workflow,
        inputs.publishing.checkName,
        this.#markdown(MAX_COMMENT_BYTES),
      );
      if (!hasPull) log.lines(['No comment: this event has no pull request.']);
    } catch (error) {
      this.#warn(
        `No pull request comment: ${adviceOn(error, 'pull-requests', workflow)}, or set "comment: false".`,
      );
    }
  }

  async #connect(): Promise<Api> {
    const { workflow, inputs } = this.#step;
    if (inputs.publishing.token === '') throw new Error('the input "token" is empty');
    return (this.#api ??= new (await import('../github/api.js')).Api(
      inputs.publishing.token,
      workflow,
      this.#deadline,
    ));
  }
}

/** Aborts a little after the job is cancelled: a quick GitHub still gets its reports. */
function deadlineAfter(cancelled: AbortSignal): AbortSignal {
  const controller = new AbortController();
  const start = (): void =>
    void setTimeout(
      () => controller.abort(new Error('the job was cancelled')),
      AFTER_CANCEL_MS,
    ).unref();
  if (cancelled.aborted) start();
  else cancelled.addEventListener('abort', start);
  return controller.signal;
}
