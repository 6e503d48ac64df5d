// `--filter` and `--match`: a suite runs whole if its path, or the name of one of its tests, fits.
// The filter `^NAME$` is the entry of exactly that name, or else that one case of a suite.
import path from 'node:path';
import { statOf } from '../../files/stat.js';
import type { Entry } from '../entry.js';
import { peekAtSuite, type PlannedTest, testsOf } from './entry-tests.js';
import type { NameTest } from './name-tests.js';

export interface Included {
  readonly entries: Entry[];
  /** The values that chose nothing. */
  readonly unused: string[];
}

/** What one value takes of an entry: all of it, one case, or nothing. */
type Share = 'whole' | { readonly case: string } | undefined;
type Tests = () => Promise<readonly PlannedTest[] | undefined>;

export function filterEntries(
  entries: readonly Entry[],
  filters: readonly NameTest[],
): Promise<Included> {
  const names = new Set(entries.map(({ name }) => name));
  return include(entries, filters, async (entry, filter, tests) => {
    const exact = /^\^(.+)\$$/s.exec(filter.text)?.[1];
    if (exact !== undefined && names.has(exact)) return entry.name === exact ? 'whole' : undefined;
    if (exact !== undefined && !entry.place && statOf(path.resolve(entry.folder, exact))) {
      const hasCase = (await tests())?.some((test) => test.case === exact || test.hasUnknownCases);
      if (hasCase) return { case: exact };
    }
    if (filter.fits(entry.name)) return 'whole';
    // A test of a build is known by its name alone.
    return entry.place ? undefined : shareByTests(await tests(), filter);
  });
}

export function matchEntries(
  entries: readonly Entry[],
  regexes: readonly NameTest[],
): Promise<Included> {
  return include(entries, regexes, async (entry, regex, tests) => {
    if (regex.fits(entry.testName ?? entry.name)) return 'whole';
    return isKnownByNameAlone(entry) ? undefined : shareByTests(await tests(), regex);
  });
}

/** A test of a build, or a case of `tesh cases`. */
export function isKnownByNameAlone({ place, group, source }: Entry): boolean {
  return place !== undefined || (group !== undefined && source.kind !== 'decided');
}

/** The values add up: an entry is taken if any of them takes it. */
async function include(
  entries: readonly Entry[],
  values: readonly NameTest[],
  shareOf: (entry: Entry, value: NameTest, tests: Tests) => Promise<Share>,
): Promise<Included> {
  const unused = new Set(values);
  const taken: Entry[] = [];
  for (const entry of entries) {
    let known: ReturnType<Tests> | undefined;
    const tests: Tests = () =>
      (known ??= peekAtSuite(entry).then((suite) => suite && testsOf(suite, entry)));
    const cases: string[] = [];
    let isWhole = false;
    for (const value of values) {
      const share = await shareOf(entry, value, tests);
      if (share) unused.delete(value);
      if (share === 'whole') isWhole = true;
      else if (share) cases.push(share.case);
    }
    if (isWhole) taken.push(entry);
    else if (cases.length > 0) {
      taken.push({
        ...entry,
        onlyCases: cases,
        takesCase: (name) => cases.includes(name),
      });
    }
  }
  return { entries: taken, unused: [...unused].map(({ text }) => text) };
}

/** A suite whose tests are unknown may hold the wanted one, and its error is better shown than lost. */
function shareByTests(tests: readonly PlannedTest[] | undefined, { fits }: NameTest): Share {
  return !tests ||
    tests.some((test) => test.hasUnknownCases ?? (fits(test.name) || fits(test.case ?? test.name)))
    ? 'whole'
    : undefined;
}
