// A loopback GitHub for the real clients. It enforces the documented limits, and plays faults.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { unzipSync } from 'fflate';
import { cleanUps } from './clean-ups.js';

export const TOKEN = 'ghs_loopbackToken0123456789';
export const PERSONAL_TOKEN = 'ghp_loopbackPersonal0123456789';
/** A fork's pull request gets such a token. */
export const READ_ONLY_TOKEN = 'ghs_loopbackReadOnly0123456789';
const API = '/api/v3';
const REPO = `${API}/repos/octo/project`;
const TWIRP = '/twirp/github.actions.results.api.v1.ArtifactService';

export interface Fault {
  /** Matched against "METHOD /path". */
  on: RegExp;
  /** Matching requests to serve first, and then how many to spoil. */
  skip?: number;
  times?: number;
  play:
    | 'drop'
    | 'cut'
    | 'silence'
    | { status: number; message?: string; body?: string; headers?: object };
  /** The request is carried out, and only its answer is spoilt. */
  lands?: boolean;
}

export const FORBIDDEN = { status: 403, message: 'Resource not accessible by integration' };

export async function startGitHub(faults: Fault[] = []) {
  const github = new GitHub(faults.map((fault) => ({ skip: 0, times: Infinity, ...fault })));
  const server = http.createServer((request, response) => void github.serve(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  github.url = `http://127.0.0.1:${server.address().port}`;
  cleanUps.push(() => server.close().closeAllConnections());
  return github;
}

class GitHub {
  url = '';
  requests = [];
  /** Requests that broke a limit. */
  violations: string[] = [];
  checkRuns = [];
  comments = [];
  pulls = [];
  /** Each commit's parents, by its SHA. */
  parents = new Map();
  /** Those that were finalized; GitHub shows no other. */
  artifacts = [];
  /** Where a created artifact is to be uploaded. */
  uploadUrl = (id) => `${this.url}/account/container/${id}?sig=signature`;
  /** Gives the zip that was uploaded for it. */
  uploaded = async (id) => this.#blobs.get(id);
  #created = [];
  #blobs = new Map();
  #faults;
  #blocks = new Map();

  constructor(faults) {
    this.#faults = faults;
  }

  get apiUrl() {
    return this.url + API;
  }

  async serve(request, response) {
    const body = Buffer.concat(await request.toArray());
    const url = new URL(request.url, this.url);
    const route = `${request.method} ${url.pathname}`;
    this.requests.push({ route, url, headers: request.headers, body, atMs: Date.now() });
    const fault = this.#faults.find(
      (each) => each.on.test(route) && each.skip-- <= 0 && each.times-- > 0,
    );
    const [status, data, headers] =
      fault && !fault.lands
        ? []
        : await this.#answer(route, url.searchParams, body, request.headers);
    const play = fault?.play;
    if (play === 'drop') return request.socket.destroy();
    if (play === 'silence') return;
    if (play === 'cut') {
      return response
        .writeHead(200, { 'content-type': 'application/json', 'content-length': 99 })
        .write('{', () => request.socket.destroy());
    }
    if (!play && status === 422) this.violations.push(data.message);
    response.writeHead(play?.status ?? status, {
      'content-type': 'application/json',
      ...(play ? play.headers : headers),
    });
    response.end(play?.body ?? JSON.stringify(play ? { message: play.message ?? 'Fault' } : data));
  }

  #answer(route, query, body, headers) {
    if (route.startsWith('PUT /account/container/')) return this.#blob(route, query, body);
    const data = body.length > 0 ? JSON.parse(body.toString()) : {};
    if (route.startsWith(`POST ${TWIRP}`)) return this.#artifact(route, data);
    if (headers.authorization === `token ${PERSONAL_TOKEN}`) {
      return [403, { message: 'You must authenticate via a GitHub App.' }];
    }
    if (headers.authorization === `token ${READ_ONLY_TOKEN}`) {
      if (!route.startsWith('GET')) return [403, FORBIDDEN];
    } else if (headers.authorization !== `token ${TOKEN}`) {
      return [401, { message: 'Bad credentials' }];
    }
    const id = Number(/\d+$/.exec(route)?.[0]);
    switch (route.replace(REPO, '').replace(/\/(\d+|[\da-f]{40})\b/g, '/N')) {
      case 'POST /check-runs':
        return this.#writeCheckRun(
          { id: this.checkRuns.length + 1, app: { slug: 'github-actions' }, annotations: [] },
          data,
        );
      case 'PATCH /check-runs/N':
        return this.#writeCheckRun(this.checkRuns[id - 1], data);
      case 'GET /check-runs/N':
        return [200, this.checkRuns[id - 1]];
      case 'GET /commits/N/check-runs': {
        const runs = this.checkRuns.filter(
          ({ name, head_sha: sha }) => name === query.get('check_name') && route.includes(sha),
        );
        return [
          200,
          { check_runs: runs.toReversed().slice(0, query.get('filter') === 'all' ? 100 : 1) },
        ];
      }
      case 'GET /commits': {
        const all = new Set([query.get('sha')]);
        for (const sha of all) {
          for (const parent of (this.parents.get(sha) ?? []).toReversed()) all.add(parent);
        }
        const commits = [...all].map((sha) => ({
          sha,
          parents: (this.parents.get(sha) ?? []).map((each) => ({ sha: each })),
        }));
        return [200, commits.slice(0, Number(query.get('per_page') ?? 30))];
      }
      case 'GET /pulls':
        return [200, this.pulls.filter(({ head }) => head.label === query.get('head'))];
      case 'GET /issues/N/comments': {
        const [size, page] = [Number(query.get('per_page') ?? 30), Number(query.get('page') ?? 1)];
        const link = (rel, to) =>
          `<${this.apiUrl}/repositories/1/issues/7/comments?per_page=${size}&page=${to}>; rel="${rel}"`;
        const links = [
          ...(page > 1 ? [link('prev', page - 1)] : []),
          ...(page * size < this.comments.length ? [link('next', page + 1)] : []),
        ];
        return [
          200,
          this.comments.slice((page - 1) * size, page * size),
          links.length > 0 ? { link: links.join(', ') } : {},
        ];
      }
      case 'POST /issues/N/comments':
      case 'PATCH /issues/comments/N':
        return this.#writeComment(route, data, id);
      default:
        return [403, FORBIDDEN];
    }
  }

  #writeCheckRun(run, { output, ...fields }) {
    const { title, summary, text = null, annotations = [] } = output;
    const bytes = (text) => Buffer.byteLength(text);
    const broken = Object.entries({
      'a title and a summary are required': !title || !summary,
      'the summary is over 65,535 bytes': bytes(summary ?? '') > 65_535,
      'the text is over 65,535 bytes': bytes(text ?? '') > 65_535,
      'over 50 annotations': annotations.length > 50,
      'a message is empty or over 64 KB': annotations.some(
        (each) => !each.message || bytes(each.message) > 65_535,
      ),
      'a title is over 255 characters': annotations.some((each) => each.title.length > 255),
      'bad lines': annotations.some(
        (each) => !(each.start_line >= 1 && each.end_line >= each.start_line),
      ),
      'a path is not relative': annotations.some((each) => /^$|^\/|^\.\.\/|\\/.test(each.path)),
      'half a character': /\\ud[89a-f]/.test(JSON.stringify(output).replaceAll('\\\\', '')),
      'no such commit': !/^[\da-f]{40}$/.test(fields.head_sha ?? run.head_sha),
    }).find(([, isBroken]) => isBroken);
    if (broken) return [422, { message: broken[0] }];
    run.annotations.push(...annotations);
    Object.assign(run, fields, {
      html_url: `https://github.com/octo/project/runs/${run.id}`,
      output: { title, summary, text, annotations_count: run.annotations.length },
    });
    this.checkRuns[run.id - 1] = run;
    return [200, run];
  }

  #writeComment(route, { body }, id) {
    if (body.length > 65_536) return [422, { message: 'the body is over 65,536 characters' }];
    if (route.startsWith('PATCH')) {
      return [
        200,
        Object.assign(
          this.comments.find((each) => each.id === id),
          { body },
        ),
      ];
    }
    const pull = Number(/issues\/(\d+)/.exec(route)[1]);
    this.comments.push({
      id: this.comments.length + 1,
      pull,
      body,
      user: { login: 'github-actions[bot]', type: 'Bot' },
    });
    return [201, this.comments.at(-1)];
  }

  async #artifact(route, { name, name_filter: wanted, expires_at: expiresAt, size, hash }) {
    if (route.endsWith('ListArtifacts')) {
      const found = this.artifacts.filter((each) => each.name === wanted);
      const listed = found.map(({ id, createdAt }) => ({
        name: wanted,
        database_id: String(id),
        created_at: createdAt,
      }));
      return [200, { artifacts: listed }];
    }
    const created = this.#created.find((each) => each.name === name);
    if (route.endsWith('CreateArtifact')) {
      // A name is taken from its creation on, whether or not that upload is ever finalized.
      if (created) {
        return [409, { code: 'already_exists', msg: 'an artifact with this name already exists' }];
      }
      const id = this.#created.length + 1;
      this.#created.push({ id, name, expiresAt, createdAt: new Date().toISOString() });
      return [200, { ok: true, signed_upload_url: this.uploadUrl(id) }];
    }
    if (this.artifacts.includes(created)) return [404, { msg: 'artifact not found' }];
    const zip = await this.uploaded(created.id);
    const digest = createHash('sha256').update(zip).digest('hex');
    if (Number(size) !== zip.length || hash !== `sha256:${digest}`) {
      return [422, { message: 'the size or the hash is not that of the blob' }];
    }
    this.artifacts.push(Object.assign(created, { files: unzip(zip) }));
    return [200, { ok: true, artifact_id: String(created.id) }];
  }

  #blob(route, query, body) {
    const id = Number(route.split('/').at(-1));
    if (query.get('comp') === 'block') this.#blocks.set(`${id} ${query.get('blockid')}`, body);
    else {
      const listed = body.toString().match(/(?<=<Latest>)[^<]+/g);
      const blocks = listed.map((block) => this.#blocks.get(`${id} ${block}`));
      if (blocks.includes(undefined) || listed.some(({ length }) => length !== listed[0].length)) {
        return [422, { message: 'the block list is invalid' }];
      }
      this.#blobs.set(id, Buffer.concat(blocks));
    }
    return [201, {}];
  }
}

export function unzip(zip: Uint8Array) {
  const files = Object.entries(unzipSync(zip));
  return Object.fromEntries(files.map(([name, bytes]) => [name, Buffer.from(bytes)]));
}
