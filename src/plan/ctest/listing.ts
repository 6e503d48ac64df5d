// The tests of a build, as `ctest --show-only=json-v1` lists them.
import path from 'node:path';
import type { Settings } from '../../options/settings.js';
import { type CtestOutput, askCtest, hooksIn } from './ask-ctest.js';
import type { BuildFolder } from './build-folder.js';
import { type BacktraceGraph, type Call, callsOf } from './declaration.js';
import { type ListedProperty, type Properties, readProperties } from './properties.js';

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
  /** From its `add_test` outwards. */
  readonly calls: readonly Call[];
}

export interface Listing {
  readonly tests: readonly ListedTest[];
  readonly hooks: readonly string[];
  /** How many tests ctest would fail, and does not list, for want of the right configuration. */
  readonly unavailableCount: number;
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

type Ask = (...args: string[]) => Promise<CtestOutput>;

/** Rejects in words for the user. */
export async function listTests(build: BuildFolder, settings: Settings): Promise<Listing> {
  const { config, labels = [] } = settings.options.ctest ?? {};
  const selection = [...(config ? ['-C', config] : []), ...labels.flatMap((each) => ['-L', each])];
  const folders = new Map<string, string>();
  const ask: Ask = (...args) => askCtest(args, build.folder, settings, folders);
  const list = (): Promise<CtestOutput> => ask('--show-only=json-v1', ...selection);
  const answer = await list();
  let read = testsIn(answer);
  // ctest looks for a program from the test's folder, and takes a relative folder from its own.
  for (const {
    name,
    properties: { WORKING_DIRECTORY: folder = build.folder },
  } of read) {
    if (!path.isAbsolute(folder)) folders.set(name, path.resolve(build.folder, folder));
  }
  if (folders.size > 0) {
    const moved = testsIn(await list());
    read = read.map((test, index) => ({ ...test, command: moved[index]?.command }));
  }
  const isCtestProperty =
    read.some(({ unsupported }) => unsupported.length > 0) && (await knownToCtest(ask));
  const isIncomplete = build.configurations !== undefined || read.some(({ command }) => !command);
  const verbose = isIncomplete ? (await ask('-N', '-V', ...selection)).stdout : '';
  const missing = missingPrograms(verbose);
  const totalCount = Number(/^Total Tests: (\d+)/m.exec(verbose)?.[1] ?? read.length);
  return {
    tests: read.map((test) => ({
      ...test,
      unsupported: isCtestProperty ? test.unsupported.filter(isCtestProperty) : test.unsupported,
      missingProgram: missing.get(test.name),
    })),
    hooks: hooksIn(answer),
    unavailableCount: totalCount - read.length,
  };
}

function testsIn({ stdout, stubFolder }: CtestOutput): ListedTest[] {
  const { tests, backtraceGraph } = parseInfo(stdout);
  const isStub = (program: string): boolean => path.normalize(program).startsWith(stubFolder);
  return tests.map(({ name, command: [program, ...args] = [], backtrace, properties = [] }) => ({
    name,
    command: program ? [isStub(program) ? path.basename(program) : program, ...args] : undefined,
    calls: callsOf(backtrace, backtraceGraph),
    ...readProperties(properties),
  }));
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
  const answerTo = async (...args: string[]): Promise<string> =>
    (await ask(...args).catch(() => undefined))?.stdout ?? '';
  const [, major, minor] = /version (\d+)\.(\d+)/.exec(await answerTo('--version')) ?? [];
  if (!(Number(major) * 1000 + Number(minor) >= 3030)) return undefined;
  const manual = await answerTo('--help-manual', 'cmake-properties');
  const section = manual.split(/^Properties on /m).find((text) => text.startsWith('Tests')) ?? '';
  const documented = new Set<string>(section.match(/^\w+(?=\r?\n-+\r?$)/gm));
  return documented.has('WILL_FAIL') ? (property) => documented.has(property) : undefined;
}

/** By the name of the test. Only the verbose listing names them. */
function missingPrograms(verbose: string): Map<string, string> {
  const found = verbose.matchAll(/^Could not find executable (.+)[^]*?^ *Test +#\d+: (.+)/gm);
  return new Map(Array.from(found, ([, program = '', name = '']) => [name, program]));
}
