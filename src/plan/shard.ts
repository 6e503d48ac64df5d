// Shares suites out among machines. Every shard works out the same plan, and takes its part.
import { createHash } from 'node:crypto';
import type { ShardResult } from '../result/result.js';
import type { Entry } from './entry.js';
import { unitsOf } from './needs.js';
import { weigher } from './timings.js';

export function takeShard(
  entries: readonly Entry[],
  { index, count }: { index: number; count: number },
  timings: ReadonlyMap<string, number> | undefined,
): { entries: Entry[]; shard: ShardResult } {
  const { units, withAllTheyNeed } = unitsOf(entries);
  const weightOf = weigher(entries, timings);
  const longestFirst = units
    .map((unit) => ({ unit, weight: unit.reduce((sum, entry) => sum + weightOf(entry), 0) }))
    .sort((a, b) => b.weight - a.weight);
  const loads = Array.from({ length: Math.min(count, units.length) }, () => 0);
  const owners = new Map<Entry, number>();
  for (const { unit, weight } of longestFirst) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] = (loads[lightest] ?? 0) + weight;
    for (const entry of unit) owners.set(entry, lightest + 1);
  }
  const shares = JSON.stringify(entries.map((entry) => [entry.name, owners.get(entry)]));
  const rules = entries[0]?.group?.rules ?? [];
  const plan = createHash('sha256')
    .update(shares)
    .update(rules.join('\n'))
    .digest('hex')
    .slice(0, 16);
  const own = withAllTheyNeed(entries.filter((entry) => owners.get(entry) === index));
  const isNamed = entries.some(({ name, file, group }) => name !== file && !group);
  const positions = isNamed ? own.map((entry) => entries.indexOf(entry)) : undefined;
  return { entries: own, shard: { index, count, plan, positions } };
}
