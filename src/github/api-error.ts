// What a failed request means for the next one.
import { reasonOf } from '../text/errors.js';
import { shorten } from '../text/visible.js';

const DEFAULT_RATE_LIMIT_MS = 60_000;
const KINDS: Record<number, ApiError['kind']> = { 401: 'badToken', 403: 'denied', 404: 'denied' };

type Headers = Record<string, string | undefined>;

export class ApiError extends Error {
  /** After `unsure` and `silent` the request may have been carried out. */
  readonly kind: 'badToken' | 'denied' | 'refused' | 'rateLimited' | 'unsure' | 'silent';
  /** How long a rate limit lasts. */
  readonly waitMs: number;

  constructor(kind: ApiError['kind'], message: string, waitMs = 0) {
    super(message);
    this.kind = kind;
    this.waitMs = waitMs;
  }
}

/** From what Octokit throws. */
export function toApiError(error: unknown): ApiError {
  const { response } = error as { response?: { status: number; headers: Headers } };
  const reason = shorten(reasonOf(error).replace(/ - https?:\S+$/, ''), 200);
  if (response === undefined) return new ApiError('unsure', `the connection failed (${reason})`);
  const { status, headers } = response;
  const message = `HTTP ${status}, ${reason}`;
  const looksLimited =
    headers['x-ratelimit-remaining'] === '0' ||
    'retry-after' in headers ||
    /rate limit/i.test(reason);
  if (status === 429 || (status === 403 && looksLimited)) {
    return new ApiError('rateLimited', message, rateLimitMs(headers));
  }
  return new ApiError(status >= 500 ? 'unsure' : (KINDS[status] ?? 'refused'), message);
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
