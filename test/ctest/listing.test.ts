// Reading a build: its mistakes, its configurations, and where its tests are declared.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cmakeProject, FIRST_LINE, shellTest, teshOnBuild } from '../support/cmake.js';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { folderWith, lines, run } from '../support/tesh.js';

const errorOf = async (cwd, args = [], env = {}) => {
  const { code, result } = await teshOnBuild(cwd, args, env);
  return [code, ...result.errors].join(': ');
};

describe.concurrent('a clear error', () => {
  test('for a folder that is missing, or is no build', async () => {
    expect(await errorOf(folderWith())).toBe(
      '1: the build folder build does not exist; "cmake -B build" makes it',
    );
    expect(await errorOf(folderWith({ 'build/CMakeCache.txt': '' }), ['--cd', 'build'])).toMatch(
      /^1: the build folder build.build does not exist; .* starts from working-directory or --cd$/,
    );
    expect(await errorOf(folderWith({ 'build/CMakeLists.txt': '' }))).toMatch(
      /^1: build is not a CMake build folder: .*given to "cmake -B"$/,
    );
  });

  test('for a ctest that is missing, fails, or is too old', async () => {
    const cwd = folderWith({ 'build/CTestTestfile.cmake': '' });
    const withCtest = (script) =>
      errorOf(cwd, [], { PATH: folderWith(script ? { ctest: `#!/bin/sh\n${script}` } : {}) });
    expect(await withCtest('')).toBe('1: ctest is not on the PATH; it comes with CMake');
    expect(await withCtest('echo broken >&2; exit 8')).toBe(
      '1: ctest could not list the tests: it returned 8, saying: broken',
    );
    expect(await withCtest('echo Total Tests: 0')).toMatch(/^1: .*needs CMake 3.14 or later$/);
  });

  test('for no tests, and for a label that is invalid or takes none', async (context) => {
    const cwd = await cmakeProject(context, []);
    expect(await errorOf(cwd)).toMatch(/^1: no tests found: ctest lists none in build; .*add_test/);
    expect(await errorOf(cwd, ['--label', 'x'])).toMatch(/^1: .* with a label that matches "x"$/);
    expect(await errorOf(cwd, ['--label', '(x'])).toBe(
      '1: --label "(x" is invalid: a ( is never closed',
    );
  });

  test('for a test that cannot run, while the others do', async (context) => {
    const cwd = await cmakeProject(context, [
      'add_test(NAME unbuilt COMMAND ${CMAKE_BINARY_DIR}/bin/app)',
      'add_test(NAME lost COMMAND tesh lost.tesh)',
      shellTest('late', 'true', 'TIMEOUT_AFTER_MATCH "1;x"'),
      shellTest('gpu', 'true', 'RESOURCE_GROUPS gpus:1'),
      shellTest('file', 'true', 'REQUIRED_FILES data'),
      shellTest(
        'fine',
        'true',
        'COST 3 LABELS x PROCESSOR_AFFINITY ON FOLDER mine FAIL_REGULAR_EXPRESSION "a**"',
      ),
    ]);
    const { failures, verdicts, result } = await teshOnBuild(cwd);
    expect(failures).toMatchObject({
      unbuilt: {
        headline: 'not run: its program build/bin/app was not found; is it built?',
        place: { file: 'CMakeLists.txt', firstLine: FIRST_LINE },
      },
      lost: { headline: 'not run: its suite build/lost.tesh does not exist' },
      late: { headline: expect.stringContaining('does not support TIMEOUT_AFTER_MATCH') },
      file: { headline: 'not run: its REQUIRED_FILES entry build/data does not exist' },
    });
    expect(verdicts).toMatchObject({ fine: 'passed', gpu: 'passed' });
    expect(result.warnings).toEqual([expect.stringMatching(/^fine: .* "a\*\*" can never match/)]);
  });
});

test.concurrent.for([
  ['3.29.0', { own: 'failed', future: 'failed' }],
  ['4.9.0', { own: 'passed', future: 'failed' }],
])('a property that we do not know, from ctest %s', async ([version, expected]) => {
  const listed = (name, property) => ({
    name,
    command: ['/bin/sh', '-c', ':'],
    properties: [{ name: property, value: '1' }],
  });
  const cwd = folderWith({
    'build/CTestTestfile.cmake': '',
    'bin/ctest': `#!/bin/sh
case $1 in
--version) echo ctest version ${version};;
--help-manual) printf 'Properties on Tests\\n===\\nWILL_FAIL\\n---\\nFUTURE\\n---\\nProperties on Targets\\n===\\nFOLDER\\n---\\n';;
*) echo '${JSON.stringify({ tests: [listed('own', 'FOLDER'), listed('future', 'FUTURE')] })}';;
esac`,
  });
  expect((await teshOnBuild(cwd, ['--path', 'bin'])).verdicts).toEqual(expected);
});

