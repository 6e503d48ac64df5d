// GoogleTest and GoogleMock.
import {
  type CaseFailure,
  expectedAndWas,
  type Framework,
  linesAfter,
  macroFrames,
  oneLine,
} from './framework.js';

const PROGRESS = /\[ +(RUN|OK|FAILED|SKIPPED) +\] ([^\s,]+)/;
const FAILURE = /^(?:(.+):(\d+)|.*unknown file): Failure$/;
// Built by Visual C++, it prints this instead, and the message starts on the same line.
const MSVC_FAILURE = /^(?:(.+)\((\d+)\)|unknown file): error: (.*)/;
const END =
  /\[(?: +[A-Z]+ +|-+|=+)\] (?<!DEATH +\] )|: (?:Failure|Skipped)$|\(\d+\): error: |^={20}|^AddressSanitizer:|: Assertion `(?<!^\[ {2}DEATH.*)|^terminate called/;
const THROWN =
  /^(?:C\+\+ exception with description "(.*?)(?:" thrown in .*)?|Unknown C\+\+ exception .*)$/;
const EQUALITY =
  /^Expected equality of these values:\n {2}(.*)(?:\n {4}Which is: (.*))?\n {2}(.*)(?:\n {4}Which is: (.*))?([^]*?)(?:\nWith diff:[^]*)?$/;
const LITERAL =
  /^(?:[-+]?\.?\d[\w.']*|\w{0,2}"(?:\\.|[^"\\])*"\w*|'\\?.'|true|false|nullptr|NULL)$/;

export const GOOGLETEST: Framework = {
  name: 'GoogleTest',
  mark: /: Failure\r?\n|\[ RUN {6}\] |\[==========\] \d+ tests? from /,
  forks: {
    summary: /\[==========\] \d+ tests? from /,
    caseFunction: /^testing::|\btesting::internal::|_Test(?:<.*>)?::TestBody/,
  },
  *read(lines) {
    let running: string | undefined;
    let pending: number[] = [];
    for (const [index, line] of lines.entries()) {
      const [, step, name] = PROGRESS.exec(line) ?? [];
      if (step) {
        // Under --gtest_brief only the last line names the case. One that passed only quoted a failure.
        const owner = running ?? (step === 'FAILED' && name?.includes('.') ? name : undefined);
        if (step !== 'OK') for (const at of pending) yield failureAt(lines, at, owner);
        pending = [];
        running = step === 'RUN' ? name : undefined;
      } else if (isFailure(line, running)) pending.push(index);
    }
    // The program died during this case.
    if (running) for (const at of pending) yield failureAt(lines, at, running);
  },
};

function isFailure(line: string, running: string | undefined): boolean {
  // --gtest_throw_on_failure repeats the failure as an exception's message.
  if (line.endsWith(': Failure')) return FAILURE.test(line) && !line.includes('what():');
  return (
    running?.includes('.') === true &&
    /^(?:[A-Za-z]:\\|unknown file|\.\.\\)/.test(line) &&
    MSVC_FAILURE.test(line)
  );
}

function failureAt(lines: readonly string[], outputLine: number, name?: string): CaseFailure {
  const text = lines[outputLine] ?? '';
  const [, file, line, first] = FAILURE.exec(text) ?? MSVC_FAILURE.exec(text) ?? [];
  const details = [...(first ? [first] : []), ...linesAfter(lines, outputLine, END)];
  const common = { case: name, details, outputLine };
  const thrown = file === undefined && THROWN.exec(details[0] ?? '');
  if (thrown) {
    return {
      ...common,
      kind: 'exception',
      message: `C++ exception: ${thrown[1] ?? 'of an unknown type'}`,
    };
  }
  const trace = details.indexOf('Google Test trace:');
  const message = messageOf(details.slice(0, trace < 0 ? undefined : trace));
  return {
    ...common,
    kind: 'assertion',
    message,
    frames: file ? macroFrames(file, line, name) : [],
  };
}

function messageOf(details: readonly string[]): string {
  const text = details.join('\n');
  const equality = equalityIn(text);
  if (equality) return equality;
  const [, subject, matcher, obtained] =
    /^Value of: (.*)\nExpected: ([^]*?)\n {2}Actual: (.*)/.exec(text) ?? [];
  if (matcher && obtained) {
    return `${subject}: ${expectedAndWas(oneLine(matcher.split('\n')), obtained)}`;
  }
  const [, value, actual, expected] =
    /^Value of: (.*)\n {2}Actual: (.*)\nExpected: (.*)/.exec(text) ?? [];
  if (expected) {
    return oneLine([
      expectedAndWas(value === actual ? expected : `${value} to be ${expected}`, actual ?? ''),
      ...details.slice(3, 4),
    ]);
  }
  // A death test's statement is printed with its macros expanded, which can fill the line.
  const result = text.startsWith('Death test: ') ? /^ +Result: (.*)/m.exec(text)?.[1] : undefined;
  return result ? `death test: ${result}` : oneLine(details);
}

/** EXPECT_EQ takes its sides in either order, so only a literal is known to be the expected one. */
function equalityIn(text: string): string | undefined {
  const [, left, leftValue = left, right, rightValue = right, rest = ''] =
    EQUALITY.exec(text) ?? [];
  // A value that is printed on several lines hides where the other side starts.
  if (!left || !right || !leftValue || !rightValue || rest.includes('\n  ')) return undefined;
  const [isLeftLiteral, isRightLiteral] = [LITERAL.test(left), LITERAL.test(right)];
  let words = `expected ${left} == ${right}`;
  if (isLeftLiteral && !isRightLiteral) words = expectedAndWas(leftValue, rightValue);
  else if (isRightLiteral && !isLeftLiteral) words = expectedAndWas(rightValue, leftValue);
  else if (!isLeftLiteral) words += `, was ${leftValue} vs ${rightValue}`;
  const own = oneLine(rest.split('\n').slice(0, 2));
  return own ? `${words}; ${own}` : words;
}
