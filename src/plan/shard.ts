// Shares suites out among machines. Every shard works out the same plan, and takes its part.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { displayPath } from '../files/paths.js';
import { lookUp } from '../process/environment.js';
import type { ShardResult } from '../result/result.js';
import type { Entry, Request } from './entry.js';
import { unitsOf } from './needs.js';
import { durationEstimator } from './timings.js';

export function takeShard(
  entries: readonly Entry[],
  { index, count }: { index: number; count: number },
  timings: ReadonlyMap<string, number> | undefined,
  decidingOptions = '',
): { entries: Entry[]; shard: ShardResult } {
  const { units, withAllTheyNeed } = unitsOf(entries);
  const weightOf = durationEstimator(entries, timings);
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
    .update(decidingOptions)
    .digest('hex')
    .slice(0, 16);
  const own = withAllTheyNeed(entries.filter((entry) => owners.get(entry) === index));
  const isNamed = entries.some(({ name, file, group }) => name !== file && !group);
  const positions = isNamed ? own.map((entry) => entries.indexOf(entry)) : undefined;
  return { entries: own, shard: { index, count, plan, positions } };
}

/**
 * The options that decide what a test runs or expects; shards that differ in them are not one run.
 * Timeouts may differ, for a slower machine; so may variables, such as a port, unless the command
 * of the cases names them. Empty with none of these options, so that the digest is then the same
 * as in earlier releases.
 */
export function decidingOptionsOf(entries: readonly Entry[], { settings, root }: Request): string {
  const { options, cwd } = settings;
  const { cases, ctest, cram } = options;
  const isNarrowed = entries.some(({ narrow, takesCase }) => narrow ?? takesCase);
  const namedVariables = new Set(cases?.command.match(/(?<=\$\{?)\w+/g));
  // As in `-- '$SOLVER'`. Its folder may differ from machine to machine.
  const [, programVariable] = /^"?\$\{?(\w+)\}?"?(?:\s|$)/.exec(cases?.command ?? '') ?? [];
  const deciding = {
    command: cases?.command,
    program: programVariable && path.basename(lookUp(settings.env, programVariable) ?? ''),
    variables: cases && settings.assignments.filter(({ name }) => namedVariables.has(name)),
    cwd: displayPath(root, cwd) || undefined,
    path: options.path?.map((folder) => displayPath(root, path.resolve(folder))),
    build: ctest && [displayPath(root, path.resolve(cwd, ctest.folder)), ctest.config],
    compat: options.compat,
    format: options.format,
    cram: cram && [cram.shell, cram.shellOpts, cram.indent, cram.preserveEnv],
    wrapper: options.wrapper,
    extraArguments: options.extraArguments?.join(' ') || undefined,
    ignored: options.ignoreJenkins ? 'jenkins' : options.ignoreCoverage ? 'coverage' : undefined,
    traceChildren: options.traceChildren || undefined,
    parts: isNarrowed ? [options.suites, options.filters, options.exclude] : undefined,
  };
  return JSON.stringify(deciding).replace(/^\{\}$/, '');
}
