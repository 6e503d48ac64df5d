// GitHub's REST API, with bounded patience. Octokit's retry plugin would repeat a write that has
// landed, and its throttling plugin ignores a plain 429, so the policy is our own.
import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { formatDuration } from '../text/quantities.js';
import { ApiError, toApiError } from './api-error.js';
import type { Workflow } from './workflow.js';

const REQUEST_TIMEOUT_MS = 10_000;
const MOST_ATTEMPTS = 3;
const RETRY_MS = 1000;
const WRITE_INTERVAL_MS = 1000;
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

export class Api {
  readonly #rest: Rest;
  readonly #workflow: Workflow;
  readonly #signal: AbortSignal;
  #rateLimitRoomMs = MOST_RATE_LIMIT_MS;
  #nextWriteAt = 0;
  /** A rate limit that we gave up on holds for the other reports too. */
  #lastingLimit: ApiError | undefined;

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
    if (this.#lastingLimit) throw this.#lastingLimit;
    let silenceCount = 0;
    for (let count = 1; ; count++) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        const { kind, waitMs } = error;
        this.#rateLimitRoomMs -= waitMs;
        const mayRecover =
          kind === 'unsure' ||
          (kind === 'silent' && ++silenceCount === 1) ||
          (kind === 'rateLimited' && this.#rateLimitRoomMs >= 0);
        if (!mayRecover || count === MOST_ATTEMPTS) {
          if (kind === 'rateLimited') this.#lastingLimit = error;
          throw error;
        }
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
      if (timeout.aborted) {
        throw new ApiError('silent', `no answer within ${formatDuration(REQUEST_TIMEOUT_MS)}`);
      }
      throw toApiError(error);
    }
  }

  async #pause(ms: number): Promise<void> {
    if (ms > 0) {
      await sleep(ms, undefined, { signal: this.#signal }).catch(() =>
        this.#signal.throwIfAborted(),
      );
    }
  }
}
