// gfortran's runtime errors and backtraces.
import type { Frame } from '../frame.js';
import { lineMatches, type CrashReader, returns } from './reader.js';

const HEADER =
  /Fortran runtime error: .*|ERROR STOP\b.*|Error allocating \d+ bytes.*|Program received signal (SIG\w+).*/;

export const FORTRAN: CrashReader = {
  name: 'Fortran runtime error',
  kind: 'crash',
  mark: HEADER,
  read({ line, before, after }) {
    const [cause = '', signal] = HEADER.exec(line) ?? [];
    const start = after
      .slice(0, 4)
      .findIndex((each) => /Backtrace(?: for this error)?:$/.test(each));
    const stack = start < 0 ? [] : framesIn(after.slice(start + 1));
    const [, number, file] =
      /At line (\d+) of file (.+?)(?: \(unit = .*)?$/.exec(before.at(-1) ?? '') ?? [];
    if (start < 0 && file === undefined) return undefined;
    const place = { file, line: Number(number), fits: lineMatches(Number(number), /^[^!]*[=(*]/) };
    // The stack has the function's name, but may have no file that can be found.
    const same = stack.filter((frame) => frame.line === place.line);
    return {
      cause,
      frames: file ? [...same.slice(0, 1), place, ...stack] : stack,
      explains: (termination) => {
        if (signal) return termination.signal === signal;
        return cause.startsWith('ERROR STOP')
          ? Boolean(termination.code)
          : returns(after, 1, 2)(termination);
      },
    };
  },
};

/** `#3  0x55d0 in name`, then a tab and `at /src/a.f90:5`. */
function framesIn(lines: readonly string[]): Frame[] {
  return lines.flatMap((text, index) => {
    const [, file, line] = /^\tat (.+):(\d+)$/.exec(text) ?? [];
    const name = /^#\d+ +0x\w+ in (.*)/.exec(lines[index - 1] ?? '')?.[1];
    return file ? { function: name, file, line: Number(line) } : [];
  });
}
