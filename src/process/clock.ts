// The time for timeouts and durations. It stands still while we are suspended.

// A timer that is later than this, while we used no CPU time, means that we were suspended.
const LEAST_SUSPENSION_MS = 100;

let suspendedMs = 0;
let lastMs = 0;
/** When we are due to be awake again, and the CPU time that we had used when that was set. */
let nextWake: { dueMs: number; cpuMs: number } | undefined;

export function nowMs(): number {
  const uptimeMs = process.uptime() * 1000;
  if (nextWake && uptimeMs - nextWake.dueMs > LEAST_SUSPENSION_MS) {
    // SIGSTOP or a frozen container shows only as time that passed while we used no CPU time.
    const cpuMs = ownCpuMs();
    const idleMs = uptimeMs - nextWake.dueMs - (cpuMs - nextWake.cpuMs);
    if (idleMs > LEAST_SUSPENSION_MS) suspendedMs += idleMs;
    nextWake = { dueMs: uptimeMs, cpuMs };
  }
  // The clock must never go back, though a suspension is noticed only after it has begun.
  suspendedMs = Math.min(suspendedMs, uptimeMs - lastMs);
  return (lastMs = Math.max(lastMs, uptimeMs - suspendedMs));
}

/** Tells the clock when a timer is due, so that a late one shows a suspension. Undefined for none. */
export function expectToWake(inMs: number | undefined): void {
  nextWake =
    inMs === undefined ? undefined : { dueMs: process.uptime() * 1000 + inMs, cpuMs: ownCpuMs() };
}

function ownCpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
