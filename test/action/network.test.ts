// The artifact and the comment on a bad network, and on servers that are not GitHub.
import { once } from 'node:events';
import http from 'node:http';
import { describe, expect, test, vi } from 'vitest';
import { cleanUps } from '../support/clean-ups.js';
import { FORBIDDEN, startGitHub } from '../support/github-server.js';
import { runAction } from '../support/runner.js';

vi.setConfig({ maxConcurrency: 6, testTimeout: 300_000 });

const files = { 'a.tesh': '$ echo hi\n> ho\n' };
const QUOTA = { status: 403, body: '{"msg":"insufficient usage to create artifact"}' };
const warningsOf = ({ log }) => log.warnings.map(({ message }) => message);
const countOf = ({ github }, route) =>
  github.requests.filter((each) => route.test(each.route)).length;

describe.concurrent('the artifact', () => {
  test.for([
    { fault: 'silence', play: 'silence', cause: /within 30 s.*no answer within 10 s/ },
    { fault: 'a 503', play: { status: 503 }, cause: /within 30 s.*HTTP 503/ },
    { fault: 'a 403', play: FORBIDDEN, cause: /\(403\)/ },
    { fault: 'a dropped connection', play: 'drop', cause: /ECONNRESET.*run the job again/ },
  ])('is all that lasting $fault costs', async ({ play, cause }) => {
    const ran = await runAction({ files, faults: [{ on: /twirp/, play }] });
    expect([ran.code, ran.outputs['artifact-url']]).toEqual([2, '']);
    expect(warningsOf(ran)).toEqual([expect.stringMatching(cause)]);
    expect(countOf(ran, /twirp/)).toBe(play === FORBIDDEN ? 1 : 3);
    expect(ran.check.annotations).toHaveLength(1);
    expect(ran.summary).not.toContain('git apply');
  });

  test('is asked for once, if the refusal is a page of text', async () => {
    const play = { status: 404, body: '<html>', headers: { 'content-type': 'text/html' } };
    const ran = await runAction({ files, faults: [{ on: /twirp/, play }] });
    expect([countOf(ran, /twirp/), warningsOf(ran)]).toEqual([
      1,
      [expect.stringContaining('No artifact: HTTP 404')],
    ]);
  });

  test('of a shard is tried for longer', async () => {
    const faults = [{ on: /CreateArtifact/, times: 4, play: 'drop' }];
    const ran = await runAction({ files, faults, inputs: { shard: '1/1' } });
    expect([ran.artifact.name, warningsOf(ran)]).toEqual(['tesh-test-0', []]);
  });

  test.for([
    { on: /CreateArtifact/, play: 'drop', lands: false },
    { on: /CreateArtifact/, play: 'drop', lands: true },
    { on: /CreateArtifact/, play: 'silence', lands: false },
    { on: /CreateArtifact/, play: 'cut', lands: true },
    { on: /^PUT/, play: 'cut', lands: true },
    { on: /FinalizeArtifact/, play: 'cut', lands: true },
    { on: /^PUT/, play: 'drop', lands: true },
    { on: /^PUT/, play: 'silence', lands: false },
    { on: /FinalizeArtifact/, play: 'drop', lands: true },
    { on: /FinalizeArtifact/, play: 'silence', lands: true },
    { on: /FinalizeArtifact/, play: { status: 502 }, lands: true },
  ])('is stored once after one $play on $on; carried out: $lands', async (fault) => {
    const ran = await runAction({ files, faults: [{ ...fault, times: 1 }] });
    expect([ran.github.artifacts.length, warningsOf(ran)]).toEqual([1, []]);
    expect(ran.outputs['artifact-url']).toMatch(new RegExp(`/artifacts/${ran.artifact.id}$`));
    expect(ran.artifact.files).toHaveProperty(['result.json']);
  });

  test.for([
    { play: 'drop', lands: false },
    { play: 'drop', lands: true },
    { play: 'silence', lands: false },
  ])(
    'is created once, after a $play on its last request and with no list to ask; carried out: $lands',
    async (fault) => {
      const faults = [
        { ...fault, on: /FinalizeArtifact/, times: 1 },
        { on: /ListArtifacts/, play: { status: 404 } },
      ];
      const ran = await runAction({ files, faults });
      expect([countOf(ran, /CreateArtifact/), ran.artifact.name]).toEqual([1, 'tesh-test-0']);
    },
  );

  test.for([
    { owner: 'another job', ageMs: 0, on: /CreateArtifact/ },
    { owner: 'an earlier attempt', ageMs: 600_000, on: /FinalizeArtifact/ },
  ])('of $owner is not taken for ours', async ({ ageMs, on }) => {
    const github = await startGitHub([{ on, times: 1, play: 'drop' }]);
    const createdAt = new Date(Date.now() - ageMs).toISOString();
    github.artifacts.push({ id: 99, name: 'tesh-test-0', createdAt });
    const ran = await runAction({ files, github });
    expect(ran.artifact.files).toHaveProperty(['result.json']);
    expect(ran.outputs['artifact-url']).not.toMatch(/99$/);
  });

  test.for([
    {
      cause: 'a full quota',
      faults: [{ on: /twirp/, play: QUOTA }],
      advice: 'Delete old artifacts',
    },
    {
      cause: 'Enterprise Server',
      env: { GITHUB_SERVER_URL: 'https://git.example.test' },
      advice: 'upload-artifact@v3',
    },
    {
      cause: 'a refused blob',
      faults: [{ on: /^PUT/, play: FORBIDDEN }],
      advice: 'log has the cause',
    },
  ])('of a shard, lost to $cause, is not advised a re-run', async ({ faults, env, advice }) => {
    const ran = await runAction({ files, faults, env, inputs: { shard: '1/1' } });
    expect(ran.summary).toContain(advice);
    expect(ran.output).not.toMatch(/re-run|job again/);
  });
});

