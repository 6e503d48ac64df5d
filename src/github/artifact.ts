// Uploads a folder as the run's artifact. GitHub's client repeats a request after a 5xx, but takes a
// dropped connection as final, so an upload that breaks off before its last request is started again.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import client from '@actions/artifact';
import { reasonOf } from '../text/errors.js';
import { formatDuration } from '../text/quantities.js';
import { ApiError } from './api-error.js';
import { RequestMonitor } from './request-monitor.js';

const LIMITS = {
  ordinary: { timeMs: 30_000, tries: 3 },
  // The report job fails without it, so it gets the client's own two minutes.
  shard: { timeMs: 120_000, tries: 7 },
  // act's server is local, and refuses a second request as it did the first.
  act: { timeMs: 5000, tries: 1 },
};
const SLOWEST_BYTES_PER_MS = 1000;
const FIRST_RETRY_MS = 1000;
const CLOCK_SKEW_MS = 60_000;
const MAX_NAME_LENGTH = 200;

export interface Artifact {
  readonly name: string;
  readonly folder: string;
  readonly retentionDays?: number;
}

/** Returns the artifact's id. */
export async function uploadArtifact(
  artifact: Artifact,
  limit: keyof typeof LIMITS,
  cancelled: AbortSignal,
): Promise<number | undefined> {
  cancelled.throwIfAborted();
  const { timeMs, tries } = LIMITS[limit];
  const files = fs.readdirSync(artifact.folder).map((name) => path.join(artifact.folder, name));
  const bytes = files.reduce((sum, file) => sum + fs.statSync(file).size, 0);
  const transferMs = Math.round(bytes / SLOWEST_BYTES_PER_MS / 1000) * 1000;
  const monitor = new RequestMonitor(transferMs);
  let timer: NodeJS.Timeout | undefined;
  // The client cannot be aborted, so we stop waiting for it, and the monitor ends its requests.
  const givenUp = new Promise<never>((_, reject) => {
    const onTimeUp = (): void => {
      const { kind = 'timedOut', message = 'no answer' } = monitor.lastError ?? {};
      const time = formatDuration(timeMs + transferMs);
      reject(new ApiError(kind, `no success within ${time}; the last cause: ${message}`));
    };
    timer = setTimeout(onTimeUp, timeMs + transferMs);
    cancelled.addEventListener('abort', () => reject(cancelled.reason as Error));
    if (tries === 1) monitor.onError = reject;
  });
  try {
    const uploading = uploadWithRetries(artifact, files, tries, monitor);
    return await Promise.race([givenUp, uploading.finally(() => monitor.close())]);
  } finally {
    clearTimeout(timer);
    monitor.refuseRequests();
  }
}

/** However many tries it takes, only one artifact is finalized. GitHub lists no other. */
async function uploadWithRetries(
  artifact: Artifact,
  files: string[],
  tries: number,
  monitor: RequestMonitor,
): Promise<number | undefined> {
  const { folder, retentionDays } = artifact;
  // The client logs the name as it is, so `#` goes too.
  const legalName = artifact.name.replace(/["#:<>|*?\\/\0-\x1f]+/g, '-').slice(0, MAX_NAME_LENGTH);
  let name = legalName;
  for (let failures = 0, renames = 0; ;) {
    try {
      const upload = client.uploadArtifact(name, files, folder, { retentionDays });
      return (await monitor.watch(upload)).id;
    } catch (thrown) {
      const message = reasonOf(thrown);
      // Taken by another job, or by a try of ours that broke off. The suffix is random, since any
      // number of jobs may be racing for the next free name.
      if (/^Failed to CreateArtifact.*\(409\)/.test(message) && renames++ <= failures) {
        name = `${legalName}-${randomBytes(4).toString('hex')}`;
        continue;
      }
      const error = thrown instanceof ApiError ? thrown : clientError(message, monitor);
      // That request may have landed, so another upload could make a second artifact.
      if (monitor.isFinalizing) {
        const id = await findOwn(name, monitor);
        if (id === undefined) throw error;
        return id;
      }
      if (!error.mayRecover || ++failures === tries) throw error;
      await sleep(FIRST_RETRY_MS * 2 ** (failures - 1));
    }
  }
}

/** The id of the artifact, if this job has finalized it. */
async function findOwn(name: string, monitor: RequestMonitor): Promise<number | undefined> {
  try {
    const { id, createdAt = new Date() } = (await monitor.watch(client.getArtifact(name))).artifact;
    // An earlier attempt of the job may have left one of the same name.
    return createdAt.getTime() > performance.timeOrigin - CLOCK_SKEW_MS ? id : undefined;
  } catch {
    return undefined;
  }
}

/** The client's errors are plain text, which hides a connection's cause behind its code. */
function clientError(message: string, { lastError }: RequestMonitor): ApiError {
  if (/storage quota/i.test(message)) {
    return new ApiError('quotaFull', 'the quota for artifact storage is full');
  }
  if (lastError === undefined) return new ApiError('refused', message);
  if (!message.startsWith('Failed to')) {
    return new ApiError(lastError.kind, `the storage service failed (${lastError.message})`);
  }
  return message.includes('Unable to make request')
    ? lastError
    : new ApiError(lastError.kind, message);
}
