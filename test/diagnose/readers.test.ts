import fc from 'fast-check';
import { expect, test } from 'vitest';
import { locateCore } from '../../src/diagnose/core-file.js';
import { readCrashReports } from '../../src/diagnose/crash-report.js';
import { textOf } from '../support/arbitraries.js';
import { folderWith } from '../support/tesh.js';

test('ordinary output is no crash report', () => {
  const output =
    '==1== ERROR SUMMARY: 0 errors from 0 contexts\nno corruption detected\nterminated normally\n';
  expect(readCrashReports(output)).toEqual([]);
});

test('a core is found where core_pattern puts it', () => {
  const cwd = folderWith({ 'core.prog.7': '', 'core.prog.8': '' });
  expect(locateCore({ pattern: 'core.%e', usesPid: true }, 7, cwd).path).toBe(`${cwd}/core.prog.7`);
  expect(locateCore({ pattern: '|/lib/systemd-coredump %P', usesPid: false }, 7, cwd)).toEqual({
    note: 'the core went to /lib/systemd-coredump (core_pattern); try "coredumpctl gdb 7"',
  });
});

// prettier-ignore
const PIECES = [
  '\n', '\n', '\r\n', ' ', ':', ': ', '1', '0x1f', '(', ')', "'", '/a.c', 'a.c:1', ':2', ' in ', '==1== ', '==1==', '\n    #0 ',
  'ERROR: AddressSanitizer: ', 'WARNING: ThreadSanitizer: ', ': runtime error: ', 'SUMMARY: ', 'Invalid read', '   at 0x1: ', 'Thread #1: ',
  'Assertion `', "' failed.", 'free(): ', "terminate called after throwing an instance of '", '  what():  ', "thread 'm' panicked at ", '\n   at ',
  'a:1: '.repeat(200), ' ('.repeat(500),
];

test('fuzz: any output is read, into reports with a cause and whole line numbers', () => {
  fc.assert(
    fc.property(textOf(PIECES, 40), (output) => {
      for (const { cause, frames } of readCrashReports(output)) {
        expect(cause).not.toMatch(/^$|undefined/);
        expect(frames.filter(({ line }) => line !== undefined && !Number.isInteger(line))).toEqual(
          [],
        );
      }
    }),
  );
});
