// The new content of a file that holds a test's expected output.
import type { Stats } from 'node:fs';
import { statOf } from '../../files/stat.js';
import { expectationsOfFile, type ExpectedFile } from '../../judge/trial.js';
import type { Subject } from '../../match/compare.js';
import type { Leniency } from '../../match/revise/kept.js';
import { capturesIfEqual, revise } from '../../match/revise/revise.js';
import { COMPILED_START } from '../../process/program-header.js';
import { applyEdits } from '../../suite/tesh/rewrite.js';
import { decodeFile, encodeFile } from '../../text/encoding.js';

const EXECUTABLE = 0o111;

export interface SuiteFiles {
  /** The suite, what it includes, and the programs of the command. */
  readonly inUse: readonly string[];
  /** By the clock of files. */
  readonly suiteStartMs: number;
}

/** A file may only happen to have the name of an expected output. */
export function whyNotReplaceable(
  { path, file, bytes }: ExpectedFile,
  printed: Buffer,
  { inUse, suiteStartMs }: SuiteFiles,
): string | undefined {
  const stats = statOf(path);
  if (!stats || !bytes) return undefined;
  if (!stats.isFile()) return `${file} is not a regular file`;
  // A test of a compiler may well expect a program.
  if (isProgram(bytes, stats) && !isProgram(printed, stats)) {
    return `${file} is a program, not expected output; give one of the two another name`;
  }
  if (inUse.map(statOf).some((each) => each?.ino === stats.ino && each.dev === stats.dev)) {
    return `${file} is the suite or the program itself, not expected output`;
  }
  if (stats.mtimeMs > suiteStartMs + 1 && stats.mtimeMs <= Date.now() + 1) {
    return `${file} was written while the suite ran, so the next run would undo the change`;
  }
  return undefined;
}

/** Keeps the file's form where its lines can say what was printed; else takes the bytes whole. */
export function revisedContent(
  subject: Subject,
  { bytes }: ExpectedFile,
  printed: Buffer,
  leniency?: Leniency,
): Buffer {
  const revision = subject.rules.exact ? undefined : revise(subject, 0, { leniency });
  if (revision?.kind !== 'revised') return printed;
  // With no pattern before and no placeholder, every new line is text.
  const edits = { ...revision, added: revision.added as ReadonlyMap<number, readonly string[]> };
  const content = encodeFile(applyEdits(decodeFile(bytes ?? Buffer.alloc(0)), edits, false));
  const expectations = expectationsOfFile(content);
  return (leniency?.judge ?? capturesIfEqual)({ ...subject, expectations }) ? content : printed;
}

function isProgram(bytes: Buffer, { mode }: Stats): boolean {
  const start = bytes.toString('latin1', 0, 65);
  return COMPILED_START.test(start) || (start.startsWith('#!') && (mode & EXECUTABLE) !== 0);
}
