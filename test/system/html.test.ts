// The HTML report, written by the bundle and read in Chromium.
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { toHtml } from '../../src/report/html/page.js';
import { startBrowser } from '../support/browser.js';
import { cleanUps } from '../support/clean-ups.js';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { folderWith, lines, runSuite, tesh, trackAll } from '../support/tesh.js';

const MARKUP = `</script><!--<script></title></noscript></pre>"'><img src=x onerror="document.title='ran'">&amp;`;

const times = (count, text) => Array.from({ length: count }, (_, index) => text(index));
const versionBlock = (index) =>
  lines(
    `$ printf 'version 2.5.0\\nformat ${index}\\n'`,
    '> version 2.4.1',
    `> format ${index}`,
    '',
  );
const THREE_CAUSES = {
  'a-export.tesh': times(298, versionBlock).join(''),
  'b-total.tesh': lines('$ echo total 143.99 EUR', '> total 144.00 EUR'),
  'c-parse.tesh': lines("$ sh -c 'kill -SEGV $$'"),
  'd-good.tesh': lines('$ sleep 0.2', '', '$ echo fine', '> fine'),
};

let browser;
let threeCauses;
let visits = [];

beforeAll(async () => {
  threeCauses = await report(folderWith(THREE_CAUSES), '--keep-going', '.');
});

beforeEach(async (context) => {
  needs(context, 'chromium');
  if (browser) return;
  browser = await startBrowser();
  cleanUps.push(() => browser.close());
});

// Whatever a test does with a page, the page must ask for nothing and raise no error.
afterEach(async () => {
  const ended = visits;
  visits = [];
  for (const { page, url, requests, errors } of ended) {
    await page.close();
    expect({ requests, errors }).toEqual({ requests: [url], errors: [] });
  }
});

async function report(cwd, ...args) {
  const file = path.join(folderWith(), 'report.html');
  const { output } = await tesh([...args, '--html', file], { cwd });
  expect(fs.existsSync(file), output).toBe(true);
  return file;
}

function saved(html) {
  return path.join(folderWith({ 'report.html': html }), 'report.html');
}

