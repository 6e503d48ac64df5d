// Reads the files that hold a test's input and what it expects.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import { expectationsOfFile, type ExpectedFile, type Trial } from '../../judge/trial.js';
import { expandValue } from '../../suite/expand.js';
import type { Block } from '../../suite/suite.js';
import { encodeText } from '../../text/bytes.js';
import { readTestFile } from '../read-test-file.js';
import { variablesOf, type Scope } from '../scope.js';
import { fileOf, placeOf, type SuiteContext } from '../suite-context.js';

// An import is not free even the second time.
let caseInput: typeof import('../grading/case-input.js') | undefined;

export async function trialOf(block: Block, scope: Scope, suite: SuiteContext): Promise<Trial> {
  const { uncompared, outputFile, ready, exact, split, caseFiles } = block.settings;
  const given = block.case
    ? await (caseInput ??= await import('../grading/case-input.js')).filesOfCase(
        block.case,
        block.settings,
        scope,
        suite,
      )
    : {
        input: block.input === undefined ? undefined : encodeText(block.input),
        inputFile: undefined,
        answer: outputFile && expandValue(outputFile, variablesOf(scope)),
      };
  const expectsNothing = block.stdout.length + block.stderr.length === 0 && !outputFile;
  const isCompared = !uncompared && !(ready && expectsNothing && !split);
  const expectedFile =
    given.answer !== undefined && isCompared
      ? await readExpected(given.answer, block, suite)
      : undefined;
  // A service that expects no lines may print any, but under `output split` not on standard error.
  let stdout: Trial['stdout'] =
    ready && expectsNothing
      ? [{ kind: 'ellipsis', line: block.line, lastLine: block.line }]
      : block.stdout;
  if (expectedFile) {
    stdout = expectedFile.bytes ? expectationsOfFile(expectedFile.bytes, exact) : [];
  }
  const trial: Trial = {
    block,
    place: placeOf(block, suite),
    isCompared,
    input: given.input,
    inputFile: given.inputFile,
    stdout,
    expectedFile,
    linesFile: expectedFile
      ? undefined
      : block.expectedPath && fileOf({ path: block.expectedPath }, suite),
  };
  if (!block.case || !caseFiles) return trial;
  return (await import('../grading/case-files.js')).withCaseFiles(trial, block.case, suite);
}

async function readExpected(
  name: string,
  block: Block,
  suite: SuiteContext,
): Promise<ExpectedFile> {
  const file = path.resolve(suite.entry.folder, name);
  suite.used?.add(file);
  const mayMake =
    suite.settings.options.update === 'write' &&
    block.settings.xfail === undefined &&
    !suite.entry.referee?.acceptsMismatch;
  const isNew = mayMake && !statOf(file);
  const advice = block.case
    ? block.case.advice
    : '; --update creates it from what the command prints';
  const bytes = isNew ? undefined : await readTestFile(file, suite, advice);
  return { path: file, file: displayPath(suite.run.root, file), bytes };
}
