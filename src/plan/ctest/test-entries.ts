// One listed test as entries: one as a rule, and several for a tesh that names several suites.
import path from 'node:path';
import { statOf } from '../../files/stat.js';
import { notRunTest, type Obstacle } from '../../judge/ctest/not-run.js';
import { isSpecial } from '../../judge/ctest/rules.js';
import type { Environment } from '../../process/environment.js';
import { findProgram } from '../../process/find-program.js';
import type { Request } from '../entry.js';
import { fileInResult } from '../file-entry.js';
import { pathOf } from '../load-suite.js';
import type { BuildFolder } from './build-folder.js';
import { type EntryBase, commandEntry, type TestEntry } from './command-test.js';
import { withAssignment, withModification } from './environment.js';
import type { ListedTest } from './listing.js';
import { passRulesOf } from './pass-rules.js';
import { teshEntries } from './tesh-test.js';
import { unwrapTesh, withoutCmakeEnv } from './unwrap.js';

export interface Project {
  readonly build: BuildFolder;
  /** Its environment is the one that ctest would start from. */
  readonly request: Request;
  /** The test as ctest lists it by now. */
  listAgain(test: ListedTest): Promise<ListedTest>;
}

export async function testEntries(
  test: ListedTest,
  base: EntryBase,
  project: Project,
): Promise<TestEntry[]> {
  if (test.properties.DISABLED) return [notRun(base, { kind: 'disabled' })];
  const entries = await runnableEntries(test, base, project);
  return entries.map((planned) => ({
    ...planned,
    // A test before it may make its folder, its files and even its program.
    async atItsTurn() {
      const [entry = planned] = isBuiltByNow(test, project)
        ? await runnableEntries(await project.listAgain(test), base, project, true)
        : [];
      const missing =
        entry.source.kind === 'decided' ? undefined : missingFileOf(entry, test, project);
      return missing ? notRun({ ...base, name: entry.name }, missing) : entry;
    },
  }));
}

/** Worth another listing, which may find the program in the folder of a configuration too. */
function isBuiltByNow(test: ListedTest, { build, request }: Project): boolean {
  const { command, missingProgram = '', properties } = test;
  if (command) return false;
  const found = findProgram(missingProgram, folderOf(test, build), request.settings.env);
  return found !== undefined || properties.DEPENDS !== undefined;
}

async function runnableEntries(
  test: ListedTest,
  base: EntryBase,
  project: Project,
  mustBeOne = false,
): Promise<TestEntry[]> {
  const { build, request } = project;
  const { command: argv, properties, unsupported } = test;
  const { options } = request.settings;
  const refuse = (obstacle: Obstacle): TestEntry[] => [notRun(base, obstacle)];
  if (unsupported.length > 0) return refuse({ kind: 'unsupported', properties: unsupported });
  if (test.isUnavailable) return refuse({ kind: 'unavailable' });
  if (!argv) return refuse({ kind: 'noProgram', program: missingProgramOf(test, request) });
  const env = environmentOf(test, request);
  if (typeof env === 'string') return refuse({ kind: 'badModification', modification: env });

  const command = { argv, env, cwd: folderOf(test, build) };
  const rules = passRulesOf(properties);
  const { TIMEOUT } = properties;
  const ownMs = TIMEOUT === undefined || TIMEOUT < 0 ? undefined : TIMEOUT * 1000 || Infinity;
  const tesh = unwrapTesh(command);
  const suites = tesh && (await teshEntries(base, tesh, rules, request));
  if (!suites || (mustBeOne && suites.length > 1)) {
    // Projects put it there for WILL_FAIL to accept a crash.
    const bare = isSpecial(rules) ? command : withoutCmakeEnv(command);
    return [commandEntry(base, bare, rules, ownMs ?? options.timeoutMs ?? build.timeoutMs)];
  }
  const timeoutMs = (ownMs ?? build.timeoutMs) * request.settings.timeoutScale;
  return suites.map((entry) => ({ ...entry, timeoutMs }));
}

/** Or the start of the first ENVIRONMENT_MODIFICATION that is invalid. */
function environmentOf(
  { properties: { ENVIRONMENT = [], ENVIRONMENT_MODIFICATION = [] } }: ListedTest,
  { settings, secrets }: Request,
): Environment | string {
  const assigned = ENVIRONMENT.reduce(withAssignment, settings.env);
  let env = assigned;
  for (const modification of ENVIRONMENT_MODIFICATION) {
    const modified = withModification(env, modification, assigned);
    if (!modified) return modification.replace(/:.*/s, '');
    env = modified;
  }
  if (env !== settings.env) for (const pair of Object.entries(env)) secrets.learn(...pair);
  return env;
}

/** `set_tests_properties` leaves a relative one as it is, for ctest to take from where it runs. */
function folderOf({ properties }: ListedTest, build: BuildFolder): string {
  return path.resolve(build.folder, properties.WORKING_DIRECTORY ?? '.');
}

function missingProgramOf({ missingProgram }: ListedTest, { root }: Request): string | undefined {
  const isPath = missingProgram !== undefined && path.isAbsolute(missingProgram);
  return isPath ? fileInResult(root, missingProgram) : missingProgram;
}

function missingFileOf(
  entry: TestEntry,
  test: ListedTest,
  { build, request }: Project,
): Obstacle | undefined {
  const folder = folderOf(test, build);
  const suite = pathOf(entry);
  const wanted: (readonly [role: string, file: string])[] = [
    ['WORKING_DIRECTORY', folder],
    ...(test.properties.REQUIRED_FILES ?? []).map(
      (file) => ['REQUIRED_FILES entry', path.resolve(folder, file)] as const,
    ),
    ['folder', entry.settings.cwd],
    ...(suite === undefined ? [] : [['suite', suite] as const]),
  ];
  const [role = '', file] = wanted.find(([, each]) => !statOf(each)) ?? [];
  return file ? { kind: 'noFile', role, file: fileInResult(request.root, file) } : undefined;
}

function notRun(base: EntryBase, obstacle: Obstacle): TestEntry {
  const source = { kind: 'decided', tests: [notRunTest(base, obstacle)] } as const;
  return { ...base, file: base.place.file, source, folder: base.settings.cwd };
}
