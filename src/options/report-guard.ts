// A report replaces nothing but an earlier one. In `--junit *.json` the name was forgotten.
import path from 'node:path';
import { readHead } from '../files/read-file.js';
import { isOwnStream, statOf } from '../files/stat.js';
import { decodeFile } from '../text/encoding.js';
import { UsageError } from '../text/errors.js';
import type { ReportFlags } from './flags.js';

export type ReportKind = 'json' | 'junit';

const HEAD_BYTES = 4096;
// An empty file is taken to be from mktemp, unless it has such a name.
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
};

/** Throws a UsageError. `inputs` gives the files that the command is to read. */
export async function checkReportFiles(
  flags: ReportFlags,
  inputs: () => Promise<readonly string[]>,
): Promise<void> {
  const { json, junit } = flags;
  if (json && junit && isSameFile(json, junit) && (!statOf(json) || isReplaced(json))) {
    throw new UsageError(`--json and --junit both name ${json}; give each a file of its own`);
  }
  for (const kind of ['json', 'junit'] as const) {
    const file = flags[kind];
    if (file === undefined || !isReplaced(file)) continue;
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
