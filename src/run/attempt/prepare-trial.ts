// Reads the files that hold a test's input and what it expects.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import { judgeCommandByRules } from '../../judge/ctest/command.js';
import { acceptsMismatch } from '../../judge/ctest/rules.js';
import { expectationsOfFile, type ExpectedFile, type Trial } from '../../judge/trial.js';
import { expandValue } from '../../suite/expand.js';
import { isConsoleBlock } from '../../suite/markdown/console-block.js';
import type { Block } from '../../suite/suite.js';
import { encodeText } from '../../text/bytes.js';
import { readTestFile } from '../read-test-file.js';
import { variablesOf, type Scope } from '../scope.js';
import { fileOf, placeOf, type SuiteContext } from '../suite-context.js';

/** What a test reads and expects, where its block does not say it. */
export interface TestFiles extends Pick<Trial, 'input' | 'inputFile' | 'inputName' | 'sharedBy'> {
  /** The file of its expected output; absolute, or from the suite's folder. */
  readonly answer?: string;
  /** What follows the error if that file is missing. */
  readonly advice?: string;
}

export async function trialOf(
  name: string,
  block: Block,
  scope: Scope,
  suite: SuiteContext,
  { answer, advice, ...input }: TestFiles = filesOfBlock(block, scope),
): Promise<Trial> {
  const { uncompared, outputFile, ready, exact, split } = block.settings;
  const { commandRules } = suite.entry;
  const expectsNothing = block.stdout.length + block.stderr.length === 0 && !outputFile;
  const isCompared = !uncompared && !(ready && expectsNothing && !split);
  const expectedFile =
    answer !== undefined && isCompared
      ? await readExpected(answer, advice, block, suite)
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
    name,
    block,
    place: placeOf(block, suite),
    isCompared,
    ...input,
    stdout,
    expectedFile,
    linesFile: expectedFile
      ? undefined
      : block.expectedPath && fileOf({ path: block.expectedPath }, suite),
    judge:
      commandRules &&
      ((ending) => judgeCommandByRules(ending, commandRules, suite.settings.maxOutputBytes)),
  };
  if (!isConsoleBlock(block)) return trial;
  return (await import('../markdown/console-trial.js')).consoleTrial(trial, block, scope, suite);
}

function filesOfBlock({ input, settings: { outputFile } }: Block, scope: Scope): TestFiles {
  return {
    input: input === undefined ? undefined : encodeText(input),
    answer: outputFile && expandValue(outputFile, variablesOf(scope)),
    advice: '; --update creates it from what the command prints',
  };
}

async function readExpected(
  name: string,
  advice: string | undefined,
  block: Block,
  suite: SuiteContext,
): Promise<ExpectedFile> {
  const file = path.resolve(suite.entry.folder, name);
  suite.used?.add(file);
  const mayMake =
    suite.settings.options.update === 'write' &&
    block.settings.xfail === undefined &&
    !acceptsMismatch(suite.entry.suiteRules);
  const isNew = mayMake && !statOf(file);
  const bytes = isNew ? undefined : await readTestFile(file, suite, advice);
  return { path: file, file: displayPath(suite.run.root, file), bytes };
}
