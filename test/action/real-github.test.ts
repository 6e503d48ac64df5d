// Re-runs, containers, events, tokens and proxies.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cleanUps } from '../support/clean-ups.js';
import { PERSONAL_TOKEN, startGitHub } from '../support/github-server.js';
import { needs } from '../support/needs.js';
import { AUTHOR, runAction } from '../support/runner.js';
import { folderWith, git, lines, runSuite, trackAll } from '../support/tesh.js';

const PASSING = lines('$ echo hi', '> hi');
const MISMATCH = lines('$ echo hi', '> ho');
const NO_ARTIFACT = { 'upload-artifact': false };

describe.concurrent('a shard', () => {
  test('that ran twice counts as its newest attempt, for better or worse', async () => {
    const shard = async (index, attempt, suite) => {
      const { artifact } = await runAction({
        files: { 'a.tesh': suite, 'b.tesh': PASSING },
        inputs: { shard: `${index}/2`, annotations: 'none' },
        env: { GITHUB_RUN_ATTEMPT: attempt },
      });
      return JSON.parse(artifact.files['result.json']);
    };
    const [failed, other, mended] = await Promise.all([
      shard(1, '1', MISMATCH),
      shard(2, '1', PASSING),
      shard(1, '2', PASSING),
    ]);
    const report = (...results) =>
      runAction({
        files: Object.fromEntries(
          results.map((each, at) => [`r/${at}.json`, JSON.stringify(each)]),
        ),
        inputs: { 'report-from': 'r', ...NO_ARTIFACT },
      });
    const [better, worse] = await Promise.all([
      report(mended, other, failed),
      report(mended, other, { ...failed, runAttempt: 10 }),
    ]);
    expect([better.code, better.check.output.title]).toEqual([0, '2 passed']);
    expect(better.log.text).toContain('r/2.json is left out: a later attempt ran it again');
    expect([worse.code, worse.check.output.title]).toEqual([2, '1 failed, 1 passed']);
  });

  test('whose upload failed says what that means for the report job', async () => {
    const ran = await runAction({
      files: { 'a.tesh': PASSING },
      inputs: { shard: '1/2' },
      faults: [{ on: /CreateArtifact/, play: { status: 403 } }],
    });
    const loss = 'was not uploaded, so the report job will fail for a missing shard';
    expect(ran.log.warnings.at(-1).message).toContain(`shard 1/2 ${loss}`);
    expect(ran.summary).toContain(loss);
    expect(ran.check.output.summary).toContain(loss);
  });
});

test('the jobs of a matrix may run one suite, and each counts as its newest attempt', async () => {
  const job = async (name, attempt, suite) => {
    const { artifact } = await runAction({
      files: { 'a.tesh': suite },
      inputs: { 'artifact-name': name, annotations: 'none' },
      env: { GITHUB_RUN_ATTEMPT: attempt },
    });
    return [`r/${name}-${attempt}.json`, artifact.files['result.json']];
  };
  const jobs = [job('gcc', '1', MISMATCH), job('clang', '1', MISMATCH), job('gcc', '2', PASSING)];
  const files = Object.fromEntries(await Promise.all(jobs));
  const ran = await runAction({ files, inputs: { 'report-from': 'r', ...NO_ARTIFACT } });
  expect([ran.code, ran.check.output.title]).toEqual([2, '1 failed, 1 passed']);
});

