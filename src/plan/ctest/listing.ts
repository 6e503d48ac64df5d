// The tests of a build, as `ctest --show-only=json-v1` lists them.
import path from 'node:path';
import type { Settings } from '../../options/settings.js';
import { groupBy } from '../../result/group-by.js';
import {
  askCtest,
  cmakePath,
  cmakeString,
  type CtestOutput,
  hasResourceFile,
  hooksIn,
  type Script,
} from './ask-ctest.js';
import type { BuildFolder } from './build-folder.js';
import { type BacktraceGraph, callsOf, type Declaration } from './declaration.js';
import { type PlainRow, readPlainListing } from './plain-listing.js';
import { type ListedProperty, type Properties, readProperties } from './properties.js';
import { TRACING, tracedDeclarations } from './trace-declarations.js';

export interface ListedTest {
  /** Tests in different folders may share one. */
  readonly name: string;
  /** Absent when ctest does not find its program. */
  readonly command?: readonly string[];
  /** That program, if ctest tells. */
  readonly missingProgram?: string;
  readonly properties: Properties;
  /** The properties that could change its verdict, and that we cannot honour. */
  readonly unsupported: readonly string[];
  readonly declaration: Declaration;
  /** Its command is NOT_AVAILABLE, as in a configuration that the build does not have. */
  readonly isUnavailable?: true;
}

export interface Listing {
  readonly tests: readonly ListedTest[];
  readonly hooks: ReturnType<typeof hooksIn>;
}

interface CtestInfo {
  readonly backtraceGraph?: BacktraceGraph;
  readonly tests: readonly {
    readonly name: string;
    readonly command?: readonly string[];
    readonly backtrace?: number;
    readonly properties?: readonly ListedProperty[];
  }[];
}

type Ask = (args: readonly string[], script?: Script) => Promise<CtestOutput>;

/** `names` is a regex for ctest's -R. Rejects in words for the user. */
export async function listTests(
  build: BuildFolder,
  settings: Settings,
  names?: string,
): Promise<Listing> {
  const { config, labels = [], excludeLabels = [] } = settings.options.ctest ?? {};
  const byLabel = [
    ...labels.flatMap((each) => ['-L', each]),
    ...excludeLabels.flatMap((each) => ['-LE', each]),
  ];
  const selection = [
    ...(config ? ['-C', config] : []),
    ...byLabel,
    ...(names ? ['-R', names] : []),
  ];
  const ask: Ask = (args, script) => askCtest(args, build.folder, settings, script);
  const list: Ask = (args, script) => ask([...args, ...selection], script);

  const output = await list(['--show-only=json-v1']);
  let tests = testsIn(output);
  const moving = toAbsoluteFolders(tests, build);
  if (moving) {
    const moved = testsIn(await list(['--show-only=json-v1'], moving));
    tests = tests.map((test, index) => ({ ...test, command: moved[index]?.command }));
  }
  const isKnown =
    tests.some(({ unsupported }) => unsupported.length > 0) && (await knownToCtest(ask));
  if (isKnown) {
    tests = tests.map((test) => ({ ...test, unsupported: test.unsupported.filter(isKnown) }));
  }
  // A label may have left out one of two tests that share a name.
  const mayShareNames =
    byLabel.length > 0 || new Set(tests.map(({ name }) => name)).size < tests.length;
  if (mayShareNames || tests.some(({ command }) => !command) || build.mayHaveUnavailable) {
    const rows = readPlainListing((await list(['-N', '-V'], moving)).stdout);
    const needsPlaces = mayShareNames || rows.some(({ isAvailable }) => !isAvailable);
    const traced = needsPlaces ? tracedDeclarations((await list(['-N'], TRACING)).stderr) : [];
    tests = completed(tests, rows, traced);
  }
  return { tests, hooks: hooksIn(output) };
}

