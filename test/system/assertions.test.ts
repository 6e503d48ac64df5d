// Projects built with the real test frameworks: the right line for each wrong value, and no other.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { pathWithout } from '../../scripts/crash-programs.js';
import { skipReasonIn } from '../../src/diagnose/frameworks/outcome.js';
import { copyProject, markedLines, NATIVE, nativeProject } from '../support/frameworks.js';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { folderWith, lines, run, tesh } from '../support/tesh.js';

const placeOf = ({ file, line }) => `${file}:${line}`;

function annotatedLines({ check }) {
  return check.annotations
    .filter((annotation) => !/^CMakeLists\.txt$|\.tesh$/.test(annotation.path))
    .map((annotation) => `${annotation.path}:${annotation.start_line}`)
    .sort();
}

/** Runs one command from `top`, in a suite of its own. */
async function testOf(top: string, command: string, { args = [], env = {}, cram = false } = {}) {
  const name = `${path.basename(folderWith())}.${cram ? 't' : 'tesh'}`;
  const suite = cram
    ? lines(`  $ cd "$TESTDIR" && ${command}`)
    : lines('! timeout 100', '! output ignore', `$ ${command}`);
  fs.writeFileSync(path.join(top, name), suite);
  const json = path.join(folderWith(), 'result.json');
  const { code } = await tesh([...args, '--json', json, name], { cwd: top, env });
  fs.rmSync(path.join(top, name));
  const [{ verdict, warnings }] = JSON.parse(fs.readFileSync(json, 'utf8')).suites[0].tests;
  return { code, warnings, ...verdict.failure };
}

describe('a CMake test, through the action', () => {
  test.for([
    // project, the headline of its first failure
    ['gtest', 'Parser.EmptyInput: expected 42, was 41'],
    ['catch2', 'empty input: REQUIRE( answer() == 42 ) with expansion: 41 == 42'],
    ['catch3', 'empty input: REQUIRE( answer() == 42 ) with expansion: 41 == 42'],
    [
      'doctest',
      'empty input: REQUIRE( answer() == 42 ) is NOT correct! values: REQUIRE( 41 == 42 )',
    ],
    ['boost', 'parser/empty_input: critical check answer() == 42 has failed [41 != 42]'],
    ['cmocka', 'empty_input: 41 != 42 (0x29 != 0x2a)'],
    ['check', "parser:empty_input: Assertion 'answer() == 42' failed: answer() == 41, 42 == 42"],
    ['criterion', 'parser::empty_input: eq(int, answer(), 42): diff: '],
    ['cpputest', 'Parser.EmptyInput: expected <42 (0x2a)>, was <41 (0x29)>'],
    ['unity', 'test_empty_input: expected 42, was 41'],
  ])('%s', async ([name, headline], context) => {
    needs(context, 'cmake', 'make');
    const workspace = await nativeProject(context, name);
    const tests = ['plain', 'asan'].map(
      (program) =>
        `add_test(NAME ${program} COMMAND \${CMAKE_BINARY_DIR}/${program} ${NATIVE[name].colour})`,
    );
    const head = ['cmake_minimum_required(VERSION 3.22)', 'project(p NONE)', 'enable_testing()'];
    fs.writeFileSync(path.join(workspace, 'CMakeLists.txt'), lines(...head, ...tests));
    await run(['cmake', '-B', 'build'], { cwd: workspace });

    for (const program of ['plain', 'asan']) {
      const inputs = { ctest: 'build', args: `--filter ${program}` };
      const ran = await runAction({ workspace, inputs, env: { MODE: '' } });
      expect(annotatedLines(ran), ran.output).toEqual(markedLines(workspace, 'FAILS'));
      expect(ran.log.text).toContain(headline);
      expect(ran.log.text).not.toContain('crashed');
      expect(ran.code).not.toBe(0);
    }
    // With the right value, the same program passes.
    const passed = await testOf(workspace, `build/plain ${NATIVE[name].colour}`);
    expect(passed).toEqual({ code: 0, warnings: [] });
  });
});

