// Sorts a failed request by its cause, which decides whether to try again and what to advise.
import { reasonOf } from '../text/errors.js';
import { formatDuration } from '../text/quantities.js';
import { shorten } from '../text/visible.js';

export const REQUEST_TIMEOUT_MS = 10_000;
const DEFAULT_RATE_LIMIT_MS = 60_000;
const MAX_REASON_LENGTH = 200;
const KIND_OF_STATUS: Record<number, ApiErrorKind> = {
  401: 'badToken',
  403: 'denied',
  404: 'notFound',
  407: 'proxyRefused',
  408: 'unavailable',
  429: 'rateLimited',
};
// As undici words a proxy's refusal.
const PROXY_STATUS = /Proxy response \((\d+)\)/;

type Headers = Record<string, string | undefined>;

export type ApiErrorKind =
  | 'badToken'
  | 'denied'
  | 'notFound'
  | 'refused'
  | 'rateLimited'
  | 'quotaFull'
  | 'proxyRefused'
  | 'badCertificate'
  | 'unavailable'
  | 'timedOut';

export class ApiError extends Error {
  readonly kind: ApiErrorKind;
  /** How long a rate limit lasts. */
  readonly waitMs: number;

  constructor(kind: ApiErrorKind, message: string, waitMs = 0) {
    super(message);
    this.kind = kind;
    this.waitMs = waitMs;
  }

  /** Whether the same request may succeed at once. If so, it may also have been carried out. */
  get mayRecover(): boolean {
    return this.kind === 'unavailable' || this.kind === 'timedOut';
  }
}

/** From what Octokit throws. */
export function toApiError(error: unknown): ApiError {
  const { response } = error as { response?: { status: number; headers: Headers } };
  if (response === undefined) return connectionError(error);
  const { status, headers } = response;
  const failure = statusError(status, reasonOf(error).replace(/ - https?:\S+$/, ''));
  const looksLimited =
    headers['x-ratelimit-remaining'] === '0' ||
    'retry-after' in headers ||
    /rate limit/i.test(failure.message);
  return status === 429 || (status === 403 && looksLimited)
    ? new ApiError('rateLimited', failure.message, rateLimitMs(headers))
    : failure;
}

export function statusError(status: number, text: string): ApiError {
  // A proxy or another server may answer with a whole page.
  const reason = /^\s*</.test(text) ? '' : oneLine(text);
  const kind = status >= 500 ? 'unavailable' : (KIND_OF_STATUS[status] ?? 'refused');
  return new ApiError(kind, reason ? `HTTP ${status}, ${reason}` : `HTTP ${status}`);
}

export function connectionError(error: unknown): ApiError {
  // fetch says only "fetch failed", and nests the cause.
  let cause = error;
  while (cause instanceof Error && cause.cause instanceof Error) cause = cause.cause;
  const { code, message = '' } = cause as Partial<NodeJS.ErrnoException>;
  const proxyStatus = Number(PROXY_STATUS.exec(message)?.[1]);
  if (proxyStatus) return proxyError(proxyStatus);
  const reason =
    typeof code === 'string' && !message.includes(code) ? `${code} ${message}` : message;
  const kind = /certificate/i.test(message) ? 'badCertificate' : 'unavailable';
  return new ApiError(kind, `the connection failed (${oneLine(reason)})`);
}

export function proxyError(status: number): ApiError {
  const kind = status >= 500 ? 'unavailable' : 'proxyRefused';
  return new ApiError(kind, `the proxy answered HTTP ${status}`);
}

export function timeoutError(timeoutMs: number): ApiError {
  return new ApiError('timedOut', `no answer within ${formatDuration(timeoutMs)}`);
}

function oneLine(text: string): string {
  return shorten(text.replace(/\s+/g, ' ').trim(), MAX_REASON_LENGTH);
}

function rateLimitMs(headers: Headers): number {
  // Every answer has a reset time; it is about this limit only if no requests remain.
  const isSpent = (headers['x-ratelimit-remaining'] ?? '0') === '0';
  const untilResetMs = isSpent ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : NaN;
  return Math.max(
    1,
    [Number(headers['retry-after']) * 1000, untilResetMs].find(Number.isFinite) ??
      DEFAULT_RATE_LIMIT_MS,
  );
}
