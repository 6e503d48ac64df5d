// The limit on the size of a program's stack, which it inherits from us when it starts.
import type { Libc } from './libc.js';

const RLIMIT_STACK = 3;

/** A process may raise its current limit as far as the highest. Either is near 2^64 for "none". */
export function stackLimitsOf(libc: Libc): { currentBytes: number; highestBytes: number } {
  const limits = new BigUint64Array(2);
  libc.getLimit(RLIMIT_STACK, limits);
  return { currentBytes: Number(limits[0]), highestBytes: Number(limits[1]) };
}

/** posix_spawn cannot set a limit, so it is ours for as long as `spawn` takes. */
export function withStackLimit<Result>(libc: Libc, bytes: number, spawn: () => Result): Result {
  const own = new BigUint64Array(2);
  libc.getLimit(RLIMIT_STACK, own);
  libc.setLimit(RLIMIT_STACK, own.with(0, BigInt(Math.floor(bytes))));
  try {
    return spawn();
  } finally {
    libc.setLimit(RLIMIT_STACK, own);
  }
}
