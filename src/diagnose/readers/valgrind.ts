// Valgrind's memcheck and helgrind.
import { CHECKER_MARKS } from '../../text/checker-marks.js';
import type { Frame, FaultKind } from '../frame.js';
import { firstRun, type CrashReader, takeWhile } from './reader.js';

const FRAME = /^==\d+== +(?:at|by) 0x/;

export const VALGRIND: CrashReader = {
  name: 'a report of valgrind',
  kind: 'sanitizer',
  mark: CHECKER_MARKS.valgrind,
  read({ line, after }) {
    const [, what = '', fatal] = this.mark.exec(line) ?? [];
    const body = bodyOf(after);
    return {
      cause: `valgrind: ${what}`,
      frames: framesIn(body),
      explains: ({ signal }) => fatal !== undefined && signal === fatal,
      isAlwaysFault: true,
      faultKind: faultKindOf([what, ...body].join('\n')),
    };
  },
};

export const HELGRIND: CrashReader = {
  name: 'a report of helgrind',
  kind: 'sanitizer',
  mark: CHECKER_MARKS.helgrind,
  read({ line, after }) {
    return {
      cause: `helgrind: ${this.mark.exec(line)?.[1]}`,
      frames: framesIn(bodyOf(after)),
      explains: () => false,
      isAlwaysFault: true,
    };
  },
};

function bodyOf(after: readonly string[]): string[] {
  return takeWhile(after, (line) => !/^==\d+== *$/.test(line));
}

function faultKindOf(text: string): FaultKind | undefined {
  if (text.includes('definitely lost')) return 'leak';
  if (text.includes('Stack overflow in thread')) return 'stackOverflow';
  return /mapped region at address 0x[\dA-F]{1,3}$/m.test(text) ? 'nullPointer' : undefined;
}

/** `==12==    at 0x109156: main (a.c:5)`. Later stacks tell where the memory came from. */
function framesIn(body: readonly string[]): Frame[] {
  return firstRun(body, FRAME).map((text) => {
    const [, name, file, line] = /0x\w+: (.*) \((?:([^()]+):(\d+)|in .*)\)$/.exec(text) ?? [];
    return { function: name, file, line: line ? Number(line) : undefined };
  });
}
