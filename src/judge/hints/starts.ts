// Hints about how a program started and ended.
import { hintsFor } from '../../diagnose/hints.js';
import { explainCarriageReturn } from '../../process/start-failure.js';
import type { FailedAttempt } from './hint.js';

/** `#!/usr/bin/env sh` with a CR does start: it is env that fails. */
export function carriageReturn({ ending }: FailedAttempt): string[] {
  const stage = ending.stages[ending.stage];
  const isNotFound = stage?.status.kind === 'exited' && stage.status.code === 127;
  const hint = isNotFound && explainCarriageReturn(stage.path, stage.path);
  return hint ? [hint] : [];
}

export function meaningOfStatus({ causes }: FailedAttempt): string[] {
  return causes.flatMap((cause) =>
    cause.kind === 'status' || cause.kind === 'shellEnded' ? hintsFor(cause.status) : [],
  );
}

export function unsetVariable({ trial, ending, lookUp }: FailedAttempt): string[] {
  const [, name] = /^\S*?\$\{?([A-Za-z_]\w*)\b(?!:)/.exec(trial.block.text) ?? [];
  const isUnset = name !== undefined && name !== 'EXEEXT' && !lookUp(name);
  return ending.status.kind === 'notStarted' && isUnset
    ? [`$${name} is not set; give it with --setenv`]
    : [];
}

export function leakCheckUnderTrace({ output }: FailedAttempt): string[] {
  return output.includes('LeakSanitizer does not work under ptrace')
    ? ['LeakSanitizer cannot run under --trace-children; set ASAN_OPTIONS=detect_leaks=0']
    : [];
}
