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
const BATS_TIME = / in \d+ms(?= # |$)/;
const BATS_FRAME = /^[# ]+\(?(?:from function `.*' )?in (?:test )?file (.+), line (\d+)[,)]$/;
const BATS_LIBRARY = /\bbats-(?:assert|support|file)\//;
const PERL_FAILED = /^( *)# +Failed (?:\(TODO\) )?test\b(?: '(.*?)'?(?= at .+ line \d+\.$|$))?/;
const PERL_TODO = /^ *# +Failed \(TODO\)/;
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
      const [name, timeout] = (plain ?? pretty ?? '').replace(BATS_TIME, '').split(' # timeout ');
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
    for (const [outputLine, [text, , name]] of innermostFailures(lines, PERL_FAILED, PERL_TODO)) {
      const body = [
        lines[outputLine] ?? text,
        ...linesAfter(lines, outputLine, /^(?! *#)|Failed (?:\(TODO\) )?test|Looks like|Subtest: /),
      ];
      const at = body.findIndex((line) => PERL_PLACE.test(line));
      const [, file, line] = PERL_PLACE.exec(body[at] ?? '') ?? [];
      if (file === undefined) continue;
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
    for (const [outputLine, [, , name = '']] of innermostFailures(lines, NOT_OK, EXCUSED)) {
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

/**
 * The lines that match `failure`, whose first group is the indentation. A subtest's own line comes
 * after those of its assertions. It adds nothing to them, but if it is excused, so are they.
 */
function innermostFailures(
  lines: readonly string[],
  failure: RegExp,
  excuse: RegExp,
): [index: number, match: RegExpExecArray][] {
  const kept: [number, RegExpExecArray][] = [];
  // The subtests that have a failure and have not ended, with where theirs start in `kept`.
  const open: { depth: number; start: number }[] = [];
  for (const [index, match] of matchingLines(lines, failure)) {
    const depth = match[1]?.length ?? 0;
    let start = kept.length;
    while ((open.at(-1)?.depth ?? 0) > depth) start = open.pop()?.start ?? start;
    if (excuse.test(match.input)) kept.length = start;
    else if (start === kept.length) kept.push([index, match]);
    if (start < kept.length && open.at(-1)?.depth !== depth) open.push({ depth, start });
  }
  return kept;
}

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