describe.concurrent('on pull_request_target', () => {
  /** The base, a head on a branch of it, and their merge, with one of them in a shallow clone. */
  function history(checkedOut: string) {
    const origin = trackAll(folderWith({ 'a.tesh': PASSING }));
    const commit = (name, ...args) => {
      git(origin, ...AUTHOR, ...args, '-qm', name);
      git(origin, 'tag', name);
      return git(origin, 'rev-parse', 'HEAD').trim();
    };
    const base = commit('base', 'commit');
    const head = commit('head', 'commit', '--allow-empty');
    git(origin, 'checkout', '-q', 'base');
    commit('merge', 'merge', '--no-ff', 'head');
    const workspace = folderWith();
    git(workspace, 'clone', '-q', '--depth=1', '-b', checkedOut, `file://${origin}`, '.');
    const options = {
      event: 'pull_request_target',
      payload: { pull_request: { number: 7, head: { sha: head } } },
      env: { GITHUB_SHA: base },
    };
    return { base, head, workspace, options };
  }

  test.for([
    ['base', 'base'],
    ['head', 'head'],
    ['merge', 'head'],
  ])('a checkout of the %s is reported on the %s', async ([checkedOut, reported], context) => {
    needs(context, 'git');
    const { workspace, options, ...shas } = history(checkedOut);
    const ran = await runAction({ ...options, workspace, inputs: { comment: true } });
    expect(ran.check.head_sha).toBe(shas[reported]);
    expect(ran.github.comments).toHaveLength(reported === 'head' ? 1 : 0);
    expect(ran.log.warnings.map(({ message }) => message)).toEqual(
      reported === 'head' ? [] : [expect.stringMatching(/^the head \w{7} was not tested/)],
    );

    const files = { 'r.json': ran.artifact.files['result.json'] };
    const inputs = { 'report-from': 'r.json', ...NO_ARTIFACT };
    expect((await runAction({ ...options, files, inputs })).check.head_sha).toBe(shas[reported]);
  });

  test('a download, which does not say what it is, is not taken for the head', async (context) => {
    needs(context, 'git');
    const { base, options } = history('base');
    const ran = await runAction({ ...options, files: { 'a.tesh': PASSING }, inputs: NO_ARTIFACT });
    expect(ran.check.head_sha).toBe(base);
    expect(ran.summary).toContain('is not known to have been tested');
  });

  test('so it is on workflow_run, with the default checkout', async (context) => {
    needs(context, 'git');
    const { base, head, workspace, options } = history('base');
    const payload = { workflow_run: { head_sha: head } };
    const ran = await runAction({ ...options, workspace, event: 'workflow_run', payload });
    expect(ran.check.head_sha).toBe(base);
  });
});

describe.concurrent('a crash in a dependency, in a container job', () => {
  const crash = (folder) =>
    lines(
      '#!/bin/sh',
      'cat >&2 <<EOF',
      '==1==ERROR: AddressSanitizer: SEGV on unknown address 0x000000000000',
      `    #0 0x401000 in deref $PWD/${folder}/dep.c:2:3`,
      '    #1 0x401100 in main $PWD/src/main.c:3:5',
      'EOF',
      'exit 1',
    );
  const own = (folder) => ({
    'a.tesh': '$ ./program\n',
    program: crash(folder),
    'src/main.c': lines('int main(void)', '{', '  deref(0);', '}'),
  });
  const dependency = lines('int deref(int *p) {', '  return *p;', '}');
  const places = ({ check }) => check.annotations.map((each) => `${each.path}:${each.start_line}`);

  test.for(['lib', 'zlib-1.3'])(
    'in %s is on the user’s line, though git doubts the checkout’s owner',
    async (folder, context) => {
      needs(context, 'git');
      const workspace = trackAll(folderWith(own(folder)));
      fs.mkdirSync(path.join(workspace, folder));
      fs.writeFileSync(path.join(workspace, folder, 'dep.c'), dependency);
      const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
      const ran = await runAction({ workspace, env, inputs: NO_ARTIFACT });
      expect(places(ran)).toEqual(['a.tesh:1', 'src/main.c:3']);
      expect(ran.summary).not.toContain('guess');
    },
  );

  test('with no .git is a guess, and says so', async () => {
    const files = { ...own('build/_deps/x'), 'build/_deps/x/dep.c': dependency };
    const ran = await runAction({ files, inputs: NO_ARTIFACT });
    expect(places(ran)).toEqual(['a.tesh:1', 'src/main.c:3']);
    expect(ran.check.annotations.map(({ message }) => message.includes('guess'))).toEqual([
      true,
      true,
    ]);
  });
});

describe.concurrent('the patch', () => {
  function apply({ workspace, artifact }) {
    fs.writeFileSync(path.join(workspace, 'update.patch'), artifact.files['update.patch']);
    git(workspace, 'apply', 'update.patch');
    return git(workspace, 'diff', '--name-only');
  }

  test('goes to the file behind a link, in a checkout that another user owns', async (context) => {
    needs(context, 'git');
    const outside = folderWith({ 'far.tesh': MISMATCH });
    const workspace = folderWith({ 'common/real.txt': MISMATCH, 'tests/plain.tesh': MISMATCH });
    fs.symlinkSync('../common/real.txt', path.join(workspace, 'tests/link.tesh'));
    fs.symlinkSync(path.join(outside, 'far.tesh'), path.join(workspace, 'tests/out.tesh'));
    trackAll(workspace);
    fs.writeFileSync(path.join(workspace, 'tests/generated.tesh'), lines('$ echo made'));
    const ran = await runAction({ workspace, env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } });
    fs.rmSync(path.join(workspace, 'tests/generated.tesh'));
    expect(ran.check.annotations.map((each) => each.path)).toContain('common/real.txt');
    expect(apply(ran)).toBe(lines('common/real.txt', 'tests/plain.tesh'));
    expect(fs.readFileSync(path.join(workspace, 'tests/link.tesh'), 'utf8')).toBe(PASSING);
  });
});

