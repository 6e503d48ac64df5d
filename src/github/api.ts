// GitHub's REST API, with timeouts and retries. Octokit's retry plugin would repeat a write that has
// landed, and its throttling plugin ignores a plain 429, so the policy is our own.
import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { ApiError, REQUEST_TIMEOUT_MS, timeoutError, toApiError } from './api-error.js';
import type { Workflow } from './workflow.js';

const MOST_ATTEMPTS = 3;
const RETRY_MS = 1000;
const WRITE_INTERVAL_MS = 1000;
/** For all the rate limits of a job together. */
const MOST_RATE_LIMIT_MS = 75_000;

type Rest = ReturnType<typeof getOctokit>['rest'];

/** What each request starts from. */
interface CommonParameters {
  readonly owner: string;
  readonly repo: string;
  readonly request: { readonly signal: AbortSignal };
}

interface Answer<Data> {
  readonly data: Data;
  readonly headers?: { readonly link?: string };
}

type ApiCall<Data> = (rest: Rest, common: CommonParameters) => Promise<Answer<Data>>;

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

  read<Data>(call: ApiCall<Data>): Promise<Answer<Data>> {
    return this.#withRetries(() => this.#send(call));
  }

  /** `find` looks whether a write that failed has landed after all, so that it is not made twice. */
  write<Data>(call: ApiCall<Data>, find?: ApiCall<Data | undefined>): Promise<Data> {
    let mayHaveLanded = false;
    return this.#withRetries(async () => {
      const found = mayHaveLanded && find ? (await this.#send(find)).data : undefined;
      if (found !== undefined) return found;
      await this.#pause(this.#nextWriteAt - Date.now());
      try {
        return (await this.#send(call)).data;
      } catch (error) {
        mayHaveLanded ||= error instanceof ApiError && error.mayRecover;
        throw error;
      } finally {
        this.#nextWriteAt = Date.now() + WRITE_INTERVAL_MS;
      }
    });
  }

  async #withRetries<Data>(attempt: () => Promise<Data>): Promise<Data> {
    if (this.#lastingLimit) throw this.#lastingLimit;
    let timeoutCount = 0;
    for (let count = 1; ; count++) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        const { kind, waitMs } = error;
        this.#rateLimitRoomMs -= waitMs;
        const mayRecover =
          kind === 'unavailable' ||
          (kind === 'timedOut' && ++timeoutCount === 1) ||
          (kind === 'rateLimited' && this.#rateLimitRoomMs >= 0);
        if (!mayRecover || count === MOST_ATTEMPTS) {
          if (kind === 'rateLimited') this.#lastingLimit = error;
          throw error;
        }
        await this.#pause(Math.max(waitMs, count * RETRY_MS));
      }
    }
  }

  async #send<Data>(call: ApiCall<Data>): Promise<Answer<Data>> {
    const { owner, repo } = this.#workflow;
    const timeout = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
    const signal = AbortSignal.any([this.#signal, timeout]);
    try {
      const answer = await call(this.#rest, { owner, repo, request: { signal } });
      // Octokit gives an empty body for one that was cut short.
      if (typeof answer.data === 'string') throw new Error('the answer was cut short');
      return answer;
    } catch (error) {
      this.#signal.throwIfAborted();
      throw timeout.aborted ? timeoutError(REQUEST_TIMEOUT_MS) : toApiError(error);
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
