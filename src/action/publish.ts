// Sends a result to each report. One that fails changes no verdict, and stops no other.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeReportFiles } from '../options/report-files.js';
import { annotationsOf } from '../report/annotations.js';
import { closingText } from '../report/failure-text.js';
import { skipWarnings } from '../result/totals.js';
import { resultOutputs, setOutputs } from './outputs.js';
import { Publication } from './publication.js';
import type { Outcome, ActionStep } from './step.js';

const MAX_SUMMARY_BYTES = 1024 * 1024;

export async function publish(outcome: Outcome, step: ActionStep): Promise<void> {
  const { result } = outcome;
  const { log, inputs } = step;
  const { artifact, annotations: channel, comment, summary, wantsCheckRun } = inputs.publishing;
  const publication = new Publication(outcome, step);

  // What needs no network comes first, in case we are cancelled while waiting.
  setOutputs(resultOutputs(result), log);
  const isSummarised =
    summary && (await publication.orWarn('No job summary', () => writeSummary(publication)));
  const folder = await publication.orWarn('No result files', () => writeFiles(publication));

  // Each client is slow to load, so it is imported only when it is used.
  const advice =
    artifact &&
    folder &&
    (await publication.orWarn('No artifact', async () =>
      (await import('./upload.js')).upload(publication, { ...artifact, folder }),
    ));
  if (artifact && result.shard && !publication.links.artifactUrl) {
    const loss = `The result of shard ${result.shard.index}/${result.shard.count} was not uploaded, so the report job will fail for a missing shard`;
    publication.alert(`${loss}: ${advice ?? "this job's log has the cause"}`);
  }
  let unsent = channel === 'none' ? [] : annotationsOf(result);
  if (wantsCheckRun || comment) {
    await publication.orWarn('No report through the API', async () => {
      const reports = new (await import('./api-reports.js')).ApiReports(publication);
      if (wantsCheckRun) unsent = await reports.checkRun(unsent);
      if (comment) await reports.comment();
    });
  }
  if (isSummarised) {
    await publication.orWarn('No links in the job summary', () => writeSummary(publication));
  }
  setOutputs(
    { 'check-url': publication.links.checkUrl, 'artifact-url': publication.links.artifactUrl },
    log,
  );

  // Nobody opens a green check run, so "nothing ran" is a warning on the run's own page too.
  if (channel !== 'none' && unsent.length === 0) {
    for (const warning of skipWarnings(result.suites)) log.warning(warning);
  }
  log.annotate(unsent);
  if (result.exitCode === 0) return;
  // The runner does not show the exit code. A failed step gets one error, if it has none yet.
  const needsError =
    channel !== 'none' && inputs.failOnFailure && unsent.every(({ level }) => level !== 'failure');
  if (needsError) log.error(closingText(result));
  else log.lines([`tesh's exit code is ${result.exitCode}`]);
}

/** Replaces the file, which is this step's own. */
function writeSummary(publication: Publication): true {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) throw new Error('GITHUB_STEP_SUMMARY is not set; "summary: false" turns it off');
  fs.writeFileSync(file, publication.markdown(MAX_SUMMARY_BYTES));
  return true;
}

/** Gives the folder that becomes the artifact. */
async function writeFiles(publication: Publication): Promise<string> {
  const {
    flags,
    publishing: { artifact },
  } = publication.step.inputs;
  const folder = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP || os.tmpdir(), 'tesh-'));
  const own = {
    junit: path.join(folder, 'junit.xml'),
    json: path.join(folder, 'result.json'),
    html: artifact && path.join(folder, 'report.html'),
  };
  const { written, problems } = await writeReportFiles(
    publication.outcome.result,
    flags,
    own,
    publication.context,
  );
  for (const problem of problems) publication.warn(problem);
  setOutputs({ 'junit-file': written.junit, 'json-file': written.json }, publication.step.log);
  return folder;
}