function testsIn(output: CtestOutput): ListedTest[] {
  const { tests, backtraceGraph } = parseInfo(output.stdout);
  const hasResources = hasResourceFile(output);
  const isStub = (program: string): boolean =>
    path.normalize(program).startsWith(output.stubFolder);
  return tests.map(({ name, command: [program, ...args] = [], backtrace, properties = [] }) => {
    const read = readProperties(properties, hasResources);
    const { DEF_SOURCE_LINE: sourceLine, WORKING_DIRECTORY: folder } = read.properties;
    return {
      name,
      command: program ? [isStub(program) ? path.basename(program) : program, ...args] : undefined,
      declaration: { calls: callsOf(backtrace, backtraceGraph), sourceLine, folder },
      ...read,
    };
  });
}

/** ctest looks for a program from the test's folder, and takes a relative folder from its own. */
function toAbsoluteFolders(tests: readonly ListedTest[], build: BuildFolder): Script | undefined {
  const calls = tests.flatMap(
    ({ name, properties: { WORKING_DIRECTORY: folder = build.folder } }) => {
      if (path.isAbsolute(folder)) return [];
      const absolute = cmakePath(path.resolve(build.folder, folder));
      return `set_tests_properties(${cmakeString(name)} PROPERTIES WORKING_DIRECTORY ${absolute})`;
    },
  );
  return calls.length > 0 ? { after: calls.join('\n') } : undefined;
}

/** Adds what only the plain listing and the trace tell. */
function completed(
  tests: readonly ListedTest[],
  rows: readonly PlainRow[],
  traced: readonly Declaration[],
): ListedTest[] {
  const available = rows.filter(({ isAvailable }) => isAvailable);
  if (available.length > tests.length) {
    throw new Error(`ctest counts ${available.length} tests, but describes only ${tests.length}`);
  }
  const byName = groupBy(available, ({ name }) => name);
  const described = tests.map((test) => {
    const { number = 0, missingProgram } = byName.get(test.name)?.shift() ?? {};
    return { ...test, missingProgram, declaration: traced[number - 1] ?? test.declaration };
  });
  const unavailable = rows
    .filter(({ isAvailable }) => !isAvailable)
    .map(({ number, name, isDisabled }): ListedTest => ({
      name,
      isUnavailable: true,
      properties: { DISABLED: isDisabled },
      unsupported: [],
      declaration: traced[number - 1] ?? { calls: [] },
    }));
  return [...described, ...unavailable];
}

function parseInfo(stdout: string): CtestInfo {
  // Before it come ctest's complaints of invalid regexes, and what the project's scripts print.
  const start = [...stdout.matchAll(/^\{/gm)].at(-1)?.index ?? 0;
  try {
    const info = JSON.parse(stdout.slice(start, stdout.lastIndexOf('}') + 1)) as CtestInfo;
    if (info.tests.every(({ name }) => typeof name === 'string')) return info;
  } catch {
    // Said below, in words for the user.
  }
  throw new Error('ctest gave no list of tests in JSON; that needs CMake 3.14 or later');
}

/**
 * From 3.30 on, ctest also lists a project's own properties, which mean nothing to it. Its manual
 * tells them apart. With no such answer, every property counts as ctest's.
 */
async function knownToCtest(ask: Ask): Promise<((property: string) => boolean) | undefined> {
  const printedFor = async (...args: string[]): Promise<string> =>
    (await ask(args).catch(() => undefined))?.stdout ?? '';
  const [, major, minor] = /version (\d+)\.(\d+)/.exec(await printedFor('--version')) ?? [];
  if (!(Number(major) * 1000 + Number(minor) >= 3030)) return undefined;
  const manual = await printedFor('--help-manual', 'cmake-properties');
  const section = manual.split(/^Properties on /m).find((text) => text.startsWith('Tests')) ?? '';
  const documented = new Set<string>(section.match(/^\w+(?=\r?\n-+\r?$)/gm));
  return documented.has('WILL_FAIL') ? (property) => documented.has(property) : undefined;
}
