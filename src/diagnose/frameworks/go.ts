// Go's testing package.
import { type CaseFailure, type Framework, linesAfter, oneLine } from './framework.js';
import { findGoSite } from './go-source.js';

interface Message {
  readonly test: string;
  readonly outputLine: number;
}

const INDENT = 4;
const TEST = /(?:=== (?:RUN|CONT|NAME)|--- (FAIL|PASS|SKIP):) +(\S+)/;
const MESSAGE = /^( +)(\S+\.go):(\d+): ?(.*)/;
const PACKAGE_END = /^(?:FAIL|ok ) *\t(\S+)/;
const TIMEOUT = /^panic: (test timed out after \S+)/;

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
  return {
    kind: 'assertion',
    case: test,
    message:
      cause < 0
        ? oneLine(details)
        : oneLine(details.slice(cause, cause + 3)).replace(/^Error: /, ''),
    details,
    outputLine,
    frames: [{ file: `${importPath}/${file}`, line }],
    async locate(find) {
      const site = await findGoSite({ file, line, test, importPath }, find);
      // Without the source, only the last message of a failed test is likely to be its failure.
      return site ?? (isLast ? undefined : 'notAFailure');
    },
  };
}
