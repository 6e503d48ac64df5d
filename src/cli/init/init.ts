// `tesh init`
import fs from 'node:fs';
import path from 'node:path';
import { displayPath, realFolder } from '../../files/paths.js';
import { MAX_SUITE_BYTES, textOrNothing } from '../../files/read-file.js';
import { findConfig } from '../../options/config.js';
import { repositoryAround } from '../../result/origin.js';
import { DOT_TESH } from '../../suite/formats.js';
import { codeOf, reasonOf } from '../../text/errors.js';
import { quoteWords } from '../../text/shell-quote.js';
import { visible } from '../../text/visible.js';
import { cliCommand } from '../common/command.js';
import { printLines } from '../common/terminal.js';
import { firstSuiteFor } from './first-suite.js';
import { type Project, inspectProject, UNKNOWN_PROGRAM, findTeshWorkflow } from './project.js';
import { type Setting, settingsFor, teshrcText } from './teshrc.js';
import { ACTION, workflowFor } from './workflow.js';

export async function init(args: readonly string[]): Promise<number> {
  cliCommand('tesh init')
    .description(
      'Writes a first suite, a .teshrc and a workflow that fit this folder. It overwrites nothing.',
    )
    .parse(args, { from: 'user' });
  const here = process.cwd();
  const top = repositoryAround(here) ?? here;
  const project = await inspectProject(here);
  const existing = await findTeshWorkflow(top);
  const suite = firstSuiteFor(project);
  printLines([suite.text ? create(suite.file, suite.text) : `Kept ${visible(suite.file)}`]);

  const workflow = displayPath(here, existing ?? path.join(top, '.github/workflows/tesh.yml'));
  const text = workflowFor(project, displayPath(top, here));
  printLines([existing ? `Kept ${visible(workflow)}` : create(workflow, text)]);

  // A new file here would hide one that is further up.
  const config = findConfig(realFolder(here));
  const settings = settingsFor(project);
  printLines([
    config ? keptConfig(config, settings) : create('.teshrc', teshrcText(settings)),
    '',
    ...nextSteps(project, suite.file, workflow).map(visible),
  ]);
  return 0;
}

function keptConfig(file: string, settings: readonly Setting[]): string {
  const lines = textOrNothing(file, MAX_SUITE_BYTES).split('\n');
  const lacking = settings
    .map(({ option }) => option)
    .filter((option) => !lines.some((line) => line.trim().startsWith(option.replace(/ .*/, ''))));
  const advice = lacking.length > 0 ? `; you may want to add ${lacking.join(' and ')} to it` : '';
  return visible(`Kept ${displayPath(process.cwd(), file)}${advice}`);
}

/** Gives the line that says what it did. */
function create(file: string, text: string): string {
  let isFolderMade = false;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    isFolderMade = true;
    fs.writeFileSync(file, text, { flag: 'wx' });
    return `Wrote ${visible(file)}`;
  } catch (error) {
    if (isFolderMade && codeOf(error) === 'EEXIST') return `Kept ${visible(file)}, which exists`;
    const reason =
      codeOf(error) === 'EEXIST' ? `${path.dirname(file)} is no folder` : reasonOf(error);
    throw new Error(`cannot write ${file}: ${reason}`, { cause: error });
  }
}

function nextSteps(project: Project, suite: string, workflow: string): string[] {
  const { build, hasCtest, cramGlobs, caseGlobs, program } = project;
  const tesh = (...words: string[]): string => quoteWords(['tesh', ...words]);
  const steps: [applies: unknown, what: string, command: string][] = [
    [build, 'Build your program', build ?? ''],
    [true, 'Run the suite', tesh(suite)],
    [hasCtest, 'Run the tests of the build', tesh('--ctest', 'build')],
    [cramGlobs.length, 'Run the cram files', tesh(...cramGlobs)],
    [caseGlobs.length, 'Run the cases', `${tesh('cases', ...caseGlobs)} -- ${program}`],
    [
      suite.endsWith(DOT_TESH),
      'Add a test of your own',
      `tesh record -- ${program} >>${quoteWords([suite])}`,
    ],
    [suite.endsWith(DOT_TESH), 'See what a suite can say', 'tesh help language'],
  ];
  const shown = steps.filter(([applies]) => applies);
  const width = Math.max(...shown.map(([, what]) => what.length));
  const toEdit = [
    build ? 'check the step that builds your program' : 'add a step that builds your program',
    `replace ${ACTION} with the repository that holds this action`,
    ...(project.buildRunsSuites && project.suites.length > 0
      ? ['add a step with "suites" for any suite that is no test of the build']
      : []),
    ...(caseGlobs.length > 0 && program === UNKNOWN_PROGRAM
      ? [`replace ${program} with your program`]
      : []),
  ];
  return [
    'Next:',
    ...shown.map(([, what, command]) => `  ${what.padEnd(width)}  ${command}`),
    '',
    `Before you commit and push, in ${workflow}:`,
    ...toEdit.map((each) => `  - ${each}`),
  ];
}
