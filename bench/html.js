// Opening the HTML report. Each time includes starting Chromium, which the first row shows alone.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { tesh } from './workloads.js';

const TESTS_PER_SUITE = 100;
// Each # becomes the number of a test, so no two tests share a name or a diff.
const PAGES = [
  { name: '100 tests', suites: 1, block: '$ echo case #\n> case #\n' },
  { name: '100,000 tests', suites: 1000, block: '$ echo case #\n> case #\n' },
  {
    name: '100,000 failures, one cause',
    suites: 1000,
    block: "$ printf 'version 2\\ncase #\\n'\n> version 1\n> case #\n",
  },
  {
    name: '100,000 failures, 100,000 causes',
    suites: 1000,
    block: '$ echo case # is wrong\n> case # is right\n',
  },
];

/** Runs one test, and makes a result of many copies of it. */
function writePage({ suites: count, block }, index, cwd) {
  const run = (...args) =>
    spawnSync(process.execPath, tesh(...args).slice(1), { cwd, stdio: 'ignore' });
  const json = path.join(cwd, 'result.json');
  fs.writeFileSync(path.join(cwd, 'NAME.tesh'), block.replaceAll('#', 'NUMBER'));
  run('--json', json, 'NAME.tesh');
  const result = JSON.parse(fs.readFileSync(json, 'utf8'));
  const [suite] = result.suites;
  const copy = (value, name, number) =>
    JSON.parse(
      JSON.stringify(value).replaceAll('NAME', `tests/suite-${name}`).replaceAll('NUMBER', number),
    );
  const suites = Array.from({ length: count }, (_, name) => ({
    ...copy(suite, name),
    tests: Array.from({ length: TESTS_PER_SUITE }, (_, at) =>
      copy(suite.tests[0], name, name * TESTS_PER_SUITE + at),
    ),
  }));
  fs.writeFileSync(json, JSON.stringify({ ...result, suites }));
  run('merge', '--html', `${index}.html`, json);
}

export const WORKLOADS = [
  {
    name: 'Starting Chromium and opening the HTML report',
    rounds: 3,
    files: () => ({}),
    prepare: (cwd) => PAGES.forEach((page, index) => writePage(page, index, cwd)),
    contenders: PAGES.map(({ name }, index) => ({
      name,
      needs: 'chromium',
      argv: [process.execPath, `${import.meta.dirname}/open-page.mjs`, `${index}.html`],
    })),
  },
];
