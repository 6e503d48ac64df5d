// Writes the report files: JSON, JUnit, the Markdown summary and the web page.
import path from 'node:path';
import { writeAtomically } from '../files/write-file.js';
import type { RunResult } from '../result/result.js';
import { reasonOf } from '../text/errors.js';
import type { ReportFlags } from './flags.js';
import { reasonToKeep, REPORT_KINDS, type ReportKind } from './report-guard.js';

type Files = Partial<Record<ReportKind, string>>;

export interface WrittenFiles {
  /** Absolute: the file that was asked for, or else its copy. */
  readonly written: Files;
  /** A message for each file that could not be written; one does not stop another. */
  readonly problems: readonly string[];
}

/** What a run on GitHub adds to the summary and the page. */
export interface ReportContext {
  readonly title?: string;
  /** What a file's path is appended to, to link to it. */
  readonly blobUrl?: string;
}

type Renderer = (result: RunResult, flags: ReportFlags, context: ReportContext) => Promise<string>;

const RENDERERS: Record<ReportKind, Renderer> = {
  json: async (result) => `${JSON.stringify(result)}\n`,
  junit: async (result, { junitStrict: strict }) =>
    (await import('../report/junit.js')).toJUnit(result, { strict }),
  summary: async (result, _, context) =>
    (await import('../report/summary.js')).summaryOf(result, context),
  html: async (result, _, context) =>
    (await import('../report/html/page.js')).toHtml(result, context),
};

/** Writes the files that `flags` ask for, and `copies` beside them. */
export async function writeReportFiles(
  result: RunResult,
  flags: ReportFlags,
  copies: Files = {},
  context: ReportContext = {},
): Promise<WrittenFiles> {
  const written: Files = {};
  const problems = [];
  for (const kind of REPORT_KINDS) {
    let content: string | undefined;
    for (const file of [copies[kind], flags[kind]].filter((each) => each !== undefined)) {
      try {
        // A test may have made the file since the run began.
        const reason = reasonToKeep(file, kind);
        if (reason) throw new Error(`it exists, and ${reason}`);
        writeAtomically(file, (content ??= await RENDERERS[kind](result, flags, context)));
        written[kind] = path.resolve(file);
      } catch (error) {
        problems.push(`cannot write ${file}: ${reasonOf(error)}`);
      }
    }
  }
  return { written, problems };
}
