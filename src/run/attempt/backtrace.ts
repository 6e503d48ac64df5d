// `--backtrace` around the commands of a suite. No core that it causes outlives the suite.
import { Backtracer } from '../../diagnose/analysis/backtracer.js';
import type { Trial } from '../../judge/trial.js';
import { expectsDeath } from '../../judge/vague-ending.js';
import type { Block } from '../../suite/suite.js';
import { textOf } from '../../text/expectation.js';
import { CRASH_WORDS } from '../../text/shell-reports.js';
import type { SuiteContext } from '../suite-context.js';

// A shell adds " (core dumped)" to these words.
const SHELL_REPORT = new RegExp(`(?:${CRASH_WORDS.source})(?!.*core dumped|\\.?\\*)`);

const backtracersBySuite = new WeakMap<SuiteContext, Backtracer[]>();

export function backtraceAttempt(
  { block, stdout, isCompared }: Trial,
  cwd: string,
  suite: SuiteContext,
): Promise<Backtracer> {
  // A command that sets its own limit causes its own cores, and keeps them.
  const setsLimit = /\bulimit +(?:-\w+ +)*-\w*c/.test(block.text);
  return backtraceCommand(cwd, setsLimit || (isCompared && coreWouldShow(block, stdout)), suite);
}

export async function backtraceCommand(
  cwd: string,
  refusesCores: boolean,
  suite: SuiteContext,
): Promise<Backtracer> {
  const started = await Backtracer.start({
    run: suite.run,
    cwd,
    folder: suite.entry.folder,
    refusesCores,
  });
  const backtracers = backtracersBySuite.get(suite) ?? [];
  if (backtracers.length === 0) {
    backtracersBySuite.set(suite, backtracers);
    suite.defer(() => Backtracer.sweep(backtracers));
  }
  backtracers.push(started);
  return started;
}

/** Whether a crash that the test expects would then print something else, and fail it. */
export function coreWouldShow(block: Block, stdout = block.stdout): boolean {
  const expected = textOf([...stdout, ...block.stderr]);
  // `timeout` says that its command dumped core.
  return SHELL_REPORT.test(expected) || (expectsDeath(block) && /\btimeout /.test(block.text));
}
