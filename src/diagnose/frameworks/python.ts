// Python's pytest and unittest.
import type { Frame } from '../frame.js';
import { PYTHON, tracebackFrames } from '../readers/python.js';
import { lineIs } from '../readers/reader.js';
import {
  type CaseFailure,
  type Framework,
  linesAfter,
  matchingLines,
  oneLine,
} from './framework.js';

type Failure = Omit<CaseFailure, 'outputLine'>;

const PART = /^=+ (.+?) =+$/;
// Not the "_ _ _" between two frames.
const CASE = /^_+ (?!_ )(.+?) _+$/;
const CASE_END = /^(?:_+ (?!_ ).* _+|=+ .* =+|-+ Captured .*)$/;
const PLACE = /^([^\s>][^:]*(?::\\[^:]*)?\.py):(\d+):(?: (.*))?$/;
const CHAINED = /^(?:During handling of the above|The above exception was the direct cause)/;
const ASSERTS = /^(?:assert\b|AssertionError\b|Failed\b|\[XPASS)/;
const UNITTEST_CASE = /^(FAIL|ERROR): (\S+) \(([\w.]+)\)(.*)/;

export const PYTEST: Framework = {
  name: 'pytest',
  mark: /= (?:FAILURES|ERRORS) =/,
  replaces: PYTHON.name,
  *read(lines) {
    let [isInFailures, hasHeadings] = [false, false];
    for (const [outputLine, line] of lines.entries()) {
      const part = PART.exec(line)?.[1];
      if (part) [isInFailures, hasHeadings] = [part === 'FAILURES' || part === 'ERRORS', false];
      if (!isInFailures) continue;
      const name = CASE.exec(line)?.[1];
      if (name) {
        hasHeadings = true;
        const body = lastOfChain(linesAfter(lines, outputLine, CASE_END, Infinity));
        yield { ...(readTraceback(body) ?? readPytestFrames(body)), case: name, outputLine };
      }
      // --tb=line has one line for each failure, and no headings.
      const [, file, number, message] = (!hasHeadings && PLACE.exec(line)) || [];
      if (message) yield { ...failureOf([message], [{ file, line: Number(number) }]), outputLine };
    }
  },
};

export const UNITTEST: Framework = {
  name: 'unittest',
  mark: /={70}\r?\n(?:FAIL|ERROR): /,
  replaces: PYTHON.name,
  *read(lines) {
    for (const [outputLine, [, , method = '', owner = '', subtest]] of matchingLines(
      lines,
      UNITTEST_CASE,
    )) {
      if (!lines[outputLine - 1]?.endsWith('='.repeat(70))) continue;
      const body = linesAfter(
        lines,
        outputLine,
        /={70}$|^Ran \d+ tests? in |^Std(?:out|err):$/,
        Infinity,
      );
      const failure = readTraceback(lastOfChain(body.filter((line) => !/^-{70}$/.test(line))));
      // Python 3.11 added the method's name to its class's.
      const name = owner.endsWith(`.${method}`) ? owner : `${owner}.${method}`;
      if (failure) yield { ...failure, case: name + subtest, outputLine };
    }
  },
};

function lastOfChain(body: readonly string[]): readonly string[] {
  return body.slice(body.findLastIndex((line) => CHAINED.test(line)) + 1);
}

function readTraceback(body: readonly string[]): Failure | undefined {
  const start = body.indexOf('Traceback (most recent call last):');
  const end = body.findIndex((line, index) => index > start && !line.startsWith('  '));
  if (start < 0 || end < 0) return undefined;
  return failureOf(body.slice(end), tracebackFrames(body.slice(start, end)).reverse());
}

/** The long style quotes a frame's line after ">", above its place; the short style, below it. */
function readPytestFrames(body: readonly string[]): Failure {
  const frames: Frame[] = [];
  let marked: string | undefined;
  for (const [index, text] of body.entries()) {
    if (text.startsWith('> ')) marked = text.slice(1);
    const [, file, number, rest = ''] = (!text.startsWith('E ') && PLACE.exec(text)) || [];
    if (file === undefined) continue;
    const quoted = rest.startsWith('in ') ? body[index + 1] : marked;
    frames.push({ file, line: Number(number), fits: lineIs(Number(number), quoted ?? '') });
  }
  const errors = body.filter((text) => /^E(?: {3}|$)/.test(text)).map((text) => text.slice(1));
  const indent = errors[0]?.search(/\S/) ?? 0;
  const details =
    errors.length > 0 ? errors.map((text) => text.slice(indent)) : body.filter(Boolean);
  // A syntax error's own place is in its message, as Python prints it.
  const inMessage = /^\s*File "/.test(details[0] ?? '') ? tracebackFrames(details).slice(0, 1) : [];
  const message = inMessage.length > 0 ? errors.slice(-1).map((text) => text.trim()) : details;
  return failureOf(message, [...inMessage, ...frames.reverse()]);
}

function failureOf(details: readonly string[], frames: readonly Frame[]): Failure {
  const [first = 'failed', second = ''] = details;
  if (first.startsWith('Failed: Timeout')) {
    return { kind: 'timeout', message: first.slice('Failed: '.length), details, frames };
  }
  const message = oneLine([
    first.replace(/^AssertionError: /, ''),
    ...(second.startsWith('assert ') ? [second] : []),
  ]);
  return { kind: ASSERTS.test(first) ? 'assertion' : 'exception', message, details, frames };
}
