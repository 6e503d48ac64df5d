// `--ctest`: the tests of a CMake build, as entries.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import type { CtestOptions } from '../../options/run-options.js';
import { assignedEnvironment, type Settings } from '../../options/settings.js';
import { withoutVariable, withVariable } from '../../process/environment.js';
import { reasonOf } from '../../text/errors.js';
import type { Found, Request } from '../entry.js';
import { readBuildFolder } from './build-folder.js';
import type { TestEntry } from './command-test.js';
import { placeOfTest } from './declaration.js';
import { type ListedTest, type Listing, listTests } from './listing.js';
import { reproducer, uniqueNames } from './names.js';
import { narrowingRegex } from './narrowing.js';
import { invalidRegexes } from './pass-rules.js';
import { relate, type Relations } from './relations.js';
import {
  configurationAdvice,
  invalidLabels,
  lacksConfiguration,
  whyNoTests,
} from './selection-problems.js';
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
  let nameRegex = narrowingRegex(request.settings.options, build);
  const list = (): Promise<Listing> => listTests(build, request.settings, nameRegex);
  let listing: Listing;
  try {
    listing = await list();
    // The error should say that nothing was chosen, not that the build has no tests.
    if (nameRegex && listing.tests.length === 0) {
      nameRegex = undefined;
      listing = await list();
    }
  } catch (error) {
    return request.settings.options.signal?.aborted ? failed() : failed(reasonOf(error));
  }
  const { tests, hooks } = listing;
  if (lacksConfiguration(options, build) && tests.some(({ isUnavailable }) => isUnavailable)) {
    return failed(configurationAdvice(options, build, shown));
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
    isPartial: nameRegex !== undefined || labels.length + excludeLabels.length > 0,
    warnings: [
      ...hooks.map(
        ({ variable, file }) =>
          `${variable} in ${shown}/${file} is not run; make it a step of its own`,
      ),
      // Without one, ctest may omit discovered or labelled tests and say nothing.
      ...(lacksConfiguration(options, build)
        ? [`tests may be left out: ${configurationAdvice(options, build, shown)}`]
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
        cleansUp: test.properties.FIXTURES_CLEANUP !== undefined,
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
