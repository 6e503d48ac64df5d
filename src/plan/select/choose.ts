// Applies the options that choose tests by name. The values of one option add up; each further
// option narrows the choice.
import { plural } from '../../text/quantities.js';
import type { Entry, Found, Request } from '../entry.js';
import { withFixtures } from '../needs.js';
import { excludeEntries } from './exclude.js';
import { filterEntries, matchEntries } from './include.js';
import { type NameTest, nameTestsOf } from './name-tests.js';

const INCLUSIONS = [
  { option: 'filter', verb: 'contain', apply: filterEntries },
  { option: 'match', verb: 'match', apply: matchEntries },
] as const;

/** Throws a UsageError for an invalid regex, before any search. */
export async function chooseByName(
  request: Request,
  find: (request: Request) => Promise<Found>,
): Promise<Found> {
  const tests = nameTestsOf(request.settings.options);
  const found = await find(request);
  if (found.entries.length === 0) return found;
  const nothing = (miss: string): Found => ({
    ...found,
    entries: [],
    misses: [...found.misses, miss],
    isPartial: true,
  });
  const warnings = [...(found.warnings ?? [])];
  const notes = [...(found.notes ?? [])];
  let { entries } = found;

  for (const { option, verb, apply } of INCLUSIONS) {
    if (tests[option].length === 0) continue;
    const { entries: taken, unused } = await apply(entries, tests[option]);
    if (taken.length === 0) {
      return nothing(`no suite found whose path or test names ${verb} ${quoted(tests[option])}`);
    }
    // Beside a value that finds tests, a mistyped one would go unnoticed.
    warnings.push(...unused.map((text) => `--${option} "${text}" chose no test`));
    entries = taken;
  }
  if (tests.exclude.length === 0) return { ...narrowedTo(entries, found), warnings };

  const kept = await excludeEntries(entries, tests.exclude);
  if (kept.length === 0) {
    return nothing(`no suite found: --exclude ${quoted(tests.exclude)} leaves none`);
  }
  const chosen = narrowedTo(kept, found);
  const names = new Set(chosen.entries.map(({ name }) => name));
  const leftOut = entries.filter(({ name }) => !names.has(name));
  if (leftOut[0]) notes.push(`--exclude left out ${plural(leftOut.length, nounOf(leftOut[0]))}`);
  const wanted = new Set(kept.map(({ name }) => name));
  for (const { name, testName = name } of chosen.entries) {
    if (!wanted.has(name) && tests.exclude.some(({ fits }) => fits(testName))) {
      notes.push(`${name} runs in spite of --exclude, since it is the fixture of another test`);
    }
  }
  return { ...chosen, warnings, notes };
}

/** The chosen entries, which may be narrowed copies, with the fixtures that they need. */
export function narrowedTo(chosen: readonly Entry[], found: Found): Found {
  const byName = new Map(chosen.map((entry) => [entry.name, entry]));
  const entries = withFixtures(
    chosen,
    found.entries.map((entry) => byName.get(entry.name) ?? entry),
  );
  const isPartial = entries.length < found.entries.length || entries.some(isNarrowed);
  return { ...found, entries, isPartial: found.isPartial || isPartial };
}

function isNarrowed({ narrow, takesCase }: Entry): boolean {
  return (narrow ?? takesCase) !== undefined;
}

function nounOf({ place, group }: Entry): string {
  return place ? 'test' : group ? 'case' : 'suite';
}

function quoted(tests: readonly NameTest[]): string {
  return tests.map(({ text }) => `"${text}"`).join(' or ');
}