describe('a block, through the action', () => {
  const node = `'${process.execPath}' --test-reporter=tap`;
  test.for([
    // project, command, a headline or a note
    ['pytest', 'pytest-3 --color=yes', 'test_empty_input: assert 41 == 42'],
    ['pytest', 'pytest-3 --tb=short', 'TestParser.test_fits[42]: with words; assert 42 < 42'],
    ['pytest', 'pytest-3 --tb=native', 'test_exception: ValueError: no such key'],
    ['pytest', 'pytest-3 --tb=line', 'assert 41 == 42'],
    [
      'unittest',
      'python3 -m unittest discover -s tests',
      'test_calc.Parser.test_empty_input: 41 != 42',
    ],
    ['go', 'go test ./...', 'TestEmptyInput: expected 42, was 41'],
    ['go', 'go test -v ./...', 'TestSizes/large_one: too large; by one'],
    [
      'rust',
      'env RUST_BACKTRACE=0 cargo test --offline --no-fail-fast -- --color always',
      'tests::empty_input: 41 != 42',
    ],
    [
      'rust',
      'env RUST_BACKTRACE=1 cargo test --offline --no-fail-fast -- --nocapture --test-threads=1',
      'tests::in_helper: odd: 41',
    ],
    ['bats', 'bats tests', 'empty input: `[ "$output" = 42 ] # FAILS\' failed'],
    ['bats', 'env TERM=xterm bats --pretty tests', "in helper: `check_even 41' failed"],
    ['perl', 'perl t/calc.t', "empty input: got: '41'; expected: '42'"],
    ['perl', 'prove --color', 'large one: Structures begin differing at: '],
    [
      'node',
      `${node} tests/calc.mjs`,
      'empty input: Expected values to be strictly equal: 41 !== 42',
    ],
  ])('%s: %s', async ([name, command, words], context) => {
    needs(context, 'git', /^(?:env \S+ )?'?([^ ']+)/.exec(command)[1]);
    const workspace = copyProject(name);
    fs.writeFileSync(
      path.join(workspace, 'all.tesh'),
      lines('! timeout 200', '! output ignore', `$ ${command}`),
    );
    const ran = await runAction({ workspace, inputs: { suites: 'all.tesh' } });
    expect(annotatedLines(ran), ran.output).toEqual(markedLines(workspace, 'FAILS'));
    expect(ran.log.text).toContain(words);
    expect(ran.log.text).not.toContain('crashed');
  });
});

describe('other forms of output', () => {
  test.for([
    // project, command, whether it is a cram command
    ['gtest', 'build/plain --gtest_brief=1', false],
    ['gtest', 'build/plain', true],
    ['cmocka', 'env CMOCKA_MESSAGE_OUTPUT=TAP build/plain', false],
    ['cmocka', "sh -c 'build/plain >/dev/null'", false],
    ['cpputest', 'build/plain -v', false],
    ['doctest', 'build/plain --gnu-file-line=0', false],
    ['criterion', 'build/plain --short-filename', false],
  ])('%s: %s', async ([name, command, cram], context) => {
    const top = await nativeProject(context, name);
    const { findings } = await testOf(top, command, { cram, env: { MODE: '' } });
    expect(findings.map(placeOf).sort()).toEqual(markedLines(top, 'FAILS'));
  });

  test('Catch2’s compact reporter', async (context) => {
    const top = await nativeProject(context, 'catch3');
    const { findings } = await testOf(top, 'build/plain -r compact', {
      env: { MODE: '' },
    });
    expect(findings.map(placeOf).sort()).toEqual(markedLines(top, 'FAILS'));
  });
});