describe.concurrent('the comment', () => {
  const inputs = { comment: true, annotations: 'log', 'upload-artifact': false };
  const comments = (count) =>
    Array.from({ length: count }, (_, at) => ({ id: 1000 + at, body: 'hi', user: null }));

  test.for([{ headers: {} }, { headers: { link: '</c?page=2>; rel="next"' } }])(
    'is posted to a server that ignores `page`, and sends the headers $headers',
    async ({ headers }) => {
      const play = { status: 200, body: JSON.stringify(comments(100)), headers };
      const ran = await runAction({ files, inputs, faults: [{ on: /^GET .*comments/, play }] });
      expect([ran.github.comments.length, countOf(ran, /^GET .*comments/)]).toEqual([1, 2]);
    },
  );

  test.for(['<?page=2>; rel=next', '</c?page=9>; rel="last", </c?page=2>; title="2"; rel="next"'])(
    'is looked for on the page that %s names',
    async (link) => {
      const play = { status: 200, body: JSON.stringify(comments(3)), headers: { link } };
      const ran = await runAction({
        files,
        inputs,
        faults: [{ on: /^GET .*comments/, times: 1, play }],
      });
      expect(ran.github.requests[1].url.searchParams.get('page')).toBe('2');
    },
  );

  test('is looked for in 30 pages at most', async () => {
    const github = await startGitHub();
    github.comments.push(...comments(3500));
    const ran = await runAction({ files, inputs, github });
    expect([github.comments.length, countOf(ran, /^GET .*comments/)]).toEqual([3501, 30]);
  });
});

describe.concurrent('the advice', () => {
  test.for([
    { env: { GITEA_ACTIONS: 'true' }, advice: 'Gitea and Forgejo have no check runs' },
    { env: {}, advice: 'The server lacks this API' },
  ])('on a 404 is "$advice"', async ({ env, advice }) => {
    const play = {
      status: 404,
      body: '404 page not found\n',
      headers: { 'content-type': 'text/plain' },
    };
    const inputs = { token: 'f'.repeat(40), 'upload-artifact': false };
    const ran = await runAction({ files, env, inputs, faults: [{ on: /api/, play }] });
    expect(warningsOf(ran)).toEqual([
      expect.stringContaining(`HTTP 404, 404 page not found. ${advice}`),
    ]);
  });

  test('on a proxy’s 407 is about the proxy, which is asked once for each report', async () => {
    let tunnels = 0;
    const proxy = http.createServer().on('connect', (_, socket) => {
      tunnels++;
      socket.on('error', () => {}).end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    cleanUps.push(() => proxy.close());
    const github = await startGitHub();
    // By address, a loopback host never goes through a proxy.
    const url = github.url.replace('127.0.0.1', 'api.localhost');
    const env = {
      GITHUB_API_URL: `${url}/api/v3`,
      ACTIONS_RESULTS_URL: url,
      http_proxy: `http://127.0.0.1:${proxy.address().port}`,
      no_proxy: 'none.localhost',
    };
    const ran = await runAction({ files, github, env, event: 'schedule' });
    const advice = expect.stringMatching(
      /the proxy answered HTTP 407\. Check the user and password/,
    );
    expect([warningsOf(ran), tunnels]).toEqual([[advice, advice], 2]);
  });
});
