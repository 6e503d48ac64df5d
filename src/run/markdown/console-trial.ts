// How a command of a Markdown `console` fence is judged, and how `--update` rewrites its output.
import { uncolouredOutput, judgeConsoleCommand, withLastNewline } from '../../judge/console.js';
import { judgeStatus } from '../../judge/status.js';
import type { Refusal, Trial } from '../../judge/trial.js';
import { revise } from '../../match/revise/revise.js';
import { DEFAULT_CLEANING } from '../../match/rules.js';
import type { Ending } from '../../process/execution.js';
import type { ConsoleBlock } from '../../suite/markdown/console-block.js';
import { rewriteOutput } from '../../suite/markdown/rewrite.js';
import type { LineEdits } from '../../suite/tesh/rewrite.js';
import { type Scope, variablesOf } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';

export function consoleTrial(
  trial: Trial,
  block: ConsoleBlock,
  scope: Scope,
  { settings, run }: SuiteContext,
): Trial {
  const context = {
    isWrapped: settings.wrapper.length > 0,
    lookUp: variablesOf(scope),
    signal: run.signal,
  };
  return {
    ...trial,
    judge: (ending) => judgeConsoleCommand(ending, trial, block.console.expectsNewline, context),
    rewrite: (ending) => editsFor(ending, block, scope),
    spellLine: (line) => line,
  };
}

/** As in a tesh suite, a wrong code is never taken as the expected one. */
function editsFor(
  ending: Ending,
  block: ConsoleBlock,
  scope: Scope,
): LineEdits | Refusal | undefined {
  if (judgeStatus(ending, block.settings.ending).length > 0) return undefined;
  const output = uncolouredOutput(ending);
  const subject = {
    expectations: block.stdout,
    obtained: withLastNewline(output),
    rules: { ...DEFAULT_CLEANING, exact: true, ignores: [] },
    lookUp: variablesOf(scope),
  };
  const placeholders = scope.cwd.length > 1 ? [{ text: scope.cwd, source: '${PWD}' }] : [];
  const revision = revise(subject, block.console.outputAfter, { placeholders });
  if (revision.kind !== 'revised' && revision.kind !== 'same') {
    return { refusal: 'no expected lines were found that this output passes; mend it by hand' };
  }
  const expectations = revision.kind === 'revised' ? revision.expectations : block.stdout;
  const edits = rewriteOutput(block, expectations, output.endsWith('\n'));
  if ('unwritable' in edits) {
    return { refusal: `a line of the output ${edits.unwritable}` };
  }
  return { ...edits, lostPatterns: revision.kind === 'revised' ? revision.lostPatterns : [] };
}
