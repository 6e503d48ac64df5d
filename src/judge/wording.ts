// Makes one failure of a command's causes and its diagnosis. The first cause leads.
import type { DiagnosedFinding } from '../diagnose/diagnosis.js';
import type { Failure, FailureKind, Finding } from '../result/result.js';
import { linesAround, outputLines, quotedSection } from '../text/excerpt.js';
import type { Secrets } from '../text/secrets.js';
import { wordCause } from './cause-wording.js';
import type { StatedCause, Words } from './causes.js';
import { changesHash } from './changes.js';
import type { Evidence, WordingContext } from './evidence.js';
import { diffSection } from './mismatch-wording.js';
import { placesOf } from './places.js';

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

// No finding may lead these failures, since the tested program did not cause them.
const SETUP_KINDS: readonly FailureKind[] = ['invalid', 'system', 'notStarted', 'checker'];

export function wordFailure(evidence: Evidence, context: WordingContext): Failure {
  const { trial, causes, status, diagnosis } = evidence;
  const { secrets, exitCodes } = context;
  const { hidden } = trial.block.settings;
  const worded = causes
    .map((cause) => wordCause(cause, evidence, context))
    .sort((a, b) => RANKS.indexOf(a.kind) - RANKS.indexOf(b.kind));
  const [first, ...others] = worded as [Words, ...Words[]];
  // Such a mode takes its exit code from the mismatch, but a report still leads with the crash.
  const outranking =
    exitCodes.mismatchFirst && first.kind !== 'invalid'
      ? others.find(({ kind }) => kind === 'mismatch')
      : undefined;
  const lead = SETUP_KINDS.includes(first.kind) ? undefined : wordsOf(diagnosis.findings[0]);
  const mismatch = causes.find((cause) => cause.kind === 'mismatch');
  const stated = causes.find(
    (cause): cause is StatedCause => cause.kind === 'stated' && 'place' in cause,
  );
  // A return code only follows from the finding that leads. Anything else is a second cause.
  const displaced = first.kind === 'code' ? first.headline : `also: ${first.headline}`;
  return {
    ...first,
    ...lead,
    exitCode: (outranking ?? first).exitCode,
    notes: [
      ...diagnosis.notes,
      ...(lead && lead.label !== first.label ? [displaced] : []),
      ...evidence.notes,
      ...others.map(({ headline }) => `also: ${headline}`),
    ],
    excerpt: excerptOf(evidence, secrets),
    ...(stated?.place ? { place: stated.place } : placesOf(trial, mismatch)),
    // The status of a hidden test that ended as expected would give that expectation away.
    status: hidden && status.kind === 'exited' && first.kind !== 'code' ? undefined : status,
    crash: diagnosis.crash,
    findings: diagnosis.findings.length > 0 ? diagnosis.findings.map(asStored) : undefined,
    omittedFindings: diagnosis.omittedFindings,
    changes:
      trial.isCompared && !hidden ? changesHash(causes, secrets, evidence.temporary) : undefined,
  };
}

/** Undefined for a finding that says no more than the status. */
function wordsOf(finding?: DiagnosedFinding): Pick<Words, 'label' | 'headline'> | undefined {
  if (finding?.label === undefined) return undefined;
  const { label, message, case: name } = finding;
  return { label, headline: name ? `${name}: ${message}` : message };
}

function asStored(finding: DiagnosedFinding): Finding {
  const { label: _label, outputLine: _outputLine, ...stored } = finding;
  return stored;
}

function excerptOf(evidence: Evidence, secrets: Secrets): string[] {
  const { trial, causes, diagnosis } = evidence;
  const hasPrintedFinding = diagnosis.findings[0]?.outputLine !== undefined;
  const ofCauses = causes.flatMap((cause) => {
    if (cause.kind === 'mismatch') {
      // Such a diff is only the start of the output, which is shown around the finding instead.
      const isRepeat = hasPrintedFinding && cause.diff.expectedCount === 0 && cause.diff.isCut;
      return isRepeat ? [] : [diffSection(cause, trial, secrets)];
    }
    return cause.kind === 'stated' && cause.excerpt ? [cause.excerpt] : [];
  });
  const sections = [
    quotedSection('stack:', diagnosis.stack),
    ...ofCauses,
    quotedSection('output:', outputExcerpt(evidence, ofCauses.length > 0)),
    ...(evidence.sections ?? []),
  ];
  return sections
    .filter((section) => section.length > 0)
    .flatMap((section, index) => (index === 0 ? section : ['', ...section]));
}

/** Around the first finding, if the program printed one. None where a diff shows enough. */
function outputExcerpt({ trial, causes, output, diagnosis }: Evidence, hasDiff: boolean): string[] {
  const line = diagnosis.findings[0]?.outputLine;
  // A diff with `...` in it may show none of what was printed, and a cut one may miss the finding.
  const hasWildcards = trial.stdout.some(({ kind }) => kind === 'ellipsis');
  const isCut = causes.some((cause) => cause.kind === 'mismatch' && cause.diff.isCut);
  if (hasDiff && !hasWildcards && !(isCut && line !== undefined)) return [];
  return line === undefined ? outputLines(output) : linesAround(output, line);
}
