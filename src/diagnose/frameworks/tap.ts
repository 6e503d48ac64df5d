// The frameworks that print TAP: bats, Perl's Test::More, and any other, such as node:test.
import type { Frame } from '../frame.js';
import { nodeFrame } from '../readers/node.js';
import {
  type CaseFailure,
  type Framework,
  linesAfter,
  matchingLines,
  oneLine,
} from './framework.js';

const NOT_OK = /^( *)not ok\b *\d* *(?:- )?(.*)/;
const EXCUSED = /(?:^|[^\\])# *(?:TODO|SKIP)/i;
const PLAN = /^(?:1\.\.\d+|TAP version \d+)/;

// The pretty format marks a failed case with a cross.
const BATS_CASE = /^not ok \d+ (.*)|✗ (.*)/;
const BATS_FRAME = /^[# ]+\(?(?:from function `.*' )?in (?:test )?file (.+), line (\d+)[,)]$/;
const BATS_LIBRARY = /\bbats-(?:assert|support|file)\//;
const PERL_FAILED = /^( *)# +Failed test\b(?: '(.*?)'?(?= at .+ line \d+\.$|$))?/;
const PERL_PLACE = / at (.+) line (\d+)\.$/;

export const BATS: Framework = {
  name: 'bats',
  mark: /in test file /,
  *read(lines) {
    for (const [outputLine, [, plain, pretty]] of matchingLines(lines, BATS_CASE)) {
      const body = linesAfter(lines, outputLine, /^(?!#| {3})/);
      const places = body.map((text) => BATS_FRAME.exec(text));
      if (!places[0]) continue;
      const details = body
        .filter((_, index) => !places[index])
        .map((text) => text.replace(/^# ?/, ''));
      const frames = places.flatMap((place) =>
        place && !BATS_LIBRARY.test(place[0]) ? scriptFrame(place[1], place[2]) : [],
      );
      const message = oneLine(details.slice(0, 1));
      const [name, timeout] = (plain ?? pretty ?? '').split(' # timeout ');
      yield timeout
        ? {
            kind: 'timeout',
            case: name,
            message: `stopped by its bats timeout ${timeout}`,
            outputLine,
            frames,
          }
        : { kind: 'assertion', case: name, message, details, outputLine, frames };
    }
  },
};

export const TEST_MORE: Framework = {
  name: 'Test::More',
  mark: /Failed test/,
  *read(lines) {
    let lastDepth = 0;
    for (const [outputLine, [text, indent = '', name]] of matchingLines(lines, PERL_FAILED)) {
      // A subtest fails at its closing line, after the assertion in it that did.
      const isSubtest = indent.length < lastDepth;
      lastDepth = indent.length;
      const body = [
        lines[outputLine] ?? text,
        ...linesAfter(lines, outputLine, /^(?! *#)|Failed (?:\(TODO\) )?test|Looks like|Subtest: /),
      ];
      const at = body.findIndex((line) => PERL_PLACE.test(line));
      const [, file, line] = PERL_PLACE.exec(body[at] ?? '') ?? [];
      if (isSubtest || file === undefined) continue;
      const details = body.slice(at + 1).map((each) => each.replace(/^ *# ?/, ''));
      const message = oneLine(details) || 'not ok';
      yield {
        kind: 'assertion',
        case: name,
        message,
        details,
        outputLine,
        frames: [scriptFrame(file, line)],
      };
    }
  },
};

export const TAP: Framework = {
  name: 'TAP',
  mark: /not ok/,
  *read(lines) {
    if (!lines.some((line) => PLAN.test(line))) return;
    let lastDepth = 0;
    for (const [outputLine, [, indent = '', name = '']] of matchingLines(lines, NOT_OK)) {
      if (EXCUSED.test(name)) continue;
      const isSubtest = indent.length < lastDepth;
      lastDepth = indent.length;
      if (isSubtest) continue;
      const body = linesAfter(
        lines,
        outputLine,
        /^(?![ #])|^ *(?:(?:not )?ok\b|\.\.\.$|# Subtest|1\.\.\d)/,
        200,
      );
      yield {
        kind: 'assertion',
        case: name.trim() || undefined,
        outputLine,
        ...readDiagnostics(body),
      };
    }
  },
};

/** TAP has no standard for a place. These are the keys of node:test, node-tap and tape. */
function readDiagnostics(
  body: readonly string[],
): Pick<CaseFailure, 'message' | 'details' | 'frames'> {
  const valueOf = (key: string): string[] => {
    const at = body.findIndex((line) => line.trimStart().startsWith(`${key}:`));
    const [, indent = '', value = ''] = /^( *)\w+: *(.*)/.exec(body[at] ?? '') ?? [];
    if (!/^[|>]/.test(value)) return value ? [value.replace(/^'(.*)'$/, '$1')] : [];
    return linesAfter(body, at, new RegExp(`^(?!${indent} )`));
  };
  const frames = [...valueOf('stack'), ...valueOf('at')].map((text) =>
    nodeFrame(`    at ${text.trim().replace(/^at /, '')}`),
  );
  const comments = body.flatMap(
    (line) => /^ *# (?!tests \d|pass +\d|fail +\d)(.*)/.exec(line)?.[1] ?? [],
  );
  const details =
    [valueOf('error'), valueOf('message'), comments].find(({ length }) => length > 0) ?? [];
  return { message: oneLine(details) || 'not ok', details, frames };
}

/** An interpreter names a script as it was given, from the folder in which it started. */
function scriptFrame(file = '', number = ''): Frame {
  const line = Number(number);
  return {
    file,
    line,
    isFromCwd: true,
    fits: (source) => /^\s*[^\s#]/.test(source[line - 1] ?? ''),
  };
}
