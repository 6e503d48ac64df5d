// The record of what has failed in this folder, for `--failed`. It lies in the user's cache folder.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { displayPath, realFolder } from '../../files/paths.js';
import { textOrNothing } from '../../files/read-file.js';
import { namesIn, statOf } from '../../files/stat.js';
import { writeAtomically } from '../../files/write-file.js';
import { type EntryResult, entryResultsOf } from '../../options/entry-results.js';
import type { RunOptions } from '../../options/run-options.js';
import type { RunResult, TestResult } from '../../result/result.js';
import { wasStopped } from '../../run/fail-fast.js';

const MAX_BYTES = 64 * 1024 * 1024;
const MAX_NAME_LENGTH = 200;
const KEPT_MS = 90 * 24 * 3600 * 1000;

/** An entry that has failed, and has not passed since. */
export interface Recorded {
  /** As `sourceOf` gives it. */
  readonly source: string;
  readonly name: string;
  /** The names of its tests that failed. */
  readonly tests: readonly string[];
}

export const SUITES = 'suites';
export const CASES = 'cases';

/** Where a run's tests come from. Two builds of one project have tests of the same names. */
export function sourceOf({ ctest, cases, cwd = '.' }: RunOptions): string {
  if (ctest) {
    return `--ctest ${displayPath(realFolder(), realFolder(path.resolve(cwd, ctest.folder))) || '.'}`;
  }
  return cases ? CASES : SUITES;
}

/** Empty where there is no record, or a damaged one. */
export function readRecord(): Recorded[] {
  try {
    const text = textOrNothing(recordFile(), MAX_BYTES);
    const { folder, failed } = JSON.parse(text) as { folder: unknown; failed: unknown[] };
    return folder === realFolder() ? failed.filter(isRecorded).filter(stillExists) : [];
  } catch {
    return [];
  }
}

/** Adds what failed, and removes what passed. Whatever did not run stays. Throws if it cannot write. */
export function updateRecord(result: RunResult, options: RunOptions): void {
  const source = sourceOf(options);
  const before = readRecord();
  const own = new Map(
    before.filter((each) => each.source === source).map((each) => [each.name, each.tests]),
  );
  // A deleted case, or a test that a whole run of the build no longer has, can never pass again.
  const isWholeBuild =
    options.ctest &&
    !result.partial &&
    !result.shard &&
    result.errors.length === 0 &&
    !result.interrupted;
  const isGone = (name: string): boolean =>
    source === CASES ? !statOf(path.resolve(options.cwd ?? '.', name)) : isWholeBuild === true;
  const after = new Map([...own].filter(([name]) => !isGone(name)));
  for (const entry of entryResultsOf(result)) {
    after.set(entry.name, stillFailing(entry, own.get(entry.name) ?? []));
  }
  const failed = [
    ...before.filter((each) => each.source !== source),
    ...[...after].map(([name, tests]) => ({ source, name, tests })),
  ].filter((each) => each.tests.length > 0 && stillExists(each));
  // A build tool may run many teshes in one folder, and one that passes must not undo another's write.
  if (JSON.stringify(failed) === JSON.stringify(before)) return;
  if (failed.length === 0) return fs.rmSync(recordFile(), { force: true });
  if (before.length === 0) removeOldRecords();
  writeAtomically(recordFile(), `${JSON.stringify({ folder: realFolder(), failed })}\n`);
}

/** Temporary folders would otherwise each leave a record for ever. */
function removeOldRecords(): void {
  const folder = recordFolder();
  for (const file of namesIn(folder).map((name) => path.join(folder, name))) {
    const stats = statOf(file);
    if (stats?.isFile() && Date.now() - stats.mtimeMs > KEPT_MS) fs.rmSync(file, { force: true });
  }
}

function stillFailing(entry: EntryResult, before: readonly string[]): string[] {
  const namesOf = (...kinds: TestResult['verdict']['kind'][]): Set<string> =>
    new Set(
      entry.tests.filter(({ verdict }) => kinds.includes(verdict.kind)).map(({ name }) => name),
    );
  const [passed, skipped] = [namesOf('passed', 'flaky', 'xfailed'), namesOf('skipped')];
  // A whole suite with no failure also clears the tests that were renamed or removed.
  const isWhole =
    !entry.partial && !wasStopped(entry) && namesOf('failed', 'unfinished').size === 0;
  const kept = before.filter((name) => (isWhole ? skipped.has(name) : !passed.has(name)));
  return [...new Set([...kept, ...namesOf('failed')])];
}

function stillExists({ source, name }: Recorded): boolean {
  return source !== SUITES || statOf(name)?.isFile() === true;
}

function isRecorded(value: unknown): value is Recorded {
  const { source, name, tests } = value as Record<keyof Recorded, unknown>;
  return typeof source === 'string' && typeof name === 'string' && Array.isArray(tests);
}

/** Named after the end of the folder's path. Two folders may share that, so it holds the whole path. */
function recordFile(): string {
  const name = realFolder().replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}`);
  return path.join(recordFolder(), `${name.slice(-MAX_NAME_LENGTH)}.json`);
}

function recordFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const candidates = [
    XDG_CACHE_HOME,
    process.platform === 'win32' ? LOCALAPPDATA : undefined,
    path.join(os.homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache'),
  ];
  // A relative path would lead into the project.
  const cache = candidates.find((folder) => folder !== undefined && path.isAbsolute(folder));
  if (cache === undefined) throw new Error('there is no cache folder; set XDG_CACHE_HOME');
  return path.join(cache, 'tesh', 'failed');
}
