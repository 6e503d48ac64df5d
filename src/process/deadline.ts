// A timer that is fair to the child when our own event loop has been busy.

const LONGEST_TIMER_MS = 2 ** 31 - 1;
const STALL_MS = 100;

/**
 * Calls back once `ms` have passed. Node runs timers before it polls, so after a stall (a large
 * comparison in another suite) the child first gets a moment to have its end noticed.
 * Returns the function that cancels it.
 */
export function setDeadline(ms: number, onExpired: () => void): () => void {
  if (ms > LONGEST_TIMER_MS) return () => {};
  const dueAt = Date.now() + ms;
  let timer = setTimeout(() => {
    timer = setTimeout(onExpired, Date.now() - dueAt > STALL_MS ? STALL_MS : 1);
  }, ms);
  return () => clearTimeout(timer);
}
