// The traps of reading assertions, on output that is replayed. The real frameworks run in
// test/system/assertions.test.ts.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noCaseWarning, skipReasonIn } from '../../src/diagnose/frameworks/outcome.js';
import { readFailures } from '../../src/diagnose/frameworks/read-failures.js';
import { shortLinesOf } from '../../src/diagnose/output-lines.js';
import { textOf } from '../support/arbitraries.js';
import { lines, runSuite } from '../support/tesh.js';

const SOURCE = lines('TEST(Sum, Small) {', '  EXPECT_EQ(sum(),', '            42);', '}');
const REPLAY = "$ sh -c 'cat report; exit 1'";

function gtest(name: string, place: string, ending = '[  FAILED  ]') {
  const body = ['Expected equality of these values:', '  sum()', '    Which is: 41', '  42'];
  return lines(`[ RUN      ] ${name}`, `${place}: Failure`, ...body, `${ending} ${name} (0 ms)`);
}

function replay(report: string, files = {}, before: string[] = [], options = {}) {
  return runSuite([...before, REPLAY], { files: { report, ...files }, ...options });
}

const failuresIn = (output: string) => readFailures(output, shortLinesOf(output)).failures;

describe.concurrent('the file of an assertion', () => {
  const other = SOURCE.replace('Sum, Small', 'Other, Thing');
  test.for([
    // what it shows, the place printed, the files, the file found
    ['a bare name', 'sum.cc:2', { 'a/sum.cc': SOURCE }, 'a/sum.cc'],
    ['the last line of a macro, as clang gives it', 'sum.cc:3', { 'a/sum.cc': SOURCE }, 'a/sum.cc'],
    ['a bare name after a row of dots', 'wait...sum.cc:2', { 'a/sum.cc': SOURCE }, 'a/sum.cc'],
    ['a path of another machine', '/ci/a/sum.cc:2', { 'a/sum.cc': SOURCE }, 'a/sum.cc'],
    [
      'of two, the one with the case',
      'sum.cc:2',
      { 'a/sum.cc': other, 'b/sum.cc': SOURCE },
      'b/sum.cc',
    ],
    [
      'none of two that both fit',
      'sum.cc:2',
      { 'a/sum.cc': SOURCE, 'b/sum.cc': SOURCE },
      undefined,
    ],
    ['none with no assertion there', 'sum.cc:2', { 'sum.cc': 'int a;\nint b;\n' }, undefined],
    ['none that is too short', 'sum.cc:20', { 'sum.cc': SOURCE }, undefined],
    ['none of a dependency', 'sum.cc:2', { '_deps/sum.cc': SOURCE }, undefined],
  ])('%s', async ([, place, files, file]) => {
    const { failure } = await replay(gtest('Sum.Small', place), files);
    expect(failure.headline).toBe('Sum.Small: expected 42, was 41');
    expect(failure.findings.map((finding) => finding.file)).toEqual([file]);
  });

  test('Unity gives none where the test and its helper both assert on that line', async () => {
    const files = {
      'test.c': lines(
        '#include "help.h"',
        'void test_sum(void) {',
        '  TEST_ASSERT(1);',
        '  help();',
        '}',
      ),
      'help.c': lines(
        '#include "help.h"',
        'void help(void) {',
        '  TEST_ASSERT(0);',
        '  TEST_FAIL();',
        '}',
      ),
    };
    const placeOf = async (line) =>
      (await replay(`test.c:${line}:test_sum:FAIL\n`, files)).failure.findings[0].file;
    expect([await placeOf(3), await placeOf(4)]).toEqual([undefined, 'help.c']);
  });
});

