// Which tests of a build run: the same as under ctest, and none is dropped in silence.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  cmakeProject,
  ctestVerdicts,
  FIRST_LINE,
  shellTest,
  teshOnBuild,
} from '../support/cmake.js';
import { needs } from '../support/needs.js';
import { lines, run, tesh } from '../support/tesh.js';

const placesOf = ({ failures }) =>
  Object.entries(failures).map(([name, { place }]) => `${name} ${place.file}:${place.firstLine}`);

describe.concurrent('a test that is NOT_AVAILABLE', () => {
  test('stops a run in the subfolder of a build with several configurations', async (context) => {
    needs(context, 'ninja');
    const cwd = await cmakeProject(context, ['add_subdirectory(t)'], {
      args: ['-G', 'Ninja Multi-Config'],
      files: {
        't/CMakeLists.txt': lines(
          'add_test(old true)',
          'add_test(NAME new COMMAND false)',
          'set_tests_properties(old new PROPERTIES LABELS x)',
        ),
      },
    });
    const inSubfolder = (...args) => tesh(['--ctest', 'build/t', ...args], { cwd });
    expect(await inSubfolder()).toMatchObject({
      code: 1,
      output: expect.stringContaining(
        'build/t has several configurations; name one with --ctest-config: Debug',
      ),
    });
    expect((await inSubfolder('--filter', 'old', '--filter', 'new')).code).toBe(1);
    expect((await inSubfolder('--label', 'x')).output).toContain('tests may be left out');
    expect(await inSubfolder('--ctest-config', 'debug')).toMatchObject({
      code: 41,
      output: expect.stringContaining('FAIL t/CMakeLists.txt:2'),
    });
  });

  test('fails in any other build, on its line, unless it is disabled or not chosen', async (context) => {
    const cwd = await cmakeProject(context, [
      'add_test(fine true)',
      'add_test(NAME gone COMMAND NOT_AVAILABLE)',
      'add_test(off NOT_AVAILABLE)',
      'set_tests_properties(off PROPERTIES DISABLED ON)',
    ]);
    const { verdicts, failures } = await teshOnBuild(cwd);
    expect(verdicts).toEqual({ fine: 'passed', gone: 'failed', off: 'skipped' });
    expect(failures.gone).toMatchObject({
      headline: 'not run: its command is NOT_AVAILABLE in this configuration of the build',
      place: { file: 'CMakeLists.txt', firstLine: FIRST_LINE + 1 },
    });
    expect((await teshOnBuild(cwd, ['--filter', 'fine'])).code).toBe(0);
  });

  test('fails if a script declares it', async (context) => {
    const cwd = await cmakeProject(
      context,
      [
        'add_test(fine true)',
        'set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_SOURCE_DIR}/more.cmake)',
      ],
      { files: { 'more.cmake': 'add_test(gone NOT_AVAILABLE)\n' } },
    );
    expect((await teshOnBuild(cwd)).verdicts).toEqual({ fine: 'passed', gone: 'failed' });
  });
});

describe.concurrent('two tests of one name', () => {
  const body = ['add_subdirectory(a)', 'add_subdirectory(b)'];

  test('each fail on their own line, also where a label takes only one', async (context) => {
    const cwd = await cmakeProject(
      context,
      ['function(check)', 'add_test(same false)', 'endfunction()', ...body],
      {
        files: {
          'a/CMakeLists.txt': lines('check()', 'set_tests_properties(same PROPERTIES LABELS a)'),
          'b/CMakeLists.txt': lines('', 'add_test(same false)'),
        },
      },
    );
    const [a, b] = ['a/CMakeLists.txt:1', 'b/CMakeLists.txt:2'];
    const placesFor = async (...args) => placesOf(await teshOnBuild(cwd, args));
    expect(await placesFor()).toEqual([`same ${a}`, `same (2) ${b}`]);
    expect(await placesFor('--label', 'a')).toEqual([`same ${a}`]);
    expect(await placesFor('--exclude-label', 'a')).toEqual([`same ${b}`]);
    expect(await placesFor('--filter', 'same (2)')).toEqual([`same (2) ${b}`]);
  });

  test('that scripts discover fail in their own folders', async (context) => {
    const folder = (name) => ({
      [`${name}/CMakeLists.txt`]:
        'set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_SOURCE_DIR}/tests.cmake)',
      [`${name}/tests.cmake`]: lines(
        'add_test(same false)',
        `set_tests_properties(same PROPERTIES DEF_SOURCE_LINE ${name}/test.cpp:7)`,
        'add_test(bare false)',
        `set_tests_properties(bare PROPERTIES WORKING_DIRECTORY \${CMAKE_CURRENT_LIST_DIR}/../build/${name})`,
      ),
    });
    const cwd = await cmakeProject(context, body, { files: { ...folder('a'), ...folder('b') } });
    expect(placesOf(await teshOnBuild(cwd))).toEqual([
      'same a/test.cpp:7',
      'bare a/CMakeLists.txt:1',
      'same (2) b/test.cpp:7',
      'bare (2) b/CMakeLists.txt:1',
    ]);
  });
});

