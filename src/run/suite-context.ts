// What the commands of one pass through one entry share.
import type { Cause } from '../judge/causes.js';
import { TIMER_SLACK_MS } from '../judge/entry-time.js';
import type { Trial } from '../judge/trial.js';
import type { Settings } from '../options/settings.js';
import type { Entry } from '../plan/entry.js';
import { fileIn } from '../plan/file-entry.js';
import { nowMs } from '../process/clock.js';
import type { Ending } from '../process/execution.js';
import type { FilesUsed, RunEvent } from '../result/events.js';
import type { Place } from '../result/result.js';
import type { Block } from '../suite/suite.js';
import type { Captures } from '../text/pattern.js';
import type { Secrets } from '../text/secrets.js';
import type { RunContext } from './context.js';
import type { UsedFiles } from './used-files.js';

export interface SuiteContext {
  readonly run: RunContext;
  readonly entry: Entry;
  /** The entry's. */
  readonly settings: Settings;
  /** The run's, and those that the suite has set since. */
  readonly secrets: Secrets;
  readonly updater?: Updater;
  /** When the entry's own time runs out, by `nowMs`. */
  readonly deadlineMs: number;
  /** Redacts the event, and sends it on. */
  readonly emit: (event: Exclude<RunEvent, FilesUsed>) => void;
  /** Announces the test that starts. */
  readonly progress: (line: number, name: string) => void;
  /** Whether `--fail-fast` forbids starting any further command but a clean-up. */
  readonly isStopped: () => boolean;
  /** For what must last until the suite ends: leftover processes, temporary folders. */
  readonly defer: (cleanUp: () => void | Promise<void>) => void;
  /** The files that it ran or read, for `--watch`. */
  readonly used?: UsedFiles;
}

/** What `--update` is told while a suite runs. */
export interface Updater {
  /** This block has failed, so what later ones print may be its doing. */
  haltAfter(block: Block): void;
  noteTemporary(folder: string): void;
  /** For the last attempt at every test; undefined when nothing needs changing. */
  consider(causes: readonly Cause[], trial: Trial, ending: Ending): UpdateDecision | undefined;
}

export type UpdateDecision =
  /** It is still withdrawn if another test needs the same lines as they are. */
  | {
      readonly kind: 'accepted';
      readonly captures: Captures;
      readonly warnings?: readonly string[];
    }
  | { readonly kind: 'refused'; readonly reason: string };

/** The file of a step, as results give it. */
export function fileOf(step: { readonly path?: string }, { run, entry }: SuiteContext): string {
  return fileIn(entry, step, run.root);
}

export function placeOf(block: Block, suite: SuiteContext): Place {
  return { file: fileOf(block, suite), firstLine: block.firstLine, lastLine: block.lastLine };
}

export function isOutOfTime({ deadlineMs }: SuiteContext): boolean {
  return deadlineMs - nowMs() <= TIMER_SLACK_MS;
}

/** A command's timeout, within what is left of its entry's. */
export function timeoutOf(block: Block, suite: SuiteContext, defaultMs?: number): number {
  const leftMs = Math.max(1, Math.round(suite.deadlineMs - nowMs()));
  return Math.min(ownTimeoutOf(block, suite.settings, defaultMs), leftMs);
}

export function ownTimeoutOf(
  { settings: { timeoutMs, cpuLimitMs = 0 } }: Block,
  { options, mode, timeoutScale }: Settings,
  defaultMs = mode.timeoutMs,
): number {
  // The default must not come before a CPU limit, even where the cores are shared.
  return (timeoutMs ?? options.timeoutMs ?? Math.max(defaultMs, 3 * cpuLimitMs)) * timeoutScale;
}
