// `! case-files`: a case's arguments, standard error and return code, from the files beside it.
import { displayPath } from '../../files/paths.js';
import { expectationsOfFile, type Trial } from '../../judge/trial.js';
import { existing, stemOf } from '../../plan/cases/layouts.js';
import { splitWords } from '../../suite/expand.js';
import { isFault } from '../../suite/fault.js';
import type { Case } from '../../suite/grading.js';
import type { BlockSettings } from '../../suite/suite.js';
import { fitsInByte } from '../../suite/tesh/idle-checks.js';
import { decodeFile, withUnixLineEnds } from '../../text/encoding.js';
import { readTestFile } from '../read-test-file.js';
import type { SuiteContext } from '../suite-context.js';

interface CaseFile {
  readonly path: string;
  readonly file: string;
  readonly bytes: Buffer;
}

/** Each throws for a file that makes no sense. */
const READERS: Record<string, (trial: Trial, own: CaseFile) => Trial> = {
  '.args'(trial, { file, bytes }) {
    const words = splitWords(textOf(bytes));
    if (isFault(words)) throw new Error(`${file}:${lineAt(bytes, words.offset)}: ${words.problem}`);
    if (words.some((word) => word.includes('\0'))) {
      throw new Error(`${file}: no argument can hold a NUL`);
    }
    return { ...trial, extraArguments: words };
  },
  '.err'(trial, own) {
    const { block } = trial;
    if (block.settings.ignoresStderr) return trial;
    const stderr = expectationsOfFile(own.bytes, block.settings.exact);
    const split = withSettings({ ...trial, block: { ...block, stderr } }, { split: true });
    return { ...split, expectedErrorFile: own };
  },
  '.rc'(trial, { file, bytes }) {
    const text = textOf(bytes).trim();
    const isCode =
      /^-?\d{1,10}$/.test(text) && (process.platform === 'win32' || fitsInByte(Number(text)));
    if (!isCode) throw new Error(`${file}:1: expected a return code from 0 to 255`);
    return withSettings(trial, { ending: { kind: 'return', codes: [Number(text)] } });
  },
};

export async function withCaseFiles(
  trial: Trial,
  { input }: Case,
  suite: SuiteContext,
): Promise<Trial> {
  let complete = trial;
  for (const [extension, read] of Object.entries(READERS)) {
    const stem = stemOf(input);
    const path =
      existing(stem + extension) ?? (extension === '.rc' ? existing(`${stem}.exit`) : undefined);
    if (path === undefined) continue;
    const bytes = await readTestFile(path, suite);
    complete = read(complete, { path, file: displayPath(suite.run.root, path), bytes });
  }
  return complete;
}

function withSettings(trial: Trial, settings: BlockSettings): Trial {
  const { block } = trial;
  return { ...trial, block: { ...block, settings: { ...block.settings, ...settings } } };
}

function textOf(bytes: Buffer): string {
  return withUnixLineEnds(decodeFile(bytes).text);
}

function lineAt(bytes: Buffer, offset: number): number {
  return textOf(bytes).slice(0, offset).split('\n').length;
}
