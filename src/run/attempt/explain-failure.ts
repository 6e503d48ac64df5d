// Gathers the evidence about a failed attempt, and has judge/ word it.
import { readHead } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import type { Cause } from '../../judge/causes.js';
import type { Evidence } from '../../judge/evidence.js';
import { INPUT_BYTES, inputSection, stderrSection } from '../../judge/extra-sections.js';
import type { FailedAttempt } from '../../judge/hints/hint.js';
import { hintsOf } from '../../judge/hints/hints.js';
import { secretNotes } from '../../judge/secret-notes.js';
import { wordFailure } from '../../judge/wording.js';
import type { Failure } from '../../result/result.js';
import { variablesOf } from '../scope.js';
import { isOutOfTime, type SuiteContext } from '../suite-context.js';
import type { EndedAttempt } from './ended-attempt.js';
import { keepObtained } from './keep-obtained.js';
import { survivorNotes } from './leftovers.js';

interface Failed {
  readonly causes: readonly Cause[];
  /** From `wholeOutput`. */
  readonly output: string;
  /** Why `--update` did not accept it. */
  readonly refusal?: string;
}

export async function explainFailure(
  ended: EndedAttempt,
  { causes, output, refusal }: Failed,
  suite: SuiteContext,
): Promise<{ failure: Failure; findings: string[] }> {
  const { trial, ending, scope, programs } = ended;
  const { secrets, settings } = suite;
  const { hidden } = trial.block.settings;
  const diagnosis = await ended.diagnose(causes, output);
  const remarks = [
    ...(settings.options.keepObtained ? keepObtained(causes, ended, settings) : []),
    ...(refusal ? [`not updated: ${refusal}`] : []),
  ];
  const hints = [
    ...(hidden ? [] : hintsOf({ ...hintFacts(ended, suite), causes, output, diagnosis })),
    ...(diagnosis.hint ? [diagnosis.hint] : []),
  ];
  const isOverdue = ending.status.kind === 'timedOut' && isOutOfTime(suite);
  const evidence: Evidence = {
    trial,
    programs,
    causes: isOverdue ? causes.map((cause) => withEntryTime(cause, suite)) : causes,
    status: causes.find((cause) => cause.kind === 'shellEnded')?.status ?? ending.status,
    output: hidden ? '' : output,
    temporary: scope.temporary,
    sections: hidden ? [] : [stderrSection(causes, trial, ending, secrets), inputOf(ended, suite)],
    diagnosis,
    notes: [
      ...survivorNotes(ending),
      ...(isOverdue ? ['that is the TIMEOUT of the whole test, which ran out here'] : []),
      ...hints.map((hint) => `hint: ${hint}`),
      ...remarks,
    ],
  };
  const { mode, maxOutputBytes } = settings;
  const context = { secrets, exitCodes: mode.exitCodes, maxOutputBytes };
  const failure = wordFailure(evidence, context);
  const masks = hidden ? [] : secretNotes(failure, ended, causes, secrets);
  return {
    failure: { ...failure, notes: [...failure.notes, ...masks] },
    findings: [...diagnosis.notes, ...survivorNotes(ending), ...diagnosis.stack, ...remarks],
  };
}

function hintFacts(
  { trial, ending, scope, programs }: EndedAttempt,
  { secrets, settings, entry }: SuiteContext,
): Omit<FailedAttempt, 'causes' | 'output' | 'diagnosis'> {
  const timeouts = [trial.block.settings, settings.options, entry].map(
    ({ timeoutMs }) => timeoutMs,
  );
  return {
    trial,
    ending,
    programs,
    secrets,
    lookUp: variablesOf(scope),
    folders: { current: scope.cwd, start: settings.cwd, suite: entry.folder },
    kindOfFile(file) {
      const stats = statOf(file);
      return stats && (stats.isFile() ? 'file' : 'other');
    },
    hasDefaultTimeout: timeouts.every((ms) => ms === undefined),
  };
}

function inputOf({ trial, ending }: EndedAttempt, { secrets }: SuiteContext): string[] {
  const { inputName, input, inputFile } = trial;
  if (inputName === undefined || ending.status.kind === 'notStarted') return [];
  const start = inputFile ? readHead(inputFile, INPUT_BYTES) : input?.subarray(0, INPUT_BYTES);
  return start?.length ? inputSection(inputName, start, secrets) : [];
}

/** The command had only what was left of the entry's time, a figure that nobody wrote. */
function withEntryTime(cause: Cause, { entry: { timeoutMs } }: SuiteContext): Cause {
  return cause.kind === 'status' && cause.status.kind === 'timedOut' && timeoutMs
    ? { ...cause, status: { ...cause.status, timeoutMs } }
    : cause;
}
