// The artifact: the result files, and a patch if output differed.
import fs from 'node:fs';
import path from 'node:path';
import { ApiError } from '../github/api-error.js';
import { type Artifact, uploadArtifact } from '../github/artifact.js';
import { definedVariables } from '../process/environment.js';
import { findProgram } from '../process/find-program.js';
import { decodeBytes } from '../text/bytes.js';
import { reasonOf } from '../text/errors.js';
import { uploadAdvice } from './advice.js';
import type { Publication } from './publication.js';

const PATCH_NAME = 'update.patch';
const AFTER_CANCEL_MS = 2000;
const SERVER_NAMES = { enterprise: 'Enterprise Server', gitea: 'Gitea or Forgejo' };

/** Returns what would help, if the upload failed and we know. */
export async function upload(
  publication: Publication,
  artifact: Artifact,
): Promise<string | undefined> {
  const { log, workflow } = publication.step;
  if (workflow.server !== 'github') {
    const advice = 'Upload the junit-file and json-file outputs with actions/upload-artifact@v3';
    log.notice(
      `No artifact: GitHub's client does not upload to ${SERVER_NAMES[workflow.server]}. ${advice}.`,
    );
    return advice;
  }
  await publication.orWarn('No patch', () => addPatch(publication, artifact.folder));
  const limit = workflow.isAct ? 'act' : publication.outcome.result.shard ? 'shard' : 'ordinary';
  log.startGroup('Upload the results');
  try {
    const id = await uploadArtifact(artifact, limit, publication.deadline(AFTER_CANCEL_MS));
    publication.links.artifactUrl = `${workflow.runUrl}/artifacts/${id}`;
    log.endGroup();
    return undefined;
  } catch (error) {
    log.endGroup();
    const advice = error instanceof ApiError ? uploadAdvice(error, workflow) : undefined;
    const sentences = [
      `No artifact: ${reasonOf(error)}`,
      advice,
      'The junit-file output still names the results; "upload-artifact: false" turns the upload off.',
    ];
    publication.warn(sentences.filter(Boolean).join('. '));
    return advice;
  }
}

async function addPatch({ outcome, step, links }: Publication, folder: string): Promise<void> {
  // In a graded run, a student could apply it to turn wrong output into the answer.
  if (outcome.proposals.length === 0 || outcome.result.score) return;
  // Many containers lack git, so this is a plain line and no warning.
  if (!findProgram('git', outcome.root, definedVariables(process.env))) {
    return step.log.lines(['No patch: git is not on the PATH.']);
  }
  const patch = await (await import('./patch.js')).patchOf(outcome);
  if (patch === undefined) return;
  const text = decodeBytes(patch.bytes);
  // A redacted patch would not apply.
  if (step.secrets.redact(text) !== text) {
    return step.log.lines(['No patch: it would hold a secret.']);
  }
  fs.writeFileSync(path.join(folder, PATCH_NAME), patch.bytes);
  links.patchName = PATCH_NAME;
  links.patchedFiles = patch.files;
}
