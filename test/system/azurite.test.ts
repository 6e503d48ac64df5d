// The upload against Azurite, Microsoft's emulator of the storage behind GitHub's artifacts.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
// It comes with @actions/artifact.
import {
  BlobSASPermissions,
  ContainerClient,
  StorageSharedKeyCredential,
} from '@azure/storage-blob';
import { expect, test } from 'vitest';
import { cleanUps } from '../support/clean-ups.js';
import { startGitHub } from '../support/github-server.js';
import { needs, node24 } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { folderWith, projectRoot, runSuite, start, waitUntil } from '../support/tesh.js';

const azurite = path.join(projectRoot, 'test/tools/node_modules/azurite/dist/src/blob/main.js');
const OPTIONS =
  '--blobHost 127.0.0.1 --blobPort 0 --disableTelemetry --inMemoryPersistence --skipApiVersionCheck --silent';

async function startContainer() {
  const key = randomBytes(32).toString('base64');
  const { child, seen, ended } = start([node24, azurite, ...OPTIONS.split(' ')], {
    cwd: folderWith(),
    env: { AZURITE_ACCOUNTS: `account:${key}` },
  });
  cleanUps.push(() => child.kill('SIGKILL') && ended);
  const url = await waitUntil(() => /listens on (http:\S+)\s/.exec(seen.output)?.[1]);
  const credential = new StorageSharedKeyCredential('account', key);
  const container = new ContainerClient(`${url}/account/artifacts`, credential);
  await container.create();
  return container;
}

test.for([process.execPath, node24])('over 8 MiB arrive whole from %s', async (node, context) => {
  needs(context, node24, azurite);
  const blob = (await startContainer()).getBlockBlobClient('artifact.zip');
  const signedUrl = await blob.generateSasUrl({
    permissions: BlobSASPermissions.parse('cw'),
    expiresOn: new Date(Date.now() + 3_600_000),
  });
  const github = await startGitHub();
  github.uploadUrl = () => signedUrl;
  github.uploaded = () => blob.downloadToBuffer();

  const { result } = await runSuite(['$ true']);
  // Random, so that the zip is as large.
  const messages = Array.from({ length: 150 }, () => randomBytes(60_000).toString('base64'));
  const ran = await runAction({
    files: { 'r.json': JSON.stringify({ ...result, suites: [{ ...result.suites[0], messages }] }) },
    inputs: { 'report-from': 'r.json', annotations: 'none', args: '--quiet' },
    github,
    runtime: [node],
  });
  expect(ran.log.warnings).toEqual([]);
  expect((await blob.getProperties()).contentLength).toBeGreaterThan(8 * 1024 * 1024);
  expect((await blob.getBlockList('committed')).committedBlocks.length).toBeGreaterThan(1);
  expect(ran.artifact.files['result.json'].equals(fs.readFileSync(ran.outputs['json-file']))).toBe(
    true,
  );
});
