// A baseline may come from a release that stored no findings. The first release did not store the
// text of a crashing line either. Such a failure is compared by what it does hold.
import { fileFromTop, type Origin } from '../result/origin.js';
import type { Failure, TestResult } from '../result/result.js';
import { outputBesideFindings, symptomsOf } from './evidence.js';
import { withoutReportDetails } from './varying-text.js';

/** Undefined for a failure that has better evidence. */
export function olderEvidence(test: TestResult, failure: Failure, origin: Origin): unknown {
  const { findings, changes, crash } = failure;
  if (findings ?? changes ?? test.fullOutput ?? crash?.source) return undefined;
  return crash ? byLineNumber(test, failure, origin) : byReport(test, failure);
}

/** What `olderEvidence` may have been, if an earlier release had seen this failure. */
export function possibleOlderEvidence(
  test: TestResult,
  failure: Failure,
  origin: Origin,
): unknown[] {
  const { findings = [] } = failure;
  // Without findings, the line numbers in the output may be all that tells two failures apart.
  if (!findings.some(({ file }) => file)) return [];
  const byLine = findings.length === 1 && byLineNumber(test, failure, origin);
  return [byLine, byReport(test, failure)].filter(Boolean);
}

function byLineNumber(test: TestResult, failure: Failure, origin: Origin): unknown {
  const { kind, signal, crash } = failure;
  const output = outputBesideFindings(test, failure);
  return crash && output && [kind, signal, fileFromTop(crash.file, origin), crash.line, output];
}

function byReport(test: TestResult, failure: Failure): unknown {
  const symptoms = symptomsOf(test, { ...failure, changes: undefined });
  const report = symptoms && withoutReportDetails(symptoms);
  // What is dropped of a sanitizer's report says where it happened.
  return report?.length === symptoms?.length && report;
}