describe('the first cause leads', () => {
  const backtrace = ['--backtrace'];
  const coresIn = (top) => fs.readdirSync(top).filter((name) => name.startsWith('core'));

  test('a leak after an assertion is a note; alone, it is the cause', async (context) => {
    const top = await nativeProject(context, 'cmocka');
    const { notes, crash } = await testOf(top, 'build/asan', { env: { MODE: '' } });
    expect(notes.join('\n')).toContain(
      'memory leaked too (allocated in empty_input at tests/main.c:9)',
    );
    expect(crash).toBeUndefined();

    const other = await nativeProject(context, 'cpputest');
    const { label, findings } = await testOf(other, 'build/plain', { env: { MODE: 'leak' } });
    expect([label, findings.map(placeOf)]).toEqual(['memory leak', ['tests/main.cpp:25']]);
  });

  test.for(['gtest', 'check', 'criterion'])(
    'a death that %s wanted is no crash',
    async (name, context) => {
      needs(context, 'eu-stack');
      const top = await nativeProject(context, name);
      const failed = await testOf(top, 'build/plain', { args: backtrace, env: { MODE: '' } });
      expect(failed.findings.map(placeOf).sort()).toEqual(markedLines(top, 'FAILS'));
      // Nor is it one when the test fails for a reason that the framework does not know.
      const other = await testOf(top, "sh -c 'build/plain; exit 3'", { args: backtrace });
      expect([other.label, other.crash, other.findings]).toEqual([
        'returned 3',
        undefined,
        undefined,
      ]);
      // Behind a script, a case in a session of its own is not followed, so its core stays.
      if (name === 'criterion') fs.rmSync(path.join(top, 'core'), { force: true });
      expect(coresIn(top)).toEqual([]);
    },
  );

  test('a death with the wrong words is a failed assertion', async (context) => {
    const top = await nativeProject(context, 'gtest');
    const { findings } = await testOf(top, 'build/plain', {
      args: backtrace,
      env: { MODE: 'death' },
    });
    expect(findings).toMatchObject([{ kind: 'assertion', line: 33 }]);
  });

  test('each of several cases that crash gets its own line', async (context) => {
    needs(context, 'eu-stack', 'gdb');
    const top = await nativeProject(context, 'check');
    const { findings } = await testOf(top, 'build/plain', {
      args: backtrace,
      env: { MODE: 'several' },
    });
    expect(findings.map(placeOf)).toEqual(markedLines(top, 'DIES TOO'));
  });

  test('each signal of several that Criterion does not name is found', async (context) => {
    needs(context, 'eu-stack', 'gdb');
    const top = await nativeProject(context, 'criterion');
    const { findings } = await testOf(top, 'build/plain -j1', {
      args: backtrace,
      env: { MODE: 'several' },
    });
    expect(findings.map(placeOf)).toEqual(markedLines(top, 'DIES TOO'));
    expect(findings.map(({ message }) => /SIG\w+/.exec(message)[0])).toEqual(['SIGILL', 'SIGSEGV']);
  });

  const CATCHING = ['cmocka', 'check', 'catch2', 'catch3', 'doctest', 'boost'];
  test.for(CATCHING)(
    'a signal that %s caught is named, and has no line without a stack',
    async (name, context) => {
      const top = await nativeProject(context, name);
      const { label, findings, notes } = await testOf(top, 'build/plain', {
        env: { MODE: 'crash' },
      });
      expect([label, findings.length, findings[0].kind, findings[0].line]).toEqual([
        'SIGSEGV',
        1,
        'crash',
        undefined,
      ]);
      expect(findings[0].case).toMatch(/last$/);
      expect(notes.join('\n')).toContain('use --backtrace');
    },
  );

  test.for(
    [...CATCHING, 'criterion', 'gtest'].flatMap((name) => [
      [name, 'with gdb'],
      [name, 'without gdb'],
    ]),
  )('a crash in %s gets its line under --backtrace, %s', async ([name, way], context) => {
    needs(context, 'eu-stack', 'gdb');
    const top = await nativeProject(context, name);
    const PATH = way === 'with gdb' ? process.env.PATH : pathWithout(['gdb', 'lldb'], folderWith());
    const command = `build/plain ${NATIVE[name].colour}`;
    const plain = await testOf(top, command, { env: { MODE: 'crash' } });
    const { label, findings, crash, code } = await testOf(top, command, {
      args: backtrace,
      env: { MODE: 'crash', PATH },
    });
    expect([label, findings.map(placeOf), code]).toEqual([
      'SIGSEGV',
      markedLines(top, 'DIES'),
      plain.code,
    ]);
    expect(placeOf(crash)).toBe(placeOf(findings[0]));
    expect(coresIn(top)).toEqual([]);
  });

  test.for(['check', 'criterion', 'catch2', 'doctest'])(
    'AddressSanitizer’s report joins its case in %s',
    async (name, context) => {
      const top = await nativeProject(context, name);
      const { findings } = await testOf(top, 'build/asan', { env: { MODE: 'crash' } });
      expect(findings.map(placeOf)).toEqual(markedLines(top, 'DIES'));
      expect(findings[0].case).toMatch(/last$/);
    },
  );

  test.for(['doctest', 'boost', 'check', 'criterion'])(
    'a timeout of %s is called one',
    async (name, context) => {
      const top = await nativeProject(context, name);
      const { label, findings } = await testOf(top, 'build/plain', { env: { MODE: 'hang' } });
      expect([label, findings.map(({ kind, line }) => [kind, line])]).toEqual([
        'timeout',
        [['hang', undefined]],
      ]);
    },
  );

  test.for(['gtest', 'catch2', 'catch3', 'doctest', 'boost'])(
    'an exception in %s has its message, and not the last line that passed',
    async (name, context) => {
      const top = await nativeProject(context, name);
      const { headline, findings } = await testOf(top, 'build/plain', { env: { MODE: 'throw' } });
      expect(headline).toMatch(/last: .*: no such key$/i);
      expect(findings.map(({ kind, line }) => [kind, line])).toEqual([['exception', undefined]]);
    },
  );
});

describe('a test that does not fail', () => {
  test.for([
    // project, arguments that choose no case
    ['gtest', '--gtest_filter=Nothing.*'],
    ['catch2', 'nothing'],
    ['catch3', 'nothing --allow-running-no-tests'],
  ])('%s with %s passes, with a warning', async ([name, filter], context) => {
    const top = await nativeProject(context, name);
    const { code, warnings } = await testOf(top, `build/plain ${filter}`);
    expect([code, warnings.length]).toEqual([0, 1]);
    expect(warnings[0].message).toMatch(/^passed, but (GoogleTest|Catch2) ran no test case/);
  });

  test.for([
    // project, arguments that choose the skipped case
    ['gtest', ['--gtest_filter=*Skipped']],
    ['catch3', ['skipped']],
    ['criterion', ['--verbose', '--filter', 'parser/skipped']],
    ['unity', []],
  ])('the reason of a skip in %s is read', async ([name, args], context) => {
    const top = await nativeProject(context, name);
    const { output } = await run([path.join(top, 'build/plain'), ...args]);
    expect(skipReasonIn(output)).toBe('no network');
  });
});