describe.concurrent('as under ctest', () => {
  test('--exclude-label leaves out tests, and keeps the fixtures of the others', async (context) => {
    const cwd = await cmakeProject(context, [
      shellTest('setup', 'true', 'LABELS slow FIXTURES_SETUP f'),
      shellTest('quick', 'true', 'LABELS unit FIXTURES_REQUIRED f'),
      shellTest('slow', 'false', 'LABELS "unit;slow"'),
      shellTest('remote', 'false', 'LABELS "slow;net"'),
    ]);
    for (const [theirs, names] of [
      ['-LE sl.w', ['quick', 'setup']],
      ['-LE slow -LE net', ['quick', 'setup', 'slow']],
      ['-L slow -LE unit', ['remote', 'setup']],
    ]) {
      const ours = theirs.replaceAll('-LE', '--exclude-label').replace('-L ', '--label ');
      const { verdicts } = await teshOnBuild(cwd, ours.split(' '));
      expect(verdicts).toEqual(await ctestVerdicts(cwd, theirs.split(' ')));
      expect(Object.keys(verdicts).sort()).toEqual(names);
    }
    expect(await teshOnBuild(cwd, ['--exclude-label', '.'])).toMatchObject({
      code: 1,
      result: {
        errors: ['no tests found: ctest lists none in build without a label that matches "."'],
      },
    });
    expect((await teshOnBuild(cwd, ['--exclude-label', '('])).result.errors).toEqual([
      '--exclude-label "(" is invalid: a ( is never closed',
    ]);
  });

  test('CTestCustom.ctest counts, unless there is a CTestCustom.cmake', async (context) => {
    const ignoring = (name) => `list(APPEND CTEST_CUSTOM_TESTS_IGNORE ${name})\n`;
    const cwd = await cmakeProject(
      context,
      ['a', 'c'].map((name) => `add_test(${name} true)`),
      {
        files: {
          'build/CTestCustom.ctest': `${ignoring('a')}set(CTEST_CUSTOM_POST_TEST true)\n`,
        },
      },
    );
    const { verdicts, result } = await teshOnBuild(cwd);
    expect([verdicts, await ctestVerdicts(cwd)]).toEqual([{ c: 'passed' }, { c: 'passed' }]);
    expect(result.warnings).toEqual([
      expect.stringContaining('CTEST_CUSTOM_POST_TEST in build/CTestCustom.ctest is not run'),
    ]);
    fs.writeFileSync(path.join(cwd, 'build/CTestCustom.cmake'), ignoring('c'));
    expect((await teshOnBuild(cwd)).verdicts).toEqual(await ctestVerdicts(cwd));
  });

  test('the highest COST runs first, after what it depends on', async (context) => {
    const noting = (name, properties) => shellTest(name, `printf ${name} >>order`, properties);
    const cwd = await cmakeProject(context, [
      noting('a', 'COST -1'),
      noting('b'),
      noting('c', 'COST 2.5'),
      noting('d', 'COST 9 DEPENDS e'),
      noting('e'),
      noting('f'),
    ]);
    await teshOnBuild(cwd);
    await run(['ctest'], { cwd: path.join(cwd, 'build') });
    expect(fs.readFileSync(path.join(cwd, 'build/order'), 'utf8')).toBe('edcbfa'.repeat(2));
  });

  test('RESOURCE_GROUPS has no effect, but is refused where the build has a resource file', async (context) => {
    const gpu = shellTest('gpu', 'test -z "$CTEST_RESOURCE_GROUP_COUNT"', 'RESOURCE_GROUPS gpus:1');
    const plain = await cmakeProject(context, [gpu]);
    const env = { CTEST_RESOURCE_GROUP_COUNT: '1' };
    expect((await teshOnBuild(plain, [], env)).verdicts).toEqual({ gpu: 'passed' });
    expect(await ctestVerdicts(plain, [], env)).toEqual({ gpu: 'passed' });
    const cwd = await cmakeProject(
      context,
      ['set(CTEST_RESOURCE_SPEC_FILE ${CMAKE_SOURCE_DIR}/r.json)', gpu],
      {
        files: { 'r.json': '{"version":{"major":1,"minor":0},"local":[{"gpus":[{"id":"0"}]}]}' },
      },
    );
    expect((await teshOnBuild(cwd)).failures.gpu.headline).toContain(
      'does not support RESOURCE_GROUPS',
    );
  });
});

