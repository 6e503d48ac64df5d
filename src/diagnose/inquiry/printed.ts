// Which of the reports that a program printed is its crash, if any is.
import { crashOfCode } from '../../process/signals.js';
import type { Status } from '../../process/status.js';
import { type Findings, NOTHING } from '../findings.js';
import type { Meaning } from '../frame.js';
import { publicCause } from '../readers/public-cause.js';
import { type NamedReport, readCrashReports } from '../readers/read-reports.js';
import type { Death } from '../readers/reader.js';
import type { Scene } from '../scene.js';
import { symbolize } from '../stacks/symbolize.js';
import {
  crashSite,
  describeStack,
  findSite,
  locate,
  meaningText,
  missingLineHint,
  siteText,
  sourceText,
} from './sites.js';

export interface PrintedFindings {
  /** Of the report that the program died of. */
  readonly fatal?: Findings & { readonly cause: string; readonly meaning?: Meaning };
  /** Of one that it went on from. */
  readonly earlier: Findings;
}

export function deathOf(status: Status): Death | undefined {
  if (status.kind === 'signaled') return { signal: status.signal };
  if (status.kind !== 'exited') return undefined;
  return { code: status.code, signal: crashOfCode(status.code)?.name };
}

export async function readPrinted(scene: Scene): Promise<PrintedFindings> {
  const reports = readCrashReports(scene.output);
  const fatal = await findFatal(reports, scene);
  const others = reports.filter((report) => report !== fatal && report.isAlwaysFault);
  let earlier: Findings | undefined;
  // The first is usually the root of the others.
  for (const report of others) {
    const found = await describe(
      report,
      report.meaning === 'leak' ? 'allocated' : 'reported',
      scene,
    );
    if (found.crash ?? !earlier) earlier = found;
    if (found.crash) break;
  }
  return {
    fatal: fatal && {
      ...(await describe(fatal, 'crashed', scene)),
      cause: causeOf(fatal, scene),
      meaning: fatal.meaning,
    },
    earlier: earlier ?? NOTHING,
  };
}

async function findFatal(
  reports: readonly NamedReport[],
  scene: Scene,
): Promise<NamedReport | undefined> {
  const death = deathOf(scene.status);
  if (death === undefined) return undefined;
  for (const report of reports.toReversed()) {
    if (!report.explains(death)) continue;
    if (report.proviso === undefined) return report;
    const [located] = await locate([report.proviso.frame], scene);
    if (located && report.proviso.holds(located.source, death)) return report;
  }
  return undefined;
}

async function describe(report: NamedReport, verb: string, scene: Scene): Promise<Findings> {
  const cause = causeOf(report, scene);
  const frames = await symbolize(report.frames, scene.run.signal);
  const site = await findSite(frames, scene, report.meaning);
  const meaning = meaningText(report.meaning).filter((text) => !cause.includes(text));
  const isFolded = report.meaning === 'stackOverflow' && !scene.isHidden;
  const stack = isFolded ? describeStack(frames, scene) : [];
  if (site === undefined) {
    const isBare = frames.some((frame) => frame.function === 'main' && !frame.file);
    return {
      notes: [cause, ...meaning],
      stack,
      hint: isBare ? missingLineHint(frames.filter(({ file }) => !file)) : undefined,
    };
  }
  const crash = crashSite(site, [cause, ...meaning].join('; '), scene);
  return {
    notes: [`${siteText(verb, crash)}: ${cause}`, ...meaning, ...sourceText(crash)],
    stack,
    crash,
  };
}

function causeOf(report: NamedReport, { isHidden }: Scene): string {
  return isHidden ? publicCause(report) : report.cause;
}