describe.concurrent('the password of a URL', () => {
  test('is in no report, with its URL or without', async () => {
    const suite = lines(
      "$ sh -c 'echo $DB_URL $CACHE; echo ${DB_URL%@*} | cut -d: -f3; cat urls'",
      '> nothing',
    );
    const ran = await runAction({
      files: { 'a.tesh': suite, urls: 'amqp://u:Qq@zz@mq/ jdbc:mysql://h/d?user=u&password=Ww9\n' },
      env: { DB_URL: 'postgres://app:Xy7/k+Pz@db/app' },
      inputs: { env: 'CACHE=redis://:Vv@cache:6379', comment: true },
    });
    const reports = [ran.output, ran.summary, ran.check, ran.github.comments];
    const all = JSON.stringify(reports) + Object.values(ran.artifact.files).join('');
    expect(all).not.toMatch(/Xy7|k\+Pz|:Vv@|Qq@|@zz|=Ww9/);
    expect(ran.check.annotations[0].message).toContain(
      lines(
        '+postgres://app:***@db/app redis://:***@cache:6379',
        '+***',
        '+amqp://u:***@mq/ jdbc:mysql://h/d?user=u&password=***',
      ),
    );
  });

  test('is found in JSON that escapes its slashes', async () => {
    const urls = String.raw`["db:\/\/u:Zq81@h\/d", "http:\/\/h:80\/@me"]`;
    const { failure } = await runSuite(['$ cat urls'], { files: { urls } });
    expect(failure.excerpt).toContain(`+${urls.replace('Zq81', '***')}`);
  });

  test('is not a port, a path or the name of a variable', async () => {
    const urls = 'http://h:80/@me http://[::1]:80/a@b ssh://git@h:a/b db://u:${PW}@h';
    const { failure } = await runSuite(['$ cat urls'], { files: { urls } });
    expect(failure.excerpt).toContain(`+${urls}`);
  });
});

describe.concurrent('the log', () => {
  const guards = async (...texts) => {
    const suite = texts.map((text, at) => lines(`$ true ${at} '${text}'`, '')).join('');
    const ran = await runAction({ files: { 'a.tesh': suite }, inputs: NO_ARTIFACT });
    expect([ran.log.isStopped, ran.log.errors]).toEqual([false, []]);
    return ran.output.match(/^::stop-commands::/gm)?.length ?? 0;
  };

  test('guards no C++ name', async () => {
    expect(await guards('std::vector', '::std::error::code')).toBe(0);
  });

  test('has one guard for a run of lines that the runner would act on', async () => {
    expect(await guards('##[error]a', '##[error]b', '##[error]c', 'plain', '##[error]d')).toBe(2);
  });
});

describe.concurrent('the clients', () => {
  test('a refused personal token is told what it cannot do', async () => {
    const ran = await runAction({
      files: { 'a.tesh': PASSING },
      inputs: { token: PERSONAL_TOKEN, comment: true, ...NO_ARTIFACT },
    });
    expect(ran.log.warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('A personal token may not create check runs'),
      expect.stringContaining('Give the personal token write access'),
    ]);
    expect(ran.output).not.toContain('permissions:');
  });

  test('the API is reached through the runner’s proxy', async () => {
    const github = await startGitHub();
    const tunnels = [];
    const proxy = http.createServer().on('connect', (request, socket) => {
      tunnels.push(request.url);
      socket.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n');
      const onward = net.connect(Number(new URL(github.url).port), '127.0.0.1');
      socket.pipe(onward.on('error', () => {})).pipe(socket);
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    cleanUps.push(() => proxy.close());
    // By address, a loopback host never goes through a proxy.
    const host = `api.localhost:${new URL(github.url).port}`;
    const ran = await runAction({
      files: { 'a.tesh': PASSING },
      github,
      inputs: NO_ARTIFACT,
      env: {
        GITHUB_API_URL: `http://${host}/api/v3`,
        http_proxy: `http://127.0.0.1:${proxy.address().port}`,
        no_proxy: 'none.localhost',
      },
    });
    expect([ran.check.conclusion, tunnels]).toEqual(['success', [host]]);
  });

  test('a redirection within the API is followed', async () => {
    const location = '/api/v3/repos/octo/project/check-runs?moved';
    const ran = await runAction({
      files: { 'a.tesh': PASSING },
      inputs: NO_ARTIFACT,
      faults: [{ on: /check-runs/, times: 1, play: { status: 307, headers: { location } } }],
    });
    expect([ran.github.checkRuns.length, ran.log.warnings]).toEqual([1, []]);
  });
});
