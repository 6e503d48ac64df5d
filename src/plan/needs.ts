// The fixtures and other entries that must run too when only some entries are chosen.
import type { Entry } from './entry.js';

type Related = (entry: Entry) => readonly Entry[];

/** The chosen entries and all that they bring, in the order of `entries`. */
export function withFixtures(
  chosen: readonly Entry[],
  entries: readonly Entry[],
  companionsOf: Related = () => [],
): Entry[] {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const taken = reachedFrom(chosen, (entry) => [
    ...(entry.needs?.brings ?? []).flatMap((name) => byName.get(name) ?? []),
    ...companionsOf(entry),
  ]);
  return entries.filter((entry) => taken.has(entry));
}

/**
 * Splits the entries into units, each of which goes to one shard. An entry that DEPENDS on another
 * likely reads what that one wrote, so they share a unit. A fixture is in no unit: every shard
 * that needs it runs it.
 */
export function unitsOf(entries: readonly Entry[]): {
  units: Entry[][];
  withAllTheyNeed: (chosen: readonly Entry[]) => Entry[];
} {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const brings = (one: Entry, other: Entry): boolean =>
    one.needs?.brings?.includes(other.name) ?? false;
  const companions = new Map(entries.map((entry): [Entry, Entry[]] => [entry, []]));
  for (const entry of entries) {
    for (const earlier of (entry.needs?.after ?? []).flatMap((name) => byName.get(name) ?? [])) {
      if (brings(entry, earlier) || brings(earlier, entry)) continue;
      companions.get(entry)?.push(earlier);
      companions.get(earlier)?.push(entry);
    }
  }
  const companionsOf: Related = (entry) => companions.get(entry) ?? [];
  const withAllTheyNeed = (chosen: readonly Entry[]): Entry[] =>
    withFixtures(chosen, entries, companionsOf);

  const brought = new Set(entries.flatMap(({ needs }) => needs?.brings ?? []));
  const unbrought = entries.filter(({ name }) => !brought.has(name));
  // Fixtures that bring only each other would otherwise be in no shard.
  const covered = new Set(withAllTheyNeed(unbrought));
  const placed = new Set<Entry>();
  const units = [];
  for (const entry of [...unbrought, ...entries.filter((each) => !covered.has(each))]) {
    if (placed.has(entry)) continue;
    const unit = [...reachedFrom([entry], companionsOf)];
    for (const member of unit) placed.add(member);
    units.push(unit);
  }
  return { units, withAllTheyNeed };
}

function reachedFrom(start: readonly Entry[], related: Related): Set<Entry> {
  const reached = new Set(start);
  for (const entry of reached) for (const next of related(entry)) reached.add(next);
  return reached;
}
