// Go's testing package. It prints t.Log exactly as t.Error, so the source must tell them apart.
import type { Frame } from '../frame.js';
import { type CaseFailure, type Framework, linesAfter, oneLine } from './framework.js';

interface Message {
  readonly test: string;
  readonly outputLine: number;
}

const INDENT = 4;
const TEST = /(?:=== (?:RUN|CONT|NAME)|--- (FAIL|PASS|SKIP):) +(\S+)/;
const MESSAGE = /^( +)(\S+\.go):(\d+): ?(.*)/;
const PACKAGE_END = /^(?:FAIL|ok ) *\t(\S+)/;
const TIMEOUT = /^panic: (test timed out after \S+)/;
const FAILS = /\.(?:Errorf?|Fatalf?|Fail|FailNow)\(|\b(?:assert|require)\./;
const LOGS = /\.(?:Logf?|Skipf?)\(/;

export const GO_TEST: Framework = {
  name: 'go test',
  mark: /--- FAIL: |panic: test timed out after /,
  *read(lines) {
    let messages: Message[] = [];
    let failed = new Set<string>();
    // A message belongs to the last test that was named one level of indentation above it.
    const testByIndent = new Map<number, string>();
    for (const [outputLine, line] of lines.entries()) {
      const [, result, name] = TEST.exec(line) ?? [];
      const indent = line.search(/\S/);
      if (name) testByIndent.set(indent + INDENT, name);
      if (name && result === 'FAIL') failed.add(name);
      const test = MESSAGE.test(line) ? testByIndent.get(indent) : undefined;
      if (test) messages.push({ test, outputLine });
      const timeout = TIMEOUT.exec(line)?.[1];
      if (timeout) yield { kind: 'timeout', message: timeout, outputLine };
      // The package is named only after its tests, and a test program that is run directly names none.
      const importPath = PACKAGE_END.exec(line)?.[1];
      if (importPath === undefined && outputLine < lines.length - 1) continue;
      const lastOfTest = new Map(messages.map((each) => [each.test, each]));
      for (const each of messages) {
        if (failed.has(each.test)) {
          yield failureOf(lines, each, importPath ?? '', lastOfTest.get(each.test) === each);
        }
      }
      [messages, failed] = [[], new Set()];
    }
  },
};

function failureOf(
  lines: readonly string[],
  { test, outputLine }: Message,
  importPath: string,
  isLast: boolean,
): CaseFailure {
  const [, indent = '', file = '', number, first = ''] =
    MESSAGE.exec(lines[outputLine] ?? '') ?? [];
  const line = Number(number);
  const rest = linesAfter(lines, outputLine, /^(?! {8})|^ +(?:--- |\S+\.go:\d+: )/);
  const details = [first, ...rest.map((text) => text.slice(indent.length))];
  // testify starts with the place, and has the cause further down.
  const cause = details.findIndex((text) => /^\s+Error: /.test(text));
  const frames = framesOf(file, line, test, importPath);
  return {
    kind: 'assertion',
    case: test,
    message:
      cause < 0
        ? oneLine(details)
        : oneLine(details.slice(cause, cause + 3)).replace(/^Error: /, ''),
    details,
    outputLine,
    frames,
    async locate(find) {
      const located = await find(frames);
      // Without the source, only the last message of a failed test is likely to be its failure.
      if (located === undefined) return isLast ? undefined : 'notAFailure';
      return onlyLogs(located.source, line) ? 'notAFailure' : located;
    },
  };
}

/** The file has a bare name. Its folder is likely to end as the package's import path does. */
function framesOf(file: string, line: number, test: string, importPath: string): Frame[] {
  const declaration = `func ${test.split('/')[0]}(`;
  const calls = (source: readonly string[]): boolean => /[()]/.test(source[line - 1] ?? '');
  const declares = (source: readonly string[]): boolean =>
    calls(source) && source.some((text) => text.startsWith(declaration));
  const reports = (source: readonly string[]): boolean =>
    [FAILS, LOGS].some((call) => call.test(source[line - 1] ?? ''));
  const folders = importPath.split('/').filter(Boolean);
  return [
    ...folders.map((_, start) => ({
      file: [...folders.slice(start), file].join('/'),
      line,
      fits:
        start < folders.length - 1
          ? calls
          : (source: readonly string[]) => declares(source) || reports(source),
    })),
    { file, line, fits: declares },
    { file, line, fits: reports },
  ];
}

/** After t.Helper, the line is the call of the helper, so look at the helper too. */
function onlyLogs(source: readonly string[], line: number): boolean {
  const text = source[line - 1] ?? '';
  if (FAILS.test(text.replace(/\.(?:Logf?|Skipf?)\(.*/, ''))) return false;
  if (LOGS.test(text)) return true;
  const callee = /(\w+)\(/.exec(text)?.[1] ?? '';
  const start = source.findIndex((each) => each.startsWith(`func ${callee}(`));
  if (start < 0) return /^(?:log|debug|trace|print)/i.test(callee);
  const body = linesAfter(source, start, /^\}/, Infinity).join('\n');
  // One that passes `t` on may fail in the function that it calls.
  return LOGS.test(body) && !FAILS.test(body) && !/\(t[,)]/.test(body);
}