describe.concurrent('a filter', () => {
  test('takes names that look like regexes or flags, and does no work for other tests', async (context) => {
    const names = ['a+b[1]', '-x', 'f(1) (y)', 'é|^$'];
    const cwd = await cmakeProject(context, [
      ...names.map((name) => `add_test([==[${name}]==] true)`),
      shellTest('other', 'true', 'PASS_REGULAR_EXPRESSION "a**"'),
    ]);
    for (const name of names) {
      const { verdicts, result } = await teshOnBuild(cwd, [`--filter=^${name}$`]);
      // The invalid regex of the other test gives a warning as soon as it is looked at.
      expect([verdicts, result.warnings]).toEqual([{ [name]: 'passed' }, []]);
    }
    expect((await teshOnBuild(cwd, ['--filter', 'absent'])).result.errors).toEqual([
      expect.stringContaining('"absent"'),
    ]);
  });

  const ALL = 'add_test(all tesh ../a.tesh ../tests)';
  test.for([
    // how a test names several suites
    'add_test(all tesh ../tests)',
    ALL,
    'add_test(NAME all COMMAND env A=a.tesh tesh.py --setenv B=b --cd .. "tests/[lp]*.tesh")',
    'add_test(NAME all COMMAND tesh --setenv "A=\\"\\n" ../tests)',
    'set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_SOURCE_DIR}/more.cmake)',
  ])('also takes a suite by its file, from %s', async (declaration, context) => {
    const cwd = await cmakeProject(context, ['add_test(parser true)', declaration], {
      files: {
        'more.cmake': ALL,
        'a.tesh': '$ true\n',
        'tests/parser.tesh': '$ false\n',
        'tests/lexer.tesh': '$ true\n',
      },
    });
    expect((await teshOnBuild(cwd, ['--filter', 'parser'])).verdicts).toEqual({
      parser: 'passed',
      'all (tests/parser.tesh)': 'failed',
    });
  });

  test('finds no suite that a run without it would not name', async (context) => {
    const cwd = await cmakeProject(context, ['add_test(all tesh ../all.tesh)'], {
      files: { 'all.tesh/a.tesh': '$ true\n', 'all.tesh/b.tesh': '$ true\n' },
    });
    expect(Object.keys((await teshOnBuild(cwd)).verdicts)).toEqual(['all']);
  });

  test('also takes the second test of a name by its number', async (context) => {
    const cwd = await cmakeProject(
      context,
      ['add_test(t2 true)', 'add_test(same true)', 'add_subdirectory(a)'],
      { files: { 'a/CMakeLists.txt': 'add_test(same false)\n' } },
    );
    expect((await teshOnBuild(cwd, ['--filter', '2'])).verdicts).toEqual({
      t2: 'passed',
      'same (2)': 'failed',
    });
  });
});
