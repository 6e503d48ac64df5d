// For a test that passed without comparing all of its output: warns of a crash report in there, and
// of a test framework that ran no case.
import { noCaseWarning } from '../../diagnose/frameworks/outcome.js';
import { outputText } from '../../judge/excerpts.js';
import type { Warning } from '../../result/result.js';
import { ignoresStderr } from '../../suite/suite.js';
import type { Secrets } from '../../text/secrets.js';
import type { EndedAttempt } from './ended-attempt.js';

// Without one of these, the readers of reports need not be loaded.
const REPORT_WORDS =
  /Sanitizer|runtime error|==\d+== |Assertion|\(\): |corrupt|detected \*|terminate called|uncaught exception|panic|Traceback|Exception in thread|^Node\.js v/m;

export async function unreadReportsOf(ended: EndedAttempt, secrets: Secrets): Promise<Warning[]> {
  if (!hasUnreadOutput(ended)) return [];
  const output = outputText(ended.ending, secrets);
  const noCase = noCaseWarning(output);
  if (noCase) return [{ kind: 'suite', message: noCase }];
  return (REPORT_WORDS.test(output) && (await ended.findUnreadReports?.(output))) || [];
}

/** All of it, or what `...` or `! ignore` took. */
function hasUnreadOutput({ trial, scope, ending: { stdout, stderr } }: EndedAttempt): boolean {
  if (stdout.head.length + stderr.head.length === 0) return false;
  if (!trial.isCompared || (stderr.head.length > 0 && ignoresStderr(trial.block))) return true;
  const hasEllipsis = [trial.stdout, trial.block.stderr].some((side) =>
    side.some(({ kind }) => kind === 'ellipsis'),
  );
  const expectsCrash = trial.block.settings.ending?.kind === 'signal';
  return !expectsCrash && (hasEllipsis || scope.ignores.some(({ line }) => line));
}
