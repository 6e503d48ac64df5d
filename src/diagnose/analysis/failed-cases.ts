// Diagnoses a command whose test framework reported failed cases. Those come first, in the order
// printed; a crash or a sanitizer's report joins the case that it belongs to, or else follows them.
import { findSignal } from '../../process/signals.js';
import { describeStatus, signaled } from '../../process/status.js';
import type { Finding } from '../../result/result.js';
import { type DiagnosedFinding, type Diagnosis, NO_DIAGNOSIS } from '../diagnosis.js';
import type { EndedCommand } from '../ended-command.js';
import type { CaseFailure } from '../frameworks/framework.js';
import type { NamedReport } from '../readers/read-reports.js';
import type { Backtracer } from './backtracer.js';
import { findCaseCrashes } from './case-crashes.js';
import { diagnoseCrash, USE_BACKTRACE } from './crash.js';
import type { LocatedFailure, LocatedFailures } from './locate-failures.js';
import { describeReport, exceptionNameIn, terminationOf } from './printed-reports.js';
import { crashSite, findingAt, siteText, sourceText } from './sites.js';

// The label is also all the message that a hidden test gets.
const KINDS: Record<CaseFailure['kind'], { kind: Finding['kind']; label: string; verb: string }> = {
  assertion: { kind: 'assertion', label: 'assertion failed', verb: 'failed' },
  exception: { kind: 'exception', label: 'uncaught exception', verb: 'raised' },
  signal: { kind: 'crash', label: 'crashed', verb: 'crashed' },
  exit: { kind: 'crash', label: 'ended early', verb: 'ended' },
  timeout: { kind: 'hang', label: 'timeout', verb: 'timed out' },
  leak: { kind: 'sanitizer', label: 'memory leak', verb: 'allocated' },
};
const MAX_WITH_DETAILS = 10;
const MAX_DETAIL_LINES = 40;

export async function diagnoseCases(
  { failures, omitted }: LocatedFailures,
  allReports: readonly NamedReport[],
  command: EndedCommand,
  backtracer?: Backtracer,
): Promise<Diagnosis> {
  const reports = allReports.filter(
    ({ name }) => !failures.some(({ framework }) => framework.replaces === name),
  );
  const {
    crashes,
    unused,
    isFatal,
    rerunNotes = [],
  } = await findCaseCrashes(failures, reports, command, backtracer);
  const cases = failures.map((failure) => describeCase(failure, crashes.get(failure), command));

  // An assertion that leaves its test skips the test's own clean-up.
  const leaks = unused.filter(({ faultKind }) => faultKind === 'leak');
  const others = unused.filter(
    (report) => !leaks.includes(report) && !mayBeWanted(report, failures, command),
  );
  // If the command outlived a case that crashed, its cores have been read already.
  const wereCoresRead =
    command.status.kind === 'exited' && failures.some(({ kind }) => kind === 'signal');
  const own = isFatal
    ? NO_DIAGNOSIS
    : await diagnoseCrash(others, command, wereCoresRead ? undefined : backtracer);
  // Some frameworks can be told to abort at a failed assertion, for a debugger.
  const isAtAssertion =
    own.crash &&
    cases.some(
      ({ findings: [each] }) => each?.file === own.crash?.file && each?.line === own.crash?.line,
    );
  const all = isAtAssertion ? cases : [...cases, own];

  const crashed = all.find(({ crash }) => crash) ?? all.find(({ stack }) => stack.length > 0);
  return {
    findings: all
      .flatMap(({ findings }) => findings)
      .map((finding, index) =>
        index < MAX_WITH_DETAILS ? finding : { ...finding, details: undefined },
      ),
    omittedFindings: omitted || undefined,
    notes: [
      ...new Set([...(cases[0]?.notes ?? []), ...rerunNotes]),
      ...(await leakNotes(leaks, command)),
    ],
    stack: crashed?.stack ?? [],
    crash: crashed?.crash,
    faultKind: crashed?.faultKind,
    hint:
      all.find(({ hint }) => hint)?.hint ??
      (backtracer ? undefined : backtraceHint(failures, crashes)),
  };
}

/** `crash` is what a report or a core says of a case that was killed or that ended early. */
function describeCase(
  failure: LocatedFailure,
  crash: Diagnosis | undefined,
  command: EndedCommand,
): Diagnosis {
  const { kind, verb, label: plainLabel } = KINDS[failure.kind];
  const signal = findSignal(failure.signal ?? '');
  const text = command.isHidden ? plainLabel : failure.message;
  const message = signal ? describeStatus(signaled(signal)) : text;
  const name = failure.kind === 'exception' ? exceptionNameIn(text) : signal?.name;
  const common: Partial<DiagnosedFinding> = {
    label: name ?? plainLabel,
    outputLine: failure.outputLine,
    ...(!command.isHidden && { case: failure.case, details: detailsOf(failure) }),
  };
  const [cause] = crash?.findings ?? [];
  if (crash && cause) {
    const isAssertion = cause.kind === 'assertion';
    const parts = signal && !cause.message.includes(signal.name) ? [message] : [];
    const both = (isAssertion ? [cause.message, ...parts] : [...parts, cause.message]).join('; ');
    const label = isAssertion
      ? KINDS.assertion.label
      : (signal?.name ?? cause.label ?? /SIG\w+/.exec(cause.message)?.[0] ?? plainLabel);
    return { ...crash, findings: [{ ...cause, ...common, label, message: both }] };
  }
  const site = failure.site && crashSite(failure.site, message, command);
  return {
    ...(crash ?? NO_DIAGNOSIS),
    findings: [{ ...findingAt(kind, message, site), ...common }],
    notes: site ? [siteText(verb, site), ...sourceText(site)] : (crash?.notes ?? []),
    crash: kind === 'exception' ? site : undefined,
  };
}

/** Left out where they are only the message again. */
function detailsOf({ details = [], message }: CaseFailure): string[] | undefined {
  const lines = details.slice(0, details.findLastIndex((line) => line.trim() !== '') + 1);
  const isMessage = lines.length <= 1 && message.includes(lines[0]?.trim() ?? '');
  return isMessage
    ? undefined
    : lines.slice(0, MAX_DETAIL_LINES).map((line) => line.replaceAll('\t', '  '));
}

/** The child of a death test prints its failed `assert`, and the framework goes on. */
function mayBeWanted(
  report: NamedReport,
  failures: readonly LocatedFailure[],
  { status }: EndedCommand,
): boolean {
  const hasDied = terminationOf(status)?.signal !== undefined;
  return (
    report.kind !== 'sanitizer' && !hasDied && failures.some(({ framework }) => framework.forks)
  );
}

async function leakNotes([leak]: readonly NamedReport[], command: EndedCommand): Promise<string[]> {
  if (leak === undefined) return [];
  const { crash } = await describeReport(leak, command);
  const place = crash ? ` (${siteText('allocated', crash)})` : '';
  return [`memory leaked too${place}, as it does when a failed case skips its clean-up`];
}

function backtraceHint(
  failures: readonly LocatedFailure[],
  crashes: ReadonlyMap<LocatedFailure, Diagnosis>,
): string | undefined {
  return failures.some((each) => each.kind === 'signal' && !crashes.has(each))
    ? USE_BACKTRACE
    : undefined;
}
