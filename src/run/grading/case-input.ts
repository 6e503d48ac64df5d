// What a case gives a test: standard input, and the name of its answer.
import fs from 'node:fs';
import path from 'node:path';
import { statOf, systemPath } from '../../files/stat.js';
import type { Trial } from '../../judge/trial.js';
import { expandValue } from '../../suite/expand.js';
import type { Case } from '../../suite/grading.js';
import type { BlockSettings } from '../../suite/suite.js';
import { asPlainInput } from '../../text/encoding.js';
import { readTestFile } from '../read-test-file.js';
import { type Scope, variablesOf } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';
import { caseVariables } from './case-variables.js';

const CHUNK_BYTES = 65_536;
const CARRIAGE_RETURN = 13;
// The first byte of each byte-order mark.
const MARK_STARTS = [0xef, 0xfe, 0xff];

/** `answer` is absolute, or starts from the suite's folder. Throws for a case that cannot be run. */
export async function filesOfCase(
  own: Case,
  settings: BlockSettings,
  scope: Scope,
  suite: SuiteContext,
): Promise<Pick<Trial, 'input' | 'inputFile'> & { readonly answer?: string }> {
  // A new case, or the answer that is missing, would appear there.
  suite.used?.add(path.dirname(own.input));
  if (own.problem) throw new Error(own.problem);
  const input = await inputOf(own, settings, suite);
  if (!settings.outputFile) return { answer: own.answer, ...input };
  const env = { ...scope.env, ...caseVariables(own, suite.entry.folder) };
  return { ...input, answer: expandValue(settings.outputFile, variablesOf({ env })) };
}

/** The file itself where it needs no conversion, so that a program can seek in it or map it. */
async function inputOf(
  { input }: Case,
  { exact, terminal, caseFiles }: BlockSettings,
  suite: SuiteContext,
): Promise<Pick<Trial, 'input' | 'inputFile'>> {
  if (caseFiles && input.endsWith('.args')) return {};
  suite.used?.add(input);
  const mayPassFile = !terminal && statOf(input)?.isFile();
  if (mayPassFile && (exact ?? isSurelyPlain(input))) return { inputFile: input };
  const bytes = await readTestFile(input, suite);
  const plain = exact ? bytes : asPlainInput(bytes);
  return mayPassFile && plain.equals(bytes) ? { inputFile: input } : { input: plain };
}

/** Settles the usual case without holding the file, however large it is. */
function isSurelyPlain(file: string): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(systemPath(file), 'r');
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let isFirst = true; ; isFirst = false) {
      const bytes = chunk.subarray(0, fs.readSync(descriptor, chunk));
      if (isFirst && MARK_STARTS.includes(bytes[0] ?? 0)) return false;
      if (bytes.includes(CARRIAGE_RETURN)) return false;
      if (bytes.length < CHUNK_BYTES) return true;
    }
  } catch {
    // Reading it whole will say why.
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