describe.concurrent('a sanitizer’s report with relative names', () => {
  const files = {
    'my tests/sum.cc': lines('TEST_CASE("sum") {', '  *p = 1;', '}', 'int other;'),
    'third_party/doctest.h': lines('int run() {', '  test();', '}'),
  };
  test.for([
    // what it shows, the line of the case's frame, the line found
    ['is placed in a case that a macro defines', 2, 2],
    ['is never placed in a copy of the framework', 4, undefined],
  ])('%s', async ([, printed, line]) => {
    const report = lines(
      '==1==ERROR: AddressSanitizer: heap-use-after-free on address 0x1',
      `    #0 0x1 in DOCTEST_ANON_FUNC_15 ../my tests/sum.cc:${printed}`,
      '    #1 0x2 in run() third_party/doctest.h:2',
    );
    const { failure } = await replay(report, files);
    expect([failure.label, failure.crash?.line]).toEqual(['AddressSanitizer', line]);
  });
});

test('C’s assert leads its failure and is not called a crash, but keeps `crash`', async () => {
  const { failure, output } = await runSuite(["$ sh -c 'cat report; exit 134'"], {
    files: {
      report: "p: a.c:2: twice: Assertion `size > 0' failed.\n",
      'a.c': lines('int twice(int size) {', '  assert(size > 0);', '}'),
    },
  });
  expect([failure.headline, failure.crash.line]).toEqual(['assertion failed: size > 0', 2]);
  expect(output).not.toContain('crashed');
});

test('an assert that the expected lines hold does not lead', async () => {
  const report = "p: a.c:2: twice: Assertion `size > 0' failed.";
  const { failure } = await runSuite(['$ cat report', `> ${report}`, '> more'], {
    files: { report: `${report}\n` },
  });
  expect(failure.label).toBe('output differs');
});

test.for([
  // what GoogleTest prints of the two sides, the message
  ['  42\n  sum()\n    Which is: 41', 'expected 42, was 41'],
  ['  size()\n    Which is: 1\n  4u\n    Which is: 4\nwhy', 'expected 4, was 1; why'],
  ['  a\n    Which is: 1\n  b\n    Which is: 2', 'expected a == b, was 1 vs 2'],
  [
    '  "left"\n    Which is: "left"\n  "right"\n    Which is: "right"',
    'expected "left" == "right"',
  ],
  [
    '  a\n    Which is: [\n  1\n]\n  b\n    Which is: []',
    'Expected equality of these values: a; Which is: [; 1',
  ],
])('EXPECT_EQ of %j reads %s', ([sides, message]) => {
  const output = `a.cc:1: Failure\nExpected equality of these values:\n${sides}\n[  FAILED  ] A.B\n`;
  expect(failuresIn(output)).toMatchObject([{ message }]);
});