async function open(file, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
  const visit = { page, url: pathToFileURL(file).href, requests: [], errors: [] };
  page.setDefaultTimeout(30_000);
  page.on('request', (request) => visit.requests.push(request.url()));
  page.on('pageerror', (error) => visit.errors.push(error.message));
  page.on('console', (message) => visit.errors.push(message.text()));
  visits.push(visit);
  await page.goto(visit.url);
  return page;
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const chip = (page, name) => page.locator('search').getByRole('button', { name, exact: true });
const listedTests = (page) => texts(page, '#tests .test > summary code');

/** Unfolding builds more that can be unfolded. */
async function unfoldAll(page) {
  const folded = page.locator('details:not([open]) > summary');
  while ((await folded.count()) > 0) await folded.first().click();
}

describe('300 failures from three causes', () => {
  test('fit one screen, with the crash and the regression on top', async () => {
    const page = await open(threeCauses);
    expect(await page.title()).toBe('tesh: 300 failed, 2 passed');
    expect(await texts(page, 'nav h2')).toEqual(['300 failed, from 3 causes']);
    expect(await texts(page, 'nav .count')).toEqual(['1 test', '1 test', '298 tests']);
    expect(await texts(page, 'nav a')).toEqual([
      expect.stringContaining('SIGSEGV'),
      expect.stringContaining('143.99'),
      expect.stringContaining('2.5.0'),
    ]);
    const { y, height } = await page.locator('nav').boundingBox();
    expect(y + height).toBeLessThan(720);
  });

  test('show an example with its changed words and its command, and list the others', async () => {
    const page = await open(threeCauses);
    expect(await texts(page, '#cause-3 del mark, #cause-3 ins mark')).toEqual(['2.4.1', '2.5.0']);
    expect(await texts(page, '#cause-3 .command code')).toEqual([
      'tesh --keep-going a-export.tesh',
    ]);
    await page.getByText('298 tests with this cause').click();
    await page.locator('#cause-3').getByRole('button', { name: 'Show 273 more' }).click();
    expect(await page.locator('#cause-3 .test').count()).toBe(298);
    expect(await page.locator('#cause-3 .more').isVisible()).toBe(false);
  });

  test.for([
    { sought: 'B-TOTAL.tesh:1', found: ['echo total 143.99 EUR'] },
    { sought: 'total 144.00', found: ['echo total 143.99 EUR'] },
    { sought: 'format 297', found: ["printf 'version 2.5.0\\nformat 297\\n'"] },
    { sought: '$$', found: ["sh -c 'kill -SEGV $$'"] },
    { sought: '.*(', found: [] },
  ])('are searched for $sought', async ({ sought, found }) => {
    const page = await open(threeCauses);
    await page.getByRole('searchbox').fill(sought);
    expect(await listedTests(page)).toEqual(found);
    expect(await page.locator('.cause').count()).toBe(found.length);
    expect(await page.getByRole('status').textContent()).toBe(`${found.length} of 302 tests`);
  });

  test('are filtered and unfolded by keyboard alone', async () => {
    const page = await open(threeCauses);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('/', 'Tab', 'Tab', 'Space');
    expect(await chip(page, '2 passed').getAttribute('aria-pressed')).toBe('true');
    expect(await listedTests(page)).toEqual(['sleep 0.2', 'echo fine']);
    expect(await page.locator('.cause').count()).toBe(0);
    await press('Tab', 'Tab', 'Enter');
    expect(await page.locator('.test[open] .command code').textContent()).toContain('d-good.tesh');
    await press('Escape');
    expect(await page.locator('.cause').count()).toBe(3);
  });

  test('are reached from the header, even when a filter hides them', async () => {
    const page = await open(threeCauses);
    await chip(page, '2 passed').click();
    await page.locator('nav a').last().click();
    expect(await page.locator('.cause:target .count').textContent()).toBe('298 tests');
  });

  test('have a timeline, where a suite leads to its tests', async () => {
    const page = await open(threeCauses);
    expect(await texts(page, '.suite code')).toEqual(Object.keys(THREE_CAUSES));
    const first = await page.locator('.bar').first().boundingBox();
    const last = await page.locator('.bar.passed').boundingBox();
    expect(last.x).toBeGreaterThanOrEqual(first.x + first.width - 3);
    await page.getByRole('button', { name: 'd-good.tesh' }).click();
    expect(await listedTests(page)).toEqual(['sleep 0.2', 'echo fine']);
  });

  test('follow the light or dark setting', async () => {
    const page = await open(threeCauses);
    const isTextLighter = () =>
      page.evaluate(() => {
        const { color, backgroundColor } = getComputedStyle(document.body);
        return Number(/\d+/.exec(color)) > Number(/\d+/.exec(backgroundColor));
      });
    expect(await isTextLighter()).toBe(false);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await isTextLighter()).toBe(true);
  });

  test('can be read without JavaScript', async () => {
    const page = await open(threeCauses, { javaScriptEnabled: false });
    expect(await page.locator('main').innerText()).toContain('-version 2.4.1\n+version 2.5.0');
  });
});

test('only a run that passes looks green', async () => {
  const folder = folderWith({
    'good.tesh': '$ true\n',
    'skip.tesh': '! platform windows\n$ true\n',
  });
  const stateOf = async (...args) =>
    (await open(await report(folder, ...args))).locator('header').getAttribute('class');
  expect(await stateOf('good.tesh')).toBe('passed');
  expect(await stateOf('skip.tesh')).toBe('warning');
  expect(await stateOf('good.tesh', 'missing.tesh')).toBe('failed');
  await tesh(['--shard', '1/2', '--json', 'one.json', 'good.tesh', 'skip.tesh'], { cwd: folder });
  expect(await stateOf('merge', 'one.json')).toBe('failed');
});

