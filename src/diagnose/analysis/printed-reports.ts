// Decides which of the reports that a program printed is its crash, if any is, and finds its line.
import { crashOfCode } from '../../process/signals.js';
import type { Status } from '../../process/status.js';
import { type Diagnosis, NO_DIAGNOSIS } from '../diagnosis.js';

import { publicCause } from '../readers/public-cause.js';
import type { NamedReport } from '../readers/read-reports.js';
import type { Termination } from '../readers/reader.js';
import type { EndedCommand } from '../ended-command.js';
import { symbolize } from '../stacks/symbolize.js';
import {
  crashSite,
  describeStack,
  findingAt,
  findSite,
  locate,
  faultKindText,
  missingLineHint,
  siteText,
  sourceText,
  verbOfDeath,
} from './sites.js';

export interface PrintedReports {
  /** The report that the program died of. */
  readonly fatal?: Diagnosis & { readonly cause: string };
  /** The first report that the program survived, such as UBSan's. */
  readonly earlier: Diagnosis;
}

// As in "ValueError: ...", "java.lang.Error: ...", "TypeError [ERR_X]: ..." or "valgrind: ...".
const LEADING_NAME =
  /^((?:[\w$]+(?:\.|::))*[A-Z][\w$]*|std::\w+|valgrind|helgrind)(?: \[\w+\])?(?:: |, which |$)/;

export function terminationOf(status: Status): Termination | undefined {
  if (status.kind === 'signaled') return { signal: status.signal };
  if (status.kind !== 'exited') return undefined;
  return { code: status.code, signal: crashOfCode(status.code)?.name };
}

export async function diagnoseReports(
  reports: readonly NamedReport[],
  command: EndedCommand,
): Promise<PrintedReports> {
  const fatal = await findFatal(reports, command);
  const others = reports.filter((report) => report !== fatal && report.isAlwaysFault);
  let earlier: Diagnosis | undefined;
  // The first is usually the root of the others.
  for (const report of others) {
    const found = await describeReport(report, command);
    if (found.crash ?? !earlier) earlier = found;
    if (found.crash) break;
  }
  return {
    fatal: fatal && {
      ...(await describeReport(fatal, command, verbOfDeath(fatal.kind))),
      cause: causeOf(fatal, command),
    },
    earlier: earlier ?? NO_DIAGNOSIS,
  };
}

async function findFatal(
  reports: readonly NamedReport[],
  command: EndedCommand,
): Promise<NamedReport | undefined> {
  const termination = terminationOf(command.status);
  if (termination === undefined) return undefined;
  for (const report of reports.toReversed()) {
    if (!report.explains(termination)) continue;
    if (report.sourceCondition === undefined) return report;
    const [located] = await locate([report.sourceCondition.frame], command);
    if (located && report.sourceCondition.holds(located.source, termination)) return report;
  }
  return undefined;
}

export async function describeReport(
  report: NamedReport,
  command: EndedCommand,
  verb = report.faultKind === 'leak' ? 'allocated' : 'reported',
): Promise<Diagnosis> {
  const cause = causeOf(report, command);
  const frames = await symbolize(report.frames, command.run.signal);
  const site = await findSite(frames, command, report.faultKind);
  const faultKind = faultKindText(report.faultKind).filter((text) => !cause.includes(text));
  const isFolded = report.faultKind === 'stackOverflow' && !command.isHidden;
  const stack = isFolded ? describeStack(frames, command) : [];
  const message = [cause, ...faultKind].join('; ');
  const crash = site && crashSite(site, message, command);
  const label = labelOf(report, command);
  const findings = [
    { ...findingAt(report.kind, message, crash), label, outputLine: report.outputLine },
  ];
  if (crash === undefined) {
    const isBare = frames.some((frame) => frame.function === 'main' && !frame.file);
    return {
      findings,
      faultKind: report.faultKind,
      notes: [cause, ...faultKind],
      stack,
      hint: isBare ? missingLineHint(frames.filter(({ file }) => !file)) : undefined,
    };
  }
  return {
    findings,
    faultKind: report.faultKind,
    notes: [`${siteText(verb, crash)}: ${cause}`, ...faultKind, ...sourceText(crash)],
    stack,
    crash,
  };
}

export function exceptionNameIn(message: string): string | undefined {
  return LEADING_NAME.exec(message)?.[1];
}

/** The name of the exception or of the checker. A crash keeps its signal's name. */
function labelOf(report: NamedReport, command: EndedCommand): string | undefined {
  // A test that expects the report has failed for some other reason.
  const isExpected = command.isExpected || command.expectedOutput?.includes(report.text);
  if (report.kind === 'crash' || isExpected) return undefined;
  return exceptionNameIn(causeOf(report, command)) ?? report.name;
}

function causeOf(report: NamedReport, { isHidden }: EndedCommand): string {
  return isHidden ? publicCause(report) : report.cause;
}