describe.concurrent('a test with a failed assertion', () => {
  const report = gtest('Sum.Small', 'sum.cc:2');
  const files = { 'sum.cc': SOURCE };

  test('keeps the kind and the exit code of its status, and has no crash', async () => {
    const [read, unread] = [await replay(report, files), await replay('nothing to read\n')];
    expect([read.code, read.failure.kind, read.failure.crash]).toEqual([
      unread.code,
      'code',
      undefined,
    ]);
  });

  test('passes if it expects the code', async () => {
    const ran = await replay(report, files, ['! output ignore', '! expect return 1']);
    expect([ran.code, ran.tests[0].warnings]).toEqual([0, []]);
  });

  test('is not headed by one that its expected lines hold', async () => {
    const expected = report
      .trimEnd()
      .split('\n')
      .map((line) => `> ${line}`);
    const ran = await runSuite(['$ cat report', ...expected, '> more'], {
      files: { report, ...files },
    });
    expect([ran.failure.label, ran.failure.findings]).toEqual(['output differs', undefined]);
  });

  test('shows its line and nothing that was printed, if it is hidden', async () => {
    const ran = await replay(report, files, ['! hidden']);
    expect(ran.failure.findings).toEqual([
      { kind: 'assertion', message: 'assertion failed', file: 'sum.cc', line: 2 },
    ]);
    expect(ran.output + ran.read('result.json')).not.toMatch(/Small|Which is|was 41/);
  });

  test('hides a secret in its message', async () => {
    const env = { API_TOKEN: 'hunter2hunter2' };
    const ran = await replay(report.replace('41', env.API_TOKEN), files, [], { env });
    expect(ran.failure.headline).toBe('Sum.Small: expected 42, was ***');
  });

  test('is found in the middle of a long output', async () => {
    const noise = 'noise\n'.repeat(300_000);
    const { failure } = await replay(noise + report + noise, files, ['! output ignore']);
    expect(failure.findings).toMatchObject([{ file: 'sum.cc', line: 2 }]);
  });

  test('keeps a new place before the 100th case at an old one, and counts the rest', async () => {
    const many = Array.from({ length: 500 }, (_, index) => gtest(`Sum.Small/${index}`, 'sum.cc:2'));
    const { failure } = await replay(many.join('') + gtest('Sum.Small', 'sum.cc:3'), files);
    expect([
      failure.findings.length,
      failure.findings.at(-1).line,
      failure.omittedFindings,
    ]).toEqual([99, 3, 402]);
  });

  test('leads a crash that follows, which keeps its own line', async () => {
    const crash = lines(
      '==1==ERROR: AddressSanitizer: heap-use-after-free on address 0x1',
      '    #0 0x1 in sum a.c:2',
    );
    const { failure } = await replay(report + crash, {
      ...files,
      'a.c': 'int sum() {\n  return *p;\n}\n',
    });
    expect(failure.findings.map(({ kind, file }) => [kind, file])).toEqual([
      ['assertion', 'sum.cc'],
      ['sanitizer', 'a.c'],
    ]);
    expect(failure.crash.file).toBe('a.c');
  });
});

test.for([
  // what it is, the output
  ['gcc', "a.c:3:5: error: 'x' undeclared\na.c:4: error: Failure to link\n"],
  ['Visual C++', "C:\\a.c(3): error C2065: 'x'\nC:\\a.c(4): error: x\n"],
  ['a linter', 'a.py:3: ERROR: bad name\na.py:4: failed: to parse\na.py:5: FAILED:\n'],
  ['a failure that a passing case quotes', gtest('Sum.Small', 'sum.cc:2', '[       OK ]')],
  ['Catch2’s excuse', 'a.cpp:3: FAILED - but was ok:\n  CHECK_NOFAIL( 1 == 2 )\n'],
  [
    'Boost’s other levels',
    'a.cpp(3): warning: in "a": x\na.cpp(4): info: check x has passed\na.cpp(5): last checkpoint\n',
  ],
  ['TAP’s excuses', '1..2\nnot ok 1 - a # TODO later\nnot ok 2 # SKIP\n'],
  ['a subtest that is to do', '1..1\n    not ok 1 - a\nnot ok 1 - b # TODO later\n'],
  ['"not ok" without a plan', 'not ok 1\n'],
  [
    'a log of a Go test that passed',
    '=== RUN   TestA\n    a_test.go:3: x\n--- PASS: TestA (0.00s)\n--- FAIL: TestB (0.00s)\n',
  ],
])('%s is no failed assertion', ([, output]) => {
  expect(failuresIn(output)).toEqual([]);
});

