// Timeouts that do not count the time for which we were suspended. They share one timer.
import { expectToWake, nowMs } from './clock.js';

// The timer wakes this often, so that the clock notices a suspension.
const LONGEST_SLEEP_MS = 50;
const STALL_MS = 100;

interface Deadline {
  dueMs: number;
  /** It was due at the last wake-up, and the event loop has polled for the child's end since. */
  isFinal: boolean;
  readonly onExpired: () => void;
}

const deadlines = new Set<Deadline>();
let timer: NodeJS.Timeout | undefined;
let wakeMs = Infinity;

/**
 * Calls back once `ms` have passed. Node runs timers before it polls, so after a stall (a large
 * comparison in another suite) the child first gets a moment to have its end noticed.
 * Returns the function that cancels it.
 */
export function setDeadline(ms: number, onExpired: () => void): () => void {
  if (ms === Infinity) return () => {};
  const deadline = { dueMs: nowMs() + ms, isFinal: false, onExpired };
  if (deadlines.add(deadline).size === 1) timer?.ref();
  if (deadline.dueMs < wakeMs) wakeBy(deadline.dueMs);
  return () => {
    if (deadlines.delete(deadline) && deadlines.size === 0) timer?.unref();
  };
}

function wakeBy(dueMs: number): void {
  const now = nowMs();
  const sleepMs = Math.max(1, Math.min(LONGEST_SLEEP_MS, Math.ceil(dueMs - now)));
  clearTimeout(timer);
  timer = setTimeout(wake, sleepMs);
  wakeMs = now + sleepMs;
  expectToWake(sleepMs);
}

function wake(): void {
  const now = nowMs();
  const expired: Deadline[] = [];
  let nextMs = Infinity;
  for (const deadline of deadlines) {
    if (deadline.dueMs <= now && deadline.isFinal) {
      expired.push(deadline);
      continue;
    }
    if (deadline.dueMs <= now) {
      deadline.dueMs = now + (now - deadline.dueMs > STALL_MS ? STALL_MS : 0);
      deadline.isFinal = true;
    }
    nextMs = Math.min(nextMs, deadline.dueMs);
  }
  timer = undefined;
  wakeMs = Infinity;
  if (nextMs < Infinity) wakeBy(nextMs);
  else expectToWake(undefined);
  for (const deadline of expired) if (deadlines.delete(deadline)) deadline.onExpired();
}