describe.concurrent('a build', () => {
  test('is left as it was, and its CTestCustom.cmake is heeded', async (context) => {
    const cwd = await cmakeProject(
      context,
      [shellTest('good', 'true'), shellTest('bad', 'false')],
      {
        files: {
          'build/Testing/Temporary/LastTest.log': 'earlier',
          'build/CTestCustom.cmake': lines(
            'set(CTEST_CUSTOM_TESTS_IGNORE bad)',
            'set(CTEST_CUSTOM_PRE_TEST false)',
          ),
        },
      },
    );
    const listFiles = () => fs.readdirSync(cwd, { recursive: true });
    const before = listFiles();
    const { verdicts, result } = await teshOnBuild(cwd);
    expect(verdicts).toEqual({ good: 'passed' });
    expect(result.warnings).toEqual([
      expect.stringMatching(/^CTEST_CUSTOM_PRE_TEST .* is not run/),
    ]);
    expect(listFiles()).toEqual(before);
    expect(fs.readFileSync(path.join(cwd, 'build/Testing/Temporary/LastTest.log'), 'utf8')).toBe(
      'earlier',
    );
  });

  test('with several configurations needs one named', async (context) => {
    needs(context, 'ninja');
    const cwd = await cmakeProject(
      context,
      [
        shellTest('config', 'test $<CONFIG>-$CMAKE_CONFIG_TYPE = Debug-Debug'),
        'add_test(always true)',
      ],
      { args: ['-G', 'Ninja Multi-Config'] },
    );
    const [none, debug, release] = await Promise.all(
      [[], ['--ctest-config', 'Debug'], ['--ctest-config', 'Release']].map((args) =>
        teshOnBuild(cwd, args),
      ),
    );
    expect([none.code, debug.code, release.code]).toEqual([1, 0, 41]);
    expect(none.output).toContain('name one with --ctest-config');
    expect(release.suites.config.reproduce).toBe(
      'tesh --ctest build --ctest-config Release --filter config',
    );
    expect(await errorOf(cwd, ['--ctest-config', 'Fast'])).toMatch(
      /^1: build has no configuration Fast; name one with --ctest-config: Debug/,
    );
  });

  test('may discover tests, which have no add_test, and run them in a relative folder', async (context) => {
    const script = lines(
      'add_test(found ./run)',
      'set_tests_properties(found PROPERTIES WORKING_DIRECTORY ../sub)',
      'add_test(lost false)',
    );
    const cwd = await cmakeProject(context, ['add_subdirectory(sub)'], {
      files: {
        'sub/CMakeLists.txt':
          'set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_SOURCE_DIR}/tests.cmake)',
        'tests.cmake': `message(STATUS "{ looking")\n${script}`,
        'sub/run': '#!/bin/sh\ntest -e run\n',
      },
    });
    const { verdicts, failures, stdout } = await teshOnBuild(cwd, ['--reporter', 'tesh']);
    expect([verdicts.found, failures.lost.place.file]).toEqual(['passed', 'sub/CMakeLists.txt']);
    expect(stdout).toContain('Test lost:\n');
  });

  test("has each failure on the user's own line", async (context) => {
    const module = folderWith({ 'Theirs.cmake': 'add_test(foreign false)\n' });
    const cwd = await cmakeProject(
      context,
      [
        'include(cmake/macros.cmake)',
        'outer(nested)',
        'add_test(plain false)',
        'add_subdirectory("a $b")',
        `include(${module}/Theirs.cmake)`,
      ],
      {
        files: {
          'cmake/macros.cmake': lines(
            'macro(inner name)',
            '  add_test(${name} false)',
            'endmacro()',
            'function(outer name)',
            '  inner(${name})',
            'endfunction()',
            'INNER(included)',
          ),
          'a $b/CMakeLists.txt': lines('', 'inner(below)'),
        },
      },
    );
    const { failures } = await teshOnBuild(cwd);
    const places = Object.entries(failures).map(
      ([name, { place }]) => `${name} ${place.file}:${place.firstLine}`,
    );
    expect(places).toEqual([
      'included cmake/macros.cmake:7',
      `nested CMakeLists.txt:${FIRST_LINE + 1}`,
      `plain CMakeLists.txt:${FIRST_LINE + 2}`,
      `foreign CMakeLists.txt:${FIRST_LINE + 4}`,
      'below a $b/CMakeLists.txt:2',
    ]);
  });
});

