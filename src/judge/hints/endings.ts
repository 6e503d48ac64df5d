// Hints about how a program ended.
import { asShellCode, hintsFor } from '../../diagnose/hints.js';
import { explainCarriageReturn } from '../../process/start-failure.js';
import { spellRule } from '../spell-rule.js';
import type { FailedAttempt } from './hint.js';

// The timeout that a hint suggests, as a multiple of the one that ran out.
const LONGER = 6;

/** `#!/usr/bin/env sh` with a CR does start: it is env that fails. */
export function carriageReturn({ ending }: FailedAttempt): string | undefined {
  const stage = ending.stages[ending.stage];
  const isNotFound = stage?.status.kind === 'exited' && stage.status.code === 127;
  return isNotFound ? explainCarriageReturn(stage.path, stage.path) : undefined;
}

export function meaningOfStatus(failed: FailedAttempt): string | undefined {
  // A test framework has codes of its own, such as its count of failures.
  if (failed.diagnosis.findings[0]?.label) return undefined;
  const [meaning] = failed.causes.flatMap((cause) =>
    cause.kind === 'status' || cause.kind === 'shellEnded' ? hintsFor(cause.status) : [],
  );
  const { stdout, block } = failed.trial;
  // Whoever expects an error's message has likely forgotten its code, whatever that code means.
  const advice = stdout.length + block.stderr.length > 0 && unexpectedCode(failed);
  return meaning && advice ? `${meaning}; ${advice}` : meaning;
}

export function unexpectedCode({ causes, trial, diagnosis }: FailedAttempt): string | undefined {
  const [cause, other] = causes;
  const { block } = trial;
  if (cause?.kind !== 'status' || cause.status.kind !== 'exited' || other) return undefined;
  const { code } = cause.status;
  const isFault = diagnosis.findings.length > 0 || asShellCode(code) !== undefined;
  // A contest's program must return 0, and its rules are the jury's.
  const isJudged = block.settings.checker ?? block.settings.tokens?.icpc;
  if (isFault || isJudged || !trial.isCompared || block.settings.ending) return undefined;
  const rule = spellRule(block, `expect return ${code}`);
  const where = block.ruleSyntax ? '' : ' above the command';
  return rule && `the output is as expected; if that code is right too, add ${rule}${where}`;
}

export function defaultTimeout(failed: FailedAttempt): string | undefined {
  const { block } = failed.trial;
  const { status } = failed.ending;
  if (status.kind !== 'timedOut' || !failed.hasDefaultTimeout) return undefined;
  if (block.settings.cpuLimitMs !== undefined) return undefined;
  const seconds = Math.ceil((status.timeoutMs * LONGER) / 1000);
  const rule = block.ruleSyntax
    ? undefined
    : `${spellRule(block, `timeout ${seconds}`)} above the command`;
  return `that is the default timeout; if the command needs longer, add ${rule ?? `--timeout ${seconds}`}`;
}

export function leakCheckUnderTrace({ output }: FailedAttempt): string | undefined {
  return output.includes('LeakSanitizer does not work under ptrace')
    ? 'LeakSanitizer cannot run under --trace-children; set ASAN_OPTIONS=detect_leaks=0'
    : undefined;
}
