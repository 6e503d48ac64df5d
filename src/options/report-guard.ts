// A report may overwrite only an earlier report. In `tesh --junit *.tesh` the report's name was
// forgotten, and the first suite would be lost.
import path from 'node:path';
import { readHead } from '../files/read-file.js';
import { isOwnStream, statOf } from '../files/stat.js';
import { decodeFile } from '../text/encoding.js';
import { UsageError } from '../text/errors.js';
import type { ReportFlags } from './flags.js';

export const REPORT_KINDS = ['json', 'junit', 'summary', 'html'] as const;
export type ReportKind = (typeof REPORT_KINDS)[number];

const HEAD_BYTES = 4096;
// An empty file may be overwritten, since mktemp makes one, unless it is named like a test's file.
const TEST_FILE = /\.(t|in|out|ans|a|args|err|rc|txt|expected|input|output)$/i;

const REPORTS: Record<ReportKind, { readonly noun: string; readonly start: RegExp }> = {
  json: {
    noun: 'a tesh result',
    // The second form is a result whose keys some tool has sorted.
    start: /^\s*\{\s*("version":\s*\d+,\s*"startedAt"|"(directory|durationMs)"[^]*"exitRule")/,
  },
  junit: {
    noun: 'a JUnit report',
    start: /^\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<testsuites?\b/,
  },
  summary: { noun: 'a tesh summary', start: /^## (❌|⚠️|✅) .*\n\n(> .*\n\n)?\| .*Passed/ },
  html: { noun: 'a tesh report', start: /<meta name="generator" content="tesh"/ },
};

/** Throws a UsageError. `inputs` gives the files that the command is to read. */
export async function checkReportFiles(
  flags: ReportFlags,
  inputs: () => Promise<readonly string[]>,
): Promise<void> {
  const asked = REPORT_KINDS.flatMap((kind) => (flags[kind] ? { kind, file: flags[kind] } : []));
  for (const [index, { kind, file }] of asked.entries()) {
    const twin = asked.slice(index + 1).find((other) => isSameFile(file, other.file));
    if (twin && (!statOf(file) || isReplaced(file))) {
      throw new UsageError(
        `--${kind} and --${twin.kind} both name ${file}; give each a file of its own`,
      );
    }
  }
  for (const { kind, file } of asked) {
    if (!isReplaced(file)) continue;
    const isInput = (await inputs()).some((input) => isSameFile(input, file));
    const reason = isInput ? 'it is one of the inputs' : reasonToKeep(file, kind);
    if (reason) throw refusal(kind, file, reason);
  }
}

export function refusal(kind: ReportKind, file: string, reason: string): UsageError {
  return new UsageError(
    `--${kind} would overwrite ${file}, and ${reason}; is the report's name missing? Nothing was written`,
  );
}

export function reasonToKeep(file: string, kind: ReportKind): string | undefined {
  if (!isReplaced(file)) return undefined;
  const { noun, start } = REPORTS[kind];
  const bytes = readHead(file, HEAD_BYTES);
  const head = bytes && decodeFile(bytes).text;
  const isFree = head === '' ? !TEST_FILE.test(file) : start.test(head ?? '');
  return isFree ? undefined : `it is not ${noun}`;
}

/** A device, a pipe and our own streams are appended to. */
function isReplaced(file: string): boolean {
  return !isOwnStream(file) && statOf(file)?.isFile() === true;
}

function isSameFile(one: string, other: string): boolean {
  const [first, second] = [statOf(one), statOf(other)];
  return first?.ino && second
    ? first.ino === second.ino && first.dev === second.dev
    : path.resolve(one) === path.resolve(other);
}
