// All that is done only for a command of a session that has failed.
import { hintsFor } from '../../diagnose/hints.js';
import { adviceFor } from '../../judge/advice.js';
import { wordFailure } from '../../judge/wording.js';
import { SHELL_OFFSET } from '../../process/signals.js';
import type { Failure } from '../../result/result.js';
import { diagnoseInShell } from '../attempt/diagnosis.js';
import { survivorNotes } from '../attempt/leftovers.js';
import { variablesOf } from '../scope.js';
import { termsOf } from '../suite-context.js';
import type { JudgedTurn } from './judge-turn.js';
import type { StartedSession } from './start-session.js';

export async function explainTurn(
  { turn, trial, ending, causes }: JudgedTurn,
  { text: output, refusal }: { readonly text: string; readonly refusal?: string },
  { suite, scope, shell, program, watch }: StartedSession,
): Promise<{ failure: Failure; findings: string[] }> {
  const shellStatus =
    !turn.stoppedFor && causes.some(({ kind }) => kind === 'stated') && turn.end?.shell.status;
  const status = shellStatus || ending.status;
  const child = causes.find((cause) => cause.kind === 'childCrash');
  const { startedAt, endedAt } = turn;
  const found = await diagnoseInShell(
    {
      shell: shell.pid ?? 0,
      cwd: scope.cwd,
      status:
        child?.status.kind === 'signaled'
          ? { kind: 'exited', code: SHELL_OFFSET + child.status.signalNumber }
          : status,
      isExpected:
        turn.stoppedFor === 'overflow' ||
        (trial.block.settings.ending !== undefined &&
          causes.every(({ kind }) => kind === 'mismatch')),
      startedAt,
      endedAt,
      output,
      watch,
    },
    suite,
  );
  const remarks = refusal ? [`not updated: ${refusal}`] : [];
  const notes = [
    ...found.notes,
    ...survivorNotes(ending),
    ...(shellStatus ? hintsFor(shellStatus) : []).map((hint) => `hint: ${hint}`),
    // A session has no metacommands to recommend.
    ...adviceFor(causes, { trial, ending, output, lookUp: variablesOf(scope) }).filter(
      (hint) => !hint.includes('"! '),
    ),
    ...(found.hint ? [`hint: ${found.hint}`] : []),
    ...remarks,
  ];
  const findings = { ...found, notes };
  return {
    failure: wordFailure(
      { trial, programs: [program], causes, status, output, findings },
      termsOf(suite),
    ),
    findings: [...found.notes, ...survivorNotes(ending), ...found.stack, ...remarks],
  };
}
