// `! checker`: lets a program of the user's judge an output.
import fs from 'node:fs';
import path from 'node:path';
import { readBounded } from '../../files/read-file.js';
import { withScratchFolder } from '../../files/scratch.js';
import { statOf } from '../../files/stat.js';
import type { StatedCause } from '../../judge/causes.js';
import {
  causeOfChecker,
  checkerFault,
  type CheckerFiles,
  PROTOCOLS,
} from '../../judge/checker-protocols.js';
import { END_BYTES, outputText } from '../../judge/excerpts.js';
import type { Trial } from '../../judge/trial.js';
import { type Ending, Execution } from '../../process/execution.js';
import { parseCommand } from '../../suite/command.js';
import { isFault } from '../../suite/fault.js';
import type { Checker } from '../../suite/grading.js';
import { decodeBytes, encodeText } from '../../text/bytes.js';
import { asPlainInput } from '../../text/encoding.js';
import { reasonOf } from '../../text/errors.js';
import { outputLines, quotedSection } from '../../text/excerpt.js';
import { expandStage } from '../expand-stage.js';
import type { Scope } from '../scope.js';
import { type SuiteContext, timeoutOf } from '../suite-context.js';

interface Submission {
  readonly trial: Trial;
  readonly scope: Scope;
  readonly ending: Ending;
}

// A student's short timeout is not meant for the checker.
const LEAST_TIMEOUT_MS = 10_000;
const MOST_REASON_BYTES = 16 * 1024 * 1024;

/** No cause means that it accepts. */
export async function runChecker(
  checker: Checker,
  submission: Submission,
  suite: SuiteContext,
): Promise<StatedCause[]> {
  const { trial, ending } = submission;
  const { points, hidden } = trial.block.settings;
  try {
    const { status, reason } = await withScratchFolder((folder) =>
      consult(checker, submission, folder, suite),
    );
    const worth = points ? points.total / (trial.sharedBy ?? 1) : 1;
    const cause = causeOfChecker({
      protocol: checker.protocol,
      status,
      reason,
      worth,
      isHidden: hidden ?? false,
    });
    if (cause === undefined || !reason.trim().includes('\n')) return cause ? [cause] : [];
    const output = outputText(ending, suite.secrets);
    const excerpt = [
      ...quotedSection('checker:', outputLines(`${reason.trim()}\n`)),
      ...(output ? ['', ...quotedSection('output:', outputLines(output))] : []),
    ];
    return [{ ...cause, excerpt }];
  } catch (error) {
    return [checkerFault(`could not be run: ${reasonOf(error)}`)];
  }
}

async function consult(
  { protocol, command, flags = [] }: Checker,
  submission: Submission,
  folder: string,
  suite: SuiteContext,
): Promise<Pick<Ending, 'status'> & { reason: string }> {
  const { trial, scope } = submission;
  const { run, settings, secrets } = suite;
  const { argumentsOf, readsOutput, reasonFile } = PROTOCOLS[protocol];
  const stages = parseCommand(command);
  const stage = isFault(stages) || !stages[0] ? undefined : expandStage(stages[0], scope);
  // Else the input would be taken for the program.
  if (!stage?.argv.length) throw new Error('its command is empty; is a variable unset?');
  suite.used?.addCommand([stage], scope.cwd);
  const files = filesFor(submission, folder);
  const { execution, ended } = await Execution.start(run.launcher, {
    stages: [{ ...stage, argv: [...stage.argv, ...argumentsOf(files), ...flags] }],
    cwd: scope.cwd,
    inputFile: readsOutput ? files.output : undefined,
    merge: false,
    retention: { headBytes: END_BYTES, tailBytes: END_BYTES },
    timeoutMs: Math.max(timeoutOf(trial.block, suite), LEAST_TIMEOUT_MS * settings.timeoutScale),
    signal: run.signal,
  });
  const ending = await ended;
  await execution.dispose();
  const file = reasonFile && path.join(files.feedback, reasonFile);
  const written = file ? reasonIn(file) : decodeBytes(ending.stderr.head);
  return {
    status: ending.status,
    reason: written.trim() ? secrets.redact(written) : outputText(ending, secrets),
  };
}

/** What is in no file of the user's, or was converted, is written to `folder`. */
function filesFor({ trial, ending }: Submission, folder: string): CheckerFiles {
  const written = (name: string, bytes: Uint8Array = Buffer.alloc(0)): string => {
    fs.writeFileSync(path.join(folder, name), bytes);
    return path.join(folder, name);
  };
  const feedback = path.join(folder, 'feedback', path.sep);
  fs.mkdirSync(feedback);
  const lines = trial.stdout.map((each) => (each.kind === 'text' ? `${each.text}\n` : ''));
  const { path: file, bytes } = trial.expectedFile ?? {};
  const stored = bytes && (trial.block.settings.exact ? bytes : asPlainInput(bytes));
  // A file with no bytes is one that an update will make of this output, if the checker accepts it.
  const answer = stored ?? (file ? ending.stdout.head : encodeText(lines.join('')));
  return {
    input: trial.inputFile ?? written('input', trial.input),
    output: written('output', ending.stdout.head),
    answer: bytes && answer.equals(bytes) && file ? file : written('answer', answer),
    feedback,
  };
}

function reasonIn(file: string): string {
  const stats = statOf(file);
  return stats?.isFile() && stats.size <= MOST_REASON_BYTES
    ? decodeBytes(readBounded(file, MOST_REASON_BYTES))
    : '';
}
