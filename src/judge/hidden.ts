// `! hidden`: takes a test's text out of its causes before anything is worded or kept.
import { EXIT_MISMATCH } from '../result/exit-codes.js';
import type { Cause } from './causes.js';

export function concealCauses(causes: readonly Cause[]): Cause[] {
  return causes.map((cause) => {
    if (cause.kind === 'stated') return { ...cause, excerpt: undefined };
    if (cause.kind !== 'mismatch' && cause.kind !== 'forbiddenLine') return cause;
    const isStderr = cause.kind === 'mismatch' && cause.isStderr;
    const headline = `${isStderr ? 'standard error' : 'output'} differs; this test is hidden`;
    const words = {
      kind: 'mismatch',
      exitCode: EXIT_MISMATCH,
      label: 'output differs',
      headline,
    } as const;
    return { kind: 'stated', words };
  });
}
