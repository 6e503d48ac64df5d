// The workflow that `tesh init` writes.
import path from 'node:path';
import { DEFAULT_SUITES } from '../../suite/formats.js';
import type { Project } from './project.js';

type Inputs = Record<string, string | readonly string[] | undefined>;

export const ACTION = 'org/tesh-action';

const HEAD = `name: tesh
on:
  push: { branches: [main, master] }
  pull_request:
permissions:
  contents: read
  checks: write
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
`;

/** `folder` leads from the top of the repository to the project. */
export function workflowFor(project: Project, folder: string): string {
  const { build } = project;
  const building = build
    ? [`- run: ${scalar(build)}`, ...fields({ 'working-directory': folder }, '  ')]
    : ['# Build your program here.'];
  const testing = stepsOf(project, folder).flatMap((inputs, index) => {
    const given = fields({ 'working-directory': folder, ...inputs }, '    ');
    return [
      `- uses: ${ACTION}@v1`,
      ...(index > 0 ? ['  if: ${{ !cancelled() }}'] : []),
      ...(given.length > 0 ? ['  with:', ...given] : []),
    ];
  });
  const later =
    build?.startsWith('cmake ') && !project.hasCtest
      ? ['    # Once CMakeLists.txt has tests, run them with "ctest: build".']
      : [];
  return HEAD + [...building, ...testing, ...later].map((line) => `      ${line}\n`).join('');
}

/** The inputs of each step. The first step keeps the default name for its check run. */
function stepsOf(project: Project, folder: string): Inputs[] {
  const { hasCtest, suites, cramGlobs, caseGlobs, program, programFolder } = project;
  const onPath = programFolder && path.posix.join(folder, programFolder);
  const found: Inputs[] = [
    ...(hasCtest ? [{ ctest: 'build' }] : []),
    ...(caseGlobs.length > 0
      ? [{ cases: caseGlobs, command: program, 'check-name': 'cases' }]
      : []),
  ];
  const runsTesh = suites.length > 0 ? !project.buildRunsSuites : cramGlobs.length === 0;
  const teshGlobs = runsTesh ? [DEFAULT_SUITES] : [];
  if (teshGlobs.length + cramGlobs.length > 0) {
    // Suites that are named win over a --ctest in .teshrc.
    const globs = hasCtest || cramGlobs.length > 0 ? [...cramGlobs, ...teshGlobs] : undefined;
    found.push({ suites: globs, path: onPath, 'check-name': 'suites' });
  }
  return found.map((inputs, index) => ({
    ...inputs,
    'check-name': index > 0 ? `tesh ${String(inputs['check-name'])}` : undefined,
  }));
}

function fields(inputs: Inputs, margin: string): string[] {
  return Object.entries(inputs).flatMap(([name, value = '']) => {
    const [first = '', ...others] = [value].flat();
    if (first === '') return [];
    return others.length === 0
      ? `${margin}${name}: ${scalar(first)}`
      : [`${margin}${name}: |`, ...[first, ...others].map((line) => `${margin}  ${line}`)];
  });
}

/** A text as a YAML value. A JSON string is a valid one. */
function scalar(text: string): string {
  const isPlain = /^(\.\/|[a-z])[\w ./*&+-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}
