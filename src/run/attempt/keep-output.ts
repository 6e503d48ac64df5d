// Each run's share of whole output.
import type { WholeOutput } from '../../judge/excerpts.js';
import { OutputAllowance } from '../../judge/full-output.js';
import type { RunContext } from '../context.js';
import type { SuiteContext } from '../suite-context.js';

// Two shares, so that `--show-output` for passing tests takes nothing from a later failure.
type Share = 'failed' | 'others';

const allowances = new WeakMap<RunContext, Record<Share, OutputAllowance>>();

export function keepOutput(
  output: WholeOutput | undefined,
  { run }: SuiteContext,
  share: Share,
): string[] | undefined {
  if (!output?.text) return undefined;
  const shares = allowances.get(run) ?? {
    failed: new OutputAllowance(),
    others: new OutputAllowance(),
  };
  allowances.set(run, shares);
  return shares[share].take(output);
}
