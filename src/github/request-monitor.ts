// Watches the HTTP requests of the artifact client, through Node's diagnostics channel. The client
// has no timeout for one request, cannot be aborted, and does not tell why it is still retrying.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import {
  type ApiError,
  connectionError,
  proxyError,
  REQUEST_TIMEOUT_MS,
  statusError,
  timeoutError,
} from './api-error.js';

const CHANNEL = 'http.client.request.start';
const NAME_TAKEN = 409;

export class RequestMonitor {
  /** Why the latest request failed. Undefined once another has succeeded. */
  lastError: ApiError | undefined;
  /** The upload has come to its last request, which makes the artifact visible. */
  isFinalizing = false;
  onError: ((error: ApiError) => void) | undefined;
  #stopWaiting: ((error: ApiError) => void) | undefined;
  readonly #timeoutMs: number;
  readonly #open = new Set<ClientRequest>();
  #isRefusing = false;

  /** A request gets `transferMs` beyond the usual timeout. */
  constructor(transferMs: number) {
    this.#timeoutMs = REQUEST_TIMEOUT_MS + transferMs;
    subscribe(CHANNEL, this.#onRequest);
  }

  /**
   * Settles as the client's call does, or sooner where that would wait in vain: for the rest of a cut
   * answer, or to repeat a request that was refused with a page of text.
   */
  watch<Value>(call: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.#stopWaiting = reject;
      call.then(resolve, reject);
    });
  }

  /** Ends the open requests and all later ones, so that no upload lands after we gave up on it. */
  refuseRequests(): void {
    this.#isRefusing = true;
    for (const request of this.#open) request.destroy();
  }

  close(): void {
    unsubscribe(CHANNEL, this.#onRequest);
  }

  readonly #onRequest = (message: unknown): void => {
    const { request } = message as { request: ClientRequest };
    if (this.#isRefusing) return void request.destroy();
    // With this code the client takes it for a dropped connection.
    const timeout = Object.assign(timeoutError(this.#timeoutMs), { code: 'ETIMEDOUT' });
    const timer = setTimeout(() => request.destroy(timeout), this.#timeoutMs);
    this.#open.add(request);
    this.isFinalizing ||= request.path.endsWith('/FinalizeArtifact');
    request
      .on('response', (response) => this.#onResponse(request, response))
      .on(
        'connect',
        ({ statusCode = 0 }) => statusCode === 200 || this.#fail(proxyError(statusCode)),
      )
      .on('error', (error: NodeJS.ErrnoException) => {
        this.#fail(error === timeout ? timeout : connectionError(error));
        // Starting again would take a second name. The client repeats just this request, if the
        // error has no code.
        if (this.isFinalizing && !this.#isRefusing) error.code = undefined;
      })
      .on('close', () => {
        clearTimeout(timer);
        this.#open.delete(request);
      });
  };

  #onResponse(request: ClientRequest, response: IncomingMessage): void {
    response.on('error', (error) => {
      this.lastError = connectionError(error);
      // The PUTs are those of Azure's client, which notices by itself.
      if (request.method !== 'PUT') this.#stopWaiting?.(this.lastError);
    });
    const { statusCode = 0, statusMessage = '' } = response;
    if (statusCode < 300 || statusCode === NAME_TAKEN) this.lastError = undefined;
    else this.#fail(statusError(statusCode, statusMessage));
    const isPage =
      request.method === 'POST' && response.headers['content-type']?.startsWith('text/');
    const error = this.lastError;
    if (isPage && error && !error.mayRecover && error.kind !== 'rateLimited') {
      this.#stopWaiting?.(error);
    }
  }

  #fail(error: ApiError): void {
    this.lastError = error;
    this.onError?.(error);
  }
}
