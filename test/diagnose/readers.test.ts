import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCorePattern } from '../../src/diagnose/cores/core-pattern.js';
import { shortLinesOf } from '../../src/diagnose/output-lines.js';
import { readCrashReports } from '../../src/diagnose/readers/read-reports.js';
import { encloses } from '../../src/diagnose/sources/functions.js';
import { textOf } from '../support/arbitraries.js';

test('ordinary output is no crash report', () => {
  const output =
    '==1== ERROR SUMMARY: 0 errors from 0 contexts\nno corruption detected\nterminated normally\n';
  expect(readCrashReports(shortLinesOf(output))).toEqual([]);
});

test('core_pattern names a handler, or the files that may be cores', () => {
  expect(parseCorePattern('|/lib/systemd-coredump %P', false)).toEqual({
    kind: 'handler',
    program: '/lib/systemd-coredump',
  });
  const { template, name } = parseCorePattern('/var/cores/%e.core', true);
  expect([template, name.test('a.core.7'), name.test('a.c')]).toEqual([
    '/var/cores/%e.core.%p',
    true,
    false,
  ]);
});

test.for([
  // function, line, whether the line is inside it
  ['first', 3, true],
  ['first', 6, false],
  ['second', 3, false],
  ['second', 6, true],
  ['Box<void (), int>::Box(int)', 8, true],
  ['second(int)::{lambda()#1}::operator()() const', 6, true],
  ['second.constprop.0', 6, true],
])('%s is around line %i: %s', ([name, line, isAround]) => {
  const source = [
    'int second(int); // second() {',
    'int first(void) { puts("}");',
    'if (second(1)) { return 1; }',
    '}',
    'int second(int n)',
    '{ return first(); }',
    'template <class A, class B> Box<A, B>::Box(int n) : size{n} {',
    '  check(); }',
  ];
  expect(encloses(source, name, line)).toBe(isAround);
});

// prettier-ignore
const PIECES = [
  '\n', '\n', '\r\n', ' ', ':', ': ', '1', '0x1f', '(', ')', "'", '/a.c', 'a.c:1', ':2', ' in ', '==1== ', '==1==', '\n    #0 ',
  'ERROR: AddressSanitizer: ', 'WARNING: ThreadSanitizer: ', ': runtime error: ', 'SUMMARY: ', 'Invalid read', '   at 0x1: ', 'Thread #1: ',
  'Assertion `', "' failed.", 'free(): ', "terminate called after throwing an instance of '", '  what():  ', "thread 'm' panicked at ", '\n   at ',
  'Traceback (most recent call last):', '\n  File "a.py", line 1, in f', '\nValueError', '\nNode.js v20.0.0', '\n    at f (', '^', 'Exception in thread "main" ',
  '\n\tat a.B.c(B.java', '\nCaused by: ', 'panic: ', '\ngoroutine 1 [running]:', '\n\t', ":in `f': ", '(Error)', '\n\tfrom ', ' at a.pl line 1.', ': line 1: ',
  'Fortran runtime error: ', '\nBacktrace:', 'At line 1 of file ',
  'a:1: '.repeat(200), ' ('.repeat(500),
];

test('fuzz: any output is read, into reports with a cause and whole line numbers', () => {
  fc.assert(
    fc.property(textOf(PIECES, 40), (output) => {
      for (const { cause, frames } of readCrashReports(shortLinesOf(output))) {
        expect(cause).not.toMatch(/^$|undefined/);
        expect(frames.filter(({ line }) => line !== undefined && !Number.isInteger(line))).toEqual(
          [],
        );
      }
    }),
  );
});
