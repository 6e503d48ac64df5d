// A failure's cause, in a form that can be compared between two commits. Lines move from one commit
// to the next, so a place is known by its file, its function and its text.
import { createHash } from 'node:crypto';
import { groupBy } from '../result/group-by.js';
import { fileFromTop, type Origin } from '../result/origin.js';
import type { Failure, Finding, TestResult } from '../result/result.js';
import { crashedFunction, outputBesideFindings, symptomsOf } from './evidence.js';
import { olderEvidence } from './older-results.js';
import { withoutAddresses, withoutSourceLines } from './varying-text.js';

export interface Cause {
  /** The kind of failure, and its signal. */
  readonly ending: string;
  /** A hash of its ending and its changed lines, if its output was compared. */
  readonly compared?: string;
  /** The same from the text that reports show, if that is whole. Older results have only this. */
  readonly shown?: string;
  /** A hash of each finding. Empty when the findings do not tell the whole cause. */
  readonly findings: readonly string[];
  /** With findings: a hash of what else is wrong with its output, if that is known. */
  readonly beside?: string;
  /** For a crash with a stack but no line: a hash of its function. */
  readonly function?: string;
  /** For a failure from an earlier release: a hash of its `olderEvidence`. */
  readonly older?: string;
}

const HASH_LENGTH = 11;

export function causeOf(test: TestResult, failure: Failure, origin: Origin): Cause {
  const { kind, signal, changes } = failure;
  const hashesOf = (findings: readonly Finding[]): string[] =>
    numbered(findings.map((each) => hashOfFinding(each, origin)));
  const findings = hashesOf(tellingFindings(failure));
  // After `...`, a newly failed assertion changes no line of the diff.
  const assertions = hashesOf(failure.findings?.filter((each) => each.kind === 'assertion') ?? []);
  const compared = changes && symptomsOf(test, failure)?.concat(assertions);
  const hashIfKnown = (value: unknown): string | undefined => (value ? hashOf(value) : undefined);
  return {
    ending: signal ? `${kind} ${signal}` : kind,
    compared: hashIfKnown(compared),
    shown: hashIfKnown(symptomsOf(test, { ...failure, changes: undefined })),
    findings,
    beside: hashIfKnown(findings.length > 0 && outputBesideFindings(test, failure)),
    function: hashIfKnown(crashedFunction(failure)),
    older: hashIfKnown(olderEvidence(test, failure, origin)),
  };
}

/** A test that has mended some of its assertions still fails for an old cause in the others. */
export function isExplainedBy(cause: Cause, earlier: Cause): boolean {
  const differs = (field: 'ending' | 'beside' | 'function'): boolean =>
    cause[field] !== undefined && earlier[field] !== undefined && cause[field] !== earlier[field];
  if (differs('ending') || differs('beside') || differs('function')) return false;
  if (cause.findings.length > 0 && earlier.findings.length > 0) {
    return cause.findings.every((each) => earlier.findings.includes(each));
  }
  if (cause.compared && earlier.compared) return cause.compared === earlier.compared;
  return cause.shown !== undefined && cause.shown === earlier.shown;
}

export function hashOf(value: unknown): string {
  const hash = createHash('sha256').update(JSON.stringify(value));
  return hash.digest('base64url').slice(0, HASH_LENGTH);
}

/** Two lines of one case may read alike, and the second to fail must not pass for the first. */
function numbered(hashes: readonly string[]): string[] {
  return [...groupBy(hashes, (hash) => hash)].flatMap(([hash, all]) =>
    all.map((_, index) => (index === 0 ? hash : `${hash}${index + 1}`)),
  );
}

/** None where the list is cut, or where it is a bare "SIGSEGV". */
function tellingFindings({ crash, findings = [], omittedFindings }: Failure): Finding[] {
  const isTelling = crash ?? findings.some((each) => each.file ?? each.kind === 'assertion');
  if (!isTelling || omittedFindings) return [];
  if (!crash) return [...findings];
  // Results of every release have `crash`, so it takes the place of its own finding.
  const own = findings.find(
    ({ file, line, case: name }) => file === crash.file && line === crash.line && !name,
  );
  return [
    { ...crash, kind: 'crash', message: crash.cause },
    ...findings.filter((each) => each !== own),
  ];
}

/** An assertion that obtains another wrong value is another failure, so its details count. */
function hashOfFinding(finding: Finding, origin: Origin): string {
  const { kind, file, line, source, message, details = [] } = finding;
  const texts = kind === 'assertion' ? [message, ...details] : [message];
  return hashOf([
    file && fileFromTop(file, origin),
    finding.function,
    source?.trim() ?? line,
    finding.case,
    ...texts.map((text) => withoutSourceLines(withoutAddresses(text), [finding])),
  ]);
}
