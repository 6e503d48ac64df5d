// `--trace-children` for a session: one trace serves all of its commands.
import { MAX_CRASHES, readTrace } from '../../diagnose/strace.js';
import type { Cause } from '../../judge/causes.js';
import { expectsCode } from '../../judge/transcript.js';
import { SHELL_OFFSET } from '../../process/signals.js';
import type { SessionBlock } from '../../suite/suite.js';

/** The result gives the crashes since it was last called, but for one that the block expects. */
export function followTrace(
  file: string,
  shellPid: () => number | undefined,
): (block: SessionBlock) => Cause[] {
  let seenCount = 0;
  return (block) => {
    const crashes = readTrace(file, shellPid() ?? 0).crashes.slice(seenCount);
    seenCount += crashes.length;
    return crashes
      .filter(({ status }) => !expectsCode(block, SHELL_OFFSET + status.signalNumber))
      .slice(0, MAX_CRASHES)
      .map(({ program, status }) => ({ kind: 'childCrash', program, status }));
  };
}
