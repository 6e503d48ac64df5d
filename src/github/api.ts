// GitHub's REST API, with bounded patience. Octokit's retry plugin would repeat a write that has
// landed, and its throttling plugin ignores a plain 429, so the policy is our own.
import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { reasonOf } from '../text/errors.js';
import { formatDuration } from '../text/quantities.js';
import { shorten } from '../text/visible.js';
import type { Workflow } from './workflow.js';

const REQUEST_TIMEOUT_MS = 10_000;
const MOST_ATTEMPTS = 3;
const RETRY_MS = 1000;
const WRITE_INTERVAL_MS = 1000;
const DEFAULT_RATE_LIMIT_MS = 60_000;
/** For all the rate limits of a job together. */
const MOST_RATE_LIMIT_MS = 75_000;

type Rest = ReturnType<typeof getOctokit>['rest'];

/** What each request starts from. */
interface Common {
  readonly owner: string;
  readonly repo: string;
  readonly request: { readonly signal: AbortSignal };
}

type Call<Data> = (rest: Rest, common: Common) => Promise<{ data: Data }>;

interface HttpError {
  readonly response?: {
    readonly status: number;
    readonly headers: Record<string, string | undefined>;
  };
}

export class ApiError extends Error {
  /** `unsure`: the request may have been carried out. */
  readonly kind: 'denied' | 'rateLimited' | 'refused' | 'unsure' | 'silent';
  readonly waitMs: number;

  constructor(kind: ApiError['kind'], message: string, waitMs = 0) {
    super(message);
    this.kind = kind;
    this.waitMs = waitMs;
  }
}

export class Api {
  readonly #rest: Rest;
  readonly #workflow: Workflow;
  readonly #signal: AbortSignal;
  #rateLimitRoomMs = MOST_RATE_LIMIT_MS;
  #nextWriteAt = 0;

  constructor(token: string, workflow: Workflow, signal: AbortSignal) {
    const quiet = (): void => {};
    this.#rest = getOctokit(token, {
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    }).rest;
    this.#workflow = workflow;
    this.#signal = signal;
  }

  read<Data>(call: Call<Data>): Promise<Data> {
    return this.#persist(() => this.#send(call));
  }

  /** `find` tells whether a write of unknown fate has landed after all, so that it is made once. */
  write<Data>(call: Call<Data>, find?: Call<Data | undefined>): Promise<Data> {
    let mayHaveLanded = false;
    return this.#persist(async () => {
      const found = mayHaveLanded && find ? await this.#send(find) : undefined;
      if (found !== undefined) return found;
      await this.#pause(this.#nextWriteAt - Date.now());
      try {
        return await this.#send(call);
      } catch (error) {
        mayHaveLanded =
          error instanceof ApiError && (error.kind === 'unsure' || error.kind === 'silent');
        throw error;
      } finally {
        this.#nextWriteAt = Date.now() + WRITE_INTERVAL_MS;
      }
    });
  }

  async #persist<Data>(attempt: () => Promise<Data>): Promise<Data> {
    let wasSilent = false;
    for (let count = 1; ; count++) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof ApiError) || count === MOST_ATTEMPTS) throw error;
        const { kind, waitMs } = error;
        this.#rateLimitRoomMs -= waitMs;
        const isHopeless =
          kind === 'denied' || kind === 'refused' || (kind === 'silent' && wasSilent);
        if (isHopeless || (waitMs > 0 && this.#rateLimitRoomMs < 0)) throw error;
        wasSilent ||= kind === 'silent';
        await this.#pause(Math.max(waitMs, count * RETRY_MS));
      }
    }
  }

  async #send<Data>(call: Call<Data>): Promise<Data> {
    const { owner, repo } = this.#workflow;
    const timeout = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
    const signal = AbortSignal.any([this.#signal, timeout]);
    try {
      const { data } = await call(this.#rest, { owner, repo, request: { signal } });
      // Octokit gives an empty body for one that was cut short.
      if (typeof data === 'string') throw new Error('the answer was cut short');
      return data;
    } catch (error) {
      this.#signal.throwIfAborted();
      if (timeout.aborted)
        throw new ApiError('silent', `no answer within ${formatDuration(REQUEST_TIMEOUT_MS)}`);
      throw classify(error);
    }
  }

  async #pause(ms: number): Promise<void> {
    if (ms > 0)
      await sleep(ms, undefined, { signal: this.#signal }).catch(() =>
        this.#signal.throwIfAborted(),
      );
  }
}

function classify(error: unknown): ApiError {
  const { response } = error as HttpError;
  const reason = shorten(reasonOf(error).replace(/ - https?:\S+$/, ''), 200);
  if (response === undefined) return new ApiError('unsure', `the connection failed (${reason})`);
  const { status, headers } = response;
  const message = `HTTP ${status}, ${reason}`;
  const isSpent = headers['x-ratelimit-remaining'] === '0';
  const isLimited =
    status === 429 ||
    (status === 403 && (isSpent || 'retry-after' in headers || /rate limit/i.test(reason)));
  if (isLimited) {
    const untilResetMs =
      isSpent || !headers['x-ratelimit-remaining']
        ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now()
        : NaN;
    const waitMs =
      [Number(headers['retry-after']) * 1000, untilResetMs].find(Number.isFinite) ??
      DEFAULT_RATE_LIMIT_MS;
    return new ApiError('rateLimited', message, Math.max(1, waitMs));
  }
  return new ApiError(
    status >= 500 ? 'unsure' : [401, 403, 404].includes(status) ? 'denied' : 'refused',
    message,
  );
}

/** What went wrong, and what to change. */
export function adviceOn(error: unknown, permission: string, { isFromFork }: Workflow): string {
  const kind = error instanceof ApiError ? error.kind : undefined;
  const advice = {
    denied: isFromFork
      ? 'A pull request from a fork has a read-only token: publish its result from a workflow_run workflow, with report-from'
      : `Give the job "permissions: ${permission}: write"`,
    rateLimited: 'The token is rate-limited: make fewer API calls, or run the job again later',
    refused: 'GitHub refused what was sent: check the commit and the name',
    unsure: 'GitHub is failing or out of reach: run the job again later',
    silent: 'GitHub is failing or out of reach: run the job again later',
  };
  return kind ? `${reasonOf(error)}. ${advice[kind]}` : reasonOf(error);
}