test('a finding has its source line, and a long output is there whole', async (context) => {
  needs(context, 'python3');
  const folder = folderWith({
    'tool.py': lines('for n in range(2000): print("row", n, flush=True)', 'value = {}["name"]'),
    't.tesh': lines('! output ignore', '$ python3 tool.py'),
  });
  const page = await open(await report(trackAll(folder), '.'));
  expect(await texts(page, '.finding :is(strong, .place, code)')).toEqual([
    "KeyError: 'name'",
    'tool.py:2',
    'value = {}["name"]',
  ]);
  await page.getByText('Whole output').click();
  const whole = page.locator('details', { hasText: /^Whole output/ }).locator('pre');
  expect(await whole.textContent()).toContain(lines(...times(2000, (n) => `row ${n}`)));

  await page.getByRole('searchbox').fill('ROW 1234');
  expect(await page.locator('.stack pre').textContent()).toBe('1235: row 1234\n');
  expect(await texts(page, '.found')).toEqual(['row 1234']);
});

test("the action's artifact has the page, with links to the files", async () => {
  const { artifact } = await runAction({ files: { 't/a.tesh': '$ true\n\n$ false\n' } });
  const page = await open(saved(artifact.files['report.html']));
  const href = await page.locator('.example a').getAttribute('href');
  expect(href).toMatch(/\/octo\/project\/blob\/[\da-f]{40}\/t\/a\.tesh#L3$/);
});

test('--html replaces an earlier page, and no other file', async () => {
  const files = {
    'a.tesh': '$ true\n',
    'old.html': fs.readFileSync(threeCauses),
    'index.html': '<p>Mine',
  };
  const cwd = folderWith(files);
  const read = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');
  await tesh(['--html', 'old.html', 'a.tesh'], { cwd });
  expect(read('old.html')).toContain('<title>tesh: 1 passed</title>');
  expect((await tesh(['--html', 'index.html', 'a.tesh'], { cwd })).code).toBe(1);
  expect(read('index.html')).toBe('<p>Mine');
});

test('many causes start folded, and a command can be copied', async () => {
  const suite = times(6, (index) => `$ echo ${index}\n\n`).join('');
  const file = await report(folderWith({ 'a b.tesh': suite }), '--keep-going', '.');
  const page = await open(file, { permissions: ['clipboard-read', 'clipboard-write'] });
  expect(await page.locator('.cause:not([open])').count()).toBe(6);
  await page.locator('#cause-6 summary').click();
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "tesh --keep-going 'a b.tesh'",
  );
});

test('labels from a baseline are shown, and filter the tests', async () => {
  const folder = folderWith({
    'mended.tesh': '$ cat state\n> after\n',
    'new.tesh': '$ grep -c before state\n> 1\n',
    'old.tesh': '$ echo old\n',
    'removed.tesh': '$ true\n',
    state: 'before\n',
  });
  await tesh(['--json', 'base.json', '.'], { cwd: folder });
  fs.writeFileSync(path.join(folder, 'state'), 'after\n');
  fs.rmSync(path.join(folder, 'removed.tesh'));
  const page = await open(await report(folder, '--baseline', 'base.json', '.'));
  expect(await texts(page, '.cause > summary .badge')).toEqual(['new', 'also on the base']);
  expect(await texts(page, 'header details li')).toEqual([
    'mended.tesh: cat state',
    'removed.tesh: true',
  ]);
  await chip(page, '1 new').click();
  expect(await listedTests(page)).toEqual(['grep -c before state']);
  await chip(page, '1 mended').click();
  expect(await listedTests(page)).toEqual(['cat state', 'grep -c before state']);
  await chip(page, '1 passed').click();
  expect(await listedTests(page)).toEqual(['cat state']);
});

test('a graded run has its points, and nothing of a hidden case', async () => {
  const folder = folderWith({
    'cases/1.in': 'same\n',
    'cases/1.out': 'same\n',
    'cases/2.in': 'private-input\n',
    'cases/2.out': 'private-answer\n',
    't.tesh': lines('! cases cases', '! points 10', '! hidden', '$ cat'),
  });
  const file = await report(folder, '--show-output', 't.tesh');
  expect(await texts(await open(file), '#tests .points')).toEqual(['5/5', '0/5']);
  expect(fs.readFileSync(file, 'utf8')).not.toMatch(/private-/);
});

