// Rust's test harness. A failure is a panic in a test that the harness lists as failed.
import { FOLLOW_UP, PANIC, RUST } from '../readers/rust.js';
import { type CaseFailure, type Framework, linesAfter, oneLine } from './framework.js';

const SECTION = /^---- (.+) stdout ----$/;
const THREAD = /thread '([^']*)'(?: \(\d+\))? panicked at /;
// A `should_panic` test that did not, and a test that returned an Err.
const NO_PANIC = /^note: (test did not panic as expected)|^(Error: .*)/;
const MESSAGE_END = /^(?:stack backtrace:|note: |---- |failures:|test |$)|thread '.* panicked at /;
const MAX_BACKTRACE_LINES = 200;

export const RUST_TEST: Framework = {
  name: 'cargo test',
  mark: /test result: FAILED/,
  replaces: RUST.name,
  *read(lines) {
    for (const [name, outputLine] of causesOfTests(lines)) {
      const message = NO_PANIC.exec(lines[outputLine] ?? '')?.findLast(Boolean);
      const failure = message
        ? { kind: 'assertion' as const, message }
        : panicAt(lines, outputLine);
      // The lines of a documentation test are counted in a file that rustdoc made of it.
      const frames = / \(line \d+\)$/.test(name) ? { frames: [] } : {};
      if (failure) yield { ...failure, ...frames, case: name, outputLine };
    }
  },
};

/** The line that has each failed test's cause. A test may catch a panic, so the last one counts. */
function* causesOfTests(lines: readonly string[]): Generator<[name: string, line: number]> {
  const failed = failedTests(lines);
  const causes = new Map<string, number>();
  let section: string | undefined;
  for (const [index, line] of lines.entries()) {
    // cargo runs several programs, whose tests may have the same names.
    if (line.startsWith('test result: ')) {
      yield* causes;
      causes.clear();
    }
    section = line === 'failures:' ? undefined : (SECTION.exec(line)?.[1] ?? section);
    // Under --nocapture there are no sections, but a test's thread has its name.
    const thread = THREAD.exec(line)?.[1];
    const name = section ?? (thread !== undefined && failed.has(thread) ? thread : undefined);
    if (name === undefined) continue;
    const isCause =
      thread === undefined
        ? !causes.has(name) && NO_PANIC.test(line)
        : !causes.has(name) || !FOLLOW_UP.test(`${line}\n${lines[index + 1]}`);
    if (isCause) causes.set(name, index);
  }
  yield* causes;
}

function failedTests(lines: readonly string[]): Set<string> {
  return new Set(
    lines.flatMap((line, index) =>
      line === 'failures:'
        ? linesAfter(lines, index, /^(?! {4})/, Infinity).map((name) => name.trim())
        : [],
    ),
  );
}

function panicAt(
  lines: readonly string[],
  index: number,
): Omit<CaseFailure, 'outputLine'> | undefined {
  const rest = linesAfter(lines, index, MESSAGE_END);
  // Before Rust 1.73 the message came first, in quotes, and the place after its last line.
  const own = lines[index] ?? '';
  const isWrapped = !PANIC.test(own);
  const line = isWrapped ? oneLine([own, ...rest]) : own;
  const after = linesAfter(lines, index, SECTION, MAX_BACKTRACE_LINES);
  const report = PANIC.test(line) ? RUST.read({ line, before: [], after }) : undefined;
  if (report === undefined) return undefined;
  const quoted = PANIC.exec(line)?.[1];
  const details = quoted === undefined ? rest : [quoted];
  const [, words, left, right] =
    /^assertion `left == right` failed(.*)\n +left: (.*)\n +right: (.*)/.exec(details.join('\n')) ??
    [];
  const message = left === undefined ? oneLine(details) : `${left} != ${right}${words}`;
  // `assert!` with a message of its own looks like `panic!`, and both are how a test fails itself.
  const isOwn =
    !/^(?:called `|index out of|attempt to |range |byte index |not (?:yet )?implemented|internal error)/.test(
      message,
    );
  return {
    kind: isOwn ? 'assertion' : 'exception',
    message: isOwn ? message : `panic: ${message}`,
    details,
    frames: report.frames,
  };
}
