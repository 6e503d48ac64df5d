// CMake projects, configured by the real cmake, and what we and the real ctest make of them.
import fs from 'node:fs';
import path from 'node:path';
import { conda, needs } from './needs.js';
import { folderWith, lines, run, tesh } from './tesh.js';

const HEAD = 'cmake_minimum_required(VERSION 3.22)\nproject(p NONE)\nenable_testing()\n';

/** The line of CMakeLists.txt that the first of a project's own lines is. */
export const FIRST_LINE = 4;

let programs = ['cmake', 'ctest'];

/** For the rest of this test file, `cmake` and `ctest` are conda-forge's. */
export function useCmake4() {
  programs = programs.map((name) => path.join(conda, 'bin', name));
  // The other programs there must not hide the system's.
  const folder = folderWith();
  for (const program of programs) {
    fs.symlinkSync(program, path.join(folder, path.basename(program)));
  }
  process.env.PATH = folder + path.delimiter + process.env.PATH;
}

export function needsCmake(context) {
  needs(context, ...programs, 'make');
}

/** Configures a project into `build`, and gives its top folder. */
export async function cmakeProject(context, body: string[], { files = {}, args = [] } = {}) {
  needsCmake(context);
  const cwd = folderWith({ 'CMakeLists.txt': HEAD + lines(...body), ...files });
  const { code, output } = await run(['cmake', '-B', 'build', ...args], { cwd });
  if (code !== 0) throw new Error(output);
  return cwd;
}

/** One argument, in which CMake replaces nothing. */
export function literal(text: string) {
  return `[==[\n${text}]==]`;
}

/** One line that declares a test of a shell script. */
export function shellTest(name: string, script: string, properties = '') {
  const test = `add_test(NAME ${name} COMMAND sh -c [==[${script}]==])`;
  return properties ? `${test}\nset_tests_properties(${name} PROPERTIES ${properties})` : test;
}

/** Runs `tesh --ctest build`. `verdicts` and `failures` go by the name of the entry. */
export async function teshOnBuild(cwd: string, args: string[] = [], env = {}) {
  const json = path.join(folderWith(), 'result.json');
  const build = args.includes('--ctest') ? [] : ['--ctest', 'build'];
  const ran = await tesh([...build, '--json', json, ...args], { cwd, env });
  const result = JSON.parse(fs.readFileSync(json, 'utf8'));
  const byName = (valueOf) =>
    Object.fromEntries(result.suites.map((suite) => [suite.name, valueOf(suite)]));
  const verdicts = byName(({ tests }) =>
    ['failed', 'unfinished', 'flaky', 'passed', 'skipped'].find((kind) =>
      tests.some(({ verdict }) => verdict.kind === kind),
    ),
  );
  const failures = byName(
    ({ tests }) => tests.find(({ verdict }) => verdict.kind === 'failed')?.verdict.failure,
  );
  return { ...ran, json, result, verdicts, failures, suites: byName((suite) => suite) };
}

export async function ctestVerdicts(cwd: string, args: string[] = [], env = {}) {
  const { output } = await run(['ctest', ...args], { cwd: path.join(cwd, 'build'), env });
  const failed = output.split('The following tests FAILED:')[1] ?? '';
  const rows = output.matchAll(/^ *\d+\/\d+ Test +#\d+: (\S+) \.+ *(Passed)?/gm);
  return Object.fromEntries(
    Array.from(rows, ([, name, passed]) => [
      name,
      passed ? 'passed' : failed.includes(` - ${name} (`) ? 'failed' : 'skipped',
    ]),
  );
}
