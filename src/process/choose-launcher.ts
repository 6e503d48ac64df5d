// The native launcher wherever it loads, else the portable one.
import { reasonOf, UsageError } from '../text/errors.js';
import type { Launcher } from './launcher.js';
import { loadLibc, supportsLibc } from './libc.js';
import { createNativeLauncher } from './native-launcher.js';

export interface LauncherChoice {
  readonly launcher: Launcher;
  /** Set when the native launcher should have loaded and did not. */
  readonly warning?: string;
}

let choice: Promise<LauncherChoice> | undefined;

export function chooseLauncher(): Promise<LauncherChoice> {
  choice ??= choose(process.env.TESH_LAUNCHER || undefined);
  return choice;
}

async function choose(wanted: string | undefined): Promise<LauncherChoice> {
  if (wanted !== undefined && wanted !== 'native' && wanted !== 'portable') {
    throw new UsageError(`TESH_LAUNCHER is "${wanted}"; it can be "native" or "portable"`);
  }
  let warning: string | undefined;
  if (wanted === 'native' || (wanted === undefined && supportsLibc())) {
    try {
      return { launcher: createNativeLauncher(loadLibc()) };
    } catch (error) {
      const problem = `the native launcher did not load (${reasonOf(error)})`;
      if (wanted === 'native') throw new UsageError(problem);
      warning = `${problem}; the portable one cannot see real-time signals or core dumps. TESH_LAUNCHER=portable chooses it without this warning`;
    }
  }
  const { createPortableLauncher } = await import('./portable-launcher.js');
  return { launcher: createPortableLauncher(), warning };
}
