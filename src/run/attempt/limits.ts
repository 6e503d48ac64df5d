// `! limit`: the meter and the size of the stack for one attempt.
import os from 'node:os';
import type { Launcher } from '../../process/launcher.js';
import { loadLibc } from '../../process/libc.js';
import { Meter, whyNoLimits } from '../../process/limits.js';
import { stackLimitsOf } from '../../process/stack-limit.js';
import type { GradingSettings } from '../../suite/grading.js';
import { formatSize } from '../../text/quantities.js';

/** Throws where a limit could not be enforced, so that none is passed unseen. */
export function launchLimits(
  settings: GradingSettings,
  launcher: Launcher,
): { readonly meter?: Meter; readonly stackBytes?: number } {
  const { cpuLimitMs: cpuMs, memoryLimitBytes: memoryBytes, stackLimitBytes } = settings;
  const isMetered = (cpuMs ?? memoryBytes) !== undefined;
  const obstacle = whyNoLimits(launcher);
  if (obstacle) {
    if (isMetered || stackLimitBytes) throw new Error(`"! limit" ${obstacle}`);
    return {};
  }
  return {
    meter: isMetered ? new Meter({ cpuMs, memoryBytes }) : undefined,
    stackBytes: stackBytesOf(settings),
  };
}

/** Undefined leaves the limit that we were started with. */
function stackBytesOf(settings: GradingSettings): number | undefined {
  const { stackLimitBytes, memoryLimitBytes, defaultStackBytes = 0 } = settings;
  const { currentBytes, highestBytes } = stackLimitsOf(loadLibc());
  if (stackLimitBytes !== undefined) {
    if (stackLimitBytes <= highestBytes) return stackLimitBytes;
    throw new Error(
      `"! limit stack" asks for more than the ${formatSize(highestBytes)} that "ulimit -Hs" allows here`,
    );
  }
  // glibc reserves this much for each thread too, and Linux refuses more than the machine has.
  const bytes = Math.min(memoryLimitBytes ?? defaultStackBytes, highestBytes, os.totalmem() / 2);
  return bytes > currentBytes ? bytes : undefined;
}