test.for([
  // what it is, the output, the failure
  [
    'GoogleTest under Visual C++',
    '[ RUN      ] A.B\nC:\\a.cc(3): error: Failed\n[  FAILED  ] A.B\n',
    { case: 'A.B', message: 'Failed' },
  ],
  [
    'Unity’s fixture',
    'TEST(G, b)a.c:3:TEST(G, b):FAIL: Expected 1 Was 2\n',
    { case: 'TEST(G, b)', message: 'expected 1, was 2' },
  ],
  ['plain TAP', '1..1\nnot ok 1 - adds\n# off by one\n', { case: 'adds', message: 'off by one' }],
  [
    'a Go test’s message after its subtest',
    '--- FAIL: TestA (0s)\n    --- FAIL: TestA/b (0s)\n    a_test.go:3: x\n',
    { case: 'TestA' },
  ],
  ['Check, with a colon in a name', 'a.c:6:F:Core: sums:loop:0: x\n', { case: 'Core: sums:loop' }],
  [
    'a mock of cmocka’s that has no value',
    '[  ERROR   ] --- No entries for symbol get.\na.c:9: error: Could not get value\n\n[  FAILED  ] reads\n',
    { case: 'reads', frames: [{ line: 9 }, { line: 9 }] },
  ],
  [
    'an exception before Catch2’s first assertion',
    "a.cpp:3: failed: unexpected exception with message: 'x'\ntest cases: 1 | 1 failed\n",
    { kind: 'exception', frames: [] },
  ],
  ['Go’s timeout', 'panic: test timed out after 1s\n', { kind: 'timeout' }],
  [
    'Rust before 1.73',
    "---- a stdout ----\nthread 'main' panicked at 'assertion failed: `(left == right)`\n  left: `1`,\n right: `2`', src/lib.rs:5:9\n\ntest result: FAILED.\n",
    { case: 'a', frames: [{ file: 'src/lib.rs', line: 5 }] },
  ],
])('%s is read', ([, output, failure]) => {
  expect(failuresIn(output)).toMatchObject([failure]);
});

test.for([
  // the output, the reason
  ['a.cc:3: Skipped\n[  SKIPPED ] A.B\n', undefined],
  ['SKIPPED [1] a.py:41: no network\n', 'no network'],
  ["test_a (m.C) ... skipped 'no network'\n", 'no network'],
  ['    a_test.go:15: no network\n--- SKIP: TestA (0.00s)\n', 'no network'],
  ['test a ... ignored, no network\n', 'no network'],
  ['1..0 # SKIP no network\n', 'no network'],
])('the reason of the skip in %j is %s', ([output, reason]) => {
  expect(skipReasonIn(output)).toBe(reason);
});

test('a script in which one program ran no case and another did gets no warning', () => {
  const ran = (count) => `[==========] ${count} tests from ${count} test suites ran.\n`;
  expect([noCaseWarning(ran(0) + ran(10)), noCaseWarning(ran(0))]).toEqual([
    undefined,
    expect.stringContaining('GoogleTest'),
  ]);
});

// prettier-ignore
const PIECES = [
  '\n', '\n', '\n', '    ', '\t', 'a.c:1', 'a.py:2: ', 'a_test.go:3: ', '(4)', '# ', '1..1\n', 'not ok 1 ', '[ RUN      ] A.b\n', '[  FAILED  ] A.b\n',
  ': Failure\n', ': FAILED:\n', `${'-'.repeat(79)}\n`, `${'.'.repeat(79)}\n`, 'TEST CASE:  a\n', ': ERROR: x', ': error: in "a": x', ':t:FAIL', ':F:a:b:0: x',
  '[   LINE   ] --- ', ': error: Failure!', '[----] a.c:1: Assertion Failed', '[FAIL] a::b', ': error: Failure in TEST(a, b)\n', '= FAILURES =\n', '_ a _\n', 'E   ',
  `${'='.repeat(70)}\nFAIL: a (b)\n`, 'Traceback (most recent call last):\n', '--- FAIL: TestA\n', '---- a stdout ----\n', "thread 'a' panicked at ", 'a.rs:1:2:\n',
  'test result: FAILED', '# (in test file a, line 1)\n', '#   Failed test', ' at a line 1.\n', 'error: |-\n', 'stack: ',
];

test('fuzz: any output is read, into failures with a message and a place in the output', () => {
  fc.assert(
    fc.property(textOf(PIECES, 40), (output) => {
      for (const { message, outputLine, frames = [] } of failuresIn(output)) {
        expect(message).not.toMatch(/^$|undefined|\n/);
        expect(output.split('\n')[outputLine]).toBeDefined();
        expect(frames.filter(({ line }) => Number.isNaN(line))).toEqual([]);
      }
    }),
    { numRuns: 2000 },
  );
});
