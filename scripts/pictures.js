// Draws the README's pictures from real runs, in a style close to GitHub's, which cannot be had
// offline. Needs cc, cmake, GoogleTest, gdb, cmark-gfm, chromium and an emoji font.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { startBrowser } from '../test/support/browser.js';
import { loadRig } from './rig.js';

const ANSI_STYLES = {
  1: 'font-weight: bold',
  2: 'opacity: 0.6',
  7: 'background: #ffffff30',
  31: 'color: #ff7b72',
  32: 'color: #7ee787',
  33: 'color: #e3b341',
  36: 'color: #79c0ff',
};
const CONSOLE_STYLE = `
  body { margin: 0; padding: 6px 20px; background: #0d1117; color: #e6edf3 }
  pre { font: 12px/1.5 monospace; white-space: pre-wrap }`;
const GITHUB_STYLE = `
  body { margin: 0; padding: 12px 24px; font: 14px/1.5 Arial, sans-serif; color: #1f2328; background: #fff }
  h2 { border-bottom: 1px solid #d1d9e0; padding-bottom: 6px; margin-top: 0 } h4 { margin: 18px 0 8px }
  p { margin: 8px 0 } a { color: #0969da; text-decoration: none }
  code { font: 12px monospace; background: #eff1f3; padding: 2px 5px; border-radius: 5px }
  pre { font: 12px/1.5 monospace; background: #f6f8fa; padding: 12px; border-radius: 6px; margin: 8px 0 }
  pre code { background: none; padding: 0 }
  blockquote { margin: 16px 0; padding: 0 14px; color: #59636e; border-left: 4px solid #d1d9e0 }
  table { border-collapse: collapse } td, th { border: 1px solid #d1d9e0; padding: 4px 12px }
  .file { border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden }
  .file pre { background: none; margin: 0; padding: 4px 12px; white-space: pre-wrap }
  .file > code { display: block; padding: 10px 12px; border-radius: 0; background: #f6f8fa }
  .annotation { border: 1px solid #d1d9e0; border-left: 4px solid #cf222e; padding: 8px 0; margin: 4px 12px }
  .annotation p { margin: 0 12px }`;

const PARSER_PROJECT = {
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.20)
project(parser CXX)
enable_testing()
add_executable(parser_test tests/parser_test.cc)
target_link_libraries(parser_test gtest gtest_main pthread)
add_test(NAME parser COMMAND parser_test)
`,
  'src/parser.h': 'inline int parse(const char *text) { return text[2] ? 41 : 7; }\n',
  'tests/parser_test.cc': `#include <gtest/gtest.h>
#include "../src/parser.h"

TEST(Parser, Sum) {
  EXPECT_EQ(parse("20 + 22"), 42);
}
`,
};

// A new version number fails 298 tests, among which are a crash and a wrong sum.
const VERSION_PROJECT = {
  'src/app.c': `#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
  if (!strcmp(argv[1], "sum")) printf("%d\\n", atoi(argv[2]) + atoi(argv[3]) - 1);
  else if (!strcmp(argv[1], "first")) putchar(argv[2][0]);
  else printf("app 1.3\\n%s\\n", argv[2]);
}
`,
  'tests/sum.tesh': '$ ./app sum 20 22\n> 42\n',
  'tests/first.tesh': '$ ./app first\n',
  ...Object.fromEntries(
    Array.from({ length: 298 }, (_, n) => [
      `tests/show/${n + 1}.tesh`,
      `$ ./app show ${n + 1}\n> app 1.2\n> ${n + 1}\n`,
    ]),
  ),
};

const { cleanUps, copyOf, folderWith, projectRoot, runAction, tesh, trackAll } = await loadRig();
const browser = await startBrowser();
try {
  await draw('console', CONSOLE_STYLE, await consoleLog());
  await draw('assertion', GITHUB_STYLE, await annotatedFile());
  await draw('summary', GITHUB_STYLE, await groupedSummary());
} finally {
  await browser.close();
  for (const cleanUp of cleanUps) await cleanUp();
}

async function consoleLog() {
  const cwd = trackAll(copyOf(path.join(projectRoot, 'examples')));
  // A failing run leaves the record of --failed in the cache folder.
  const env = { XDG_CACHE_HOME: folderWith() };
  const words = ['--backtrace', 'c', 'passing'];
  const { stdout } = await tesh(['--color', 'always', ...words], { cwd, env });
  const coloured = escape(stdout).replace(/\x1b\[(\d+)m/g, (_, code) =>
    code in ANSI_STYLES ? `<span style="${ANSI_STYLES[code]}">` : '</span>',
  );
  return `<pre>$ tesh ${words.join(' ')}\n${coloured}</pre>`;
}

async function annotatedFile() {
  const workspace = built(PARSER_PROJECT, 'cmake -B build && cmake --build build');
  const { check } = await runAction({ workspace, inputs: { ctest: 'build' } });
  const [{ path: file, start_line: line, title, message }] = check.annotations;
  const source = PARSER_PROJECT[file].trimEnd().split('\n');
  const numbered = source.map((text, index) => escape(`${index + 1}  ${text}`));
  return `<div class="file"><code>${file}</code><pre>${numbered.slice(0, line).join('\n')}</pre>
    <div class="annotation"><p>❌ Check failure on line ${line} in ${file}</p>
    <p><b>${escape(title)}</b></p><pre>${escape(message)}</pre></div>
    <pre>${numbered.slice(line).join('\n')}</pre></div>`;
}

async function groupedSummary() {
  const workspace = built(VERSION_PROJECT, 'cc -g -o app src/app.c');
  const { summary } = await runAction({
    workspace,
    inputs: { backtrace: true, annotations: 'log' },
  });
  return execFileSync('cmark-gfm', ['--unsafe', '-e', 'table'], { input: summary }).toString();
}

function built(files, command) {
  const cwd = trackAll(folderWith(files));
  execFileSync('sh', ['-c', command], { cwd, stdio: 'ignore' });
  return cwd;
}

async function draw(name, style, body) {
  const page = await browser.newPage({ viewport: { width: 860, height: 100 } });
  await page.setContent(`<!doctype html><style>${style}</style>${body}`);
  await page.screenshot({ path: `${projectRoot}/docs/images/${name}.png`, fullPage: true });
}

function escape(text) {
  return text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
}