test('equal failures of one add_test in a loop are one annotation', async (context) => {
  const workspace = await cmakeProject(context, [
    'foreach(code 3 03 4)',
    '  add_test(NAME t${code} COMMAND sh -c "exit ${code}")',
    'endforeach()',
  ]);
  const { check } = await runAction({ workspace, inputs: { ctest: 'build' } });
  const place = { path: 'CMakeLists.txt', start_line: FIRST_LINE + 1 };
  expect(check.annotations).toMatchObject([
    { ...place, title: 'returned 4: t4' },
    { ...place, message: expect.stringContaining('In 2 suites: t3, t03') },
  ]);
});

test('a plain command gets its words as they are, and its crash is decoded', async (context) => {
  needs(context, 'cc');
  const cwd = await cmakeProject(
    context,
    [
      'add_test(NAME crash COMMAND ${CMAKE_SOURCE_DIR}/crash)',
      'set_tests_properties(crash PROPERTIES WILL_FAIL ON)',
      'add_test(NAME words COMMAND printf "<%s>" "" [[$HOME]] "a b" | smpirun)',
      'set_tests_properties(words PROPERTIES PASS_REGULAR_EXPRESSION [[^<><\\$HOME><a b><\\|><smpirun>.$]])',
      'add_test(wrapped ${CMAKE_COMMAND} -E env A=1 ../crash)',
      'add_test(excused ${CMAKE_COMMAND} -E env A=1 ../crash)',
      'set_tests_properties(excused PROPERTIES WILL_FAIL ON)',
      'add_test(NAME script COMMAND ${CMAKE_SOURCE_DIR}/script)',
    ],
    {
      files: {
        'crash.c': lines('#include <assert.h>', 'int main(void) { assert(0); }'),
        script: 'true\n',
      },
    },
  );
  await run(['cc', '-o', 'crash', 'crash.c'], { cwd });
  fs.chmodSync(path.join(cwd, 'script'), 0o755);
  const { verdicts, failures } = await teshOnBuild(cwd, ['--compat', 'simgrid', '--cfg', 'x']);
  expect(verdicts).toMatchObject({ words: 'passed', script: 'passed', excused: 'passed' });
  expect(failures.wrapped.signal).toBe('SIGABRT');
  expect(failures.crash).toMatchObject({ signal: 'SIGABRT', crash: { file: 'crash.c', line: 2 } });
});

test('a plain command has its TIMEOUT, or else ours, or else that of the build', async (context) => {
  const cwd = await cmakeProject(
    context,
    ['include(CTest)', shellTest('own', 'sleep 1.1', 'TIMEOUT 60'), shellTest('other', 'sleep 60')],
    { args: ['-DDART_TESTING_TIMEOUT=1'] },
  );
  const runs = await Promise.all(
    [[], ['--timeout', '0.2']].map((args) => teshOnBuild(cwd, ['-j2', ...args])),
  );
  expect(runs.map(({ verdicts, failures }) => [verdicts.own, failures.other.headline])).toEqual([
    ['passed', 'timed out after 1 s'],
    ['passed', 'timed out after 200 ms'],
  ]);
});

test("a skip has the framework's reason, and a filter that ran no case a warning", async (context) => {
  const cwd = await cmakeProject(
    context,
    [
      'add_test(skips cat ../skips)',
      'set_tests_properties(skips PROPERTIES SKIP_REGULAR_EXPRESSION SKIPPED)',
      'add_test(empty cat ../empty)',
    ],
    {
      files: {
        skips: lines('a.cpp:3: Skipped', 'no GPU', '\x1b[0;32m[  SKIPPED ] \x1b[mA.B (0 ms)'),
        empty: lines('[==========] 0 tests from 0 test suites ran. (0 ms total)'),
      },
    },
  );
  const { suites } = await teshOnBuild(cwd);
  expect(suites.skips.tests[0].verdict.reason).toBe(
    'no GPU (its output matches SKIP_REGULAR_EXPRESSION "SKIPPED")',
  );
  expect(suites.empty.tests[0]).toMatchObject({
    verdict: { kind: 'passed' },
    warnings: [{ message: expect.stringContaining('GoogleTest ran no test case') }],
  });
});
