// Why a run has its exit code, since a number such as 15 or 41 means nothing by itself.
import { EXIT_MISMATCH, RETURN_OFFSET, SIGNAL_OFFSET } from '../result/exit-codes.js';
import type { RunResult } from '../result/result.js';
import { decidingFailure } from '../result/totals.js';

/** "15 (SIGSEGV: signal 11 + 4)", "41 (return code 1 + 40)", "2 (output differs)" or "0" */
export function exitCodeText(result: RunResult): string {
  const reason = result.exitCode === 0 ? undefined : reasonOf(result);
  return reason === undefined ? String(result.exitCode) : `${result.exitCode} (${reason})`;
}

function reasonOf(result: RunResult): string | undefined {
  const { exitCode, errors, interrupted } = result;
  if (errors.length > 0) return 'an error outside the tests';
  const failure = decidingFailure(result);
  if (failure?.exitCode !== exitCode) return interrupted ? 'interrupted' : undefined;
  const { kind, signal, status, label } = failure;
  // That mode has no sums, and takes its code from a mismatch even when the command crashed.
  if (result.exitRule === 'highest') {
    return exitCode === EXIT_MISMATCH && signal ? 'output differs' : label;
  }
  if (kind === 'signal') return `${signal}: signal ${exitCode - SIGNAL_OFFSET} + ${SIGNAL_OFFSET}`;
  const isSum = kind === 'code' && status?.kind === 'exited';
  return isSum && status.code + RETURN_OFFSET === exitCode
    ? `return code ${status.code} + ${RETURN_OFFSET}`
    : label;
}
