// A failure's cause, in a form that can be compared between two commits. Lines move from one commit
// to the next, so a place is known by its file, its function and its text.
import { createHash } from 'node:crypto';
import { fileFromTop, type Origin } from '../result/origin.js';
import type { Failure, Finding, TestResult } from '../result/result.js';
import { symptomsOf, withoutVolatile } from './evidence.js';

/** Every field but `ending` is a hash. */
export interface Cause {
  /** The kind of failure, and its signal. */
  readonly ending: string;
  /** Absent when the symptoms are not wholly known. */
  readonly symptoms?: string;
  readonly findings: readonly string[];
}

const HASH_LENGTH = 11;

export function causeOf(test: TestResult, failure: Failure, origin: Origin): Cause {
  const { kind, signal, crash, findings = [], omittedFindings } = failure;
  const hashOfFinding = (finding: Omit<Finding, 'kind'>): string =>
    hashOf([
      finding.file && fileFromTop(finding.file, origin),
      finding.function,
      finding.source?.trim() ?? finding.line,
      finding.case,
      ...[finding.message, ...(finding.details ?? [])].map((text) =>
        withoutVolatile(text).replace(/(?<=\.\w{1,9})(?::\d+){1,2}\b|\bline \d+/g, ''),
      ),
    ]);
  // Results of every release have `crash`, so it stands in for its own finding.
  const ofCrash = findings.find(
    ({ file, line, case: name }) =>
      crash && file === crash.file && line === crash.line && name === undefined,
  );
  const symptoms = symptomsOf(test, failure);
  const hashes = [
    ...(crash ? [hashOfFinding({ ...crash, message: crash.cause })] : []),
    ...findings.filter((finding) => finding !== ofCrash).map(hashOfFinding),
  ];
  // A bare "SIGSEGV" tells too little, and so does a list that is cut: the symptoms decide then.
  const isTelling =
    crash !== undefined || findings.some((each) => each.file ?? each.kind === 'assertion');
  return {
    ending: signal ? `${kind} ${signal}` : kind,
    symptoms: symptoms && hashOf(symptoms),
    findings: isTelling && !omittedFindings ? [...new Set(hashes)] : [],
  };
}

/** A test that has mended some of its assertions still fails for an old cause in the others. */
export function isExplainedBy(cause: Cause, earlier: Cause): boolean {
  if (cause.ending !== earlier.ending) return false;
  return cause.findings.length > 0 && earlier.findings.length > 0
    ? cause.findings.every((finding) => earlier.findings.includes(finding))
    : cause.symptoms !== undefined && cause.symptoms === earlier.symptoms;
}

export function hashOf(value: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify(value))
    .digest('base64url')
    .slice(0, HASH_LENGTH);
}
