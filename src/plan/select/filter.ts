// `--filter`: the entries whose name, or the name of one of whose tests, holds a text.
// `^NAME$` is the entry of exactly that name, or else the case.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import { lookUp } from '../../process/environment.js';
import { expandValue } from '../../suite/expand.js';
import type { BlockSettings } from '../../suite/suite.js';
import { findCaseInputs } from '../cases/inputs.js';
import type { Entry } from '../entry.js';
import { loadSuite, pathOf } from '../load-suite.js';
import { withBrought } from '../needs.js';
import { caseName, writtenName } from '../test-names.js';

export async function filterEntries(
  entries: readonly Entry[],
  filters: readonly string[],
): Promise<Entry[]> {
  const taken = new Map<string, Entry>();
  for (const filter of filters) {
    for (const entry of await takenBy(entries, filter)) {
      taken.set(entry.name, taken.has(entry.name) ? { ...entry, onlyCase: undefined } : entry);
    }
  }
  return entries.flatMap(({ name }) => taken.get(name) ?? []);
}

async function takenBy(entries: readonly Entry[], filter: string): Promise<Entry[]> {
  const exact = entries.filter(({ name }) => `^${name}$` === filter);
  if (exact.length > 0) return withBrought(exact, entries);
  const taken = [];
  const onlyCase = /^\^(.+)\$$/s.exec(filter)?.[1];
  for (const entry of entries) {
    if (onlyCase && (await hasCase(entry, onlyCase))) taken.push({ ...entry, onlyCase });
    else if (await matches(entry, filter)) taken.push(entry);
  }
  const narrowed = new Map(taken.map((entry) => [entry.name, entry]));
  return withBrought(
    taken,
    entries.map((entry) => narrowed.get(entry.name) ?? entry),
  );
}

/** A glob that holds a variable is known only once its suite runs. */
async function hasCase(entry: Entry, name: string): Promise<boolean> {
  const input = path.resolve(entry.folder, name);
  if (!statOf(input) || !statOf(pathOf(entry) ?? '')?.isFile()) return false;
  const loaded = await loadSuite(entry);
  const steps = loaded.kind === 'ready' ? loaded.suite.steps : [];
  for (const { settings } of steps.filter((step) => step.kind === 'block')) {
    for (const glob of settings.cases ?? []) {
      if (glob.includes('$')) return true;
      if ((await inputsOf(glob, entry, settings))?.includes(input) ?? true) return true;
    }
  }
  return false;
}

async function matches(entry: Entry, filter: string): Promise<boolean> {
  // One that is declared somewhere has a name of its own, which is all that it is known by.
  if (entry.place) return entry.name.includes(filter);
  const file = pathOf(entry);
  // A pipe can be read only once.
  if (entry.name.includes(filter) || (file && !statOf(file)?.isFile())) return true;
  const loaded = await loadSuite(entry);
  // A suite that does not parse may hold the wanted test; its error is better shown than lost.
  if (loaded.kind !== 'ready') return true;
  for (const block of loaded.suite.steps) {
    if (block.kind !== 'block' || block.builtin) continue;
    if (writtenName(block).includes(filter)) return true;
    for (const glob of block.settings.cases ?? []) {
      const inputs = await inputsOf(glob, entry, block.settings);
      if (inputs === undefined) return true;
      const names = inputs.map((input) => caseName(block, displayPath(entry.folder, input)));
      if (names.some((name) => name.includes(filter))) return true;
    }
  }
  return false;
}

/** Undefined if a folder cannot be read, which is an error of that suite and not of the run. */
function inputsOf(
  glob: string,
  { folder, settings: { env } }: Entry,
  settings: BlockSettings,
): Promise<string[] | undefined> {
  const pattern = expandValue(glob, (name) =>
    name === 'TESH_SUITE_DIR' ? folder : lookUp(env, name),
  );
  return findCaseInputs(pattern, folder, settings).catch(() => undefined);
}
