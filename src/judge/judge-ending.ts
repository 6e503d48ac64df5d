// Checks a finished command's limits, status and output, and returns each reason why its test fails.
// A block, a case, a cram command and a build's test all come this way.
import type { Ending } from '../process/execution.js';
import type { Cause, Judgement } from './causes.js';
import { judgeLimits } from './limits.js';
import { judgeOutput, type OutputContext } from './output.js';
import { judgeStatus } from './status.js';
import type { Trial } from './trial.js';
import { isVague, judgeVagueEnding } from './vague-ending.js';

export interface EndingContext extends OutputContext {
  /** Found while the command ran: the crash of a traced child, a service that was never ready. */
  readonly observed: readonly Cause[];
  /** It ran under `--wrapper`, which may turn a crash into a return code. */
  readonly isWrapped: boolean;
}

export async function judgeEnding(
  ending: Ending,
  trial: Trial,
  context: EndingContext,
): Promise<Judgement> {
  const { observed } = context;
  const { settings } = trial.block;
  // strace could not start the program, so the status and the output are strace's own.
  if (observed.some(({ kind }) => kind === 'status')) return { causes: observed };
  const exceeded = judgeLimits(ending, settings);
  if (exceeded.length > 0) {
    // Its output may be cut short, and could not change the verdict.
    return { causes: [...exceeded, ...judgeStatus(ending, settings.ending), ...observed] };
  }
  const judgement = await (trial.judge?.(ending) ?? judgeByBlock(ending, trial, context));
  return 'causes' in judgement
    ? { ...judgement, causes: [...judgement.causes, ...observed] }
    : judgement;
}

async function judgeByBlock(
  ending: Ending,
  trial: Trial,
  context: EndingContext,
): Promise<Judgement> {
  const { block } = trial;
  const ofStatus = judgeStatus(ending, block.settings.ending);
  if (ofStatus.length === 0 && isVague(block.settings.ending)) {
    ofStatus.push(...judgeVagueEnding(ending, block, context.isWrapped));
  }
  const ofOutput = await judgeOutput(ending, trial, context);
  return 'causes' in ofOutput
    ? { ...ofOutput, causes: [...ofStatus, ...ofOutput.causes] }
    : ofOutput;
}
