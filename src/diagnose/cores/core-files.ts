// Finds the core files of one command. Each command leads a session, which its cores record.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { statOf, systemPath } from '../../files/stat.js';
import { type CommandProcesses, isOfCommand } from '../ended-command.js';
import { filesUnder, projectFiles } from '../walk.js';
import { type Core, openCore } from './core.js';
import type { CorePattern } from './core-pattern.js';

// File times come from a coarser clock than ours.
const CLOCK_SLACK_MS = 1000;
// Valgrind writes these itself, whatever the pattern, once the limit allows a core.
const VALGRIND_CORES = { template: 'vgcore.%p', name: /^vgcore\.\d+$/ };

export interface CoreSearch {
  /** The folders that the processes started in. */
  readonly folders: readonly string[];
  /** Searched with all their subfolders, since a process may have changed folder. */
  readonly trees?: readonly string[];
}

/** The newest first. The caller closes them. */
export function findCoreFiles(
  pattern: CorePattern | undefined,
  { sessions, startedAt }: Pick<CommandProcesses, 'sessions' | 'startedAt'>,
  { folders, trees = [] }: CoreSearch,
): Core[] {
  const places = [VALGRIND_CORES, ...(pattern?.kind === 'file' ? [pattern] : [])];
  const starts = new Set(trees.length > 0 ? [...folders, os.tmpdir()] : folders);
  const near = new Set(
    places.flatMap(({ template }) =>
      [...starts].map((folder) => path.dirname(path.resolve(folder, template))),
    ),
  );
  const files = [
    ...[...near].flatMap((folder) => filesUnder(folder, () => false)),
    ...[...new Set(trees)].flatMap((tree) => projectFiles(tree)),
  ];
  const isRecent = (file: string): boolean =>
    (statOf(file)?.mtimeMs ?? 0) >= startedAt - CLOCK_SLACK_MS;
  return [...new Set(files)]
    .filter((file) => places.some(({ name }) => name.test(path.basename(file))) && isRecent(file))
    .flatMap((file) => {
      const core = openCore(file);
      if (core && isOfCommand(core, sessions)) return core;
      core?.close();
      return [];
    })
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
}

/** The core can still be read until it is closed. */
export function removeCoreFile({ path: file, stats }: Core): void {
  try {
    // Another command's core may have replaced it.
    if (statOf(file)?.ino === stats.ino) fs.unlinkSync(systemPath(file));
  } catch {
    // Its folder has gone, or is no longer ours to change.
  }
}
