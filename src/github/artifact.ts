// Uploads a folder as the run's artifact.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { DefaultArtifactClient } from '@actions/artifact';
import { reasonOf } from '../text/errors.js';
import { formatDuration } from '../text/quantities.js';
import type { Workflow } from './workflow.js';

// The client would go on retrying for two minutes, or wait for ever.
const BASE_PATIENCE_MS = 30_000;
const SLOWEST_BYTES_PER_MS = 1000;
const MAX_NAME_LENGTH = 200;

export interface Artifact {
  readonly name: string;
  readonly folder: string;
  readonly retentionDays?: number;
}

/** Gives its URL. The client cannot be aborted, so after a rejection it may still be at work. */
export async function uploadArtifact(
  artifact: Artifact,
  { runUrl }: Workflow,
  signal: AbortSignal,
): Promise<string> {
  const files = fs.readdirSync(artifact.folder).map((name) => path.join(artifact.folder, name));
  const patienceMs =
    BASE_PATIENCE_MS +
    files.reduce((sum, file) => sum + fs.statSync(file).size, 0) / SLOWEST_BYTES_PER_MS;
  let timer: NodeJS.Timeout | undefined;
  const givenUp = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () =>
        reject(
          new Error(`no success within ${formatDuration(Math.round(patienceMs / 1000) * 1000)}`),
        ),
      patienceMs,
    );
    signal.addEventListener('abort', () => reject(signal.reason as Error));
  });
  try {
    signal.throwIfAborted();
    return `${runUrl}/artifacts/${await Promise.race([upload(artifact, files), givenUp])}`;
  } finally {
    clearTimeout(timer);
  }
}

async function upload(
  { name, folder, retentionDays }: Artifact,
  files: string[],
): Promise<number | undefined> {
  // The client logs the name as it is, so `#` goes too.
  const legalName = name.replace(/["#:<>|*?\\/\0-\x1f]+/g, '-').slice(0, MAX_NAME_LENGTH);
  const uploadAs = async (artifactName: string): Promise<number | undefined> =>
    (
      await new DefaultArtifactClient().uploadArtifact(artifactName, files, folder, {
        retentionDays,
      })
    ).id;
  try {
    return await uploadAs(legalName);
  } catch (error) {
    if (!reasonOf(error).includes('(409)')) throw error;
    // Random, since any number of jobs may be racing for the next free name.
    return uploadAs(`${legalName}-${randomBytes(4).toString('hex')}`);
  }
}
