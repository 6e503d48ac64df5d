// What a failure shows beside its diff: the standard error that was ignored, and a case's input.
import { displayPath } from '../../files/paths.js';
import { readHead } from '../../files/read-file.js';
import type { Cause } from '../../judge/causes.js';
import { outputText } from '../../judge/excerpts.js';
import type { Trial } from '../../judge/trial.js';
import type { Ending } from '../../process/execution.js';
import { ignoresStderr } from '../../suite/suite.js';
import { decodeBytes } from '../../text/bytes.js';
import { fit, LINE_LENGTH, outputLines } from '../../text/excerpt.js';
import type { SuiteContext } from '../suite-context.js';

const INPUT_LINES = 10;
// Far more than is shown, so that no secret is cut before it is recognised.
const INPUT_BYTES = 65_536;

export function gradingSections(
  causes: readonly Cause[],
  trial: Trial,
  ending: Ending,
  { run, secrets }: SuiteContext,
): string[][] {
  const { block } = trial;
  const sections = [];
  // With no diff, the failure shows all the output anyway.
  const hasDiff = causes.some(({ kind }) => kind === 'mismatch');
  const isWildcard = trial.stdout.some(({ kind }) => kind === 'ellipsis');
  if (hasDiff && !isWildcard && ignoresStderr(block) && ending.stderr.head.length > 0) {
    const nothing = { ...ending.stdout, head: Buffer.alloc(0), droppedBytes: 0 };
    const text = outputText({ ...ending, stdout: nothing }, secrets);
    sections.push(['standard error:', ...outputLines(text).map((line) => `| ${line}`)]);
  }
  const start = block.case && ending.status.kind !== 'notStarted' ? startOfInput(trial) : undefined;
  if (block.case && start?.length) {
    const lines = secrets
      .redact(decodeBytes(start))
      .replace(/\n$/, '')
      .split('\n', INPUT_LINES + 1);
    const isCut = lines.length > INPUT_LINES || start.length === INPUT_BYTES;
    sections.push([
      `input, from ${secrets.present(displayPath(run.root, block.case.input))}:`,
      ...lines
        .slice(0, INPUT_LINES)
        .map((line) => `| ${fit(line.replaceAll('\t', '    '), 0, LINE_LENGTH)}`),
      ...(isCut ? ['| …'] : []),
    ]);
  }
  return sections;
}

function startOfInput({ input, inputFile }: Trial): Uint8Array | undefined {
  return inputFile === undefined
    ? input?.subarray(0, INPUT_BYTES)
    : readHead(inputFile, INPUT_BYTES);
}
