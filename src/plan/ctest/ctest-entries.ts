// `--ctest`: the tests of a CMake build, as entries.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import type { CtestOptions } from '../../options/run-options.js';
import { assignedEnvironment, type Settings } from '../../options/settings.js';
import { withoutVariable, withVariable } from '../../process/environment.js';
import { reasonOf } from '../../text/errors.js';
import type { Found, Request } from '../entry.js';
import { type BuildFolder, readBuildFolder } from './build-folder.js';
import type { TestEntry } from './command-test.js';
import { placeOfTest } from './declaration.js';
import { type ListedTest, type Listing, listTests } from './listing.js';
import { reproducer, uniqueNames } from './names.js';
import { narrowingRegex } from './narrowing.js';
import { compileCmakeRegex } from './regex.js';
import { relate, type Relations } from './relations.js';
import { invalidRegexes } from './pass-rules.js';
import { type Project, testEntries } from './test-entries.js';

export async function ctestEntries(options: CtestOptions, given: Request): Promise<Found> {
  const request = { ...given, settings: asCtestStarts(options, given) };
  const folder = path.resolve(request.settings.cwd, options.folder);
  const shown = displayPath(request.root, folder) || '.';
  const build = readBuildFolder(folder, shown);
  if (typeof build === 'string') return failed(build);
  const invalid = invalidLabels(options);
  if (invalid.length > 0) return failed(...invalid);
  const { labels = [], excludeLabels = [] } = options;
  let names = narrowingRegex(request.settings.options, build);
  const list = (): Promise<Listing> => listTests(build, request.settings, names);
  let listing: Listing;
  try {
    listing = await list();
    // The error should say that nothing was chosen, not that the build has no tests.
    if (names && listing.tests.length === 0) {
      names = undefined;
      listing = await list();
    }
  } catch (error) {
    return request.settings.options.signal?.aborted ? failed() : failed(reasonOf(error));
  }
  const { tests, hooks } = listing;
  if (lacksConfiguration(options, build) && tests.some(({ isUnavailable }) => isUnavailable)) {
    return failed(whyUnavailable(options, build, shown));
  }
  if (tests.length === 0) return { entries: [], misses: [whyNoTests(options, build, shown)] };
  const relations = relate(tests);
  if (relations.circle) {
    const names = relations.circle.map(({ name }) => name).join(' → ');
    return failed(`tests wait for each other, by DEPENDS or by their fixtures: ${names}`);
  }

  const project: Project = {
    build,
    request,
    async listAgain(test) {
      const again = await list().catch(() => listing);
      const nth = tests.filter(({ name }) => name === test.name).indexOf(test);
      return again.tests.filter(({ name }) => name === test.name)[nth] ?? test;
    },
  };
  const entries = await entriesOf(uniqueNames(tests), relations, project);
  const reproduceOf = reproducer(
    options,
    given,
    entries.map(({ name }) => name),
  );
  return {
    entries: entries.map((entry) => ({ ...entry, reproduce: reproduceOf(entry.name) })),
    misses: [],
    isPartial: names !== undefined || labels.length + excludeLabels.length > 0,
    warnings: [
      ...hooks.map(
        ({ variable, file }) =>
          `${variable} in ${shown}/${file} is not run; make it a step of its own`,
      ),
      // Without a configuration such tests have no labels, so ctest does not count them.
      ...(labels.length > 0 && lacksConfiguration(options, build)
        ? [`tests may be left out: ${whyUnavailable(options, build, shown)}`]
        : []),
      ...tests.flatMap(({ name, properties }) =>
        invalidRegexes(properties).map((text) => `${name}: ${text}`),
      ),
    ],
  };
}

async function entriesOf(
  names: ReadonlyMap<ListedTest, string>,
  relations: Relations,
  project: Project,
): Promise<TestEntry[]> {
  const { build, request } = project;
  const made = new Map<ListedTest, TestEntry[]>();
  for (const test of relations.ordered) {
    const place = placeOfTest(test.declaration, build, request.root);
    const base = { name: names.get(test) ?? '', place, settings: request.settings };
    made.set(test, await testEntries(test, base, project));
  }
  const namesOf = (test: ListedTest): string[] => made.get(test)?.map(({ name }) => name) ?? [];
  return [...made].flatMap(([test, entries]) => {
    const needs = relations.needsOf(test, namesOf);
    return entries.map((entry, index) => {
      // The suites of one tesh run one after the other.
      const previous = entries[index - 1]?.name ?? [];
      return {
        ...entry,
        testName: test.name,
        cleansUp: test.properties.FIXTURES_CLEANUP && true,
        needs: { ...needs, ...entry.needs, after: needs.after.concat(previous) },
      };
    });
  });
}

function failed(...errors: string[]): Found {
  return { entries: [], misses: [], errors };
}

/** The user's variables stand for ctest's own environment, so a test's properties come after them. */
function asCtestStarts({ config }: CtestOptions, { settings, secrets }: Request): Settings {
  let env = withVariable(
    assignedEnvironment(settings, secrets),
    'CTEST_INTERACTIVE_DEBUG_MODE',
    '1',
  );
  // ctest removes it, so that a test can tell that it was given no resources.
  env = withoutVariable(env, 'CTEST_RESOURCE_GROUP_COUNT');
  if (config) env = withVariable(env, 'CMAKE_CONFIG_TYPE', config);
  return { ...settings, env, assignments: [] };
}

function invalidLabels({ labels = [], excludeLabels = [] }: CtestOptions): string[] {
  return Object.entries({ '--label': labels, '--exclude-label': excludeLabels }).flatMap(
    ([flag, sources]) =>
      sources
        .map(compileCmakeRegex)
        .flatMap((each) =>
          'problem' in each ? `${flag} "${each.source}" is invalid: ${each.problem}` : [],
        ),
  );
}

function lacksConfiguration({ config }: CtestOptions, { configurations }: BuildFolder): boolean {
  return configurations?.every((each) => each.toLowerCase() !== config?.toLowerCase()) ?? false;
}

function whyUnavailable(
  { config }: CtestOptions,
  { configurations = [] }: BuildFolder,
  shown: string,
): string {
  const problem = config ? `has no configuration ${config}` : 'has several configurations';
  return `${shown} ${problem}; name one with --ctest-config: ${configurations.join(', ')}`;
}

function whyNoTests(options: CtestOptions, build: BuildFolder, shown: string): string {
  const { labels = [], excludeLabels = [] } = options;
  const start = `no tests found: ctest lists none in ${shown}`;
  if (lacksConfiguration(options, build)) {
    return `${start}; ${whyUnavailable(options, build, 'it')}`;
  }
  const conditions = Object.entries({ with: labels, without: excludeLabels })
    .filter(([, sources]) => sources.length > 0)
    .map(([word, sources]) => `${word} a label that matches "${sources.join('" and "')}"`);
  if (conditions.length > 0) return `${start} ${conditions.join(', and ')}`;
  return `${start}; a build needs an add_test, after enable_testing() or include(CTest) in the top CMakeLists.txt`;
}