describe('a result from a stranger', () => {
  /** A failure with markup in every text that a result can hold. */
  async function hostileResult(file) {
    const { result } = await runSuite(['$ echo wrong word', '> right word']);
    const [suite] = result.suites;
    const [own] = suite.tests;
    const site = { file, line: 1, function: MARKUP, source: MARKUP };
    const place = { ...own.place, file };
    const failure = {
      ...own.verdict.failure,
      label: MARKUP,
      headline: MARKUP,
      notes: [MARKUP],
      place,
      excerpt: [
        `--- expected ${MARKUP}`,
        `-${MARKUP} a`,
        `+${MARKUP} b`,
        '',
        `${MARKUP}:`,
        `| ${MARKUP}`,
      ],
      findings: [{ kind: 'assertion', message: MARKUP, case: MARKUP, details: [MARKUP], ...site }],
    };
    const warnings = [{ kind: 'crashReport', message: MARKUP, crash: { cause: MARKUP, ...site } }];
    const tests = [
      { kind: 'failed', failure, earlier: [failure] },
      { kind: 'failed', failure: { ...failure, findings: [] }, earlier: [] },
      { kind: 'flaky', earlier: [failure] },
      { kind: 'skipped', reason: MARKUP },
    ].map((verdict) => ({ ...own, name: MARKUP, place, verdict, warnings, fullOutput: [MARKUP] }));
    return {
      ...result,
      errors: [MARKUP],
      warnings: [MARKUP],
      notes: [MARKUP],
      comparison: { base: MARKUP, removed: [{ suite: MARKUP, name: MARKUP }] },
      suites: [{ ...suite, file, reproduce: MARKUP, messages: [MARKUP], warnings, tests }],
    };
  }

  test.for([{ javaScriptEnabled: true }, { javaScriptEnabled: false }])(
    'stays text, with %o',
    async (options) => {
      const page = await open(
        saved(toHtml(await hostileResult(MARKUP), { title: MARKUP })),
        options,
      );
      await unfoldAll(page);
      expect(await page.title()).toContain(MARKUP);
      expect(await page.locator('main').innerText()).toContain(`${MARKUP} b`);
      expect(await page.locator('img').count()).toBe(0);
      expect(await page.locator('script').count()).toBe(2);
    },
  );

  test.for([
    {
      file: 'src/a #1.c',
      blobUrl: 'http://127.0.0.1/blob',
      href: 'http://127.0.0.1/blob/src/a%20%231.c#L1',
    },
    {
      file: 'javascript:x',
      blobUrl: 'http://127.0.0.1/blob',
      href: 'http://127.0.0.1/blob/javascript%3Ax#L1',
    },
    { file: 'javascript:x', blobUrl: undefined, href: undefined },
    { file: '../../other/a.c', blobUrl: 'http://127.0.0.1/blob', href: undefined },
    { file: 'a.c', blobUrl: 'javascript:x', href: undefined },
  ])('links $file under $blobUrl to $href', async ({ file, blobUrl, href }) => {
    const page = await open(saved(toHtml(await hostileResult(file), { blobUrl })));
    const hrefs = await page
      .locator('main a')
      .evaluateAll((links) => links.map((link) => link.href));
    expect([...new Set(hrefs)]).toEqual(href ? [href] : []);
  });

  test("fits a phone's width, however long its words", async () => {
    const html = toHtml(await hostileResult('w'.repeat(300)));
    const page = await open(saved(html), { viewport: { width: 320, height: 640 } });
    await unfoldAll(page);
    const tooWide = await page
      .locator('body *')
      .evaluateAll((all) =>
        all
          .filter((each) => each.getBoundingClientRect().right > 320)
          .map((each) => each.outerHTML),
      );
    expect(tooWide).toEqual([]);
  });
});

test('markup that got into the page could still neither run nor load anything', async () => {
  const asked = [];
  const html = fs
    .readFileSync(threeCauses, 'utf8')
    .replace('<main>', '<main><img src="/image"><script>document.title = "ran"</script>');
  const server = http.createServer((request, response) => {
    asked.push(request.url);
    response.setHeader('content-type', 'text/html').end(request.url === '/' ? html : '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  cleanUps.push(() => server.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(await page.title()).toBe('tesh: 300 failed, 2 passed');
  await page.close();
  expect(asked).toEqual(['/']);
});
