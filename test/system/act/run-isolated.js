// Runs act beside a loopback GitHub, and prints what happened as JSON.
// Usage: run-isolated.js ACT FORWARD(true|false) [act's arguments]...
// act opens a socket toward a public address whenever it starts, so this must run in a network
// namespace that has nothing but loopback.
import { once } from 'node:events';
import http from 'node:http';
import os from 'node:os';
import { loadRig } from '../../../scripts/rig.js';

const ACT_PORT = 34_567;

if (Object.keys(os.networkInterfaces()).join() !== 'lo') {
  throw new Error('this network namespace must have loopback, and nothing else');
}
const [act, forward, ...args] = process.argv.slice(2);
const { run, startGitHub, TOKEN } = await loadRig();
const github = await startGitHub();
const options = `
  -P ubuntu-latest=-self-hosted --action-offline-mode --container-daemon-socket - --no-cache-server
  --artifact-server-addr 127.0.0.1 --artifact-server-port ${ACT_PORT} --secret GITHUB_TOKEN=${TOKEN}
  --env GITHUB_SERVER_URL=http://github.localhost --env GITHUB_API_URL=${github.apiUrl} --json`;
const { code, output } = await run([act, ...options.trim().split(/\s+/), ...args], {
  env: forward === 'true' ? { ACTIONS_RUNTIME_URL: await startForwarder() } : {},
});
const { checkRuns, violations } = github;
process.stdout.write(JSON.stringify({ code, output, checkRuns, violations }), () => process.exit());

/** Mends the two faults for which act's artifact server refuses GitHub's current client. */
async function startForwarder() {
  const server = http.createServer(async (request, response) => {
    const { mime_type: _unknownToAct, ...body } = JSON.parse(
      Buffer.concat(await request.toArray()),
    );
    const answer = await fetch(`http://127.0.0.1:${ACT_PORT}${request.url}`, {
      method: 'POST',
      headers: { authorization: request.headers.authorization, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    response.writeHead(answer.status).end((await answer.text()).replace(/(sig=[\w-]+)=/, '$1%3D'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}
