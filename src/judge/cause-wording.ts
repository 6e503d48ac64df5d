// The label, headline and exit code of each kind of cause.
import type { Runaway } from '../match/guard.js';
import { describeStatus, type Status } from '../process/status.js';
import {
  EXIT_INVALID,
  EXIT_MISMATCH,
  EXIT_SYSTEM,
  EXIT_TIMEOUT,
  type ExitCodes,
} from '../result/exit-codes.js';
import type { FailureKind } from '../result/result.js';
import type { BlockSettings } from '../suite/suite.js';
import { formatCount, formatDuration, formatSize, plural } from '../text/quantities.js';
import type { Cause, ShellEndedCause, Words } from './causes.js';
import type { Evidence, WordingContext } from './evidence.js';
import { forbiddenLineHeadline } from './lacks.js';
import { mismatchHeadline } from './mismatch-wording.js';
import { spellRule } from './spell-rule.js';

export function wordCause(
  cause: Cause,
  { trial, programs, status }: Evidence,
  context: WordingContext,
): Words {
  const { exitCodes } = context;
  const { settings } = trial.block;
  const awaited = settings.hidden ? '…' : settings.ready?.pattern.source;
  const mismatch = (label: string, headline: string, kind: FailureKind = 'mismatch'): Words => ({
    kind,
    exitCode: EXIT_MISMATCH,
    label,
    headline,
  });
  switch (cause.kind) {
    case 'status': {
      const isOfStage = programs.length > 1 && cause.status.kind !== 'timedOut';
      const subject = isOfStage
        ? `${programs[cause.stage]} (stage ${cause.stage + 1} of ${programs.length}) `
        : '';
      const waiting = settings.ready ? `, waiting for a line that matches "${awaited}"` : '';
      const ends = {
        timedOut: waiting,
        notStarted: '',
        exited: cause.uncovered
          ? `, as ${cause.uncovered}; that passes only if its number is expected`
          : `; ${expectation(settings)}`,
        signaled: `; ${expectation(settings)}`,
      };
      return {
        ...classify(cause.status, exitCodes),
        headline: subject + describeStatus(cause.status) + ends[cause.status.kind],
      };
    }
    case 'childCrash': {
      const child =
        cause.program === undefined ? 'a child process' : `the child process ${cause.program}`;
      return {
        ...classify(cause.status, exitCodes),
        headline: `${child} was ${describeStatus(cause.status)}`,
      };
    }
    case 'outputLimit': {
      const limit = formatSize(context.maxOutputBytes);
      const rule = !settings.lacks && spellRule(trial.block, 'output ignore');
      const remedy = `raise --max-output${rule ? `, or add ${rule}` : ''}`;
      const headline = `output exceeds the limit of ${limit}; ${remedy}`;
      return mismatch('too much output', headline, 'outputLimit');
    }
    case 'noExpectedFile': {
      const headline = 'the file of its expected output does not exist';
      return { kind: 'system', exitCode: EXIT_SYSTEM, label: 'no expected output', headline };
    }
    case 'shellEnded':
      return wordShellEnd(cause, exitCodes);
    case 'notReady':
      return mismatch(
        'never ready',
        `${describeStatus(status)} before any line matched "${awaited}"`,
      );
    case 'stillRunning':
      return mismatch(
        'still running',
        `was still running when the suite ended, and when stopped it ${status.kind === 'exited' ? '' : 'was '}${describeStatus(status)}; ${expectation(settings)}`,
      );
    case 'runaway':
      return wordRunaway(cause, `${trial.linesFile ?? trial.place.file}:${cause.line}`);
    case 'forbiddenLine':
      return mismatch('forbidden output', forbiddenLineHeadline(cause, context.secrets));
    case 'mismatch':
      return mismatch('output differs', mismatchHeadline(cause, trial, context.secrets));
    case 'stated':
      return cause.words;
  }
}

function wordRunaway({ search, limitMs }: Runaway, place: string): Words {
  const invalid = { kind: 'invalid', exitCode: EXIT_INVALID } as const;
  if (search) {
    const tooMany = `takes more than ${formatCount(search.limit)} comparisons`;
    const headline =
      search.kind === 'tokens'
        ? `finding the tokens after the "..." at ${place} ${tooMany}; start them with a line that the output has less often`
        : `matching the sorted patterns at ${place} ${tooMany}; give each pattern some text of its own outside the braces`;
    return { ...invalid, label: 'too many comparisons', headline };
  }
  const what =
    limitMs === undefined
      ? 'needs more memory than a regex may have'
      : `did not finish matching in ${formatDuration(limitMs)}`;
  const headline = `the pattern at ${place} ${what}; simplify its regex`;
  return { ...invalid, label: 'runaway pattern', headline };
}

function wordShellEnd({ status, when, lostCount }: ShellEndedCause, codes: ExitCodes): Words {
  const moment = {
    before: 'before its first command',
    during: 'during this command',
    after: 'after its last command',
  }[when];
  const how =
    status.kind === 'exited'
      ? `exited with ${status.code} ${moment}`
      : `died ${moment}, ${describeStatus(status)}`;
  const loss = lostCount > 0 ? `; ${plural(lostCount, 'later command')} never ran` : '';
  const words = classify(status, codes);
  const label = words.kind === 'code' ? 'shell exited' : words.label;
  return { ...words, label, headline: `the shell ${how}${loss}` };
}

function classify(status: Status, codes: ExitCodes): Omit<Words, 'headline'> {
  switch (status.kind) {
    case 'timedOut':
      return { kind: 'timeout', exitCode: EXIT_TIMEOUT, label: 'timeout' };
    case 'signaled':
      return {
        kind: 'signal',
        exitCode: codes.signal(status.signalNumber),
        label: status.signal,
        signal: status.signal,
      };
    case 'exited':
      return {
        kind: 'code',
        exitCode: codes.returned(status.code),
        label: `returned ${status.code}`,
      };
    case 'notStarted':
      return {
        kind: 'notStarted',
        exitCode: codes.notStarted(status.code),
        label: 'could not start',
      };
  }
}

function expectation({ ending, hidden }: BlockSettings): string {
  // Even "expected to return 0" would tell which hidden tests expect another code.
  if (hidden) return 'this test is hidden, and expects another ending';
  if (ending?.kind === 'signal') {
    return `expected to die of ${ending.names.join(' or ') || 'a signal'}`;
  }
  const codes = ending?.codes ?? [0];
  if (typeof codes !== 'string') return `expected to return ${codes.join(' or ')}`;
  return `expected to return ${codes === 'any' ? 'any code' : 'a code other than 0'}`;
}
