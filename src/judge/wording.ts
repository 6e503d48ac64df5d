// Makes one failure of a command's causes, and words those that bring no words of their own.
import type { Diagnosis } from '../diagnose/diagnosis.js';
import { describeStatus, type Status } from '../process/status.js';
import {
  EXIT_INVALID,
  EXIT_MISMATCH,
  EXIT_SYSTEM,
  EXIT_TIMEOUT,
  type ExitCodes,
} from '../result/exit-codes.js';
import type { Failure, FailureKind } from '../result/result.js';
import type { ExpectedEnding } from '../suite/suite.js';
import { outputLines } from '../text/excerpt.js';
import { formatDuration, formatSize, plural } from '../text/quantities.js';
import type { Secrets } from '../text/secrets.js';
import type { Cause, ShellEndedCause, StatedCause, Words } from './causes.js';
import { diffSection, mismatchHeadline } from './mismatch-wording.js';
import { placesOf } from './places.js';
import { spellRule } from './spell-rule.js';
import type { Trial } from './trial.js';

export interface Evidence {
  readonly trial: Trial;
  /** The program of each stage. */
  readonly programs: readonly string[];
  /** At least one. */
  readonly causes: readonly Cause[];
  readonly status: Status;
  /** From `outputText`. */
  readonly output: string;
  readonly diagnosis: Diagnosis;
  /** More for the excerpt, each with its heading. */
  readonly sections?: readonly (readonly string[])[];
}

/** What the words depend on beside the evidence. */
export interface WordingContext {
  readonly secrets: Secrets;
  readonly exitCodes: ExitCodes;
  readonly maxOutputBytes: number;
}

// The order in which causes give the exit code.
const RANKS: readonly FailureKind[] = [
  'invalid',
  'system',
  'notFound',
  'memoryLimit',
  'cpuLimit',
  'timeout',
  'signal',
  'code',
  'notStarted',
  'outputLimit',
  'checker',
  'mismatch',
];

export function wordFailure(evidence: Evidence, context: WordingContext): Failure {
  const { trial, causes, status, diagnosis } = evidence;
  const { secrets, exitCodes } = context;
  const worded = causes
    .map((cause) => wordCause(cause, evidence, context))
    .sort((a, b) => RANKS.indexOf(a.kind) - RANKS.indexOf(b.kind));
  const [first, ...others] = worded as [Words, ...Words[]];
  // Such a mode takes its exit code from the mismatch, but a report still leads with the crash.
  const outranking =
    exitCodes.mismatchFirst && first.kind !== 'invalid'
      ? others.find(({ kind }) => kind === 'mismatch')
      : undefined;
  const mismatch = causes.find((cause) => cause.kind === 'mismatch');
  const stated = causes.find(
    (cause): cause is StatedCause => cause.kind === 'stated' && 'place' in cause,
  );
  return {
    ...first,
    exitCode: (outranking ?? first).exitCode,
    notes: [...diagnosis.notes, ...others.map(({ headline }) => `also: ${headline}`)],
    excerpt: [...sectionsOf(evidence, secrets), ...(evidence.sections ?? [])]
      .filter((section) => section.length > 0)
      .flatMap((section, index) => (index === 0 ? section : ['', ...section])),
    ...(stated?.place ? { place: stated.place } : placesOf(trial, mismatch)),
    status,
    crash: diagnosis.crash,
  };
}

function sectionsOf({ trial, causes, output, diagnosis }: Evidence, secrets: Secrets): string[][] {
  const sections = causes.flatMap((cause) => {
    if (cause.kind === 'mismatch') return [diffSection(cause, trial, secrets)];
    const lines = cause.kind === 'stated' ? cause.excerpt : undefined;
    return lines ? [[...lines]] : [];
  });
  // A diff with `...` in it may show none of what was printed.
  const hasWildcards = trial.stdout.some(({ kind }) => kind === 'ellipsis');
  if (output !== '' && (sections.length === 0 || hasWildcards)) {
    sections.push(['output:', ...outputLines(output).map((line) => `| ${line}`)]);
  }
  if (diagnosis.stack.length > 0) {
    sections.unshift(['stack:', ...diagnosis.stack.map((line) => `| ${line}`)]);
  }
  return sections;
}

function wordCause(
  cause: Cause,
  { trial, programs, status }: Evidence,
  context: WordingContext,
): Words {
  const { exitCodes } = context;
  const { ending, ready } = trial.block.settings;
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
      const waiting = ready ? `, waiting for a line that matches "${ready.pattern.source}"` : '';
      const ends = {
        timedOut: waiting,
        notStarted: '',
        exited: cause.uncovered
          ? `, as ${cause.uncovered}; that passes only if its number is expected`
          : `; ${expectation(ending)}`,
        signaled: `; ${expectation(ending)}`,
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
      const rule = spellRule(trial.block, 'output ignore');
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
        `${describeStatus(status)} before any line matched "${ready?.pattern.source}"`,
      );
    case 'stillRunning':
      return mismatch(
        'still running',
        `was still running when the suite ended, and when stopped it ${status.kind === 'exited' ? '' : 'was '}${describeStatus(status)}; ${expectation(ending)}`,
      );
    case 'runaway': {
      const what =
        cause.limitMs === undefined
          ? 'needs more memory than a regex may have'
          : `did not finish matching in ${formatDuration(cause.limitMs)}`;
      const headline = `the pattern at ${trial.linesFile ?? trial.place.file}:${cause.line} ${what}; simplify its regex`;
      return { kind: 'invalid', exitCode: EXIT_INVALID, label: 'runaway pattern', headline };
    }
    case 'mismatch':
      return mismatch('output differs', mismatchHeadline(cause, trial, context.secrets));
    case 'stated':
      return cause.words;
  }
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

function expectation(ending: ExpectedEnding | undefined): string {
  if (ending?.kind === 'signal') return `expected to die of ${ending.names.join(' or ')}`;
  const codes = ending?.codes ?? [0];
  if (typeof codes !== 'string') return `expected to return ${codes.join(' or ')}`;
  return `expected to return ${codes === 'any' ? 'any code' : 'a code other than 0'}`;
}
