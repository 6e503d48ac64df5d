// The tests that ask for nothing but a return code and a text, which the quick runner can tell.
import { displayPath } from '../../files/paths.js';
import { expectationsOfFile, type Trial } from '../../judge/trial.js';
import { guessProgram } from '../../process/find-program.js';
import type { QuickCommand, QuickRunner } from '../../process/launcher.js';
import { PIPE_PAGE_BYTES } from '../../process/native-pipes.js';
import { hasNul } from '../../process/pipeline.js';
import { MOST_QUICK_BYTES } from '../../process/quick-runner.js';
import { YOUNG_MS } from '../../process/reaper.js';
import { expandText } from '../../suite/expand.js';
import type { Case } from '../../suite/grading.js';
import type { Block, BlockSettings, Step } from '../../suite/suite.js';
import { encodeText } from '../../text/bytes.js';
import { commandText } from '../command-text.js';
import { expandStage } from '../expand-stage.js';
import { caseAssignments, needsCaseScope } from '../grading/case-variables.js';
import { type Scope, variablesOf } from '../scope.js';
import { ownTimeoutOf, placeOf, type SuiteContext } from '../suite-context.js';

/** What can be known of one before its turn. */
export interface PlainTest extends Pick<QuickCommand, 'argv' | 'env' | 'code'> {
  readonly block: Block;
  /** For the log. */
  readonly command: string;
  /** Absent for a case. */
  readonly given?: Given;
}

type Given = Pick<QuickCommand, 'input' | 'output'>;

// Under these, the expected code and the very text that is expected always pass.
// Any other setting takes the whole way, and so does one that is added later.
const HARMLESS: { readonly [Name in keyof BlockSettings]?: true } = {
  name: true,
  timeoutMs: true,
  ending: true,
  exact: true,
  sortLength: true,
  retries: true,
  points: true,
};

/** Undefined where the settings add to every command of the suite. */
export function quickRunnerFor({
  run,
  entry,
  settings,
  used,
}: SuiteContext): QuickRunner | undefined {
  const { backtrace, debug, extraArguments } = settings.options;
  const isWatched = backtrace || debug || run.strace || used || entry.referee;
  const isWrapped = settings.wrapper.length > 0 || extraArguments?.length;
  const isLimited =
    (entry.timeoutMs ?? Infinity) < Infinity || settings.maxOutputBytes < MOST_QUICK_BYTES;
  return isWatched || isWrapped || isLimited ? undefined : run.launcher.quick;
}

/** Looks at no file, so it can be asked while the command before it runs. */
export function plainTestOf(
  step: Step | undefined,
  scope: Scope,
  suite: SuiteContext,
): PlainTest | undefined {
  if (step?.kind !== 'block' || !isPlain(step, scope, suite)) return undefined;
  const written = step.stages?.length === 1 ? step.stages[0] : undefined;
  const code = codeOf(step);
  const given = step.case ? undefined : linesOf(step);
  if (!written || written.redirections.length > 0 || code === undefined || !(given ?? step.case)) {
    return undefined;
  }
  const { argv, env } = expandStage(written, scope);
  // A program with a blank in its name may turn out to be a whole command.
  if (!/^\S+$/.test(argv[0] ?? '') || argv.some(hasNul)) return undefined;
  const command = commandText(expandText(step.text, variablesOf(scope)), suite.secrets);
  return { block: step, command, argv, env, code, given };
}

/** At its turn. The command must then be run, since it may hold its input open. */
export function quickCommandOf(
  { block, argv, env, code, given }: PlainTest,
  { cwd, umask }: Scope,
  { run: { signal } }: SuiteContext,
  runner: QuickRunner,
): QuickCommand | undefined {
  const path = signal?.aborted ? undefined : guessProgram(argv[0] ?? '', cwd, env);
  const both = path && (block.case ? filesOf(block.case, runner) : given);
  if (!both) return undefined;
  const { input, output } = both;
  const assignments = block.case && caseAssignments(block.case, cwd);
  return { path, argv, env, assignments, cwd, umask, input, output, code, signal };
}

/** With the answer as it was before the program could change it. */
export function trialOfPlain(block: Block, { input, output }: Given, suite: SuiteContext): Trial {
  const answer = block.case?.answer;
  const expectedFile =
    answer === undefined
      ? undefined
      : { path: answer, file: displayPath(suite.run.root, answer), bytes: encodeText(output) };
  return {
    block,
    place: placeOf(block, suite),
    isCompared: true,
    input: typeof input === 'object' ? input : undefined,
    inputFile: block.case?.input,
    stdout: expectedFile
      ? expectationsOfFile(expectedFile.bytes, block.settings.exact)
      : block.stdout,
    expectedFile,
  };
}

function isPlain(block: Block, scope: Scope, suite: SuiteContext): boolean {
  const { settings } = block;
  for (const name in settings) {
    const key = name as keyof BlockSettings;
    if (!HARMLESS[key] && settings[key] !== undefined) return false;
  }
  return (
    !block.background &&
    !block.builtin &&
    !block.isSpliced &&
    block.stderr.length === 0 &&
    scope.ignores.length === 0 &&
    !(block.case && needsCaseScope(block, scope.env)) &&
    ownTimeoutOf(block, suite.settings) > YOUNG_MS
  );
}

function codeOf({ settings: { ending } }: Block): number | undefined {
  if (ending === undefined) return 0;
  return ending.kind === 'return' && typeof ending.codes === 'object' ? ending.codes[0] : undefined;
}

function linesOf(block: Block): Given | undefined {
  let output = '';
  for (const expectation of block.stdout) {
    if (expectation.kind !== 'text' || output.length > MOST_QUICK_BYTES) return undefined;
    output += `${expectation.text}\n`;
  }
  if (!block.input) return { input: undefined, output };
  const input = block.input.length <= PIPE_PAGE_BYTES && encodeText(block.input);
  return input && input.length <= PIPE_PAGE_BYTES ? { input, output } : undefined;
}

function filesOf({ input, answer }: Case, runner: QuickRunner): Given | undefined {
  const expected = answer === undefined ? undefined : runner.openSmallFile(answer);
  if (!expected) return undefined;
  runner.close(expected.descriptor);
  const given = runner.openSmallFile(input);
  if (!given) return undefined;
  const needsConverting = given.text.includes('\r') || given.text.startsWith('\ufeff');
  if (!needsConverting) return { input: given.descriptor, output: expected.text };
  runner.close(given.descriptor);
  return undefined;
}
