// Checks the manual against the product. tesh itself runs the pages' examples.
import fs from 'node:fs';
import path from 'node:path';
import {
  convertWorkflowTemplate,
  NoOperationTraceWriter,
  parseWorkflow,
} from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { fencesOf } from '../../src/suite/markdown/fences.js';
import { manifest } from '../support/runner.js';
import { folderWith, projectRoot, run, runSuite, tesh, withTeshOnPath } from '../support/tesh.js';

const read = (file: string) => fs.readFileSync(path.join(projectRoot, file), 'utf8');
const filesIn = (folder: string, extension: string) =>
  fs
    .readdirSync(path.join(projectRoot, folder))
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
const pages = ['README.md', ...filesIn('docs', '.md')];

const FAILS_WITH = /^# Fails with (\d+)/;

function examples(language: string) {
  return pages.flatMap((page) =>
    Array.from(
      read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')),
      ({ 1: text, index, input }) => [`${page}:${input.slice(0, index).split('\n').length}`, text],
    ),
  );
}

async function workflowErrors(content: string) {
  const { context, value } = parseWorkflow(
    { name: 'workflow.yml', content },
    new NoOperationTraceWriter(),
  );
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

describe.concurrent('examples', () => {
  test('are true of the product', async () => {
    const withExamples = pages.filter((page) => fencesOf(read(page).split('\n')).length > 0);
    const { bindir, PATH } = withTeshOnPath();
    const ran = await tesh(['--no-config', '--isolate', '-j2', '--path', bindir, ...withExamples], {
      cwd: projectRoot,
      env: { PATH },
    });
    expect(ran.code, ran.output).toBe(0);
  });

  test.for(examples('cram'))('the cram file at %s passes', async ([, text]) => {
    const ran = await tesh(['.'], { cwd: folderWith({ 'a.t': text }) });
    expect(ran.code, ran.output).toBe(0);
  });

  test.for(examples('tesh,ignore').filter(([, text]) => FAILS_WITH.test(text)))(
    '%s fails as it says',
    async ([, text]) => {
      const ran = await runSuite(text);
      expect(ran.code, ran.output).toBe(Number(FAILS_WITH.exec(text)[1]));
    },
  );
});

test.for(examples('js'))('the program at %s prints what it says', async ([, text]) => {
  const cwd = folderWith({ 'use.mjs': text, 'tests/a.tesh': '$ true\n', 'node_modules/.keep': '' });
  fs.symlinkSync(projectRoot, path.join(cwd, 'node_modules/tesh-action'));
  const promised = Array.from(text.matchAll(/\/\/ prints: (.*)/g), ([, line]) => `${line}\n`).join(
    '',
  );
  expect(await run([process.execPath, 'use.mjs'], { cwd })).toMatchObject({
    code: 0,
    output: promised,
  });
});

describe('workflows', () => {
  const workflows = [
    ...examples('yaml'),
    ...filesIn('.github/workflows', '.yml').map((file) => [file, read(file)]),
  ];

  test.for(workflows)(
    '%s is valid, has permissions, and uses only our inputs',
    async ([, text]) => {
      expect(await workflowErrors(text)).toEqual([]);
      const { jobs, permissions } = YAML.parse(text);
      expect(permissions).toBeDefined();
      const ours = Object.values(jobs)
        .flatMap(({ steps }) => steps)
        .filter(({ uses }) => uses === 'org/tesh-action@v1' || uses === './');
      expect(Object.keys(manifest.inputs)).toEqual(
        expect.arrayContaining(ours.flatMap((step) => Object.keys(step.with ?? {}))),
      );
    },
  );

  test('action.yml is valid, and the validators can refuse', async () => {
    const actionErrors = (content) =>
      parseAction(
        { name: 'action.yml', content },
        new NoOperationTraceWriter(),
      ).context.errors.getErrors();
    expect(actionErrors(read('action.yml'))).toEqual([]);
    expect(actionErrors(read('action.yml').replace('github.job', 'secrets.job'))).not.toEqual([]);
    expect(await workflowErrors(workflows[0][1].replace('runs-on', 'run-on'))).not.toEqual([]);
  });
});

test('every option of --help is in the manual', async () => {
  const manual = read('docs/cli.md') + read('docs/migration.md');
  const options = (await tesh(['--help'])).stdout.match(/--[a-z-]+/g);
  expect(options.filter((option) => !new RegExp(`\`${option}[\` ]`).test(manual))).toEqual([]);
});

test.for(pages)('the links of %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      if (!fs.existsSync(path.join(projectRoot, target))) return true;
      return (
        anchor && !new RegExp(`^#+ ${anchor.replaceAll('-', '[- ]')}$`, 'im').test(read(target))
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
